format: scenario/1
extends: s07-longer-gaps.yaml
# The study's scenario 8, which is 7 with today's gap for southbound A.
description: Longer gaps for big ships, except large southbound tankers

classes:  # published (Ulusçu et al. 2008)
  A: {gap: {southbound: 75 min}}
