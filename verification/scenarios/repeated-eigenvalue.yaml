title: A repeated eigenvalue at the stable corner
description: |
  Here $\beta = 1$, so both eigenvalues at $(0, K)$ equal $-r_F$. Eigenvalues are ill conditioned where they meet,
  which is why the checks compare their sum and product.
tags: [spectrum, switching]
carryingCapacity: 500
slow:
  growthRate: 0.02
  symmetricDivision: 0.8
  switchingRate: 0.05
  kernel: {type: lognormal, mu: 4, sigma: 0.25, max: 150}
  history: {type: constant, value: 80}
fast:
  growthRate: 0.05
  symmetricDivision: 0.7
  switchingRate: 0
  kernel: {type: erlang, shape: 12, rate: 0.6, max: 60}
  history: {type: constant, value: 2}
time: {end: 400, outputStep: 2}
