title: How long until slow cells take over?
description: |
  The question that the paper's discussion invites. A fast tumour holds a trace of slow cells, as in Figure 3(i). The
  sweep varies how readily fast cells are induced to switch, and how symmetric their divisions are. Even slight
  asymmetry seeds the slow population, and brings the takeover forward by hundreds of hours.
tags: [sweep, switching, tiny-seed]
carryingCapacity: 500
slow:
  growthRate: 0.1
  symmetricDivision: 1
  switchingRate: 0
  kernel: {type: erlang, shape: 12000, rate: 20, max: 700}
  history: {type: exponential, value: 0.0001, rate: 0.1}
fast:
  growthRate: 0.1
  symmetricDivision: 0.95
  switchingRate: 0.012
  kernel: {type: erlang, shape: 20, rate: 1, max: 100}
  history: {type: exponential, value: 100, rate: 0.1}
time: {end: 4000, outputStep: 10}
sweep:
  vary: ['fast.switchingRate=0.004:0.04:19', 'fast.symmetricDivision=0.5:1:11']
  show: takeoverTime
