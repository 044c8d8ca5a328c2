format: scenario/1
extends: base.yaml
# The study's scenario 11, in which no ship overtakes.
description: No ship overtakes

transit:
  overtaking: false  # published (Ulusçu et al. 2008)
