# The Strait of Istanbul. Gates and distances count from the south, and slices from the north.
format: waterway/1
name: Strait of Istanbul  # published
directions: [northbound, southbound]  # published
time_zone: Europe/Istanbul  # published
shoreline: shoreline.geojson  # published (GSHHG), shifted to fit the gates
gates:  # published (Altan 2017)
  - {from: [41.005, 28.9903], to: [41.0039, 29.001]}
  - {from: [41.0215, 28.9908], to: [41.0183, 29.0012]}
  - {from: [41.0288, 28.9955], to: [41.025, 29.0033]}
  - {from: [41.0495, 29.0345], to: [41.0517, 29.0493]}
  - {from: [41.0756, 29.0522], to: [41.075, 29.0555]}
  - {from: [41.082, 29.0567], to: [41.0828, 29.0653]}
  - {from: [41.1042, 29.0583], to: [41.1019, 29.0637]}
  - {from: [41.1247, 29.077], to: [41.1233, 29.0892]}
  - {from: [41.1505, 29.0545], to: [41.1475, 29.0648]}
  - {from: [41.1587, 29.0548], to: [41.158, 29.064]}
  - {from: [41.1819, 29.0817], to: [41.18, 29.0867]}
  - {from: [41.2, 29.1], to: [41.1945, 29.113]}
  - {from: [41.205, 29.1105], to: [41.205, 29.12]}
  - {from: [41.23, 29.125], to: [41.2227, 29.1425]}
slices: 21  # published (Ulusçu et al. 2008)
slice_one_at: last_gate  # published (Ulusçu et al. 2008)
zones:  # names published (Ulusçu et al. 2008); their ends are assumed from the map, at the edges of the study's slices
  Anadolu Feneri - Sarıyer: [end, 21741 m]
  Sarıyer - Beykoz: [21741 m, 15943 m]
  Beykoz - Kanlıca: [15943 m, 13044 m]
  Kanlıca - Vaniköy: [13044 m, 8696 m]
  Vaniköy - Üsküdar: [8696 m, 2899 m]
  Üsküdar - Kadıköy: [2899 m, start]
places:  # assumed, from memory; they are only written on maps
  Black Sea: [41.238, 29.15]
  Sea of Marmara: [40.996, 28.985]
  Beşiktaş: [41.046, 29.004]
  Sarıyer: [41.17, 29.05]
