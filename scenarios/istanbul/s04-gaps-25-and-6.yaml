format: scenario/1
extends: base.yaml
# The study's scenario 4, with shorter gaps for C and D, and a longer one for northbound A.
description: Shorter gaps, but a longer one for large northbound tankers

classes:  # published (Ulusçu et al. 2008)
  A: {gap: {northbound: 100 min}}
  C: {gap: 25 min}
  D: {gap: 6.25 min}
