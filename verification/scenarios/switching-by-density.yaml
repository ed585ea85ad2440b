extends: ../common/two-kinds.yaml
title: Switching that stops at a density
description: Fast cells are induced to become slow only until slow cells fill a quarter of the dish.
tags: [varying]
fast: {switchingRate: '0.05 * max(0, 1 - S / (0.25 * K))'}
