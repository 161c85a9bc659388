ring: k[x, y, z]
ideal: [x^2, x*y]
find: [function]
