extends: ../common/dosing.yaml
title: A drug for four weeks without a break
treatments:
  - name: drug
    start: 96
    duration: 672
    fast: {deathRate: killing, spontaneousSwitchingRate: pushing}
