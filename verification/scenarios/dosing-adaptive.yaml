extends: ../common/dosing.yaml
title: A drug that is stopped and resumed by the size of the tumour
parameters: {dose: 2}
treatments:
  - name: drug
    start: 96
    adaptive: {every: 24, stopBelow: 0.5, resumeAbove: 1}
    fast: {deathRate: killing, spontaneousSwitchingRate: pushing}
