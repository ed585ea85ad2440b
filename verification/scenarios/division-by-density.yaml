extends: ../common/two-kinds.yaml
title: Asymmetric division that keeps a share
description: Fast cells have slow daughters while slow cells are under about a tenth of the tumour. Both kinds die, so the tumour keeps turning over.
tags: [varying]
slow: {deathRate: 0.008}
fast: {symmetricDivision: '1 - 0.4 * (1 - hill(S / P, 0.1, 4))', deathRate: 0.008}
time: {end: 1440, outputStep: 8}
