title: Switching alone holds a tumour back
description: |
  There is no contact inhibition. Slow cells induce the fast ones to turn slow, and then die, so the two circle a
  mixed state as predators and their prey do.
tags: [death, switching, outside-hypotheses, made-up]
carryingCapacity: 500
contactInhibition: false
slow:
  growthRate: 0.01
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 4, rate: 0.1, max: 700}
  history: {type: constant, value: 200}
  deathRate: 0.02
fast:
  growthRate: 0.04
  symmetricDivision: 0.95
  switchingRate: 0.06
  kernel: {type: erlang, shape: 8, rate: 0.4, max: 200}
  history: {type: constant, value: 60}
time: {end: 600, outputStep: 3}
