title: Edge ideals of cycles
ring: k[x_1, ..., x_n]
ideal: x_1 x_2, ..., x_{n-1} x_n, x_n x_1
for: {n: 3..5}
style: short
find: [series, dimension]
