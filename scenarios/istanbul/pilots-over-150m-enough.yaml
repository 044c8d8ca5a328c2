format: scenario/1
extends: pilots-over-150m.yaml
description: Pilots compulsory for ships over 150 m long, with more hired as needed

vts:
  pilots:
    count: unlimited  # assumed, so that no ship waits for one
