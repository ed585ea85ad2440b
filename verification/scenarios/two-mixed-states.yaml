title: Only a large tumour survives
description: |
  Fast cells turn slow unprompted, and slow cells soon die. Where fast cells are many, they turn the slow ones back in
  time. So a small tumour dies out and a large one persists, and an unstable mixed state divides the two.
tags: [death, switching, made-up]
switchingRestartsCycle: false
carryingCapacity: 500
slow:
  growthRate: 0.01
  symmetricDivision: 1
  switchingRate: 0.6
  kernel: {type: erlang, shape: 6, rate: 0.2, max: 390}
  history: {type: constant, value: 20}
  deathRate: 0.1
fast:
  growthRate: 0.08
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 6, rate: 0.3, max: 260}
  history: {type: constant, value: 150}
  spontaneousSwitchingRate: 0.09
time: {end: 200, outputStep: 1}
