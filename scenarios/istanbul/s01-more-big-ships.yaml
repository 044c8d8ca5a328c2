format: scenario/1
extends: base.yaml
# The study's scenario 1, with 10% more ships of classes A, B, C and E.
description: 10% more big ships and dangerous cargo

classes:  # published (Ulusçu et al. 2008)
  A: {arrival_factor: +10%}
  B: {arrival_factor: +10%}
  C: {arrival_factor: +10%}
  E: {arrival_factor: +10%}
