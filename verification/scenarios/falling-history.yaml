title: Births from a past that was far larger
description: |
  The fast cells' history falls almost as steeply as their kernel's tail. So the first births come from far back, and
  it matters where the kernel is cut, though the cut takes none of its mass. The closed form of an uncut Erlang kernel
  would be wrong here. So far back the history is above the capacity, and the theorems do not apply.
tags: [kernels, outside-hypotheses, made-up]
carryingCapacity: 500
slow:
  growthRate: 0.02
  symmetricDivision: 0.9
  switchingRate: 0.005
  kernel: {type: erlang, shape: 6, rate: 0.15, max: 400}
  history: {type: constant, value: 10}
fast:
  growthRate: 0.06
  symmetricDivision: 0.95
  switchingRate: 0
  kernel: {type: erlang, shape: 3, rate: 0.2, max: 300}
  history: {type: exponential, value: 0.05, rate: -0.185}
time: {end: 200, outputStep: 1}
