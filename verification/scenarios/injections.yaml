extends: ../common/two-kinds.yaml
title: A drug that is injected, and cleared
description: Eight doses, two days apart. Fast cells die at a rate that follows the drug's level.
tags: [varying]
units: {level: µM}
drugs:
  - {name: level, halfLife: 10, start: 96, every: 48, times: 8, amount: 4}
fast: {deathRate: '0.002 + 0.15 * hill(level, 1.5, 2)'}
