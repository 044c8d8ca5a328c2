# Should the basin between the two narrows get berths, where wide ships wait for each other?
extends: base.yaml
description: Two berths each way in the basin, where wide ships let opposing ones pass

vts:
  waiting_places: [{zone: basin, room: 2}]  # assumed
