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
  least_span: 1         # mm
  greatest_span: 1000   # mm
  # What may be left of a trend that is marked as removed (D19). It must pass both limits to fail.
  trend_steps: 8        # stored steps
  trend_share: 25       # per cent of the channel's span
  # Level 3A (D13).
  source_steps: 1         # stored steps between a value and the source's
  source_constant: 1      # per cent between a constant channel and the source
  source_correlation: 2   # thousandths between the correlation of Part 11 and the source's
  source_likeness: 0.9    # the least correlation of a position or time with its source, where units cannot be compared
  # Evidence that can show a fault (D18).
  source_span: 32              # a source hardly varies if it spans fewer tolerances than this
  source_raw_span: 8           # the same for a raw channel
  source_drift: 10             # per cent of the duration, beyond source_steps, between a running total and the source's clock
  source_blind_share: 50       # per cent of a Part 11 signature on which the smoothing window may hide turning points
  coarsest_length: 1           # mm: a greater tolerance is too coarse for a source that hardly varies
  coarsest_velocity: 10        # mm/s
  coarsest_acceleration: 100   # mm/s2
  coarsest_time: 10            # ms
  coarsest_force: 0.1          # N
  coarsest_angle: 1            # degrees
  coarsest_compact_angle: 2    # degrees, as one byte must hold a full turn
  # A resting pen.
  still_samples: 100
  greatest_jitter: 0.2    # per cent of the declared range
