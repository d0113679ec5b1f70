version: 1
name: best-practice
title: Advice of the informative annexes, as far as a record can show it
origin: sigconform
formats: [2014, 2007]
rules:
  - id: B-density
    title: X and Y are resolved finely enough
    about: The scale bounds the density that a record can keep. How evenly the device resolves cannot be seen.
    severity: warning
    level: 2
    clause: {2014: "B.2, B.3", 2007: "A.2, A.3"}
    each: channel
    when: channel.is_position
    field: channel.resolution
    op: GTE
    operand: "{suite.least_density}"
    at: channel.scale_field
    message: the scale gives {channel.resolution} steps a millimetre; at least {suite.least_density} are advised

  - id: B-common-factor
    title: a compressed channel's differences are not larger than they need to be
    about: >
      The scale should keep the differences as small as it can without loss. If they are all multiples of 8 or more,
      a smaller scale would hold the same values. Time is left out, since an even clock gives equal steps.
    severity: warning
    level: 2
    formats: [compressed]
    clause: "10.3.2.1"
    decisions: [D8]
    each: channel
    when: not channel.is_time and representation.samples_found >= 16
    holds: channel.common_factor < 8
    at: channel.preamble
    expected: LT 8
    actual: "{channel.common_factor}"
    message: every difference is a multiple of {channel.common_factor}, so a smaller scale would lose nothing

  - id: B-rate
    title: the pen is sampled often enough
    about: The rate is taken from the median interval, so that pauses between strokes do not lower it.
    severity: warning
    level: 2
    clause: {2014: "B.4", 2007: "A.4"}
    field: representation.rate
    op: GTE
    operand: "{suite.least_rate}"
    message: there are {fault.actual} samples a second; at least {suite.least_rate} are advised

  - id: B-gap
    title: no long gap lies between samples on the surface
    about: A gap means lost samples, or a pad that reports nothing, not even F = 0, while the pen is lifted.
    severity: warning
    level: 2
    clause: {2014: "B.4", 2007: "A.4"}
    field: representation.contact_gap
    op: LTE
    operand: "{suite.greatest_gap}"
    message: "{fault.actual} ms pass between two samples with F above 0; at most {suite.greatest_gap} are advised"

  - id: B-force
    title: F is included
    about: Force is hard to see, and so hard to forge.
    severity: warning
    level: 2
    clause: {2014: "B.7", 2007: "A.7"}
    holds: channel.F.included
    expected: "1"
    message: there is no F channel

  - id: B-quantity
    title: the signature has enough events to enrol
    about: The annex counts digitised points and names no figure. A record keeps only events, so those are counted.
    severity: warning
    level: 2
    formats: [processed]
    clause: C.1
    field: events.found
    op: GTE
    operand: "{suite.least_events}"
    at: events.count
    message: there are {events.found} events; at least {suite.least_events} are advised for enrolment

  - id: B-complexity
    title: the signature has enough loops to enrol
    about: A loop takes two turning points of X and two of Y, so these bound the number of loops from above.
    severity: warning
    level: 2
    formats: [processed]
    clause: C.2
    holds: floor(min(events.x_turns, events.y_turns) / 2) >= suite.least_loops
    at: representation.sample_bytes
    expected: GTE {suite.least_loops}
    actual: "{floor(min(events.x_turns, events.y_turns) / 2)}"
    message: >
      the turning points allow for at most {floor(min(events.x_turns, events.y_turns) / 2)} loop(s); at least
      {suite.least_loops} are advised for enrolment

  - id: B-consistency
    title: a record's signatures take about as long as each other
    about: Of the many features that the annex has in mind, total time is one that no shift or size of the writing changes.
    severity: warning
    level: 2
    formats: [processed]
    clause: C.3
    when: record.timed_representations >= 3
    holds: >
      abs(1000 * features.total_time / channel.T.resolution - record.median_total_time)
      <= suite.time_spread / 100 * record.median_total_time
    expected: within {suite.time_spread} % of {record.median_total_time} ms
    message: >
      this signature takes {1000 * features.total_time / channel.T.resolution} ms, more than {suite.time_spread} % away
      from the record's median of {record.median_total_time} ms
