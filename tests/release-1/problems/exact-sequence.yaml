# With `basis`, the exact sequences list the bases of their outer terms.
title: An exact sequence with its bases
variables: [x, y, z]
order: [y, z, x]
ideal: [x^2*y*z^3, x^3*z, y^2*z^2]
methods: [annihilator, basis]
degrees: 7
