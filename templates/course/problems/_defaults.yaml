# The title and introduction of the site's front page.
title: Linear algebra
intro: Worked examples and homework on eigenvalues.

# Every set in this folder and below takes these, unless it has its own.
course: MATH 101
methods: [cofactor]     # `eigensheet methods` lists the others
detail: brief           # `full` explains each kind of step
pictures: false         # true adds the Gershgorin discs to each solution
notation:               # as your book writes it
  polynomial: A-λI
  vector: v
