version: 1
name: own
title: A table that uses every key of version 1
origin: user
formats: [2014]
rests_on: [D4]
decisions:
  - {id: LD1, title: Short records, text: They are of no use to us.}
requirements:
  - {id: LR1, clause: "1", level: 2, status: M, formats: [full], claim: channels, summary: Records are long enough}
procedures:
  - id: counting
    title: enough samples
    about: Counts them.
    each: representation
    when: record.format == 'full'
    at: representation.samples
    checks:
      - {field: representation.samples, op: GTE, operand: "{suite.least_samples}"}
    shows:
      - {name: samples, value: representation.samples, unit: samples, allowed: "from {suite.least_samples}"}
rules:
  - {id: L-count, requirements: [LR1], level: 2, procedure: counting, decisions: [LD1], status: M, reconstructed: false}
  - id: L-range
    title: a range is stated
    about: We need it.
    level: 2
    severity: error
    required: false
    formats: [full]
    clause: {full: "2"}
    evidence: [statement]
    each: channel
    when: listed(channel.name, 'X Y')
    holds: channel.has_minimum and channel.has_maximum
    at: channel.preamble
    message: "{channel.name} has the preamble {channel.preamble:hex}"
    expected: a range
    actual: none
    hints:
      - {when: channel.has_scale, cause: it has a scale only}
    hint: State one.
hints:
  - {fields: [representation.samples], when: fault.actual < 5, hint: "{fault.actual} samples are too few"}
