carryingCapacity: 500
contactInhibition: false
slow:
  growthRate: 0.03
  symmetricDivision: 0.9
  switchingRate: 0
  kernel: {type: tabulated, file: ../kernel.csv}
  history: {type: constant, value: 10}
fast:
  growthRate: 0.08
  symmetricDivision: 0.7
  switchingRate: 0.02
  kernel: {type: discrete, delay: 0}
  history: {type: constant, value: 5}
time: {end: 40}
