ring: GF(2)[x,y,z]
ideal: x^2, y^3, xz
title: Over $\mathbb{F}_2$ and $\mathbb{F}_{2}^{n}$, with $(M)_d$ and $M_{d+1}$
notation: {form: subscript}
statement: |
  Compare $(R/I)_d$, $[M]_{d+1}$, $x'_1$, $a*b*c$, $a<b>c$, $k[x](1)$, $\{x \mid |x|\,\;y\}$,
  $x^{{a}b}$ and $y_{12}$. R&D &amp;c ~ a^b @c 5\$ \<b\> a|b.

  - $\hat{x}_1$
  - So $$- x_{12} + (y)_1 + z_{13}$$

  $$> 0$$

  $$\begin{pmatrix} (a)_1 &lt; \\ - b_{12} & c\ \end{pmatrix}$$

  | $|x|_1$ | $y_{12}$ |
  | --- | --- |
  | $(a)_1 + b_{12}$ | 2 |
---
variables: \hat{x}_1, \hat{x}_2, \bar{y}_{12}
ideal: \hat{x}_1^2, \hat{x}_2^2, \hat{x}_1\bar{y}_{12}
