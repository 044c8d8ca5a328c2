format: scenario/1
extends: base.yaml
# The study's scenario 7, with longer gaps for A, B and C.
description: Longer gaps for all big ships

classes:  # published (Ulusçu et al. 2008)
  A: {gap: {northbound: 105 min, southbound: 105 min}}
  B: {gap: 70 min}
  C: {gap: 35 min}
  D: {gap: 10 min}
