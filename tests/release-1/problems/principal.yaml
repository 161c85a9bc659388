title: A principal ideal
variables: [x, y, z]
ideal: [x*y^2]
method: closed-form
