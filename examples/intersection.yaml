title: The twisted cubic and a line
ring: QQ[x, y, z, w]
ideal: minors(2, matrix{{x, y, z}, {y, z, w}}) \cap (y, z)
find: [function, polynomial]
