# The Houston Ship Channel across Galveston Bay, fitted to AIS of 1 January 2020 from NOAA MarineCadastre (public domain).
# That is one day, and a holiday, and its copy has no ship sizes. It shows the tool, and is no basis for a decision about Houston.
# Written by collision-risk ais fit. Each value is marked:
#   fitted   from the recording, with the number of observations that it rests on
#   assumed  AIS cannot show it, or there was too little to tell: replace it with what you know
# The whole accident model (regressions, scales, consequences and rates) is borrowed from the Strait of Istanbul.
format: scenario/1
description: Ships in the middle and tows in the barge lanes, fitted to one day

simulation: {start: 2019-12-31, days: 365, replications: 8}

waterway:  # assumed: our own gates
  name: "Houston Ship Channel, Galveston Bay"
  directions: [inbound, outbound]
  time_zone: America/Chicago
  gates:
    - {from: [29.38392, -94.81347], to: [29.38608, -94.80779]}
    - {from: [29.43892, -94.84119], to: [29.44108, -94.83551]}
    - {from: [29.49209, -94.86797], to: [29.49468, -94.86253]}
    - {from: [29.5485, -94.91136], to: [29.5515, -94.90621]}
    - {from: [29.60664, -94.95604], to: [29.60901, -94.95047]}
    - {from: [29.64416, -94.97027], to: [29.64584, -94.96438]}
    - {from: [29.67416, -94.98163], to: [29.67584, -94.97574]}

classes:
  large: {ships: {longer_than: 120 m}}  # assumed: about the longest quarter, for rules of your own
  general: {ships: all}  # assumed: AIS does not show classes

traffic:
  arrival_factor: 1  # assumed: traffic stays as it was recorded
  streams:
    inbound_cargo:
      type: cargo  # fitted: 5 type codes
      directions: {inbound: 100%, outbound: 0%}  # fitted: 5 transits
      per_year: 1826.2  # fitted: 5 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 120 m  # assumed: no such ship reported its length
      length_to_beam: 6.67  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 12.19 kn, sd: 0.93 kn, min: 9.71 kn, max: 14.24 kn}  # fitted: 18 ships of both directions; Anderson-Darling 0.29
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 0  # fitted: 5 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_cargo_1_5:
      type: cargo  # fitted: 1 type code
      between_gates: [1, 5]  # fitted: 1 transit
      directions: {inbound: 100%, outbound: 0%}  # fitted: 1 transit
      per_year: 365.2  # fitted: 1 transit
      spacing: exponential  # assumed: too few headways to tell
      length: 120 m  # assumed: no such ship reported its length
      length_to_beam: 6.67  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 12.19 kn, sd: 0.93 kn, min: 9.71 kn, max: 14.24 kn}  # fitted: 18 ships of both directions; Anderson-Darling 0.29
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 0  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_tanker:
      type: tanker  # fitted: 9 type codes
      directions: {inbound: 100%, outbound: 0%}  # fitted: 9 transits
      per_year: 3287.2  # fitted: 9 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 150 m  # assumed: no such ship reported its length
      length_to_beam: 6.25  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: normal, mean: 11.63 kn, sd: 1.09 kn, min: 9.17 kn, max: 14.32 kn}  # fitted: 30 ships of both directions; Anderson-Darling 0.22
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 1  # fitted: 9 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_tanker_1_5:
      type: tanker  # fitted: 1 type code
      between_gates: [1, 5]  # fitted: 1 transit
      directions: {inbound: 100%, outbound: 0%}  # fitted: 1 transit
      per_year: 365.2  # fitted: 1 transit
      spacing: exponential  # assumed: too few headways to tell
      length: 150 m  # assumed: no such ship reported its length
      length_to_beam: 6.25  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: normal, mean: 11.63 kn, sd: 1.09 kn, min: 9.17 kn, max: 14.32 kn}  # fitted: 30 ships of both directions; Anderson-Darling 0.22
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 1  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_other:
      type: other  # fitted: 1 type code
      directions: {inbound: 100%, outbound: 0%}  # fitted: 3 transits
      per_year: 1095.8  # fitted: 3 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 13 ships of both directions; no standard shape fits
        distribution: empirical
        quantiles: [4.42 kn, 4.74 kn, 5.52 kn, 5.74 kn, 6.1 kn, 6.31 kn, 6.37 kn, 6.45 kn, 7.11 kn, 7.58 kn, 9.69 kn, 40.93 kn, 42.7 kn]
      dangerous: 0  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_other_5_7:
      type: other  # fitted: 1 type code
      between_gates: [5, 7]  # fitted: 1 transit
      directions: {inbound: 100%, outbound: 0%}  # fitted: 1 transit
      per_year: 365.2  # fitted: 1 transit
      spacing: exponential  # assumed: too few headways to tell
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 13 ships of both directions; no standard shape fits
        distribution: empirical
        quantiles: [4.42 kn, 4.74 kn, 5.52 kn, 5.74 kn, 6.1 kn, 6.31 kn, 6.37 kn, 6.45 kn, 7.11 kn, 7.58 kn, 9.69 kn, 40.93 kn, 42.7 kn]
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 0  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_other_6_7:
      type: other  # fitted: 1 type code
      between_gates: [6, 7]  # fitted: 1 transit
      directions: {inbound: 100%, outbound: 0%}  # fitted: 1 transit
      per_year: 365.2  # fitted: 1 transit
      spacing: exponential  # assumed: too few headways to tell
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 13 ships of both directions; no standard shape fits
        distribution: empirical
        quantiles: [4.42 kn, 4.74 kn, 5.52 kn, 5.74 kn, 6.1 kn, 6.31 kn, 6.37 kn, 6.45 kn, 7.11 kn, 7.58 kn, 9.69 kn, 40.93 kn, 42.7 kn]
      lane_by_gate: [0.008, -0.001, -0.06, 0.009, 0.081, -0.002, 0.025]  # fitted: 111 gate crossings
      lateral:  # fitted: 19 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.1656, -0.1208, -0.0303, -0.0249, -0.022, -0.0114, -0.007, -0.0051, 0.0085, 0.0121, 0.0189, 0.0208, 0.0223, 0.0334, 0.0396, 0.0489, 0.0551, 0.0574, 0.0702]
      dangerous: 0  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_tow:
      type: other  # fitted: 36 type codes
      directions: {inbound: 100%, outbound: 0%}  # fitted: 36 transits
      per_year: 13149  # fitted: 36 transits
      spacing: exponential  # fitted: 34 headways; Anderson-Darling 0.78
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 6.51 kn, sd: 0.99 kn, min: 4.16 kn, max: 9.2 kn}  # fitted: 36 ships; Anderson-Darling 0.34
      dangerous: 0  # fitted: 36 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_tow_1_5:
      type: other  # fitted: 1 type code
      between_gates: [1, 5]  # fitted: 1 transit
      directions: {inbound: 100%, outbound: 0%}  # fitted: 1 transit
      per_year: 365.2  # fitted: 1 transit
      spacing: exponential  # assumed: too few headways to tell
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: gamma, mean: 6.55 kn, sd: 0.97 kn, min: 4.2 kn, max: 9.15 kn}  # fitted: 44 ships; Anderson-Darling 0.26
      dangerous: 0  # fitted: 1 type code
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    inbound_tow_5_7:
      type: other  # fitted: 7 type codes
      between_gates: [5, 7]  # fitted: 7 transits
      directions: {inbound: 100%, outbound: 0%}  # fitted: 7 transits
      per_year: 2556.8  # fitted: 7 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: gamma, mean: 6.55 kn, sd: 0.97 kn, min: 4.2 kn, max: 9.15 kn}  # fitted: 44 ships; Anderson-Darling 0.26
      dangerous: 0  # fitted: 7 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_cargo:
      type: cargo  # fitted: 9 type codes
      directions: {inbound: 0%, outbound: 100%}  # fitted: 9 transits
      per_year: 3287.2  # fitted: 9 transits
      spacing: exponential  # fitted: 8 headways; Anderson-Darling 0.59
      length: 120 m  # assumed: no such ship reported its length
      length_to_beam: 6.67  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 12.19 kn, sd: 0.93 kn, min: 9.71 kn, max: 14.24 kn}  # fitted: 18 ships of both directions; Anderson-Darling 0.29
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 0  # fitted: 9 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_cargo_1_5:
      type: cargo  # fitted: 2 type codes
      between_gates: [1, 5]  # fitted: 2 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 2 transits
      per_year: 730.5  # fitted: 2 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 120 m  # assumed: no such ship reported its length
      length_to_beam: 6.67  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 12.19 kn, sd: 0.93 kn, min: 9.71 kn, max: 14.24 kn}  # fitted: 18 ships of both directions; Anderson-Darling 0.29
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 0  # fitted: 2 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tanker:
      type: tanker  # fitted: 14 type codes
      directions: {inbound: 0%, outbound: 100%}  # fitted: 14 transits
      per_year: 5113.5  # fitted: 14 transits
      spacing: exponential  # fitted: 13 headways; Anderson-Darling 0.64
      length: 150 m  # assumed: no such ship reported its length
      length_to_beam: 6.25  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 11.52 kn, sd: 1.13 kn, min: 9.02 kn, max: 14.47 kn}  # fitted: 20 ships; Anderson-Darling 0.42
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 1  # fitted: 14 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tanker_1_5:
      type: tanker  # fitted: 4 type codes
      between_gates: [1, 5]  # fitted: 4 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 4 transits
      per_year: 1461  # fitted: 4 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 150 m  # assumed: no such ship reported its length
      length_to_beam: 6.25  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 11.52 kn, sd: 1.13 kn, min: 9.02 kn, max: 14.47 kn}  # fitted: 20 ships; Anderson-Darling 0.42
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 1  # fitted: 4 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tanker_5_7:
      type: tanker  # fitted: 2 type codes
      between_gates: [5, 7]  # fitted: 2 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 2 transits
      per_year: 730.5  # fitted: 2 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 150 m  # assumed: no such ship reported its length
      length_to_beam: 6.25  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: lognormal, mean: 11.52 kn, sd: 1.13 kn, min: 9.02 kn, max: 14.47 kn}  # fitted: 20 ships; Anderson-Darling 0.42
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 1  # fitted: 2 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_other:
      type: other  # fitted: 3 type codes
      directions: {inbound: 0%, outbound: 100%}  # fitted: 6 transits
      per_year: 2191.5  # fitted: 6 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 13 ships of both directions; no standard shape fits
        distribution: empirical
        quantiles: [4.42 kn, 4.74 kn, 5.52 kn, 5.74 kn, 6.1 kn, 6.31 kn, 6.37 kn, 6.45 kn, 7.11 kn, 7.58 kn, 9.69 kn, 40.93 kn, 42.7 kn]
      dangerous: 0  # fitted: 3 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_other_5_7:
      type: other  # fitted: 2 type codes
      between_gates: [5, 7]  # fitted: 2 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 2 transits
      per_year: 730.5  # fitted: 2 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 50 m  # assumed: no such ship reported its length
      length_to_beam: 5  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed:  # fitted: 13 ships of both directions; no standard shape fits
        distribution: empirical
        quantiles: [4.42 kn, 4.74 kn, 5.52 kn, 5.74 kn, 6.1 kn, 6.31 kn, 6.37 kn, 6.45 kn, 7.11 kn, 7.58 kn, 9.69 kn, 40.93 kn, 42.7 kn]
      lane_by_gate: [0.029, 0.034, 0.084, 0.028, -0.034, 0.037, 0.021]  # fitted: 196 gate crossings
      lateral:  # fitted: 34 ships; no standard shape fits
        distribution: empirical
        quantiles: [-0.0503, -0.0433, -0.0381, -0.038, -0.0375, -0.0371, -0.0362, -0.032, -0.0273, -0.0272, -0.024, -0.0238, -0.0227, -0.0214, -0.0146, -0.0104, -0.01, -0.0097, -0.0052, -0.0042, -0.0015, 0.0034, 0.0038, 0.0049, 0.0053, 0.0076, 0.0127, 0.013, 0.0173, 0.0178, 0.026, 0.0481, 0.127, 0.2275]
      dangerous: 0  # fitted: 2 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tow:
      type: other  # fitted: 27 type codes
      directions: {inbound: 0%, outbound: 100%}  # fitted: 27 transits
      per_year: 9861.8  # fitted: 27 transits
      spacing: exponential  # fitted: 26 headways; Anderson-Darling 0.27
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: weibull, mean: 7.11 kn, sd: 0.95 kn, min: 3.25 kn, max: 9.05 kn}  # fitted: 32 ships; Anderson-Darling 0.27
      dangerous: 0  # fitted: 27 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tow_1_5:
      type: other  # fitted: 2 type codes
      between_gates: [1, 5]  # fitted: 2 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 2 transits
      per_year: 730.5  # fitted: 2 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: normal, mean: 7.17 kn, sd: 1.17 kn, min: 3.17 kn, max: 11.6 kn}  # fitted: 38 ships; Anderson-Darling 0.73
      dangerous: 0  # fitted: 2 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised
    outbound_tow_5_7:
      type: other  # fitted: 4 type codes
      between_gates: [5, 7]  # fitted: 4 transits
      directions: {inbound: 0%, outbound: 100%}  # fitted: 4 transits
      per_year: 1461  # fitted: 4 transits
      spacing: exponential  # assumed: too few headways to tell
      length: 30 m  # assumed: no such ship reported its length
      length_to_beam: 3  # assumed: no such ship reported its beam
      length_to_draught: 19  # assumed: no such ship reported its draught
      speed: {distribution: normal, mean: 7.17 kn, sd: 1.17 kn, min: 3.17 kn, max: 11.6 kn}  # fitted: 38 ships; Anderson-Darling 0.73
      dangerous: 0  # fitted: 4 type codes
      loaded: 50%  # assumed: AIS does not show cargo
      pilot_requests: 0%  # assumed: AIS does not show pilots
      tug_requests: 0%  # assumed: escorts are not recognised

weather:
  fog: none  # assumed: AIS does not show fog
  current:
    helps: inbound  # fitted: 143 ships of the two directions
    mean: 0.41 kn  # fitted: 143 ships of the two directions
    sd: 0 kn  # assumed: no variation stands out from that of the ships' own speeds
    by_slice: [1.15, 1.15, 1.11, 1.08, 0.77, 0.74]  # fitted: 143 ships of the two directions

vts:
  direction: two_way  # fitted: 148 transits; 531 meetings where chance gives 505.6
  gap: {inbound: 0 min, outbound: 0 min}  # assumed: no least gap shows
  pilots: {count: unlimited}  # assumed: AIS does not show pilots
  tugs: {count: unlimited}  # assumed: escorts are not recognised
  visibility_limits: none  # assumed: AIS does not show fog

transit:
  speed_limit: none  # assumed: any limit is already in the speeds
  least_speed: 3.36 kn  # fitted: 700 slice passages
  speed_by_slice: [1.027, 1.022, 1.01, 0.989, 0.993, 0.958]  # fitted: 143 ships
  following_distance: 601.9 m  # fitted: 733 pairs of ships
  overtaking: true  # fitted: 98 chances, 96 taken
  overtaking_shift: 0.078  # fitted: 18 gate crossings
  lane_by_gate:
    inbound: [0.319, 0.339, 0.26, 0.336, 0.518, 0.317, 0.293]  # fitted: 248 gate crossings
    outbound: [0.272, 0.307, 0.327, 0.288, 0.162, 0.251, 0.147]  # fitted: 247 gate crossings
  lateral:
    inbound: {distribution: normal, mean: 0, sd: 0.0376, min: -0.0934, max: 0.0717}  # fitted: 46 ships; Anderson-Darling 0.55
    outbound:  # fitted: 47 ships; no standard shape fits
      distribution: empirical
      quantiles: [-0.3292, -0.2307, -0.1732, -0.1238, -0.0985, -0.0864, -0.0567, -0.0514, -0.05, -0.0469, -0.0442, -0.0379, -0.0333, -0.022, -0.0208, -0.0143, -0.0018, -0.0005, 0.0101, 0.0258, 0.0307, 0.0317, 0.035, 0.0371, 0.0388, 0.0415, 0.0454, 0.0471, 0.0504, 0.0567, 0.0598, 0.0691, 0.0754, 0.0806, 0.082, 0.0843, 0.0868, 0.0875, 0.0929, 0.0971, 0.14]
  wander: {sd: 0.0632, every: 1377 m, by_gate: [1.63, 0.72, 0.9, 0.96, 2, 1.15, 1]}  # fitted: 802 gate crossings

local_traffic:
  routes:
    route_1:
      points:  # fitted: 8 trips
        - [29.6137, -94.99844]
        - [29.61416, -94.96802]
        - [29.61407, -94.96257]
        - [29.61368, -94.96028]
        - [29.61261, -94.95745]
        - [29.61178, -94.95625]
        - [29.60973, -94.95422]
      kind: craft  # fitted: 8 trips
      trips_per_day: 7.97  # fitted: 8 trips
      speed: 6.94 kn  # fitted: 8 trips
      length: 93.8 m  # assumed: no such boat reported its length
      keep_right: 7.8 m  # fitted: 8 trips
      scatter: 13.8 m  # fitted: 8 trips
    route_2:
      points:  # fitted: 5 trips
        - [29.46632, -94.96881]
        - [29.46428, -94.96534]
        - [29.46375, -94.96127]
        - [29.46494, -94.9573]
        - [29.46655, -94.95356]
        - [29.46695, -94.94956]
        - [29.46627, -94.94551]
        - [29.45866, -94.9263]
        - [29.45752, -94.92231]
        - [29.45755, -94.91821]
        - [29.45831, -94.9141]
        - [29.46389, -94.88958]
        - [29.4671, -94.8731]
        - [29.46775, -94.86895]
        - [29.46828, -94.86477]
        - [29.46862, -94.86058]
        - [29.46824, -94.85655]
        - [29.46657, -94.85305]
        - [29.46356, -94.85071]
        - [29.46034, -94.84869]
        - [29.45022, -94.84354]
        - [29.43654, -94.83719]
        - [29.42977, -94.83385]
        - [29.42324, -94.82995]
        - [29.41322, -94.82457]
        - [29.39297, -94.81434]
        - [29.37603, -94.80601]
        - [29.37287, -94.80396]
        - [29.36685, -94.79926]
      kind: ferry  # fitted: 5 trips
      trips_per_day: 5.01  # fitted: 5 trips
      speed: 15.9 kn  # fitted: 5 trips
      length: 60 m  # assumed: no such boat reported its length
      keep_right: 44.4 m  # fitted: 5 trips
      scatter: 10.1 m  # fitted: 5 trips
    route_3:
      points:  # fitted: 3 trips
        - [29.36893, -94.80494]
        - [29.37335, -94.80629]
        - [29.37766, -94.80792]
        - [29.39048, -94.81362]
        - [29.40303, -94.82009]
        - [29.41546, -94.82687]
        - [29.44081, -94.83917]
        - [29.4701, -94.85429]
        - [29.49111, -94.86479]
        - [29.49518, -94.86717]
        - [29.49909, -94.8699]
        - [29.51036, -94.87895]
        - [29.51374, -94.88231]
        - [29.51733, -94.8855]
        - [29.52498, -94.8913]
        - [29.52867, -94.89432]
        - [29.53138, -94.89822]
        - [29.53332, -94.90282]
        - [29.53434, -94.90788]
        - [29.53479, -94.91306]
        - [29.53788, -94.92831]
        - [29.53972, -94.93851]
        - [29.54079, -94.94357]
        - [29.54341, -94.9536]
        - [29.54538, -94.96382]
        - [29.54887, -94.97903]
        - [29.55071, -94.98926]
        - [29.55123, -94.99417]
      kind: craft  # fitted: 3 trips
      trips_per_day: 3.02  # fitted: 3 trips
      speed: 7 kn  # fitted: 3 trips
      length: 12 m  # assumed: no such boat reported its length
      keep_right: 0 m  # fitted: 3 trips
      scatter: 192.3 m  # fitted: 3 trips
    route_4:
      points: [[29.60842, -94.95344], [29.61238, -94.95597], [29.61283, -94.95716]]  # fitted: 2 trips
      kind: craft  # fitted: 2 trips
      trips_per_day: 2.11  # fitted: 2 trips
      speed: 3.73 kn  # fitted: 2 trips
      length: 150 m  # assumed: no such boat reported its length
      keep_right: -54.4 m  # fitted: 2 trips
      scatter: 13.9 m  # assumed: a ship's beam, as there are too few trips
    route_5:
      points:  # fitted: 2 trips
        - [29.36878, -94.80243]
        - [29.37344, -94.8052]
        - [29.38791, -94.81236]
        - [29.40704, -94.82235]
        - [29.42643, -94.83165]
        - [29.4457, -94.84127]
        - [29.46491, -94.85105]
        - [29.47441, -94.85619]
        - [29.48896, -94.86309]
        - [29.49361, -94.86588]
        - [29.49806, -94.86907]
        - [29.50668, -94.87595]
        - [29.51558, -94.88235]
        - [29.53727, -94.89933]
        - [29.55488, -94.91247]
        - [29.57672, -94.92921]
        - [29.58962, -94.93958]
        - [29.60286, -94.94938]
        - [29.60745, -94.95229]
        - [29.6122, -94.95489]
        - [29.61712, -94.95697]
        - [29.62711, -94.96073]
        - [29.63181, -94.96328]
        - [29.63672, -94.96537]
        - [29.6414, -94.96786]
      kind: ferry  # fitted: 2 trips
      trips_per_day: 2  # fitted: 2 trips
      speed: 10.98 kn  # fitted: 2 trips
      length: 60 m  # assumed: no such boat reported its length
      keep_right: 65.8 m  # fitted: 2 trips
      scatter: 13.9 m  # assumed: a ship's beam, as there are too few trips
    route_6:
      points:  # fitted: 1 trip
        - [29.65046, -94.96833]
        - [29.64742, -94.96867]
        - [29.6445, -94.96764]
        - [29.64131, -94.96706]
        - [29.64018, -94.96768]
      kind: craft  # fitted: 1 trip
      trips_per_day: 1  # fitted: 1 trip
      speed: 2.89 kn  # fitted: 1 trip
      length: 50 m  # assumed: no such boat reported its length
      keep_right: 0 m  # fitted: 1 trip
      scatter: 13.9 m  # assumed: a ship's beam, as there are too few trips
    route_7:
      points: [[29.64204, -94.96831], [29.64423, -94.96815]]  # fitted: 1 trip
      kind: craft  # fitted: 1 trip
      trips_per_day: 1  # fitted: 1 trip
      speed: 3.35 kn  # fitted: 1 trip
      length: 50 m  # assumed: no such boat reported its length
      keep_right: 0 m  # fitted: 1 trip
      scatter: 13.9 m  # assumed: a ship's beam, as there are too few trips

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
  fitted_days: 1  # fitted: 137 transits in that time
  traffic: 0.15  # assumed: one day cannot show it
  speed: 0.04  # assumed: one day cannot show it
  current: 0.18 kn  # assumed: one day cannot show it
fitted_on: [1577851131.2, 1577889629.8]  # when one ship of each day passed the middle; ais validate knows the recording by these
