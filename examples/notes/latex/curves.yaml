ring: k[x,y,z,w]
problems:
  - id: lines
    title: Two skew lines
    ideal: xz, xw, yz, yw
  - id: conic
    title: A conic
    ideal: w, xz - y^2
  - id: cubic
    title: A twisted cubic
    ideal: xz - y^2, yw - z^2, xw - yz
  - id: quartic
    title: An elliptic quartic
    ideal: x^2 + y^2 - zw, z^2 + w^2 - xy
