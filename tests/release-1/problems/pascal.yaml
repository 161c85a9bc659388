title: The Pascal table
variables: x1..x8
ideal: []
method: closed-form
