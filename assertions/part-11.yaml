version: 1
name: part-11
title: "ISO/IEC 19794-11:2013: assertions by sigconform, not by the standard"
origin: sigconform
formats: [processed]
rests_on: [D4, D5, D15]
rules:
  - {id: P11-identifier, requirements: [Q11-3], level: 1, field: header.identifier, op: EQ, operand: "0x53504400"}
  - {id: P11-version, requirements: [Q11-4], level: 1, field: header.version, op: EQ, operand: "0x30313000"}
  - {id: P11-record-length, requirements: [Q11-5], level: 2, field: header.record_length, op: EQ, operand: "{record.bytes}", checks: [
       {holds: record.trailing_bytes == 0, at: header.record_length, expected: "{record.bytes - record.trailing_bytes:hex}",
        message: "record length counts {record.trailing_bytes} byte(s) that follow the last representation"},
       {holds: not record.cut_off, at: header.record_length, expected: a whole header, message: the general header is not whole}]}
  - {id: P11-some-representation, requirements: [Q11-6], level: 1, field: header.representations, op: EQ, operand: "0x0001..0xFFFF"}
  - {id: P11-representations, requirements: [Q11-6], level: 2, field: header.representations, op: EQ, operand: "{record.representations}"}
  - {id: P11-certification, requirements: [Q11-7], level: 1, field: header.certification, op: EQ, operand: "0x00"}
  - {id: P11-representation-length, requirements: [Q11-9], level: 2, field: representation.length, op: EQ, operand: "{representation.bytes}", checks: [
       {holds: representation.header_bytes > 0, at: representation.length, expected: a length that covers the header,
        message: the representation ends within its own header}],
     hints: [{when: representation.length == representation.header_bytes,
              hint: "Table 3 can be read as asking for the length of the header alone; sigconform takes it as that of the whole representation, as in ISO/IEC 19794-7"}]}
  - {id: P11-year, requirements: [Q11-10], level: 1, field: representation.capture.year, op: EQ, operand: "0x0001..0xFFFF"}
  - {id: P11-month, requirements: [Q11-10], level: 1, field: representation.capture.month, op: EQ, operand: "0x01..0x0C, 0xFF"}
  - {id: P11-day, requirements: [Q11-10], level: 1, field: representation.capture.day, op: EQ, operand: "0x01..0x1F, 0xFF"}
  - {id: P11-hour, requirements: [Q11-10], level: 1, field: representation.capture.hour, op: EQ, operand: "0x00..0x17, 0xFF"}
  - {id: P11-minute, requirements: [Q11-10], level: 1, field: representation.capture.minute, op: EQ, operand: "0x00..0x3B, 0xFF"}
  - {id: P11-second, requirements: [Q11-10], level: 1, field: representation.capture.second, op: EQ, operand: "0x00..0x3B, 0xFF"}
  - {id: P11-millisecond, requirements: [Q11-10], level: 1, field: representation.capture.millisecond, op: EQ, operand: "0x0000..0x03E7, 0xFFFF"}
  - {id: P11-technology, requirements: [Q11-12], level: 1, field: representation.device.technology, op: EQ, operand: "0x00..0x02, 0x04, 0x08"}
  - {id: P11-quality-blocks, requirements: [Q11-16], level: 1, field: representation.quality_blocks, op: EQ, operand: "0x00..0xFF", checks: [
       {holds: representation.quality_blocks == representation.quality_blocks_found, at: representation.quality_blocks,
        expected: "{representation.quality_blocks_found:hex}",
        message: "number of quality blocks is {representation.quality_blocks}, but the representation's length and content agree only with {representation.quality_blocks_found}"}]}
  - {id: P11-quality-score, requirements: [Q11-16], level: 1, field: quality.score, op: EQ, operand: "0x00..0x64, 0xFF"}
  - {id: P11-scale, requirements: [Q11-18], level: 1, field: channel.scale_field, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: P11-some-event, requirements: [Q11-19], level: 1, field: events.count, op: EQ, operand: "0x00000001..0xFFFFFFFF"}
  - {id: P11-events, requirements: [Q11-19], level: 2, field: events.count, op: EQ, operand: "{events.found}"}

  - id: P11-window
    title: the smoothing window is odd
    about: The moving average is centred on its sample. A window of 1 means no smoothing.
    requirements: [Q11-20]
    level: 1
    holds: events.window % 2 == 1
    expected: an odd number
    message: the smoothing window is {events.window} samples; it must be odd

  - {id: P11-values, title: event values, requirements: [Q11-21], level: 1, field: channel.value, op: EQ, operand: "0x0000..0xFFFF"}

  - id: P11-turn-kind
    title: a turning point's kind comes with its turning point
    about: Bits 3, 4 and 5 mark turning points of X, Y and F. Bits 6, 7 and 8 give their kinds.
    requirements: [Q11-22]
    level: 1
    decisions: [D15]
    holds: mask(floor(event.type / 8), 0x1C) == mask(floor(event.type / 8), mask(event.type, 0x1C))
    message: the type {event.type:hex} gives the kind of a turning point that it does not mark

  - id: P11-pen-turns
    title: pen-downs and pen-ups take turns
    about: >
      A pen-down is where F leaves 0, and a pen-up where it returns there, so neither can come twice. An event that is
      both leaves the pen where it was.
    requirements: [Q11-23]
    level: 2
    decisions: [D15]
    when: mask(event.type, 3) != 0
    holds: mask(event.type, 3) != event.earlier_pen_event
    message: >
      {if(bit(event.type, 1), 'a second pen-up follows with no pen-down', 'a second pen-down follows with no pen-up')}
      in between

  - id: P11-total-time
    title: the total time covers all events
    about: It runs from the first sample to the last, in the scale of T. It is rounded separately from the events, and so may be one step less.
    requirements: [Q11-26]
    level: 2
    decisions: [D15]
    field: features.total_time
    op: GTE
    operand: "{channel.T.greatest - channel.T.least - 1}"
    message: total time is {features.total_time}, but the events span {channel.T.greatest - channel.T.least}

  - id: P11-deviations
    title: each deviation is possible with its mean
    about: Values from 0 to 65535 with the mean m have a variance of at most m (65535 - m). Rounding is allowed for.
    requirements: [Q11-27]
    level: 2
    checks:
      - {field: features.deviation_x, op: LTE, operand: "{round(sqrt((features.mean_x + 0.5) * (65535.5 - features.mean_x)))}"}
      - {field: features.deviation_y, op: LTE, operand: "{round(sqrt((features.mean_y + 0.5) * (65535.5 - features.mean_y)))}"}
      - {field: features.deviation_f, op: LTE, operand: "{round(sqrt((features.mean_f + 0.5) * (65535.5 - features.mean_f)))}"}
    hint: no 16-bit values with this mean can spread so far; a deviation is stored with no offset

  - id: P11-means
    title: the means of X and Y lie near the events
    about: The turning points trace the outline of the writing, so its centre cannot be far outside them.
    severity: warning
    level: 2
    clause: "7.3"
    checks:
      - {field: features.mean_x, op: EQ, operand: "{channel.X.least - 4 * features.deviation_x - 1}..{channel.X.greatest + 4 * features.deviation_x + 1}",
         message: "the mean of X is {features.mean_x - 32768}, but the events lie from {channel.X.least - 32768} to {channel.X.greatest - 32768}",
         hints: [{when: "between((features.mean_x + 32768) % 65536, channel.X.least, channel.X.greatest)", hint: store the mean plus 32768}]}
      - {field: features.mean_y, op: EQ, operand: "{channel.Y.least - 4 * features.deviation_y - 1}..{channel.Y.greatest + 4 * features.deviation_y + 1}",
         message: "the mean of Y is {features.mean_y - 32768}, but the events lie from {channel.Y.least - 32768} to {channel.Y.greatest - 32768}",
         hints: [{when: "between((features.mean_y + 32768) % 65536, channel.Y.least, channel.Y.greatest)", hint: store the mean plus 32768}]}

  - {id: P11-correlation, requirements: [Q11-27], level: 2, decisions: [D15], field: features.correlation, op: EQ, operand: "0..2000",
     about: "It is 1000 times (1 + r), where r is Pearson's coefficient of X and Y."}
  - {id: P11-extended-length, requirements: [Q11-29], level: 2, field: representation.extended_length, op: EQ, operand: "{representation.extended_bytes}", checks: [
       {when: not record.cut_off, holds: not representation.ends_early, at: representation.extended_length,
        expected: a field of 2 bytes, message: the representation ends before its extended data length,
        hint: "the length is always written, as 00 00 if there is no extended data"}]}
  - {id: P11-extended-data, requirements: [Q11-30], level: 1, field: representation.extended_data, op: EQ, operand: any}

  # Pen data can be mirrored together with its record, so only a known movement shows the direction of an axis.
  - {id: P11-lines, requirements: [Q11-1], level: 3B, evidence: lines, procedure: two-lines, decisions: [D12, D23]}
