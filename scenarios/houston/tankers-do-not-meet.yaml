# How many collisions would it spare, and how much waiting would it cost, if no two tankers met in the bay?
extends: base.yaml
description: Tankers, the only ships of class large, pass one way at a time

vts:
  meeting_bans: [{classes: large, meet_no: large}]  # assumed
