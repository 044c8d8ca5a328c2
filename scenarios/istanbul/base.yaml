# yaml-language-server: $schema=../scenario.schema.json
#
# The Strait of Istanbul in 2005-07, the period of the study by Ulusçu, Özbaş, Altıok and Or (2008). Each value is marked:
#   published  by that study, or by Altan (2017)
#   reported   an official figure or rule, seen second-hand
#   fitted     chosen so that our results match the study's (docs/istanbul-study.md)
#   assumed    plausible, and unconfirmed
# To try a change, extend this file: editing it makes its calibration stale.
format: scenario/1
description: The Strait of Istanbul in 2005-07, with about 55,000 transits a year

simulation:
  start: 2005-10-01  # days and nights are about equal, and winter's backlog has not begun
  days: 365
  warm_up: 14 days
  replications: 20
  seed: 1

waterway: waterway.yaml
calibration: base.calibration.yaml

classes:  # assumed
  T6:
    ships: {longer_than: 300 m}
    priority: 1
    gap: 120 min  # assumed: about one passage, so that no other big ship is in with it
    gap_shared_with: none
  A:
    ships: {dangerous: true, longer_than: 200 m}
    priority: 2
    gap: {northbound: 90 min, southbound: 75 min}  # published
    gap_shared_with: [T6]
    shared_gap_at_most: 15 min  # fitted: two C ships fit the southbound gap too, which scenario 7 then takes away
    arrival_factor: 1
  B:
    ships: [{dangerous: true, longer_than: 150 m}, {types: gas_carrier, longer_than: 100 m}]
    priority: 3
    gap: 60 min
    arrival_factor: 1
  C:
    ships: [{dangerous: true, longer_than: 100 m}, {types: cargo, longer_than: 150 m}]
    priority: 5
    gap: 30 min  # published
    gap_shared_with: [T6, A, B]  # published: two C ships fit between two northbound A ships
    arrival_factor: 1
  E:
    ships: {dangerous: true}
    priority: 6
    arrival_factor: 1
  P:
    ships: {types: passenger}
    priority: 2
    arrival_factor: 1
  D:
    ships: all
    priority: 6
    gap: 10 min  # published
    gap_shared_with: all  # published: with the two C ships, six D ships fill the northbound A gap
    arrival_factor: 1

traffic:  # assumed
  arrival_factor: 1
  streams:
    giants:
      type: cargo
      per_year: 30
      length: {distribution: uniform, min: 301 m, max: 340 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      pilot_requests: 100%
      tug_requests: 100%
    large_tankers:
      type: tanker
      per_year: 1978  # fitted
      spacing: &bunched {distribution: weibull, cv: 1.62}  # fitted: big ships come in bunches
      length: {distribution: triangular, min: 201 m, mode: 245 m, max: 290 m}
      length_to_beam: 5.8
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      loaded: &laden_southbound {northbound: 10%, southbound: 95%}  # assumed; that southbound ships are the laden ones is published
      pilot_requests: 99%
      tug_requests: 60%
    medium_tankers:
      type: tanker
      per_year: 741  # fitted
      directions: &mostly_northbound {northbound: 80%, southbound: 20%}  # fitted: the study's class B waits imply it
      length: {distribution: triangular, min: 151 m, mode: 180 m, max: 200 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      loaded: *laden_southbound
      pilot_requests: 95%
      tug_requests: 10%
    gas_carriers:
      type: gas_carrier
      per_year: 400
      directions: *mostly_northbound
      length: {distribution: triangular, min: 101 m, mode: 140 m, max: 200 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      pilot_requests: 90%
      tug_requests: 20%
    small_tankers:
      type: tanker
      per_year: 3500
      spacing: *bunched
      length: {distribution: uniform, min: 101 m, max: 150 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      loaded: *laden_southbound
      pilot_requests: 55%
    coastal_tankers:
      type: tanker
      per_year: 2500
      length: {distribution: triangular, min: 50 m, mode: 90 m, max: 100 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}
      loaded: *laden_southbound
      pilot_requests: 30%
    large_cargo:
      type: cargo
      per_year: 6800  # fitted
      spacing: *bunched
      length: {distribution: lognormal, mean: 180 m, sd: 32 m, min: 151 m, max: 300 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1.2 kn, min: 7 kn}
      pilot_requests: 92%
      tug_requests: 2%
    small_cargo:
      type: cargo
      per_year: 36600  # fitted
      length: {distribution: triangular, min: 50 m, mode: 110 m, max: 150 m}
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 7 kn}  # assumed; capped and with the current, near the published 11 kn south and 8-9 north
      laden_speed: {distribution: empirical, quantiles: [32%, 100%, 100%, 100%]}  # fitted: a third lag behind
      loaded: {northbound: 0%, southbound: 100%}  # assumed; that southbound ships are the laden ones is published
      length_speed_correlation: 0.3
      pilot_requests: 35%  # assumed, so that the reported 47-48% of all ships take one
    passenger_ships:
      type: passenger
      per_year: 1750
      length: {distribution: lognormal, mean: 120 m, sd: 55 m, min: 40 m, max: 295 m}
      speed: {distribution: normal, mean: 13 kn, sd: 2 kn, min: 8 kn}
      pilot_requests: 75%

weather:
  fog:  # assumed, after the 8-18 days of fog a year reported at the airport
    spells_per_year: 20
    by_month: [3, 3, 4, 4, 2, 0.5, 0.2, 0.3, 0.5, 2, 3, 3]
    by_hour: [2, 3, 4, 6, 8, 8, 6, 3, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 0.5, 1, 1]
    duration: {distribution: uniform, min: 2 h, max: 6 h}
    visibility: {distribution: uniform, min: 0.1 nm, max: 1 nm}
  current:
    helps: southbound  # reported
    mean: 1.75 kn  # reported
    sd: 0.55 kn  # assumed, so that it reverses a few times a year, as reported
    memory: 12 h  # assumed
    by_place:  # assumed by zone, about the reported 2.8 kn in the narrows
      2899 m to 8696 m: 1.1
      8696 m to 13044 m: 1.6
      15943 m to 21741 m: 0.8
      21741 m to end: 0.7

vts:
  direction:
    policy: day_night  # reported
    big: [T6, A, B, C]  # assumed
    convoy: [B]  # fitted: B ships wait longer in the study when C's gap is cut, as they do if they go once a night
    reversal: 217 min  # fitted: what plans allow for; clearing takes about the reported 2 h
    least_share: 35%  # assumed
  day_only: [T6, A]  # reported
  daylight_overrun: 60 min  # fitted
  night_only: [B]  # assumed
  meeting_bans:  # assumed
    - {classes: [T6, A], meet_no: all}
    - {classes: B, meet_no: [B, C]}  # fitted: E is left free, since the study's E ships wait hardly longer than its D ships
    - {classes: C, meet_no: C}
  visibility_limits:
    - {below: 0.5 nm, hold: all}  # reported
    - {below: 1 nm, hold: {dangerous: true}, one_way: true}  # assumed
  current_limits:  # assumed
    - {above: 4 kn, hold: {classes: [T6, A, B, C], slower_than: 10 kn}}
    - {above: 6 kn, hold: [T6, A, B, C]}
  pilots:
    count: 15  # assumed
    compulsory: {longer_than: 300 m}  # published
    on_request: true  # published
    transfer: 45 min  # assumed
  tugs:  # assumed
    count: 6
    transfer: 2 h

transit:
  speed_limit: 10 kn  # reported
  following_distance: 2 cables  # fitted: the rule is 8, but the study has a level for ships under 4 cables apart
  overtaking: true  # published; in the narrows too, where the study's ban raises risk as much as elsewhere
  overtaking_advantage: 0.5 kn  # assumed
  least_speed: 3 kn  # assumed
  lane_by_gate: 0.4  # assumed
  lateral: {distribution: normal, mean: 0, sd: 0.2}  # assumed

local_traffic:  # assumed; about 2,100 crossings a day are reported
  factor: 1
  by_hour: [0.05, 0.02, 0.02, 0.02, 0.02, 0.05, 0.5, 1.3, 1.4, 1.1, 1, 1, 1, 1, 1, 1, 1.1, 1.3, 1.4, 1.1, 0.8, 0.6, 0.4, 0.1]
  routes:
    besiktas_uskudar:
      points: [[41.041, 29.005], [41.026, 29.014]]
      trips_per_day: 252  # fitted
    kabatas_uskudar:
      points: [[41.034, 28.993], [41.026, 29.014]]
      trips_per_day: 150
    eminonu_uskudar:
      points: [[41.018, 28.974], [41.021, 28.990], [41.026, 29.014]]
      trips_per_day: 42  # fitted
    karakoy_kadikoy:
      points: [[41.022, 28.977], [41.019, 28.991], [41.004, 29.005], [40.993, 29.022]]
      trips_per_day: 279  # fitted
    besiktas_kadikoy:
      points: [[41.041, 29.005], [41.021, 29.000], [41.004, 29.005], [40.993, 29.022]]
      trips_per_day: 100
    ortakoy_uskudar:
      points: [[41.047, 29.026], [41.026, 29.014]]
      trips_per_day: 500  # fitted
    shore_line:
      points: [[41.047, 29.026], [41.0753, 29.054], [41.0824, 29.061], [41.103, 29.061], [41.124, 29.083]]
      trips_per_day: 144  # fitted
    beykoz_sariyer:
      points: [[41.134, 29.092], [41.149, 29.060], [41.167, 29.055]]
      trips_per_day: 60
    fishing_boats:
      kind: craft
      points: [[41.167, 29.058], [41.181, 29.084], [41.197, 29.106], [41.226, 29.134]]
      trips_per_day: 60
      speed: 7 kn
      length: 15 m

risk:
  scales:  # fitted: the study's own values are lost
    vessel_class:
      under_100m: 0
      to_150m: 0.18
      small_passenger: 0.2
      local_ferry: 0.22
      local_craft: 0.23
      to_200m: 0.23
      to_250m: 0.24
      to_300m: 0.25
      passenger: 0.25
      passenger_over_300m: 0.26
      over_300m: 0.26
    proximity:
      clear: 0
      meeting: 0.86
      overtaking_by_4kn: 0.87
      overtaking_by_3kn: 0.89
      overtaking_by_2kn: 0.9
      overtaking_by_1kn: 0.92
      meeting_in_overtaking_lane: 0.93
      within_8_cables: 0.95
      within_4_cables: 1
    visibility:  # assumed
      over_1nm: 0
      to_1nm: 0.15
      under_half_nm: 0.3
    current:
      against_to_2kn: 0
      with_to_2kn: 0.25
      against_to_4kn: 0.41
      with_to_4kn: 0.54
      against_to_6kn: 0.67
      with_to_6kn: 0.79
      against_over_6kn: 0.9
      with_over_6kn: 1
    local_traffic:
      to_2_vessels: 0
      to_5_vessels: 0.43
      over_5_vessels: 1
    zone: [0.45, 0.6, 0.72, 1, 0.74, 0.98]
