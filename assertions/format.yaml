version: 1
name: format
title: Whether an input is a record at all
origin: sigconform
rests_on: [D10]
rules:
  - id: C-format
    title: the input is in one of the formats covered
    about: >
      Any other file fails, since it may be a record whose first bytes are broken. Use --exclude for files that are not
      meant to be records, or --format to read one as a given format regardless.
    level: 1
    clause: {2014: "2", 2007: "2", part-11: "4", unknown: "2"}
    formats: [2014, 2007, part-11, unknown]
    required: true
    holds: input.is_record
    at: input.start
    message: "{input.cause}"
    expected: a record of ISO/IEC 19794-7 or 19794-11
    actual: "{input.cause}"
