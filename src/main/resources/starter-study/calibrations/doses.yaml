fit: [doses]
predict:
  - {scenario: doses, where: {dose: 1}}     # Held out, and never fitted.
noise: lognormal                            # Counts scatter by a share of their size.
estimate:                                   # Each unknown, and the range in which to look for it.
  carryingCapacity: {from: 5000, to: 100000}
  fast.doublingTime: {from: 15, to: 80}
  parameters.seeded: {from: 100, to: 3000}
  parameters.kill: {from: 0.005, to: 0.5}
  parameters.ec50: {from: 0.05, to: 20}
  parameters.induction: {from: 0, to: 0.05}
compare:                                    # The same fit with some keys set.
  no-induction: {parameters.induction: 0}
  no-delay: {fast.kernel: none}
