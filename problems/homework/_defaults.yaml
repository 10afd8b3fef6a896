title: Homework
intro: Each student gets different matrices of the same structure.
fold: true
detail: brief
