title: Four generators
variables: [x, y, z]
ideal: [x^2*z^2, x*z^3, x*y^4*z, x^2*y^3*z]
