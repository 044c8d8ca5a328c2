# Written by collision-risk calibrate. Scenarios that extend the one fitted keep these constants.
format: calibration/1
fitted_on: "base, 60 replications of 365 days, seed 1"
scenario_fingerprint: 69887c4a48eb7338
risk_fingerprint: ec6a9832bb489b66
accidents:  # fitted
  collision/human_error: 3.387971133E-07
  collision/steering: 2.10352642E-09
  ramming/human_error: 6.921608222E-08
  ramming/steering: 3.625456448E-08
  ramming/propulsion: 3.193946303E-08
  grounding/human_error: 4.50691794E-07
  grounding/steering: 4.153445631E-08
  grounding/propulsion: 1.338879818E-08
  fire/human_error: 1.929135991E-05
  fire/mech_elec: 3.272196601E-05
severities:  # fitted
  human_casualty/collision: [0.9575383751, 0.04246162489, 0]
  human_casualty/ramming: [0.970828503, 0.02917149697, 0]
  human_casualty/fire: [0.9387534052, 0.03255656546, 0.02869002938]
  human_casualty/sinking: [0.8281984185, 0.1718015815, 0]
  property_damage/ramming: [0.7249052924, 0.2750947076, 0]
  property_damage/fire: [0.8514220514, 0.1326945492, 0.01588339946]
  property_damage/sinking: [0.5086456537, 0.4913543463, 0]
  environmental_damage/collision: [0.9787636479, 0.02123635213, 0]
  environmental_damage/ramming: [0.9796294327, 0.02037056733, 0]
  environmental_damage/grounding: [0.9933482515, 0.00665174846, 0]
  environmental_damage/fire: [0.969315019, 0.02533333279, 0.005351648202]
  environmental_damage/sinking: [0.9554904106, 0.04450958936, 0]
  traffic_effectiveness/collision: [0.973594222, 0.02640577801, 0]
  traffic_effectiveness/ramming: [0.9783991927, 0.02160080728, 0]
  traffic_effectiveness/grounding: [0.9900053909, 0.009994609073, 0]
  traffic_effectiveness/fire: [0.9669904653, 0.01452114382, 0.01848839087]
  traffic_effectiveness/sinking: [0.9925939361, 0.007406063923, 0]
physical_fingerprint: 93743d3737b22448
physical: {collision: 15.82804202, grounding: 0.4825660923}  # fitted
