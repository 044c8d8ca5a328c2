# A made-up tidal river, 60 km from the sea to a port. Every number is assumed, and none describes a real place.
# Deep ships cross the bar on the tide, wide ones pass only in the basin, and barges join from a canal half way up.
format: scenario/1
description: A made-up tidal river with a bar, narrows and a side canal

simulation: {start: 2026-01-01, days: 90, warm_up: 3 days, replications: 8}

waterway:  # assumed
  name: Tidal river
  directions: [inbound, outbound]
  gates:
    - {from: [52.0100, 3.0000], to: [51.9900, 3.0000]}
    - {from: [52.0070, 3.1460], to: [51.9930, 3.1460]}
    - {from: [52.0186, 3.2880], to: [52.0114, 3.2920]}
    - {from: [52.0522, 3.4230], to: [52.0478, 3.4270]}
    - {from: [52.0780, 3.5640], to: [52.0720, 3.5660]}
    - {from: [52.0718, 3.7104], to: [52.0682, 3.7096]}
    - {from: [52.0574, 3.8554], to: [52.0526, 3.8546]}
  slices: 12
  zones: {roads: [1, 2], lower_narrows: [3, 7], basin: [8, 8], upper_narrows: [9, 12]}
  open_water: roads
  depth: [20 m, 14.5 m, 12 m, 13.5 m, 14 m, 13.5 m, 14 m]  # assumed: the bar is at gate 3
  banks: gates

classes:  # assumed
  barge: {ships: {streams: barges}, priority: 3}
  deep: {ships: {deeper_than: 11.5 m}, priority: 1, gap: 20 min}
  other: {ships: all, priority: 2}

traffic:  # assumed
  streams:
    container_ships:
      type: cargo
      per_year: 2400
      length: {distribution: triangular, min: 180 m, mode: 270 m, max: 335 m}
      length_to_beam: 7
      length_to_draught: 24
      loaded: 85%
      unladen_draught: 75%
      speed: {distribution: normal, mean: 13 kn, sd: 1 kn, min: 10 kn}
    tankers:
      type: tanker
      per_year: 1200
      length: {distribution: uniform, min: 110 m, max: 245 m}
      length_to_beam: 5.8
      length_to_draught: 18
      loaded: {inbound: 95%, outbound: 10%}
      unladen_draught: 60%
      speed: {distribution: normal, mean: 11.5 kn, sd: 1 kn, min: 9 kn}
    coasters:
      type: cargo
      per_year: 7000
      length: {distribution: lognormal, mean: 105 m, sd: 25 m, min: 60 m, max: 170 m}
      speed: {distribution: normal, mean: 11 kn, sd: 1.3 kn, min: 8 kn}
    barges:
      type: cargo
      per_year: 5000
      between_gates: [4, 7]
      lane_by_gate: 0.7
      lateral: {distribution: normal, mean: 0, sd: 0.05}
      length: {distribution: uniform, min: 65 m, max: 110 m}
      length_to_beam: 9.5
      length_to_draught: 32
      speed: {distribution: normal, mean: 7.5 kn, sd: 0.7 kn, min: 5.5 kn}

weather:  # assumed
  tide:
    constituents:  # assumed: the moon's and the sun's, which make springs of 4.4 m and neaps of 2.8 m
      - {amplitude: 1.8 m, period: 12.4206 h, high_water: 2026-01-04 01:00}
      - {amplitude: 0.4 m, period: 12 h, high_water: 2026-01-04 01:00}
    lag: 2 h
    stream: {flood: inbound, rate: 2.5 kn, before_high_water: 2 h}
  current: {helps: outbound, mean: 0.3 kn}
  wind:
    - {from: SW, share: 40%, speed: {distribution: weibull, mean: 17 kn, sd: 8 kn}}
    - {from: NW, share: 25%, speed: {distribution: weibull, mean: 15 kn, sd: 8 kn}}
    - {from: NE, share: 20%, speed: {distribution: weibull, mean: 11 kn, sd: 6 kn}}
    - {from: SE, share: 15%, speed: {distribution: weibull, mean: 10 kn, sd: 5 kn}}

vts:  # assumed
  gap: 5 min
  under_keel_clearance: 10%
  least_headway: 3 kn
  wind_limits: [{above: 33 kn, hold: {longer_than: 250 m}}]
  meeting_bans: [{combined_beam_over: 70 m, zones: [lower_narrows, upper_narrows]}]
  waiting_places: [{zone: basin, room: 2}]
  closures: [{name: storm, from: 2026-02-02 06:00, for: 36 h}]
  pilots: {count: 14, transfer: 90 min, compulsory: {longer_than: 150 m}}
  tugs: {count: 3, transfer: 3 h, compulsory: {types: tanker, deeper_than: 11.5 m}}

risk: {rates_length: 16.4 nm}  # assumed: Istanbul's rates, mile for mile

transit:  # assumed
  following_distance: 5 cables
  lane_by_gate: 0.3
  lateral: {distribution: normal, mean: 0, sd: 0.1}
  overtaking_shift: 0.3
