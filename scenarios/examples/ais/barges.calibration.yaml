# Written by collision-risk calibrate. Scenarios that extend the one fitted keep these constants.
format: calibration/1
fitted_on: "barges, 4 replications of 365 days, seed 1"
scenario_fingerprint: 3cd534ed8792ba1a
risk_fingerprint: a8f2437a3017d240
accidents:  # fitted
  collision/human_error: 4.748250373E-06
  collision/steering: 1.174767948E-08
  ramming/human_error: 4.031223218E-06
  ramming/steering: 7.246102912E-07
  ramming/propulsion: 5.953035531E-07
  grounding/human_error: 3.410480788E-06
  grounding/steering: 1.880046433E-07
  grounding/propulsion: 5.46401016E-08
  fire/human_error: 2.384219368E-05
  fire/mech_elec: 3.646017645E-05
severities:  # fitted
  human_casualty/collision: [0.960402922, 0.03959707801, 0]
  human_casualty/ramming: [0.9707128721, 0.02928712791, 0]
  human_casualty/fire: [0.9412144955, 0.03307111372, 0.02571439081]
  human_casualty/sinking: [0.8413328143, 0.1586671857, 0]
  property_damage/ramming: [0.7434415599, 0.2565584401, 0]
  property_damage/fire: [0.855757959, 0.1284298692, 0.01581217178]
  property_damage/sinking: [0.5485509479, 0.4514490521, 0]
  environmental_damage/collision: [0.97857696, 0.02142304004, 0]
  environmental_damage/ramming: [0.9791072829, 0.02089271706, 0]
  environmental_damage/grounding: [0.9931864127, 0.006813587295, 0]
  environmental_damage/fire: [0.9695777614, 0.02509244533, 0.005329793304]
  environmental_damage/sinking: [0.9550731462, 0.04492685383, 0]
  traffic_effectiveness/collision: [0.9768708393, 0.02312916068, 0]
  traffic_effectiveness/ramming: [0.9797185057, 0.02028149428, 0]
  traffic_effectiveness/grounding: [0.9906104881, 0.009389511925, 0]
  traffic_effectiveness/fire: [0.9714306109, 0.01270656525, 0.01586282387]
  traffic_effectiveness/sinking: [0.9935689136, 0.006431086438, 0]
