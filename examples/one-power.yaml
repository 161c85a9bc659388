title: A power of one variable
variables: [x]
ideal: [x^5]
methods: [basis, annihilator]
