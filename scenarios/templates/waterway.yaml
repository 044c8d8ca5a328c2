# yaml-language-server: $schema=scenario.schema.json
#
# A whole scenario for a made-up channel. Replace each value with your own, and mark where it is from: a comment that says
# published, reported, fitted or assumed is listed in reports. Quantities carry units: 90 min, 8 cables, 0.5 nm, 10 kn.
format: scenario/1
name: waterway  # what tables and reports call it, while the file is called scenario.yaml
description: A made-up channel

simulation: {start: 2026-01-01, days: 365, replications: 8}

waterway:  # assumed
  name: My channel
  time_zone: Europe/Copenhagen
  directions: [northbound, southbound]  # from the first gate, and towards it
  gates:  # lines from bank to bank as [latitude, longitude], in order: one at each end and one at each bend
    - {from: [55.50, 9.66], to: [55.50, 9.68]}
    - {from: [55.55, 9.66], to: [55.55, 9.68]}
    - {from: [55.60, 9.68], to: [55.60, 9.70]}
  slices: 6

# A ship takes the first class that matches. A gap is the least time between two of the class entering from one end.
classes:  # assumed
  large: {ships: {longer_than: 150 m}, gap: 30 min}
  small: {ships: all}

traffic:  # assumed
  streams:
    cargo:
      type: cargo
      per_year: 12000  # both directions together
      length: {distribution: lognormal, mean: 120 m, sd: 40 m, min: 50 m, max: 250 m}
      speed: {distribution: normal, mean: 11 kn, sd: 1.5 kn, min: 6 kn}
    tankers:
      type: tanker
      per_year: 4000
      length: {distribution: uniform, min: 90 m, max: 240 m}
      speed: 10 kn

vts:  # assumed
  gap: 5 min  # behind any ship
  meeting_bans: [{classes: large, meet_no: large}]
  pilots: {compulsory: large, count: 6}
  visibility_limits: [{below: 0.5 nm, hold: large}]

weather:  # assumed
  fog: {spells_per_year: 20, duration: {distribution: exponential, mean: 4 h}, visibility: 0.3 nm}
  current: {helps: northbound, mean: 1 kn, sd: 0.5 kn}

# Accident rates are Istanbul's until you give your own history to: collision-risk calibrate --accidents ... --transits ...
