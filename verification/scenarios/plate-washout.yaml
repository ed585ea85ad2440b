title: 'Made-up plate: the drug for two days, then washed out'
description: One arm of the calibration `plate`, which estimates the capacity and the rates afresh. The counts are **made up**.
tags: [calibration, made-up]
carryingCapacity: 2000
slow:
  growthRate: 0.01
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 6, rate: 0.08, max: 700}
  history: {type: constant, value: 5}
fast:
  growthRate: 0.06
  symmetricDivision: 0.98
  switchingRate: 0
  kernel: {type: erlang, shape: 8, rate: 0.4, max: 160}
  history: {type: exponential, value: 100, rate: 0.03}
treatments:
  - {name: drug, start: 48, duration: 48, fast: {deathRate: 0.05}}
time: {end: 240}
observations:
  file: ../data/plate.csv
  time: Time (h)
  total: {replicates: [C1, C2, C3]}
  maxRmse: 130              # About twice the scatter of the wells.
