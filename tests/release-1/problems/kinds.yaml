title: Every kind
author: A. Lecturer
variables: [x, y, z]
degrees: 5
problems:
  - id: monomials
    title: Every method
    points: 4
    figures: [staircase, lattice]
    ideal: [x^2*y, x*z^2, x*y*z]
    methods: [lattice, syzygy, annihilator, closed-form, partition, pivot, basis, resolution]
  - {id: expression, ideal: '(x) \cap (y^2, z)', method: syzygy}
  - {id: polynomials, variables: [x, y, z, w], ideal: [x*z - y^2, y*w - z^2, x*w - y*z], method: lattice, figures: lattice}
  - {id: affine, variables: [x, y], ideal: [y - x^2], affine: true, method: basis}
  - {id: complex, complex: [[1, 2], [2, 3], [3, 4], [1, 4]], method: resolution, figures: complex}
  - {id: weighted, weights: [1, 2, 3], ideal: [x^3*y, y^2*z], method: syzygy}
  - {id: finite, variables: [x, y], ideal: [x^4, x^2*y, y^3, x^5], methods: [annihilator, closed-form], figures: staircase}
