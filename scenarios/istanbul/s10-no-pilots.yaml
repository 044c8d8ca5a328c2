format: scenario/1
extends: base.yaml
# The study's scenario 10, in which no ship takes a pilot.
description: No ship takes a pilot

vts:
  pilots:  # published (Ulusçu et al. 2008)
    compulsory: none
    on_request: false
