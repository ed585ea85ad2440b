title: A made-up cell line, with measurements
description: |
  **All data here are synthetic.** The fast kernel and the slow history come from tables. The observations are three
  replicates of this model's own solution, with Gaussian noise of standard deviation 8. So the fit shows how
  validation works, and validates nothing. The limit on the RMSE is that noise plus a quarter.
tags: [kernels, observations, synthetic]
carryingCapacity: 500
slow:
  growthRate: 0.015
  symmetricDivision: 0.95
  switchingRate: 0
  kernel: {type: gamma, shape: 9, rate: 0.15, max: 180}
  history: {type: tabulated, file: ../data/synthetic-history.csv}
fast:
  growthRate: 0.06
  symmetricDivision: 0.9
  switchingRate: 0.004
  kernel: {type: tabulated, file: ../data/synthetic-kernel.csv}
  history: {type: exponential, value: 40, rate: 0.03}
time: {end: 240, outputStep: 2}
observations:
  file: ../data/synthetic-counts.csv
  time: hours
  slow: slow
  fast: fast
  maxRmse: 10
