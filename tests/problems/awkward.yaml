# Problems that strain the wording or the page.
title: Awkward cases
variables: [x, y, z]
methods: [lattice, syzygy, annihilator, closed-form, partition, pivot, basis, resolution]
degrees: 7
problems:
  - {id: zero, ideal: []}
  - {id: unit, ideal: [x, 1]}
  - {id: one-variable, variables: [x], ideal: [x^3]}
  - {id: one-variable-zero, variables: [x], ideal: [0]}
  - {id: field, ideal: [x, y, z]}
  - {id: variable, ideal: [y]}
  - {id: redundant, ideal: [2*x^2, x^2*y, y*z, x^2, 0]}
  - {id: clashes, variables: [t, d, k, R, F, m, p, u], ideal: [t*d, k*R^2, F*m*p*u, t^2*u], degrees: 4}
  - {id: high-degrees, ideal: [x^2*y, y^2*z, z^3], degrees: 30..36}
  - {id: weighted, weights: [1, 2, 3], ideal: [x^2*y, y*z], methods: [lattice, syzygy, annihilator, partition, pivot, basis]}
  - {id: affine, affine: true, ideal: [x*y, y*z^2]}
  - {id: operations, ideal: "(((x, y)^2 \\cap (y^3, z)) + (x*z^2)) : (x, z)", methods: [pivot]}
  - {id: billion, ideal: [x^1000000000*y, y^1000000000*z, x*z^4000000000], methods: [lattice, syzygy, annihilator, closed-form, pivot]}
  - id: long-monomials
    variables: x1..x60
    ideal:
      - x1*x2*x3*x4*x5*x6*x7*x8*x9*x10*x11*x12*x13*x14*x15*x16*x17*x18*x19*x20*x21*x22*x23*x24*x25*x26*x27*x28*x29*x30
      - x21*x22*x23*x24*x25*x26*x27*x28*x29*x30*x31*x32*x33*x34*x35*x36*x37*x38*x39*x40*x41*x42*x43*x44*x45*x60
      - x1*x60^2
    methods: [lattice, syzygy, annihilator, closed-form, pivot]
  - id: long-names
    variables: [temperature, pressure, volume, entropy, enthalpy, density, viscosity]
    ideal: [temperature*pressure^2, volume*entropy*enthalpy, density^2*viscosity*temperature, entropy^3]
    degrees: 3
  - {id: long-lists, variables: a..f, ideal: [a*b, c*d], methods: [basis, partition, annihilator], degrees: 7}
  - {id: many-generators, ideal: "(x, y, z)^5", methods: [syzygy, annihilator, pivot, closed-form]}
  - {id: huge-numbers, variables: x1..x300, ideal: [x1*x2, x3^2], methods: [lattice, syzygy], degrees: 1000..1002}
  - {id: long-series, variables: a..e, ideal: [a^37, b^53*a, c^71*b, d^101*c, e^131*d, a^7*e^11, b^3*d^29, c^5*e^17], methods: [lattice, closed-form]}
