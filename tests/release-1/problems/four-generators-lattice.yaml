# The order of the generators decides where each lcm stands in its layer.
title: Four generators by their lcm lattice
variables: [x, y, z]
ideal: [x^2*y^3*z, x*z^3, x*y^4*z, x^2*z^2]
method: lattice
