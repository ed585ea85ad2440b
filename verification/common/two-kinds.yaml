# Made-up cells, which the scenarios with formulas extend.
carryingCapacity: 1000
slow:
  growthRate: 0.02
  kernel: {type: gamma, mean: 60, sd: 30}
  history: {type: constant, value: 20}
fast:
  growthRate: 0.05
  kernel: {type: gamma, mean: 24, sd: 8}
  history: {type: balanced, value: 100}
time: {end: 720, outputStep: 4}
