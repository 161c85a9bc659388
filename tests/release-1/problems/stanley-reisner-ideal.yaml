title: A square-free ideal
variables: [x, \hat{x}, y, z, w]
ideal: [x*\hat{x}, y*z*w]
method: annihilator
