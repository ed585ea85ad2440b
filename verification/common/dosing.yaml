description: |
  One arm of the dosing study, which is under Claims on the front page. The parameters are **made up**, and this is no medical advice.
  The drug kills fast cells, and pushes some of them into the slow state, which it spares. Both follow from one `dose`.
tags: [treatment, made-up]
parameters:
  dose: 1
  kill: 0.03          # The two rates at a dose of 1.
  push: 0.002
  saturation: 0       # At 0 the effect is in proportion to the dose. At 1 a higher dose does no more.
  pushPower: 1        # At 1 the push grows with the dose as the kill does. At 0 it does not grow.
  effect: dose / (1 + saturation * (dose - 1))
  killing: kill * effect
  pushing: push * effect^pushPower
carryingCapacity: 1000
switchingRestartsCycle: true
slow:
  growthRate: 0.006
  symmetricDivision: 0.9
  spontaneousSwitchingRate: 0.002
  kernel: {type: erlang, shape: 8, rate: 0.1, max: 700}
  history: {type: exponential, value: 5, rate: 0.02}
fast:
  growthRate: 0.04
  symmetricDivision: 0.99
  kernel: {type: erlang, shape: 12, rate: 0.5, max: 150}
  history: {type: exponential, value: 100, rate: 0.02}
time: {end: 1400, outputStep: 7}
