title: The resolution of a polynomial ideal
ring: QQ[x, y, z]
ideal: [x^2 - y*z, y^2 - x*z, x*y, x*z^2 + z^3]
find: [betti]
