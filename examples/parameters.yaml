title: Letters in place of numbers
problems:
  - ring: k[x, y, z]
    ideal: x^a, y^b
    find: [series, degree]
  - ring: k[x, y]
    ideal: x^a y, x^b y^2, y^3
    find: [series, polynomial]
  - ring: QQ[x, y, z]
    ideal: x^d + y^d + z^d
    find: [polynomial, genus]
  - ring: k[x_1, ..., x_n]
    ideal: x_1^2, ..., x_n^2
    find: [function, series]
  - ring: k[x_1, ..., x_n]
    ideal: (x_1, ..., x_n)^r
    find: [function, degree]
