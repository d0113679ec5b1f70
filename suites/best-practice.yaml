version: 1
name: best-practice
title: The default suite, and the advice of the informative annexes
extends: default.yaml
tables:
  - ../assertions/best-practice.yaml
tolerances:
  least_density: {value: 4, unit: steps a millimetre, looser: lower}
  least_rate: {value: 50, unit: samples a second, looser: lower}
  greatest_gap: {value: 20, unit: ms, looser: higher}
  # Annex C of ISO/IEC 19794-11 names no figures, so these three are ours.
  least_events: {value: 12, unit: events, looser: lower}
  least_loops: {value: 2, unit: loops, looser: lower}
  time_spread: {value: 50, unit: per cent, looser: higher}  # of the median
