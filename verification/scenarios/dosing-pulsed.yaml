extends: ../common/dosing.yaml
title: The same dose in four pulses
parameters: {dose: 3.5}
treatments:
  - name: drug
    start: 96
    duration: 48
    every: 168
    times: 4
    fast: {deathRate: killing, spontaneousSwitchingRate: pushing}
sweep:
  vary: ['parameters.dose=1:6:6', 'treatments.drug.every=96:216:6']
  show: regrowthTime
