# yaml-language-server: $schema=../scenario.schema.json
# One scenario. Copy the file to add another; its name is the scenario's id.
title: My cells
description: |
  Slow and fast cells share a dish. Write *Markdown* here, with formulas such as $P = S + F$.
tags: [example]
timeUnit: h                 # A label only. Every rate and duration below must use this unit.
carryingCapacity: 1000      # K: the most cells that fit.

slow:
  growthRate: 0.02          # r: not ln 2 over the doubling time; see "Choosing parameters" in the manual.
  symmetricDivision: 0.9    # alpha: the share of daughters that stay slow, from 0.5 to 1.
  switchingRate: 0          # beta: how readily these cells are induced to turn fast.
  spontaneousSwitchingRate: 0   # gamma: how readily they turn fast unprompted. Optional.
  deathRate: 0              # delta. Optional.
  kernel: {type: gamma, shape: 9, rate: 0.15, max: 180}   # How long a cycle lasts: here 60 h on average.
  history: {type: constant, value: 20}                    # The density up to time 0.

fast:
  growthRate: 0.06
  symmetricDivision: 0.9
  switchingRate: 0.005
  # To fit this line to your own cells: prolifera fit durations.csv --column NAME
  kernel: {type: erlang, shape: 20, rate: 1, max: 60}
  history: {type: exponential, value: 50, rate: 0.03}

time: {end: 500, outputStep: 5}

# To give a drug, remove the # from these lines. While it is on, its rates replace the cells' own.
# treatments:
#   - name: drug
#     start: 96
#     duration: 48
#     every: 168            # Optional, with times: the spacing and the number of doses.
#     times: 2
#     fast: {deathRate: 0.05}

# To draw your measurements over the solution, remove the # from these lines.
# observations:
#   file: ../counts.csv     # Relative to this file.
#   time: hours             # The names of columns.
#   total: count            # Or slow and fast. A list of columns is summed.
#   maxRmse: 30             # Optional: makes the fit a check.

# A curve over one key, or a heat map over two.
sweep:
  vary: ['fast.switchingRate=0:0.02:21']
  show: slowShare
