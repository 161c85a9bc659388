title: A triangle with a loop of edges
complex: [[1, 2, 3], [2, 4], [3, 5], [4, 5]]
method: resolution
