extends: ../common/two-kinds.yaml
title: Switching that comes and goes
description: Slow cells are induced to switch at a rate that rises and falls each week. Its mean is a little above that of the fast cells.
tags: [varying]
slow: {switchingRate: '0.01 * (1 + sin(2 * pi * t / 168))'}
fast: {switchingRate: 0.009}
