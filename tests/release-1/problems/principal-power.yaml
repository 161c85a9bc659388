title: A power of a variable
variables: [x, y, z]
ideal: [x^5]
methods: [closed-form, annihilator]
