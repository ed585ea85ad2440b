title: A small tumour in a large body
description: |
  In an animal the capacity is a billion cells, and this tumour starts from 1,100. It never reaches a ten-thousandth
  of the capacity, so any answer at all lies within that share of it. Only the error beside the tumour's own size can
  tell whether a solver has followed the drug.
tags: [treatment, small-tumour, made-up]
carryingCapacity: 1e9
slow:
  growthRate: 0.01
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: erlang, shape: 6, rate: 0.1, max: 400}
  history: {type: constant, value: 100}
fast:
  growthRate: 0.03
  symmetricDivision: 0.95
  switchingRate: 0
  kernel: {type: erlang, shape: 10, rate: 0.4, max: 120}
  history: {type: exponential, value: 1000, rate: 0.02}
time: {end: 200, outputStep: 1}
treatments:
- {name: drug, start: 48, duration: 48, fast: {deathRate: 0.05}}
