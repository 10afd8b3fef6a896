title: Characteristic polynomials and eigenvectors
intro: |
  Worked examples of the classical ways to find $\det(\lambda I - A)$ and the eigenvectors of a matrix.
  Every intermediate matrix is shown, and every result has been verified in exact arithmetic.
