title: One kind of cell, and two drugs that clear it only together
description: |
  Written in a laboratory's own terms. One drug slows division and the other kills, at irregular times. The parameters are **made up**.
tags: [treatment, made-up]
parameters: {dose: 3, ec50: 1.5}
carryingCapacity: 40000
fast:
  doublingTime: 25
  kernel: {type: lognormal, mean: 20, sd: 5}
  history: {type: balanced, value: 2000}
treatments:
  - {name: brake, start: 48, duration: 250, fast: {growthRate: 0.015}}
  - {name: poison, windows: [[24, 70], [131, 260]], fast: {deathRate: '0.03 * hill(dose, ec50, 2)'}}
time: {end: 400}
