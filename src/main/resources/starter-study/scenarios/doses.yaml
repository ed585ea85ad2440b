# yaml-language-server: $schema=../scenario.schema.json
title: A made-up dose series
description: The counts are **made up**. A drug kills dividing cells, and drives some into a slow state that it spares.
tags: [made-up]
units: {dose: µM, ec50: µM, kill: per h, induction: per h}
carryingCapacity: 25000
switchingRestartsCycle: true      # A cell that switches does not finish the cycle that it was in.
parameters:
  dose: 0                         # Each arm takes its own from the plate map.
  seeded: 500
  kill: 0.05
  ec50: 1
  induction: 0.001
  effect: hill(dose, ec50, 2)
fast:
  doublingTime: 30
  kernel: {type: erlang, shape: 10, rate: 0.5, max: 150}
  history: {type: balanced, value: seeded}
slow:
  growthRate: 0.008
  kernel: {type: erlang, shape: 6, rate: 0.1, max: 600}
  history: {type: constant, value: 1e-6}   # Next to none at first; the theorems ask for some.
treatments:
  - name: drug
    windows: [[48, 168]]
    fast: {deathRate: kill * effect, spontaneousSwitchingRate: induction * effect}
time: {end: 288}
observations:
  file: ../data/counts.csv        # A column for each well.
  time: Hours
  plateMap: ../data/plate-map.csv # A row for each well.
  total: well                     # The map's column that names the wells.
  by: [dose]                      # One arm for each dose.
  label: Cells per well
