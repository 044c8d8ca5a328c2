format: scenario/1
extends: base.yaml
description: Istanbul with the traffic of 2025, one way in windows of 12 hours

# Reported for 2025 by the Turkish Ministry of Transport: 40,172 transits, 24,608 with a pilot, and their counts by type and by
# length (docs/istanbul-study.md). How the types divide among the lengths is assumed. The calibration is still that of 2005-07.
traffic:  # assumed, to match the reported counts
  streams:
    giants: {per_year: 128}
    large_tankers: {per_year: 2100, length: {mode: 260 m, max: 285 m}}
    medium_tankers: {per_year: 2400, directions: 50%}
    gas_carriers: {per_year: 736, directions: 50%}
    small_tankers: {per_year: 3400}
    coastal_tankers: {per_year: 918}
    large_cargo:
      per_year: 9707
      length:  # four in five are under 200 m
        distribution: empirical
        quantiles: [151 m, 160 m, 168 m, 174 m, 179 m, 183 m, 186 m, 189 m, 191 m, 194 m, 197 m, 199 m, 225 m, 252 m, 300 m]
    small_cargo: {per_year: 20032, length: {mode: 102.5 m}, pilot_requests: 39%}
    passenger_ships: {per_year: 751}

classes:  # assumed: at the gaps of 2005, the reported number of big ships would not fit in a day
  C: {gap: 18 min}
  D: {gap: 6 min}

transit:
  no_overtaking_in: [Kanlıca - Vaniköy]  # assumed: the narrows

vts:
  direction:
    policy: windows  # reported
    windows:  # assumed: the reversals fall at noon and midnight, so that both directions get daylight
      - {from: "00:00", to: "12:00", direction: southbound}
      - {from: "12:00", to: "24:00", direction: northbound}
  night_only: none  # assumed
  pilots: {count: 20}  # assumed
