title: A strong pulse of six minutes, in a quiet full tumour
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
time: {end: 800, outputStep: 4}
treatments:
- name: drug
  start: 501.3
  duration: 0.1
  slow: {deathRate: 2}
  fast: {deathRate: 8}
