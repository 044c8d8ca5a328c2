# The single lane of the Suez Canal from Suez to the Little Bitter Lake, fitted to VesselsValue's positions of 20 to 23 March 2021
# in the examples of MovingPandas. The closure from 23 March is left out. The recording has no ship types or sizes, so every
# ship is an assumed 50 m, far too small; and its sparse tracks cut the bends, so lanes at gates 1, 4 and 5 are not the real ones.
# Written by collision-risk ais fit. Each value is marked:
#   fitted   from the recording, with the number of observations that it rests on
#   assumed  AIS cannot show it, or there was too little to tell: replace it with what you know
# The whole accident model (regressions, scales, consequences and rates) is borrowed from the Strait of Istanbul.
format: scenario/1
description: Convoys in a single lane, fitted to three days

simulation: {start: 2021-03-20, days: 365, replications: 8}

waterway:  # assumed: our own gates
  name: "Suez Canal, southern section"
  directions: [northbound, southbound]
  time_zone: Africa/Cairo
  gates:
    - {from: [29.97368, 32.57652], to: [29.97632, 32.59708]}
    - {from: [30.05922, 32.56184], to: [30.06078, 32.58256]}
    - {from: [30.12976, 32.55961], to: [30.13024, 32.58039]}
    - {from: [30.19462, 32.55797], to: [30.19938, 32.57803]}
    - {from: [30.24061, 32.52792], to: [30.24939, 32.54608]}

classes:
  large: {ships: {longer_than: 50 m}}  # assumed: about the longest quarter, for rules of your own
  general: {ships: all}  # assumed: AIS does not show classes

traffic:
  arrival_factor: 1  # assumed: traffic stays as it was recorded
  streams:
    northbound_other:
      type: other  # assumed: no such ship reported its type
      directions: {northbound: 100%, southbound: 0%}  # fitted: 67 transits
      per_year: 7600.9  # fitted: 67 transits
      spacing: exponential  # assumed: ships queue unseen, so only their entries show
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 67 ships; no standard shape fits
        distribution: empirical
        quantiles: [8.14 kn, 8.15 kn, 8.17 kn, 8.18 kn, 8.19 kn, 8.19 kn, 8.2 kn, 8.22 kn, 8.23 kn, 8.24 kn, 8.25 kn, 8.26 kn, 8.27 kn, 8.29 kn, 8.31 kn, 8.31 kn, 8.32 kn, 8.32 kn, 8.35 kn, 8.35 kn, 8.36 kn, 8.36 kn, 8.37 kn, 8.38 kn, 8.39 kn, 8.39 kn, 8.4 kn, 8.41 kn, 8.42 kn, 8.43 kn, 8.47 kn, 8.71 kn, 8.76 kn, 8.94 kn, 8.99 kn, 9 kn, 9.04 kn, 9.08 kn, 9.13 kn, 9.15 kn, 9.19 kn]
      dangerous: 0  # assumed: no such ship reported its type
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    northbound_other_1_4:
      type: other  # assumed: no such ship reported its type
      between_gates: [1, 4]  # fitted: 3 transits
      directions: {northbound: 100%, southbound: 0%}  # fitted: 3 transits
      per_year: 340.3  # fitted: 3 transits
      spacing: exponential  # assumed: ships queue unseen, so only their entries show
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 72 ships; no standard shape fits
        distribution: empirical
        quantiles: [8.11 kn, 8.14 kn, 8.16 kn, 8.18 kn, 8.18 kn, 8.19 kn, 8.2 kn, 8.22 kn, 8.23 kn, 8.24 kn, 8.25 kn, 8.26 kn, 8.27 kn, 8.3 kn, 8.31 kn, 8.32 kn, 8.32 kn, 8.34 kn, 8.35 kn, 8.36 kn, 8.36 kn, 8.37 kn, 8.38 kn, 8.38 kn, 8.39 kn, 8.4 kn, 8.41 kn, 8.42 kn, 8.43 kn, 8.47 kn, 8.71 kn, 8.76 kn, 8.84 kn, 8.95 kn, 8.99 kn, 9 kn, 9.04 kn, 9.07 kn, 9.12 kn, 9.15 kn, 9.19 kn]
      dangerous: 0  # assumed: no such ship reported its type
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    northbound_other_2_5:
      type: other  # assumed: no such ship reported its type
      between_gates: [2, 5]  # fitted: 2 transits
      directions: {northbound: 100%, southbound: 0%}  # fitted: 2 transits
      per_year: 226.9  # fitted: 2 transits
      spacing: exponential  # assumed: ships queue unseen, so only their entries show
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 72 ships; no standard shape fits
        distribution: empirical
        quantiles: [8.11 kn, 8.14 kn, 8.16 kn, 8.18 kn, 8.18 kn, 8.19 kn, 8.2 kn, 8.22 kn, 8.23 kn, 8.24 kn, 8.25 kn, 8.26 kn, 8.27 kn, 8.3 kn, 8.31 kn, 8.32 kn, 8.32 kn, 8.34 kn, 8.35 kn, 8.36 kn, 8.36 kn, 8.37 kn, 8.38 kn, 8.38 kn, 8.39 kn, 8.4 kn, 8.41 kn, 8.42 kn, 8.43 kn, 8.47 kn, 8.71 kn, 8.76 kn, 8.84 kn, 8.95 kn, 8.99 kn, 9 kn, 9.04 kn, 9.07 kn, 9.12 kn, 9.15 kn, 9.19 kn]
      dangerous: 0  # assumed: no such ship reported its type
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    southbound_other:
      type: other  # assumed: no such ship reported its type
      directions: {northbound: 0%, southbound: 100%}  # fitted: 65 transits
      per_year: 7374  # fitted: 65 transits
      spacing: exponential  # assumed: ships queue unseen, so only their entries show
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 65 ships; no standard shape fits
        distribution: empirical
        quantiles: [8.02 kn, 8.05 kn, 8.11 kn, 8.14 kn, 8.15 kn, 8.17 kn, 8.2 kn, 8.2 kn, 8.23 kn, 8.24 kn, 8.26 kn, 8.27 kn, 8.29 kn, 8.31 kn, 8.35 kn, 8.36 kn, 8.37 kn, 8.38 kn, 8.4 kn, 8.43 kn, 8.47 kn, 8.57 kn, 8.58 kn, 8.58 kn, 8.6 kn, 8.61 kn, 8.62 kn, 8.63 kn, 8.65 kn, 8.68 kn, 8.7 kn, 8.73 kn, 8.76 kn, 8.77 kn, 8.77 kn, 8.78 kn, 8.8 kn, 8.82 kn, 8.83 kn, 8.86 kn, 8.89 kn]
      dangerous: 0  # assumed: no such ship reported its type
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised

weather:
  fog: none  # assumed: AIS does not show fog
  current: {helps: northbound, mean: 0.28 kn, sd: 0.87 kn, memory: 2 h, by_slice: [1.1, 0.73, 1.24, 0.93]}  # fitted: 137 ships of the two directions

vts:
  direction: two_way  # fitted: 139 transits; no fixed hours
  meeting_bans: [{classes: all, meet_no: all}]  # fitted: 139 transits; 0 meetings where chance gives 202.3
  convoys:  # fitted: 136 entries
    - {from: "00:32", to: "02:09", direction: northbound}
    - {from: "05:41", to: "10:46", direction: northbound}
    - {from: "12:14", to: "18:22", direction: southbound}
  gap:
    northbound: 6.8 min  # fitted: 67 headways
    southbound: 7.2 min  # fitted: 62 headways
  gap_slack:
    northbound: {distribution: lognormal, mean: 7.3 min, sd: 5.5 min, min: 0.8 min, max: 32.1 min}  # fitted: 34 headways in convoys; Anderson-Darling 0.50
    southbound: {distribution: weibull, mean: 7.1 min, sd: 4.1 min, min: 0.1 min, max: 19 min}  # fitted: 31 headways in convoys; Anderson-Darling 0.43
  pilots: {count: unlimited}  # assumed: AIS does not show pilots
  tugs: {count: unlimited}  # assumed: escorts are not recognised
  visibility_limits: none  # assumed: AIS does not show fog

transit:
  speed_limit: none  # assumed: any limit is already in the speeds
  least_speed: 6.01 kn  # fitted: 527 slice passages
  speed_by_slice: [0.995, 1.014, 0.993, 0.999]  # fitted: 137 ships
  following_distance: 1778.1 m  # fitted: 747 pairs of ships
  overtaking: false  # fitted: 22 chances, 0 taken
  overtaking_shift: 0.03  # assumed: three beams, as too few ships overtook
  lane_by_gate:
    northbound: [-0.181, 0.049, 0.007, -0.262, -0.113]  # fitted: 340 gate crossings
    southbound: [0.135, -0.044, -0.002, 0.247, 0.154]  # fitted: 322 gate crossings
  lateral:
    northbound: 0  # fitted: 74 ships
    southbound: 0  # fitted: 65 ships
  wander: {sd: 0.1511, every: 19796 m, by_gate: [1, 0.26, 0.17, 1.02, 1.23]}  # fitted: 662 gate crossings

local_traffic: {routes: none}  # assumed: none was heard, but boats without AIS are not seen

risk:
  accident_rates:  # assumed: borrowed from Istanbul, as the accident coefficients are; see calibrate --accidents
    collision/human_error: 0.000293584
    collision/steering: 0.000008720
    collision/propulsion: 0
    collision/comm_nav: 0
    ramming/human_error: 0.000152593
    ramming/steering: 0.000026227
    ramming/propulsion: 0.000023843
    ramming/comm_nav: 0
    grounding/human_error: 0.000167023
    grounding/steering: 0.000038396
    grounding/propulsion: 0.000019198
    grounding/comm_nav: 0
    fire/human_error: 0.000063801
    fire/mech_elec: 0.000079751
  rates_length: 16.4 nm  # assumed: the length of the strait whose rates these are, so they apply mile for mile

day_to_day:
  fitted_days: 3.22  # fitted: 137 transits in that time
  traffic: 0.121  # assumed: pooled with what 3 days show
  speed: 0.038  # assumed: pooled with what 3 days show
  current: 0.12 kn  # assumed: pooled with what 3 days show
fitted_on: [1616242353.3, 1616311967.7, 1616414220.2, 1616457766.7]  # when one ship of each day passed the middle; ais validate knows the recording by these
