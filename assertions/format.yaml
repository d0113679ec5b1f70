version: 1
name: format
title: Whether an input is a record, and nothing but a record
origin: sigconform
rests_on: [D10, D17]
rules:
  - id: C-format
    title: the input is in one of the formats covered
    about: >
      Any other file fails, since it may be a record whose first bytes are broken. Use --exclude for files that are not
      meant to be records, or --format to read one as a given format.
    level: 1
    clause: {2014: "2", 2007: "2", part-11: "2", unknown: "2"}
    formats: [2014, 2007, part-11, unknown]
    required: true
    holds: input.is_record
    at: input.start
    message: "{input.cause}"
    expected: a record of ISO/IEC 19794-7 or 19794-11
    actual: "{input.cause}"

  - id: W-wrapped
    title: the record does not lie in an unknown wrapper
    about: >
      The record itself is tested, with offsets from its own first byte. The bytes around it are not. A campaign
      certifies such a record only if its plan accepts that.
    severity: warning
    level: 1
    formats: [full, compressed, full-2007, processed]
    clause: {2014: "6.3", 2007: "5.3", part-11: "5.3"}
    required: true
    field: wrapper.unknown_bytes
    op: EQ
    operand: "0"
    message: >
      the record was found at offset {wrapper.unknown_bytes} ({wrapper.unknown_bytes:hex}) of an unknown wrapper, of
      which {wrapper.unexamined_bytes} byte(s) were not examined
