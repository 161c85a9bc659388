title: Five points, four of them on a line
ring: QQ[x, y, z]
points: (1:0:0), (0:1:0), (1:1:0), (1:-1:0), (0:0:1)
