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
  line_length: {value: 20, unit: mm}
  line_tolerance: {value: 1, unit: mm, looser: higher}  # more or less
  line_band: {value: 1, unit: mm, looser: higher}  # across
  line_retrace: {value: 1, unit: mm, looser: higher}  # that the pen may fall back
  circle_diameter: {value: 20, unit: mm}
  circle_tolerance: {value: 1, unit: mm, looser: higher}  # more or less, and between width and height
  circle_scatter: {value: 0.5, unit: mm, looser: higher}  # RMS
  circle_stray: {value: 3, unit: mm, looser: higher}  # for any one sample
  circle_gap: {value: 20, unit: degrees, looser: higher}  # left open
  circle_jump: {value: 45, unit: degrees, looser: higher}  # from one sample to the next
