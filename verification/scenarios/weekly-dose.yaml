title: Two days in every seven
tags: [treatment, made-up]
carryingCapacity: 500
slow:
  growthRate: 0.02
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: erlang, shape: 12, rate: 0.15, max: 500}
  history: {type: exponential, value: 2, rate: 0.02}
fast:
  growthRate: 0.08
  symmetricDivision: 0.98
  switchingRate: 0
  kernel: {type: erlang, shape: 20, rate: 1, max: 100}
  history: {type: exponential, value: 40, rate: 0.03}
  deathRate: 0.002
time: {end: 800, outputStep: 4}
treatments:
- name: drug
  start: 96
  duration: 48
  every: 168
  times: 4
  fast: {deathRate: 0.12, switchingRate: 0.02, spontaneousSwitchingRate: 0.005}
