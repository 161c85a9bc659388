title: Two generators
variables: [x, y, z]
ideal: [x^2*y, x*z^2]
methods: [closed-form, partition]
degrees: 6
