carryingCapacity: 500
slow:
  growthRate: 0.03
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: erlang, shape: 8, rate: 0.2, min: 5, max: 120}
  history: {type: constant, value: 10}
fast:
  growthRate: 0.08
  symmetricDivision: 0.7
  switchingRate: 0.02
  kernel: {type: gamma, shape: 0.7, rate: 0.05, max: 60}
  history: {type: exponential, value: 30, rate: 0.05}
time: {end: 200}
