# Written by collision-risk calibrate. Scenarios that extend the one fitted keep these constants.
format: calibration/1
fitted_on: "base, 60 replications of 365 days, seed 1"
scenario_fingerprint: 7ce3aab6f026287e
risk_fingerprint: e5a8a36b4a839014
accidents:  # fitted
  collision/human_error: 3.202006921E-07
  collision/steering: 3.335502125E-09
  ramming/human_error: 1.315447379E-07
  ramming/steering: 5.665650954E-08
  ramming/propulsion: 5.110211013E-08
  grounding/human_error: 4.819591105E-07
  grounding/steering: 7.817522818E-08
  grounding/propulsion: 2.433503259E-08
  fire/human_error: 1.655971704E-05
  fire/mech_elec: 2.933517256E-05
severities:  # fitted
  human_casualty/collision: [0.9576983348, 0.04230166517, 0]
  human_casualty/ramming: [0.9708095648, 0.02919043523, 0]
  human_casualty/fire: [0.9388515207, 0.0325690241, 0.0285794552]
  human_casualty/sinking: [0.8284673314, 0.1715326686, 0]
  property_damage/ramming: [0.7237459751, 0.2762540249, 0]
  property_damage/fire: [0.8514846448, 0.1326882245, 0.01582713068]
  property_damage/sinking: [0.5085831381, 0.4914168619, 0]
  environmental_damage/collision: [0.9788541796, 0.02114582043, 0]
  environmental_damage/ramming: [0.9795156062, 0.02048439378, 0]
  environmental_damage/grounding: [0.9933811147, 0.006618885291, 0]
  environmental_damage/fire: [0.9693127961, 0.0253407171, 0.005346486759]
  environmental_damage/sinking: [0.9554855782, 0.04451442179, 0]
  traffic_effectiveness/collision: [0.9739020631, 0.02609793692, 0]
  traffic_effectiveness/ramming: [0.9782538867, 0.02174611326, 0]
  traffic_effectiveness/grounding: [0.9900452937, 0.009954706341, 0]
  traffic_effectiveness/fire: [0.9670750875, 0.01450764819, 0.01841726427]
  traffic_effectiveness/sinking: [0.9926074827, 0.00739251733, 0]
physical_fingerprint: 93743d3737b22448
physical: {collision: 15.71191651, grounding: 0.4708079222}  # fitted
