# yaml-language-server: $schema=../scenario.schema.json
# A whole scenario is these six lines. Copy the file to add another; its name is the scenario's id.
carryingCapacity: 40000                     # The most cells that fit.
fast:
  doublingTime: 25                          # In hours, in a sparse dish.
  kernel: {type: gamma, mean: 20, sd: 5}    # How long one cell cycle lasts. `prolifera fit` gets it from your cells.
  history: {type: balanced, value: 2000}    # The count at time 0, of cells that were already growing.
time: {end: 240}

# Each block below is optional. To use one, remove the # from its lines.

# A second, slower kind of cell:
# slow:
#   doublingTime: 90
#   kernel: {type: gamma, mean: 60, sd: 20}
#   history: {type: balanced, value: 50}

# A drug. While it is on, its rates replace the cells' own. A formula may stand for any number.
# parameters: {dose: 2, kill: 0.08, ec50: 1.5}
# treatments:
#   - name: drug
#     windows: [[48, 96], [144, 192]]
#     fast: {deathRate: 'kill * hill(dose, ec50, 2)'}

# Your measurements, to draw over the solution:
# observations:
#   file: ../counts.csv     # Relative to this file.
#   time: hours             # The names of columns.
#   total: count
#   maxRmse: 30             # Optional: makes the fit a check.

# A curve over one key, or a heat map over two:
# sweep:
#   vary: ['fast.doublingTime=20:40:11']
#   show: P
