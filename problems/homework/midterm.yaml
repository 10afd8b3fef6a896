title: Midterm
course: Linear Algebra I
seed: midterm, spring
variants: 2
cover: |
  You have **90 minutes**. No calculators or notes are allowed.

  Show your working, and justify every answer unless the question says otherwise.
fields: [Name, Student number, Signature]
score-table: true
methods: [cofactor]
notation: {polynomial: A-λI, vector: v}
pictures: false
problems:
  - id: claims
    statement: Decide whether each statement is true or false. No reason is needed.
    parts:
      - statement: Every real $3 \times 3$ matrix has a real eigenvalue.
        correct: true
        solution: A real polynomial of odd degree has a real root.
        points: 1
      - statement: Every invertible matrix is diagonalizable.
        correct: false
        solution: |
          The matrix $\begin{bmatrix} 1 & 1 \\ 0 & 1 \end{bmatrix}$ is invertible, but has only one line of
          eigenvectors.
        points: 1

  - id: zero
    statement: Which of these conditions make $0$ an eigenvalue of a square matrix $A$?
    choices: ['$\det A = 0$', '$\operatorname{tr} A = 0$', '$A^2 = 0$', '$A = A^T$']
    correct: [1, 3]
    solution: |
      Each of (1) and (3) makes $A$ singular. The matrix $\begin{bmatrix} 0 & 1 \\ 1 & 0 \end{bmatrix}$ satisfies (2)
      and (4), and has the eigenvalues $1$ and $-1$.
    points: 2

  - id: steps
    generate: {order: 2, max-entry: 7}
    parts:
      - {find: [eigenvalues], points: 2, space: 4cm}
      - {find: [diagonalization], points: 4, space: 6cm}
      - statement: Use (a) to find the eigenvalues of $A^2 + I$.
        answer: $\var{eigenvalue[1]^2 + 1}$ and $\var{eigenvalue[2]^2 + 1}$
        solution: If $Av = \lambda v$, then $(A^2 + I)v = (\lambda^2 + 1)v$.
        points: 2
        space: 2cm

  - id: system
    matrix: {of: steps}
    find: [ode: {initial: random}]
    points: 4
    space: 6cm

  - id: bicycles
    title: Bicycles for hire
    new-page: true
    statement: |
      A town hires out bicycles at its station and at its harbour. Each day, \var{100*p}% of the bicycles at the
      station are ridden to the harbour, and \var{100*q}% of those at the harbour are ridden to the station. The
      rest stay where they are.
    values: {p: [0.1, 0.2, 0.4], q: [0.05, 0.15, 0.3]}
    matrix: [1-p q; p 1-q]
    show-matrix: false
    parts:
      - statement: Write down the transition matrix $A$, with the station first and columns that add up to $1$.
        find: [matrix]
        points: 2
        space: 3cm
      - statement: How are the bicycles shared in the long run?
        find: [steady-state]
        remark: The start does not matter, because the other eigenvalue, \var{eigenvalue[2]}, is less than $1$.
        points: 3
        space: 6cm

  - id: each
    statement: Diagonalize each matrix, or show that this is impossible.
    find: [diagonalization]
    parts:
      - {matrix: [2 0; 3 -1], points: 2, space: 4cm}
      - {generate: {order: 2, kind: defective, max-entry: 6}, points: 2, space: 4cm}

  - use: {file: _proofs.yaml, id: transpose}
    points: 5
    space: 5cm
