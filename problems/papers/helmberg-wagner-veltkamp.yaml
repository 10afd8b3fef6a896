title: "Helmberg, Wagner and Veltkamp: multiple eigenvalues"
intro: The paper has no numerical example, so this is the third matrix of Chen's thesis.
id: unequal-blocks
statement: Read the Jordan structure of $A$ from the ranks of the derivatives of its adjugate, and find a Jordan basis.
methods: [adjugate-derivatives]
find: [eigenvalues, eigenvectors, minimal-polynomial, jordan-form]
tags: [repeated eigenvalue, Jordan form]
matrix:
  - [1, -1, 1, -1]
  - [-3, 3, -5, 4]
  - [8, -4, 3, -4]
  - [15, -10, 11, -11]
expect: {charpoly: [1, 4, 6, 4, 1]}
