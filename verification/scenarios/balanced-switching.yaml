title: Switching that cancels out
description: |
  Cells switch both ways at equal rates, so $\beta = 0$ and every full tumour is at rest. The growth rates differ, so
  the second eigenvalue varies along that line.
tags: [spectrum, switching]
carryingCapacity: 500
slow:
  growthRate: 0.04
  symmetricDivision: 0.9
  switchingRate: 0.02
  kernel: {type: gamma, shape: 6.5, rate: 0.15, max: 120}
  history: {type: exponential, value: 30, rate: 0.02}
fast:
  growthRate: 0.09
  symmetricDivision: 0.8
  switchingRate: 0.02
  kernel: {type: erlang, shape: 8, rate: 0.4, max: 60}
  history: {type: constant, value: 5}
time: {end: 250, outputStep: 1}
