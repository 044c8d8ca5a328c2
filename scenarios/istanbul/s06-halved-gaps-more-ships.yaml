format: scenario/1
extends: s03-halved-gaps.yaml
# The study's scenario 6, which is 3 with the traffic of 1.
description: Gaps halved for medium and small ships, with 10% more big ships

classes:  # published (Ulusçu et al. 2008)
  A: {arrival_factor: +10%}
  B: {arrival_factor: +10%}
  C: {arrival_factor: +10%}
  E: {arrival_factor: +10%}
