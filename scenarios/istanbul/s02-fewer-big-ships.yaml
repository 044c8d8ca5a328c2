format: scenario/1
extends: base.yaml
# The study's scenario 2, with 20% fewer ships of classes A, B, C and E.
description: 20% fewer big ships and dangerous cargo

classes:  # published (Ulusçu et al. 2008)
  A: {arrival_factor: -20%}
  B: {arrival_factor: -20%}
  C: {arrival_factor: -20%}
  E: {arrival_factor: -20%}
