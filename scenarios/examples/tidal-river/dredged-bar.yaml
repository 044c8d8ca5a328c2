# Is it worth dredging the bar by a metre and a half, so that deep ships wait less for the tide?
extends: base.yaml
description: The bar dredged from 12 m to 13.5 m

waterway:
  depth: [20 m, 14.5 m, 13.5 m, 13.5 m, 14 m, 13.5 m, 14 m]  # assumed

losses:
  measure: {cost_now: 8000000, cost_per_year: 500000}  # assumed: the first dredging, and keeping the depth
