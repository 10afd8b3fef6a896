# yaml-language-server: $schema=../problem-set.schema.json
#
# A different matrix for each student. For sheets to hand out and a key to mark from:
#   eigensheet build problems/homework.yaml -o homework --sheets questions,answers
title: Homework 1
due: Friday of week 3
seed: change me           # any words; keep them to yourself
# `eigensheet publish` withholds this set until you say when each sheet comes out:
# release: {questions: 2027-01-10, solutions: 2027-01-24 18:00}
variants: 3               # or [Ada, Emmy], or {roster: students.csv}
problems:
  - id: warm-up           # with an id, a problem keeps its matrices when you move it
    points: 4
    generate: {order: 2}

  - id: diagonalize
    points: 6
    find: [diagonalization]
    generate: {order: 3, kind: repeated, max-entry: 6}
