title: A tangent cone with a hidden equation
ring: QQ[[x, y, z]]
ideal: xz - y^3, yz - x^4, z^2 - x^3y^2
find: [function, multiplicity]
