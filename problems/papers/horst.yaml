title: "Horst: traces of powers"
intro: Horst's note has no numerical example, so this is the symmetric matrix from Fettis's paper.
id: horst
statement: Find the coefficients of the characteristic equation of $A$ from the traces of its powers, and solve it.
methods: [horst]
find: [eigenvalues]
tags: [symmetric]
matrix:
  - [-2, -2, 0, 3, -1]
  - [-2, 0, -3, 5, 0]
  - [0, -3, -5, 1, 1]
  - [3, 5, 1, -3, -1]
  - [-1, 0, 1, -1, -1]
expect: {charpoly: [1, 11, -10, -220, -97, 243]}
