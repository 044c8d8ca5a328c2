# What accidents and time cost, which every scenario holds unless it says otherwise. No figure is any one waterway's own.
# Sums named _usd are US dollars of 2024. FRAM is the Norwegian Coastal Administration's model, version 3.5, and RiskEngine the
# Danish maritime authorities' prototype. "From memory" was not checked against its source. docs/losses.md has more.
format: scenario/1

losses:
  money: {currency: USD, price_year: 2024}  # assumed
  measure: {cost_now: 0, cost_per_year: 0}  # assumed
  appraisal:
    years: 20  # assumed
    discount_rate: 4%  # reported: FRAM
    per_death_usd: 5770000  # reported: the IMO's 3 million (Kontovas and Psaraftis 2009); its year of 1998 and the inflation are assumed
    per_tonne_usd: 112000  # reported: 80,000 (Psarros, Skjong and Vanem 2011); the inflation is assumed
  history_factor: 1  # assumed
  speed: {reference: 10 kn, exponent: 2}  # assumed: as energy goes. Nothing calibrates it
  fire_factor: 1  # assumed: fire has no source, and takes a collision's casualties and repair and a grounding's spills
  repair_factor: 1  # assumed
  people:
    fatal_chance: {collision: 0.006036, grounding: 0.00298, ramming: 0.000492}  # fitted to FRAM
    injuries: {collision: 1, grounding: 0.657, ramming: 2.171}  # fitted to FRAM
    factor: 1  # assumed
    small_crew: 12  # assumed
    large_crew: 22  # assumed
    craft: 4  # assumed
    ferry: 150  # assumed; Istanbul's city ferries average 133 a sailing
    usual_ferry_load: 150  # assumed
    passenger_ship: {at_no_length: 209, growth_per_metre: 0.0087}  # reported: RiskEngine
  oil:
    spills:  # reported: FRAM, from DNV GL's expert judgement
      collision: [{chance: 0.011897, tanks: 1}, {chance: 0.018104, tanks: all}]
      grounding: [{chance: 0.015, tanks: 0.3}, {chance: 0.003, tanks: 0.6}, {chance: 0.012, tanks: all}]
      ramming: [{chance: 0.0123, tanks: 0.3}, {chance: 0.00246, tanks: 0.6}, {chance: 0.00984, tanks: all}]
    chance_factor: 1  # assumed: FRAM gives double hulls no credit
    bunker_tanks: 2  # reported: FRAM
    bunkers_full: 65%  # reported: FRAM
    laden_share: 95%  # assumed
    first_tonne_usd: 61900  # assumed: 42,301 in 2009, the IMO's fit to spills over 0.1 t, from memory
    cost_exponent: 0.7233  # assumed: the same
  closure:  # assumed: two accidents closed Istanbul for about 5 h, and the Nassia burned for 5 to 7 days
    low: 2 h
    medium: 12 h
    high: 144 h
    load: 75%
  waiting:
    time_cost_factor: 1  # assumed
    auxiliary_g_per_kwh: 185  # reported: Fourth IMO GHG Study, for gas oil and engines built after 2000
    boiler_g_per_kwh: 320  # reported: the same
    co2_per_fuel: 3.206  # reported: MEPC.364(79), for gas oil
    fuel_per_tonne_usd: 750  # assumed, from memory
    co2_per_tonne_usd: 109  # reported: FRAM
  fees:
    pilot_usd: 176  # reported: a tariff for the Turkish Straits from before 2022 (Force Shipping)
    pilot_per_1000_gt_usd: 58  # reported: the same
    tug_usd: 6400  # reported: 4,000 in Istanbul in 2005 (INTERTANKO); the inflation is assumed
    factor: 1  # assumed
  ships:  # fitted to FRAM, and power to the Fourth IMO GHG Study
    small_cargo:
      deadweight_t: [4554, 2.83]
      gross_tonnage: [3661, 3.1]
      bunkers_t: [414, 2.87]
      deaths_per_fatal_accident: 2.93
      injuries_per_collision: 0.0708
      auxiliary_kw: [88.4, 1.34]
      boiler_kw: [35, 3]
      hour_usd: {fixed: 7.96, per_dwt: 0.01987}
      collision: {repair_usd: [298000, 0.98], hours_lost: [319, 0.86]}
      grounding: {repair_usd: [467000, 1.04], hours_lost: [762, 0.59]}
      ramming: {repair_usd: 204000, hours_lost: [683, 0.37]}
    large_cargo:
      deadweight_t: [5502, 3.27]
      gross_tonnage: [4039, 2.94]
      bunkers_t: [485, 2.24]
      deaths_per_fatal_accident: 4.92
      injuries_per_collision: 0.0828
      auxiliary_kw: [187, 0.69]
      boiler_kw: [84.8, 1.02]
      hour_usd: {fixed: 112.1, per_dwt: 0.004561}
      collision: {repair_usd: [217000, 1.06], hours_lost: [362, 0.3]}
      grounding: {repair_usd: [313000, 1.07], hours_lost: [981, -0.2]}
      ramming: {repair_usd: 229000, hours_lost: [604, 0.36]}
    small_tanker:
      deadweight_t: [4802, 3.62]
      gross_tonnage: [3351, 3.41]
      bunkers_t: [369, 2.6]
      cargo_tanks: [8.05, 0.48]
      deaths_per_fatal_accident: 2.97
      injuries_per_collision: 0.0777
      auxiliary_kw: [298, 1.03]
      boiler_kw: [211, 0.55]
      hour_usd: {fixed: 230.8, per_dwt: 0.00879}
      collision: {repair_usd: [396000, 0.96], hours_lost: [507, -0.52]}
      grounding: {repair_usd: [581000, 0.88], hours_lost: [601, 0.19]}
      ramming: {repair_usd: [218000, 0.12], hours_lost: [530, 0.52]}
    large_tanker:
      deadweight_t: [5262, 3.26]
      gross_tonnage: [3727, 3.05]
      bunkers_t: [174, 3.22]
      cargo_tanks: [4.97, 0.85]
      deaths_per_fatal_accident: 2.88
      injuries_per_collision: 0.0579
      auxiliary_kw: [433, 0.5]
      boiler_kw: [138, 1.24]
      hour_usd: {fixed: 455.9, per_dwt: 0.001175}
      collision: {repair_usd: [606000, 0.27], hours_lost: 675}
      grounding: {repair_usd: [832000, 0.31], hours_lost: 837}
      ramming: {repair_usd: [86900, 1.12], hours_lost: 1270}
    gas_carrier:
      deadweight_t: [4595, 3.36]
      gross_tonnage: [4228, 2.97]
      bunkers_t: [530, 2.11]
      deaths_per_fatal_accident: 2.99
      injuries_per_collision: 0.102
      auxiliary_kw: [163, 2.29]
      boiler_kw: [185, 0.44]
      hour_usd: {fixed: 423.9, per_gt: 0.0171}
      collision: {repair_usd: [488000, 1.23], hours_lost: [483, 0.2]}
      grounding: {repair_usd: [698000, 1.22], hours_lost: [564, 0.4]}
      ramming: {repair_usd: [215000, 0.21], hours_lost: [449, 1.06]}
    passenger_ship:
      deadweight_t: [858, 2.36]
      gross_tonnage: [3870, 2.84]
      bunkers_t: [218, 2.47]
      deaths_per_fatal_accident: [20.3, 0.32]
      injuries_per_collision: 0.126
      auxiliary_kw: [451, 2.23]
      boiler_kw: [282, 0.35]
      hour_usd: {fixed: 284.1, per_gt: 0.1093}
      collision: {repair_usd: [740000, 1.97], hours_lost: [404, -1.32]}
      grounding: {repair_usd: [1080000, 1.96], hours_lost: [846, -0.41]}
      ramming: {repair_usd: [236000, 0.33], hours_lost: [611, -0.41]}
    ferry:
      deadweight_t: [858, 2.36]
      gross_tonnage: [4070, 2.29]
      bunkers_t: [351, 2.42]
      deaths_per_fatal_accident: [25.6, 0.55]
      injuries_per_collision: 0.118
      auxiliary_kw: [569, 0.9]
      boiler_kw: 0
      hour_usd: {fixed: 284.1, per_gt: 0.1093}
      collision: {repair_usd: [290000, 0.18], hours_lost: 882}
      grounding: {repair_usd: [420000, 0.18], hours_lost: 905}
      ramming: {repair_usd: 200000, hours_lost: 1280}
  ranges:  # assumed
    appraisal:
      per_death_usd: [2900000, 10700000]  # assumed: half, where injuries are left out; and the highest proposed update, from memory
    history_factor: [0.5, 2]
    speed: {exponent: [0, 2]}
    fire_factor: [0.5, 5]
    repair_factor: [0.5, 2]
    people:
      factor: [0.33, 3]
      small_crew: [6, 15]
      large_crew: [15, 30]
      ferry: [30, 500]
    oil:
      chance_factor: [0.2, 1]
      first_tonne_usd: [20600, 186000]
    closure:
      low: [0 h, 5 h]
      medium: [5 h, 24 h]
      high: [120 h, 168 h]
      load: [60%, 90%]
    waiting:
      time_cost_factor: [0.6, 3]
      fuel_per_tonne_usd: [500, 1200]
      co2_per_tonne_usd: [60, 161]  # reported: FRAM
    fees:
      factor: [1, 3]
