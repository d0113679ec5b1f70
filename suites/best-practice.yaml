version: 1
name: best-practice
title: The default suite, and the advice of the informative annexes
extends: default.yaml
tables:
  - ../assertions/best-practice.yaml
tolerances:
  least_density: 4   # steps a millimetre
  least_rate: 50     # samples a second
  greatest_gap: 20   # ms
  # Annex C of ISO/IEC 19794-11 names no figures, so these three are ours.
  least_events: 12
  least_loops: 2
  time_spread: 50    # per cent of the median
