format: scenario/1
extends: base.yaml
# The study's scenario 12, with local traffic halved.
description: Local traffic halved

local_traffic:
  factor: -50%  # published (Ulusçu et al. 2008)
