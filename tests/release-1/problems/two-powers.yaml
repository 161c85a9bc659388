title: Two powers
variables: [x, y, z]
ideal: [x^2, y^3]
