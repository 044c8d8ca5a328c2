format: scenario/1
extends: barges.yaml
description: Large barges meet no other ship

vts:
  meeting_bans: [{classes: large, meet_no: all}]  # assumed
