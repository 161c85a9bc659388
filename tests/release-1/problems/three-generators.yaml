title: Three generators
variables: [x, y, z]
ideal: [x*z, y*z, x^2*y]
