title: A quadric and a cubic in space
ring: k[x, y, z, w]
regular_sequence: [2, 3]
find: [series, polynomial, genus, betti]
