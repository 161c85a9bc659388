title: The edge ideal of a pentagon
edges: [[1, 2], [2, 3], [3, 4], [4, 5], [5, 1]]
