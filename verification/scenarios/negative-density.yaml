title: Too much asymmetry makes a density negative
description: |
  A counter-example. With $\alpha_S = 0.1$ each slow division removes more slow cells than it makes, and $S$ falls
  below zero. Theorem 2 assumes $\alpha \ge \tfrac12$, so its checks do not apply.
tags: [outside-hypotheses, spectrum]
carryingCapacity: 500
slow:
  growthRate: 0.1
  symmetricDivision: 0.1
  switchingRate: 0
  kernel: {type: erlang, shape: 40, rate: 1, max: 100}
  history: {type: constant, value: 50}
fast:
  growthRate: 0.1
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 20, rate: 1, max: 100}
  history: {type: exponential, value: 1, rate: 0.1}
time: {end: 300, outputStep: 1}
