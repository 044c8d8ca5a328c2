format: scenario/1
extends: base.yaml
# The study's scenario 5, with a shorter gap for C, and longer ones for A.
description: Shorter gaps for medium ships, longer for large tankers

classes:  # published (Ulusçu et al. 2008)
  A: {gap: {northbound: 100 min, southbound: 80 min}}
  C: {gap: 20 min}
  D: {gap: 10 min}
