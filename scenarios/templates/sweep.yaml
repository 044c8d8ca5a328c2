# A sweep runs a scenario at many values of its inputs. An input is any path that --set takes.
format: sweep/1
description: The gap for class C against the amount of traffic
scenario: bundled:istanbul/base.yaml  # or a file of yours, relative to this one

simulation: {days: 365, replications: 2}  # a shorter run stands only for its season

design: grid  # every combination of levels
vary:
  classes.C.gap: {min: 20 min, max: 30 min, step: 5 min}
  traffic.arrival_factor: [0.9, 1, 1.1]

# For many inputs, or ranges with no step, sample them instead:
#
# design: sobol  # or latin_hypercube
# samples: 64
