version: 1
name: default
title: Annex A, the other editions, and sigconform's errors and warnings
extends: annex-a.yaml
tables:
  - ../assertions/requirements-2007.yaml
  - ../assertions/requirements-part-11.yaml
  - ../assertions/edition-2007.yaml
  - ../assertions/part-11.yaml
  - ../assertions/clauses.yaml
  - ../assertions/warnings.yaml
  - ../assertions/source.yaml
  - ../assertions/coverage.yaml
  - ../assertions/still.yaml
  - ../assertions/statement.yaml
  - ../assertions/programs.yaml
tolerances:
  least_span: {value: 1, unit: mm, looser: lower}
  greatest_span: {value: 1000, unit: mm, looser: higher}
  greatest_jump: {value: 250, unit: mm, looser: higher}  # between two samples
  greatest_mean_step: {value: 4096, unit: stored steps, looser: higher}  # between two samples of a signed channel
  longest_time_step: {value: 10, unit: s, looser: higher}  # 1 / scale
  longest_interval: {value: 0.25, unit: s, looser: higher}  # between samples, on average
  shortest_interval: {value: 0.1, unit: ms, looser: lower}  # the same
  least_force: {value: 0.01, unit: N, looser: lower}  # at its greatest
  greatest_force: {value: 50, unit: N, looser: higher}
  # Channels that follow from each other (D22).
  channel_likeness: {value: 0.5, unit: (correlation), looser: lower}
  channel_factor: {value: 1.5, unit: times, looser: higher}  # by which one may be larger than the other
  # What may be left of a trend that is marked as removed (D19). It must pass both limits to fail.
  trend_steps: {value: 8, unit: stored steps, looser: higher}
  trend_share: {value: 25, unit: per cent, looser: higher}  # of the channel's span
  # Level 3A (D13).
  source_steps: {value: 1, unit: stored steps, looser: higher}  # between a value and the source's
  source_constant: {value: 1, unit: per cent, looser: higher}  # between a constant channel and the source
  source_correlation: {value: 2, unit: thousandths, looser: higher}  # between Part 11's correlation and the source's
  source_likeness: {value: 0.9, unit: (correlation), looser: lower}  # with the source, where units cannot be compared
  # Evidence that can show a fault (D18).
  source_span: {value: 32, unit: tolerances, looser: lower}  # a source that spans less hardly varies
  source_raw_span: {value: 8, unit: tolerances, looser: lower}  # the same for a raw channel
  source_drift: {value: 10, unit: per cent, looser: higher}  # of the duration, for a running total of time
  source_blind_share: {value: 50, unit: per cent, looser: higher}  # of a Part 11 signature, hidden by the window
  coarsest_length: {value: 1, unit: mm, looser: higher}  # more is too coarse if the source hardly varies
  coarsest_velocity: {value: 10, unit: mm/s, looser: higher}
  coarsest_acceleration: {value: 100, unit: mm/s2, looser: higher}
  coarsest_time: {value: 10, unit: ms, looser: higher}
  coarsest_force: {value: 0.1, unit: N, looser: higher}
  coarsest_angle: {value: 1, unit: degrees, looser: higher}
  coarsest_compact_angle: {value: 2, unit: degrees, looser: higher}  # one byte must hold a full turn
  # A resting pen.
  still_samples: {value: 100, unit: samples, looser: lower}
  greatest_jitter: {value: 0.2, unit: per cent, looser: higher}  # of the declared range
