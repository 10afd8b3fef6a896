title: "Fettis: traces and synthetic division"
intro: |
  One recurrence gives both the characteristic equation and, by synthetic division, every eigenvector.
  The matrix is the paper's own, which it takes from W. Kincaid.
methods: [fettis]
problems:
  - id: fettis
    title: A symmetric matrix of order 5
    statement: Find the characteristic equation of $A$, its five roots, and an eigenvector for each.
    tags: [symmetric, synthetic division]
    matrix: &kincaid
      - [-2, -2, 0, 3, -1]
      - [-2, 0, -3, 5, 0]
      - [0, -3, -5, 1, 1]
      - [3, 5, 1, -3, -1]
      - [-1, 0, 1, -1, -1]
    expect: {charpoly: [1, 11, -10, -220, -97, 243]}

  - id: fettis-short
    title: The same matrix with less arithmetic
    statement: Repeat the calculation, finding no more of each matrix than the traces and one column need.
    tags: [symmetric, synthetic division]
    methods: [fettis: {short: true}]
    scale: largest
    matrix: *kincaid

  - id: zero-eigenvalue
    title: When the eigenvalue is zero
    statement: The paper's formula gives only zero vectors at $\lambda = 0$. Find both eigenvectors all the same.
    tags: [singular, synthetic division]
    matrix:
      - [1, 2]
      - [2, 4]

  - id: zero-adjugate
    title: When the eigenspace is a plane
    statement: At the double eigenvalue every column vanishes. Find a basis of its eigenspace by dividing twice.
    tags: [repeated eigenvalue, synthetic division]
    matrix:
      - [2, 1, 1]
      - [1, 2, 1]
      - [1, 1, 2]
