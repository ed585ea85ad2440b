title: The same dose in four pulses
description: |
  Half of the dosing study, which is under Claims on the front page. The parameters are **made up**, and this is no medical advice.
  The drug kills fast cells, and pushes some of them into the slow state, which it spares.
tags: [treatment, made-up]
carryingCapacity: 1000
slow:
  growthRate: 0.006
  symmetricDivision: 0.9
  switchingRate: 0
  spontaneousSwitchingRate: 0.002
  kernel: {type: erlang, shape: 8, rate: 0.1, max: 700}
  history: {type: exponential, value: 5, rate: 0.02}
fast:
  growthRate: 0.04
  symmetricDivision: 0.99
  switchingRate: 0
  kernel: {type: erlang, shape: 12, rate: 0.5, max: 150}
  history: {type: exponential, value: 100, rate: 0.02}
treatments:
  - name: drug
    start: 96
    duration: 48
    every: 168
    times: 4
    fast: {deathRate: 0.105, spontaneousSwitchingRate: 0.002}
time: {end: 1400, outputStep: 7}
sweep:
  vary: ['treatments.drug.duration=12:72:6', 'treatments.drug.every=96:216:6']
  show: regrowthTime
