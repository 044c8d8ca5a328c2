format: scenario/1
extends: one-way.yaml
description: Two-way traffic at all hours, with large tankers meeting no big ship in the narrows

# Compare with one-way.yaml, whose gaps it shares.
vts:
  direction: {policy: two_way}  # assumed
