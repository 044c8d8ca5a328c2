# yaml-language-server: $schema=scenario.schema.json
#
# A scenario names a base and says what differs. Keys merge with the base's, lists replace them, and +10% scales a value.
# Quantities carry units: 90 min, 1.5 h, 8 cables, 0.5 nm, 10 kn. A run's scenario.yaml shows every inherited value.
format: scenario/1
name: policy  # what tables and reports call it, while the file is called scenario.yaml
extends: bundled:istanbul/traffic-2025.yaml  # today's traffic; base.yaml has that of 2005-07
description: A shorter gap for class C

classes:
  C:
    gap: 15 min  # assumed; traffic-2025.yaml has 18 min

# More to try. Remove the leading "# " to use one.
#
# traffic:
#   arrival_factor: +5%
#
# vts:
#   pilots:
#     compulsory: {longer_than: 150 m}
#     count: 25
#
# transit:
#   overtaking: false
#
# simulation:
#   days: 365  # a shorter run stands only for its season
#   replications: 10
