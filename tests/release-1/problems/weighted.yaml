title: A weighted ring
variables: [x, y, z]
weights: [1, 2, 3]
ideal: [x^3*y, y^2*z]
method: syzygy
