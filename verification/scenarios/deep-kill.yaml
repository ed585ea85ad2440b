title: All but cured, and back again
description: |
  Two drugs, one for each kind of cell, take a tumour of 20,000 cells down to less than one. The model has no notion of
  a last cell, so it grows back. A solver that rounds a tiny density to zero calls this a cure, and is still within a
  ten-thousandth of the capacity.
tags: [treatment, small-tumour, made-up]
timeUnit: d
carryingCapacity: 1e9
slow:
  growthRate: 0.2
  symmetricDivision: 0.8
  switchingRate: 0
  kernel: {type: erlang, shape: 6, rate: 2, max: 20}
  history: {type: constant, value: 2000}
fast:
  growthRate: 0.6
  symmetricDivision: 0.95
  switchingRate: 0
  kernel: {type: erlang, shape: 10, rate: 10, max: 5}
  history: {type: exponential, value: 18000, rate: 0.4}
time: {end: 48, outputStep: 0.24}
treatments:
- {name: first, start: 1, duration: 6, fast: {deathRate: 3}}
- {name: second, start: 2, duration: 6, slow: {deathRate: 2.2, symmetricDivision: 0.9}}
