carryingCapacity: 500
slow:
  growthRate: 0.03
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: uniform, min: 0, max: 80}
  history: {type: tabulated, file: ../history.csv}
fast:
  growthRate: 0.08
  symmetricDivision: 0.7
  switchingRate: 0.02
  kernel: {type: discrete, delay: 12.5}
  history: {type: constant, value: 1e-4}
time: {end: 200}
