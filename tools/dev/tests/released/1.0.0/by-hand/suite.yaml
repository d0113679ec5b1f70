version: 1
name: own-suite
title: A suite that uses every key of version 1
extends: default
level: 2
tables: [table.yaml]
tolerances:
  least_samples: 10
  least_span: {value: 0.5, reason: a fine pen}
changes:
  - {rule: W-time-origin, leave_out: true, reason: our clock runs on}
  - {rule: [C-mean], severity: warning, reason: rounded by the driver}
