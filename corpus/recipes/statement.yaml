# Records against a supplier's statement. X is stored at 40 steps/mm, and at 2.5 in the compact formats.
version: 1
formats: full/compressed/compact/full-2007/compact-2007/processed
build: samples 8
recipes:
  - name: statement
    rule: C-statement
    build: X values -400/-400/-25/-400/-25/-400 400/400/25/400/25/400; events 02 04 01
    check: --level 2
    statement:
      supplier: Example Ltd
      product: Example pad
      product_version: 1
      formats: [$format]
      channels: [X, Y, T, F, S]
      ranges: {X: [-10, 10]}
      technologies: [1]
      devices: [{vendor: 7, type: 1}]
      quality_algorithms: [{vendor: 7, algorithm: 2}]
      optional: {R40: yes, Q07-12: yes}
    fails:
      other-channels: {statement: {channels: [X, Y, T, S]}, message: this channel}
      a-step-out-of-range: {change: X sample 2 401/401/26/401/26/401, message: outside the statement's range}
      other-format: {only: full/compact/full-2007/compact-2007/processed, statement: {formats: [compressed]}, message: format}
      other-technology: {only: full/compressed/processed, change: set technology 2, message: technology}
      other-device: {only: full/compressed/processed, change: device 7 2, message: device}
      other-quality-algorithm: {only: full/compressed/processed, change: quality 50 7 3, message: quality algorithm}
      extended-data: {only: full/compressed/processed, change: extended 01, message: extended data}
      scale: {only: full/compressed/full-2007, statement: {optional: {R40: no}}, message: a scale}
      range: {only: full/compressed/full-2007, change: X range -400 400, message: a range}
      mean: {only: full/compressed/full-2007, change: X mean 0, message: a mean}
      deviation: {only: full/compressed/full-2007, change: X deviation 400, message: a standard deviation}
    passes:
      all-declared: device 7 1; quality 50 7 2

  # The record's range must be the statement's within one stored step.
  - name: device-range
    formats: full/compressed/compact/full-2007/compact-2007
    rule: C-source-range
    build: ranges
    statement:
      supplier: Example Ltd
      product: Example pad
      product_version: 1
      formats: [$format]
      channels: [X, Y, T, F, S]
      ranges: {X: [-40, 40], Y: [-14, 14], F: [0, 5]}
      technologies: [1]
      optional: {R40: yes, R41: yes, Q07-12: yes, Q07-14: yes}
    fails:
      minimum-two-steps-off: add X.minimum -2
      maximum-two-steps-off: add F.maximum 2
    passes:
      exact:
      one-step-off: add X.minimum -1; add F.maximum 1
    untested:
      undeclared: {statement: {ranges: {X: [-40, 40]}}}
