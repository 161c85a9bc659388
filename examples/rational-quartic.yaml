title: The rational quartic
subring: "(s^4 : s^3t : st^3 : t^4)"
find: [function, degree, genus]
style: short
