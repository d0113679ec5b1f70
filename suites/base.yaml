# Every suite starts from this one.
version: 1
name: base
title: What all suites share
tables:
  - ../assertions/decisions.yaml
  - ../assertions/requirements.yaml
  - ../assertions/format.yaml
  - ../assertions/movements.yaml
  - ../assertions/hints.yaml
# The movements of level 3B (D12). `sigconform sheet` prints them at these sizes.
tolerances:
  line_length: 20       # mm
  line_tolerance: 1     # mm more or less
  line_band: 1          # mm across
  line_retrace: 1       # mm that the pen may fall back
  circle_diameter: 20   # mm
  circle_tolerance: 1   # mm more or less, and between width and height
  circle_scatter: 0.5   # mm, RMS
  circle_stray: 3       # mm for any one sample
  circle_gap: 20        # degrees left open
  circle_jump: 45       # degrees from one sample to the next
