title: The twisted cubic
ring: QQ[x, y, z, w]
ideal: [x*z - y^2, y*w - z^2, x*w - y*z]
method: lattice
