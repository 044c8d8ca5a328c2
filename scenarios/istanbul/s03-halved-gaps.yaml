format: scenario/1
extends: base.yaml
# The study's scenario 3, with the gaps of classes C and D halved.
description: Gaps halved for medium and small ships

classes:  # published (Ulusçu et al. 2008)
  C: {gap: 15 min}
  D: {gap: 5 min}
