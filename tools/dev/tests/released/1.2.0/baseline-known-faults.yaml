# Faults that sigconform accepts in any record, if this file is given as --baseline. Each needs a reason.
version: 1
written_by: 1.2.0
# With --strict, a run that has fewer records fails.
records: 4
faults:
  # record length is true
  - rule: T-4
    field: header.record_length
    reason: "They are examples of faults."
  # representation length is true
  - rule: T-9
    field: representation.length
    hides_other_rules: true
    reason: "They are examples of faults."
  # capture year is valid
  - rule: T-10
    field: representation.capture.year
    reason: "They are examples of faults."
  # capture month is valid
  - rule: T-11
    field: representation.capture.month
    reason: "They are examples of faults."
  # capture day is valid
  - rule: T-12
    field: representation.capture.day
    reason: "They are examples of faults."
  # number of samples is true
  - rule: T-265
    field: representation.samples
    hides_other_rules: true
    reason: "They are examples of faults."
  # samples lie within their channel's declared range
  - rule: C-within-range
    field: channel.ranged_value
    reason: "They are examples of faults."
