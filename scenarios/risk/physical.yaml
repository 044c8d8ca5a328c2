# The physical model's figures, which every scenario holds unless it says otherwise. None is any one waterway's own.
# "IWRAP file" is one published IWRAP model of Halsafjord, and OMRAT is an open QGIS plug-in. docs/physical-model.md has more.
format: scenario/1

risk:
  physical:
    causation:
      head_on: 0.5e-4  # reported: IWRAP file
      overtaking: 1.1e-4  # reported: IWRAP file
      crossing: 1.3e-4  # reported: IWRAP file
      bend: 1.3e-4  # reported: IWRAP file
      grounding: 1.6e-4  # reported: OMRAT
      ramming: 1.9e-4  # reported: Fujii, by way of OMRAT
      factor: 1  # assumed: scales them all
    missed_turn_share: 0.01  # reported: IALA's IWRAP wiki
    check_interval: 180 s  # reported: IWRAP's default, by way of OMRAT
    multipliers:
      pilot: 0.333333  # reported: COWI, by way of OMRAT
      passenger_ship: 0.05  # reported: IWRAP file
      ferry: 0.05  # reported: IWRAP file
      craft: 1  # assumed
      day: 0.4  # reported: night is four times day (Fujii and Yamanouchi 1973), scaled to a mean of 1
      night: 1.6  # reported: the same
      fog_below: 2 nm  # assumed; that risk goes inversely with visibility is Fujii and Yamanouchi's
      fog_at_most: 20  # assumed
      vts: 1  # assumed
      escort: 0.2  # assumed, after DNV's studies of tethered escorts
    clearance:
      margin: 0 m  # reported: IWRAP file
      squat: 0  # reported: IWRAP file. A block coefficient of 0.65 to 0.82 gives Barrass's squat; double it in a canal
      height: 14 m  # assumed: with the next, 28 m for a ship of 100 m and 56 m for one of 300 m
      height_per_length: 0.14  # assumed
    drifting:
      blackouts_per_year: 1  # reported: OMRAT
      passenger_blackouts_per_year: 0.1  # reported: OMRAT
      by_age: {new: 1, middle_aged: 1, old: 1}  # assumed: no figure was found
      by_flag: {low: 1, medium: 1, high: 1}  # assumed: no figure was found
      leeway: 1 kn  # reported: OMRAT
      leeway_share_of_wind: 0.04  # assumed
      escort: 0.2  # assumed, after DNV's studies of tethered escorts
      repair_time: {mean: 1 h, sd: 1 h}  # reported: IWRAP file
      anchoring:
        chance: 0.7  # reported: IWRAP file
        depth_in_draughts: 7  # reported: IWRAP file
        run_in_lengths: 3  # assumed: the IWRAP file gives the 3 and not its unit
        without_depths: false  # assumed
    standby_tugs:  # assumed
      stations: []
      call_out: 15 min
      speed: 12 kn
      making_fast: 15 min
      success: 0.8
    ranges:  # assumed, where no source is named
      causation:
        factor: [0.4, 2.5]  # reported: two Japanese surveys agree this closely (ENRI). Between waterways it may be tenfold
      missed_turn_share: [0.01, 1]
      check_interval: [60 s, 300 s]
      multipliers:
        pilot: [0.2, 0.7]
        passenger_ship: [0.05, 1]
        ferry: [0.05, 1]
        night: [0.8, 1.6]  # reported: night is nearer twice day in Istanbul's raw counts (Akten 2004)
        fog_below: [1 nm, 4 nm]
        escort: [0.1, 0.5]
      drifting:
        blackouts_per_year: [0.1, 2]  # reported: Friis-Hansen and IALA's wiki, by way of others
        by_age: {old: [1, 3]}
        leeway: [0.5 kn, 3 kn]
        leeway_share_of_wind: [0.02, 0.06]
        escort: [0.1, 0.5]
        anchoring: {chance: [0, 0.9]}
