format: scenario/1
extends: traffic-2025.yaml
description: Istanbul as Altan recorded it in 2014-15, one way in a single lane

# From Altan (2017), who recorded AIS from September 2014 to August 2015. No value was chosen for its results.
# The windows, gaps and mix of lengths are those of 2025, the nearest year with a full table. As in the thesis, lengths peak
# near 110 m and 190 m.
simulation: {start: 2014-09-01}  # published

# Published: 37,880 transits, 18,463 of them northbound. Reported: 8,745 of the 45,529 ships of 2014 were tankers.
traffic:  # assumed, to match those counts
  streams:
    giants: {per_year: 128, directions: &recorded {northbound: 48.74%, southbound: 51.26%}}
    large_tankers: {per_year: 1599, directions: *recorded}
    medium_tankers: {per_year: 1828, directions: *recorded}
    gas_carriers: {per_year: 561, directions: *recorded}
    small_tankers: {per_year: 2589, directions: *recorded}
    coastal_tankers: {per_year: 699, directions: *recorded}
    large_cargo: {per_year: 9703, directions: *recorded}
    small_cargo: {per_year: 20022, directions: *recorded, length: {mode: 110 m}}
    passenger_ships: {per_year: 751, directions: *recorded}

transit:
  lane_by_gate: 0  # published: under one-way working, ships spread about the middle of the fairway

# Published: 271,439 crossings a year, and the ships in each sector (Table 6.2), of which 42,000 or more sail along it. The rest
# of each sector's ships are taken to cross it, and add up to 271,372. That they cross its middle, straight, is assumed.
local_traffic:
  routes:  # assumed, from the published counts
    besiktas_uskudar: none
    kabatas_uskudar: none
    eminonu_uskudar: none
    karakoy_kadikoy: none
    besiktas_kadikoy: none
    ortakoy_uskudar: none
    shore_line: none
    beykoz_sariyer: none
    fishing_boats: none
    sector_1: {points: [[41.0132, 28.9905], [41.0111, 29.0011]], trips_per_day: 58.9}
    sector_2: {points: [[41.0251, 28.9931], [41.0217, 29.0023]], trips_per_day: 61.4}
    sector_3: {points: [[41.0391, 29.015], [41.0383, 29.0263]], trips_per_day: 99.8}
    sector_4: {points: [[41.0626, 29.0434], [41.0633, 29.0524]], trips_per_day: 35.2}
    sector_5: {points: [[41.0788, 29.0544], [41.0789, 29.0604]], trips_per_day: 67.8}
    sector_6: {points: [[41.0931, 29.0575], [41.0923, 29.0645]], trips_per_day: 77.6}
    sector_7: {points: [[41.1144, 29.0677], [41.1126, 29.0765]], trips_per_day: 76.3}
    sector_8: {points: [[41.1376, 29.0658], [41.1354, 29.077]], trips_per_day: 66.4}
    sector_9: {points: [[41.1546, 29.0547], [41.1527, 29.0644]], trips_per_day: 27.3}
    sector_10: {points: [[41.1703, 29.0682], [41.169, 29.0754]], trips_per_day: 37.2}
    sector_11: {points: [[41.191, 29.0909], [41.1872, 29.0998]], trips_per_day: 63.6}
    sector_12: {points: [[41.2025, 29.1052], [41.1997, 29.1165]], trips_per_day: 3.8}
    sector_13: {points: [[41.2175, 29.1178], [41.2139, 29.1313]], trips_per_day: 67.5}
