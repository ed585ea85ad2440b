title: A drug's kill rate, from made-up counts
description: |
  The counts are **made up**, from a growth rate of 0.06 per hour, a capacity of 2000, a start of 100 fast cells and a kill rate of 0.05 per hour, with 5% noise.
fit: [plate-control, plate-drug]    # Scenarios whose observations are fitted.
predict: [plate-washout]            # Solved with the estimates, and never fitted.
noise: lognormal                    # Counts scatter by a share of their size. The default, normal, is by a fixed amount.
starts: 6                           # From how many points to search. The default is 16.
estimate:                           # Each unknown, and the range in which to look for it.
  carryingCapacity: {from: 500, to: 10000}
  fast.growthRate: {from: 0.01, to: 0.5}
  fast.history.value: {from: 10, to: 1000}    # The starting count: a wrong one would bias the rates.
  treatments.drug.fast.deathRate: {from: 0, to: 0.5}
