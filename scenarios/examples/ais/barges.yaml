# The made-up traffic of generated-seine.csv as a scenario, to try ais replay and ais validate on that file.
format: scenario/1
description: The made-up barges of generated-seine.csv

simulation: {start: 2024-05-06, days: 365, warm_up: 1 day, replications: 4}

waterway: ../../seine/waterway.yaml

classes:  # assumed
  large: {ships: {longer_than: 100 m}}
  small: {ships: all}

traffic:  # assumed
  streams:
    cargo:
      type: cargo
      per_year: 8000
      length: &length {distribution: empirical, quantiles: [39 m, 68 m, 85 m, 110 m, 135 m]}
      length_to_beam: 9.5
      speed: &speed {distribution: normal, mean: 6.8 kn, sd: 0.9 kn, min: 4 kn}
    tankers: {type: tanker, per_year: 2700, length: *length, length_to_beam: 9.5, speed: *speed}
    passengers: {type: passenger, per_year: 2700, length: *length, length_to_beam: 9.5, speed: *speed}

weather:  # assumed
  current: {helps: downstream, mean: 1.17 kn}

transit:  # assumed
  following_distance: 100 m
  lane_by_gate: 0.11
  lateral: {distribution: normal, mean: 0, sd: 0.07}
  overtaking_shift: 0.1
calibration: barges.calibration.yaml
