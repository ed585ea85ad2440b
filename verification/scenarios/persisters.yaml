title: Spontaneous switching keeps both kinds
tags: [switching, made-up]
carryingCapacity: 500
slow:
  growthRate: 0.02
  symmetricDivision: 1
  switchingRate: 0.01
  kernel: {type: erlang, shape: 12, rate: 0.15, max: 500}
  history: {type: constant, value: 1}
  spontaneousSwitchingRate: 0.002
fast:
  growthRate: 0.08
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 20, rate: 1, max: 100}
  history: {type: constant, value: 30}
  spontaneousSwitchingRate: 0.001
time: {end: 1600, outputStep: 8}
