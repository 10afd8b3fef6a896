# Its name starts with `_`, so this file is not built. Other sets `use` its problems.
problems:
  - id: transpose
    statement: Show that a square matrix $A$ and its transpose have the same eigenvalues.
    solution: |
      A matrix and its transpose have the same determinant, so
      $$\det(A^T - \lambda I) = \det\big((A - \lambda I)^T\big) = \det(A - \lambda I).$$
      The two characteristic polynomials are equal, and so are their roots.
    rubric: 3 points for the determinant of the transpose, and 2 for the conclusion.
    points: 4
