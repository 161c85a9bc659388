title: An affine curve
ring: QQ[x, y, z]
ideal: [y - x^2, z - x^3]
affine: true
method: basis
degrees: 6
