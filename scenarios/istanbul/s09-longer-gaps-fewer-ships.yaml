format: scenario/1
extends: s08-longer-gaps-northbound.yaml
# The study's scenario 9, which is 8 with the traffic of 2.
description: Longer gaps for most big ships, and 20% fewer of them

classes:  # published (Ulusçu et al. 2008)
  A: {arrival_factor: -20%}
  B: {arrival_factor: -20%}
  C: {arrival_factor: -20%}
  E: {arrival_factor: -20%}
