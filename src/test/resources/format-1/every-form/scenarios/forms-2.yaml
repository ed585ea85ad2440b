carryingCapacity: 500
slow:
  growthRate: 0.03
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: lognormal, mu: 3.6, sigma: 0.3, max: 90}
  history: {type: exponential, value: 10, rate: 0}
fast:
  growthRate: 0.08
  symmetricDivision: 0.7
  switchingRate: 0.02
  kernel: {type: hypoexponential, rates: [0.2, 0.2, 1e-1], min: 2, max: 70}
  history: {type: exponential, value: 30, rate: -0.01}
time: {end: 200}
