title: Three generators in four variables
variables: x1..x4
ideal: [x2^4, x1*x4, x3^2]
methods: [annihilator, pivot]
