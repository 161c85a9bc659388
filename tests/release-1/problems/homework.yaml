# One file gives the handout (--show statement), the key (--show answer) and the solutions.
title: Homework 3
course: Commutative Algebra
date: Due on 14 March
variables: [x, y, z]
notation: {ring: S, function: H, degree: n, brackets: round}
problems:
  - id: staircase
    title: A staircase
    points: 3
    statement: List a basis of $S/I$, and find its length.
    variables: [x, y]
    ideal: x^4, x^2 y, y^3
    method: basis
  - id: intersection
    title: An intersection
    points: 4
    ideal: (x) \cap (y^2, z)
    method: syzygy
  - id: cycle
    title: The edge ideal of a pentagon
    points: 5
    statement: Find the Hilbert series of $S/I$ by **pivots**, and from it the Hilbert polynomial.
    variables: a..e
    ideal: ab, bc, cd, de, ea
    method: pivot
