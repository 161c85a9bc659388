title: Five generators
variables: [y, x, z, v, w]
ideal: [y^6, x^3*y^5, x^2*y^2*z^2, x^3*z, x^2*y*z^3]
method: annihilator
degrees: 9
