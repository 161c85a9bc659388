title: Exercises on Hilbert functions
variables: [x, y, z]
problems:
  - id: axes
    title: The coordinate axes
    ideal: [x*y, x*z, y*z]
    method: lattice
  - id: fat-point
    title: A line with an embedded point
    ideal: [x^2, x*y]
    method: syzygy
  - id: box
    title: A box
    ideal: [x^2, y^2, z^3]
    method: annihilator
