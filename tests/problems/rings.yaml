# Polynomial ideals, complexes and resolutions whose solutions take the rarer turns.
methods: [resolution]
degrees: 6
problems:
  - {id: one-variable, variables: [x], ideal: [x^3 - x, 2x^2 - 2], affine: true}
  - {id: constant, variables: [x, y], ideal: [x + y, 3], affine: true}
  - {id: hidden-unit, variables: [x, y], ideal: [x*y - 1, x^2], affine: true}
  - {id: coprime, variables: [x, y, z], ideal: [x^2 + y*z, y^3 + z^3]}
  - {id: later-terms, variables: [x, y, z], ideal: [x^2 + y^2, y^2 + z^2, x^2 + x*y], field: ZZ/5}
  - {id: fractions, variables: [x, y, z], ideal: [1/2*x^2 - 3*y*z, (x + y)^3 - 2/7*z^3]}
  - {id: long-coefficients, variables: [x, y], ideal: [(3x + 7y)^9 - 123456789^9*y^9, (x - 11y)^8*x]}
  - {id: long-generator, variables: [x, y, z], ideal: [(x + y + z)^25, x]}
  - {id: taken-letters, variables: [f, g, u, S, P, H, \beta], ideal: [f*g - u^2, S*f - P*H, \beta*f - g^2]}
  - id: long-run
    variables: [a, b, c, d, e]
    ideal: [a+b+c+d+e, ab+bc+cd+de+ea, abc+bcd+cde+dea+eab, abcd+bcde+cdea+deab+eabc, abcde-1]
    affine: true
  - {id: point, complex: [[1]]}
  - {id: points, complex: [[1], [2], [3]]}
  - {id: simplex, complex: [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]]}
  - {id: weighted-complex, complex: [[a, b], [b, c], [a]], weights: [1, 2, 3], field: ZZ/2}
  - {id: heptagon, complex: [[1, 2], [2, 3], [3, 4], [4, 5], [5, 6], [6, 7], [1, 7]], affine: true}
  - {id: one-generator, variables: [x, y], ideal: [x*y^2]}
  - {id: tall-table, variables: [x, y, z], ideal: [x^4000000000*y, y^3000000000*z, z^1000*x]}
  - {id: stable, variables: [x, y, z], ideal: "(x, y, z)^9"}
  - id: fifteen-generators
    variables: [a, b, c, d, e, f, g, h]
    ideal: [a^3bc, b^3cd, c^3de, d^3ef, e^3fg, f^3gh, g^3ha, h^3ab, a^2c^2e, b^2d^2f, c^2e^2g, d^2f^2h, e^2g^2a, f^2h^2b, abcdefgh]
