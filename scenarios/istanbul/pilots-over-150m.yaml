format: scenario/1
extends: base.yaml
description: Pilots compulsory for ships over 150 m long, with none added

vts:
  pilots:
    compulsory: {longer_than: 150 m}  # published as a recommendation (Ulusçu et al. 2008), and not tested there
