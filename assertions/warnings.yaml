version: 1
name: warnings
title: What conforms but is likely a mistake
origin: sigconform
formats: [2014, 2007]
rests_on: [D16, D22]
rules:
  - id: W-no-samples
    title: a representation has samples
    about: The count may be 0, but nothing can be compared with an empty signature.
    severity: warning
    level: 2
    clause: {2014: "8.3.2.9", compact: "9.4", 2007: "7.4.2", compact-2007: "8.4"}
    holds: representation.samples_found > 0
    at: representation.samples
    expected: GT 0
    message: there are no samples

  - id: W-no-position
    title: X and Y are included
    about: The 2014 edition allows a record without them, but most comparison algorithms cannot use one.
    severity: warning
    level: 2
    formats: [2014]
    clause: "7.1"
    holds: channel.X.included and channel.Y.included
    at: representation.inclusion
    message: "{if(channel.X.included, 'Y is', if(channel.Y.included, 'X is', 'X and Y are'))} not included"

  - id: W-uncalibrated
    title: X, Y, T and DT have a scale
    about: Without one, sizes and speeds cannot be compared between devices.
    severity: warning
    level: 2
    formats: [2014, 2007, part-11]
    clause: {2014: "8.3.2.8.3", 2007: "7.3.4.3", part-11: "8.3.4"}
    each: channel
    when: channel.is_position or channel.is_time
    holds: present(channel.resolution)
    at: channel.preamble
    expected: a scale
    actual: none
    message: the channel has no scale, so its values are in unknown units

  - id: W-implausible-size
    title: the writing has the size of handwriting
    about: Lengths are in millimetres in 2014 and Part 11, but in metres in 2007. A scale in the wrong one is off by 1000.
    severity: warning
    doubt: true
    level: 2
    formats: [2014, 2007, part-11]
    clause: {2014: "7.2", 2007: "6.2", part-11: "7.2.3"}
    when: present(representation.span)
    at: representation.position_scale
    checks:
      - {field: representation.span, op: LTE, operand: "{suite.greatest_span}",
         message: "the writing spans {representation.span / 1000} m",
         hints: [{when: "record.edition == '2007' and representation.span < 1000 * suite.greatest_span",
                  hint: the scale seems to be per millimetre; the 2007 edition counts per metre},
                 {when: "between(representation.span * representation.position_resolution / representation.swapped_resolution, 5, 300)
                         and not between(representation.span * representation.position_resolution / representation.position_scale, 5, 300)",
                  hint: "with its two bytes swapped, the scale gives {representation.swapped_resolution} steps a millimetre, which fits; write the most significant byte first, in every scale"},
                 {when: "between(representation.position_scale, 1, 0x07FF)",
                  hint: "the scale seems to be the plain integer {representation.position_scale}, but it is a floating-point number; 'sigconform explain R40' has the formula"},
                 {hint: "the scale gives {representation.position_resolution} steps a millimetre; it counts the steps in a unit, not the size of a step, and 'sigconform explain R40' has its formula"}]}
      - {when: round(representation.span * representation.position_resolution) > 1 and not stimulus.still, field: representation.span, op: GTE, operand: "{suite.least_span}",
         message: "the pen moves, but the writing spans only {representation.span} mm",
         hints: [{when: "record.edition != '2007' and 1000 * representation.span >= suite.least_span and representation.position_resolution >= 1000",
                  hint: "the scale seems to be per metre, as in the 2007 edition; this format counts per millimetre"}]}

  - id: W-implausible-year
    title: the year of capture is one in which a pen could be recorded
    about: Annex A takes any year but 0. A year such as 126 is usually counted from 1900.
    severity: warning
    doubt: true
    level: 2
    formats: [full, compressed, processed]
    clause: {2014: "8.3.2.3", part-11: "8.3.1"}
    field: representation.capture.year
    op: EQ
    operand: "1900..2200, 0xFFFF, 0"
    expected: 1900..2200, 0xFFFF
    message: the capture year is {representation.capture.year}

  - id: W-implausible-time
    title: time runs at the pace of handwriting
    about: A scale that is written as a plain integer, or with its bytes reversed, makes a signature last for hours or years.
    severity: warning
    doubt: true
    level: 2
    formats: [2014, 2007, part-11]
    clause: {2014: "7.5, 7.6", 2007: "6.5, 6.6", part-11: "8.3.3"}
    checks:
      - {holds: "channel.T.resolution >= 1 / suite.longest_time_step", at: channel.T.scale_field,
         message: "one step of T lasts {1 / channel.T.resolution} s"}
      - {holds: "channel.DT.resolution >= 1 / suite.longest_time_step", at: channel.DT.scale_field,
         message: "one step of DT lasts {1 / channel.DT.resolution} s"}
      - {holds: "channel.T.mean_interval <= suite.longest_interval", at: channel.T.scale_field,
         message: "the samples are {channel.T.mean_interval} s apart on average"}
      - {holds: "channel.DT.mean_interval <= suite.longest_interval", at: channel.DT.scale_field,
         message: "the samples are {channel.DT.mean_interval} s apart on average"}
      # T has too few steps to time a longer capture truly.
      - {when: "channel.T.mean_interval > 0 and representation.samples_found <= 0xFFFF", at: channel.T.scale_field,
         holds: "channel.T.mean_interval >= suite.shortest_interval / 1000",
         message: "the samples are only {1000 * channel.T.mean_interval} ms apart on average"}
      - {when: "channel.DT.mean_interval > 0", at: channel.DT.scale_field,
         holds: "channel.DT.mean_interval >= suite.shortest_interval / 1000",
         message: "the samples are only {1000 * channel.DT.mean_interval} ms apart on average"}
      - {when: events.found >= 16, at: channel.T.scale_field,
         holds: "between(features.total_time / channel.T.resolution, 0.02, events.found * suite.longest_time_step)",
         message: "the whole signature lasts {features.total_time / channel.T.resolution} s"}
    hints:
      - when: between(fault.actual, 1, 0x07FF)
        hint: >
          the scale seems to be the plain integer {fault.actual}, but it is a floating-point number, in which 1 is 80 00 and
          1000 is CF A0; 'sigconform explain R40' has the formula
      - when: fault.reversed == 0xCFA0
        hint: with its two bytes swapped, the scale is 1000; write the most significant byte first
      - when: record.format == 'processed'
        hint: in Part 11 the scale of T is the number of steps in a millisecond, so it is 1 if T counts milliseconds
      - hint: the scale is the number of steps in a second, such as 1000 for milliseconds; no scale is the size of a step

  - id: W-implausible-force
    title: the force is one that a hand can put on a pen
    about: People write with a few newtons. Far more means that a pad's levels of pressure were stored as if they were newtons.
    severity: warning
    doubt: true
    level: 2
    formats: [2014, 2007, part-11]
    clause: {2014: "7.7", 2007: "6.7", part-11: "8.3.4"}
    when: present(channel.F.resolution) and (present(channel.F.greatest) or channel.F.constant)
    at: channel.F.scale_field
    checks:
      - holds: otherwise(channel.F.greatest, 1) <= suite.greatest_force * channel.F.resolution
        expected: up to {suite.greatest_force} N
        actual: &force "{otherwise(channel.F.greatest, 1) / channel.F.resolution} N"
        message: the force reaches {otherwise(channel.F.greatest, 1) / channel.F.resolution} N
      # A few steps may be the noise of a pen that never touches.
      - when: channel.F.greatest >= 16
        holds: channel.F.greatest >= suite.least_force * channel.F.resolution
        expected: "{suite.least_force} N or more"
        actual: *force
        message: the force reaches only {channel.F.greatest / channel.F.resolution} N
    hint: the scale is the number of steps in a newton; if the pad gives only levels of pressure, write no scale for F

  - id: W-channels-disagree
    title: channels that follow from each other agree
    about: >
      Within the strokes, a velocity is added up over time and compared with the position, and an acceleration likewise
      with the velocity. Smoothing and noise change little there, but a wrong sign or a factor of 2 shows. DT is compared
      with T, and S with F. A record that is too short, or moves too little, is not compared.
    severity: warning
    doubt: true
    level: 2
    clause: {2014: "7.3 to 7.8", 2007: "6.3 to 6.8"}
    decisions: [D24]
    checks:
      - when: listed(channel.name, 'VX VY AX AY')
        holds: channel.rate_correlation >= suite.channel_likeness
        at: channel.first
        expected: the change of {channel.changing}
        actual: a correlation of {channel.rate_correlation}
        message: >
          {channel.name} {if(channel.rate_correlation <= -suite.channel_likeness, 'has the opposite sign to', 'does not follow')}
          the change of {channel.changing}
        hints:
          - when: listed(channel.name, 'VY AY') and channel.rate_correlation <= -suite.channel_likeness
            hint: Y grows upward in a record, and so do VY and AY; if one of them is turned, all must be
      - when: listed(channel.name, 'VX VY AX AY') and channel.rate_correlation >= suite.channel_likeness
        holds: between(channel.rate_factor, 1 / suite.channel_factor, suite.channel_factor)
        at: channel.scale_field
        expected: the change of {channel.changing}
        actual: "{channel.rate_factor} times that"
        message: "{channel.name} is about {channel.rate_factor} times the change of {channel.changing} over time"
        hint: compare the scales of {channel.name}, {channel.changing} and the time; each is the number of steps in its unit
      - each: representation
        when: channel.T.included and channel.DT.included and not channel.DT.detrended
        # Each may be off by one of its steps, as where the clock is coarse.
        holds: >
          channel.DT.mean_interval <= suite.channel_factor * channel.T.mean_interval + 1 / channel.T.resolution / 15 + if(channel.DT.constant, 0, 1 / channel.DT.resolution)
          and channel.T.mean_interval <= suite.channel_factor * channel.DT.mean_interval + if(channel.DT.constant, 0, 1 / channel.DT.resolution)
          + if(listed(record.format, 'compact compact-2007'), 1 / channel.T.resolution, 0)
        at: channel.DT.scale_field
        expected: "{channel.T.mean_interval} s"
        actual: "{channel.DT.mean_interval} s"
        message: the samples are {channel.DT.mean_interval} s apart by DT, but {channel.T.mean_interval} s by T
      - holds: contact.set_without_force <= max(3, max(contact.without_force / 2, representation.samples_found / 10))
        at: channel.S.first
        expected: an S of 0 where F is 0
        actual: "{contact.set_without_force} samples with 1"
        message: S says that the pen touches on {contact.set_without_force} of the {contact.without_force} samples whose F is 0
        hints: [{when: 2 * contact.clear_with_force > contact.with_force, hint: "S seems to be inverted; it is 1 where the pen touches"}]
      - holds: contact.clear_with_force <= max(3, contact.with_force / 2)
        at: channel.S.first
        expected: an S of 1 where F is above 0
        actual: "{contact.clear_with_force} samples with 0"
        message: S says that the pen is in the air on {contact.clear_with_force} of the {contact.with_force} samples with a clear force
      - when: record.edition == '2014'
        holds: contact.landings_with_1 <= contact.landings_with_0
        at: channel.S.first
        expected: an S of 0 on the first sample of a stroke
        actual: "1"
        message: S is already 1 on the sample where F rises from 0, in {contact.landings_with_1} stroke(s)
        hint: since the 2014 edition, S is 0 on the first sample of each stroke, and 1 from the second

  - id: W-pen-jump
    title: the pen does not jump
    about: >
      Signed values without their offset jump from one end of their range to the other whenever they pass zero. Values
      whose bytes are in the wrong order jump all the time.
    severity: warning
    level: 2
    formats: [2014, 2007, part-11]
    clause: {full: "8.3.3.2", compact: "9.4", compressed: "10.3.3.2", full-2007: "7.4.2", compact-2007: "8.4", part-11: "8.4"}
    each: channel
    when: channel.may_jump
    at: channel.first
    expected: a smooth movement
    checks:
      - holds: channel.wraps <= channel.wraps_without_offset
        actual: a step of {channel.greatest_step_size}
        message: the value jumps by {channel.greatest_step_size} steps between two samples, but would not in two's complement
        hint: >
          store a signed channel's values plus {channel.bias}; if you do, they have run past the end of their range, so
          choose a lower scale or another origin
      - when: channel.bias > 128 and representation.samples_found >= 16
        holds: channel.mean_step_size <= suite.greatest_mean_step
        actual: steps of {channel.mean_step_size}
        message: the value changes by {channel.mean_step_size} steps from one sample to the next, on average
      - when: channel.is_position and representation.samples_found >= 16
        holds: channel.greatest_step_size / channel.resolution <= suite.greatest_jump
        actual: a step of {channel.greatest_step_size / channel.resolution} mm
        message: the pen jumps {channel.greatest_step_size / channel.resolution} mm between two samples

  - id: W-time-running
    title: T in a compact record holds the time between samples
    about: >
      A time that counts from the first sample soon passes 255, and starts again at 0. It then sweeps through all values in
      small steps, which the times between samples never do.
    severity: warning
    doubt: true
    level: 2
    formats: [compact, compact-2007]
    clause: {compact: "9.4", compact-2007: "8.4"}
    when: representation.samples_found >= 32 and channel.T.true_mean >= 80 and channel.T.true_deviation >= 50
    holds: channel.T.least_step_size == 0 or 2 * channel.T.mean_step_size >= channel.T.true_deviation
    at: channel.T.first
    expected: the time since the sample before
    actual: a time that keeps rising
    message: T rises from sample to sample, like the time since the first sample
    hint: in a compact record, T is the time since the sample before

  - id: W-time-origin
    title: T starts at 0
    about: T is the time since the first sample. A clock's reading in its place soon wraps at 16 bits.
    severity: warning
    doubt: true
    level: 2
    formats: [full, compressed, full-2007]
    clause: {2014: "7.5", 2007: "6.5"}
    field: channel.T.first
    op: EQ
    operand: "0"
    message: T starts at {channel.T.first}, though it counts from the first sample
    hints:
      - when: channel.T.first == 32768
        hint: 32768 seems to be added to it; only signed channels take that offset, and Z, T, DT, F, A, E and R have none

  - id: W-time-agreement
    title: T and DT give the same duration
    about: >
      Where both are included, the intervals add up to the time from the first sample to the last. They may be off by
      1 per cent, one step of T, and one step for each stored DT.
    severity: warning
    doubt: true
    level: 2
    formats: [full, compressed, full-2007]
    clause: {2014: "7.5, 7.6", 2007: "6.5, 6.6"}
    when: channel.T.included and channel.DT.included and not channel.DT.detrended and representation.samples_found > 1
    at: channel.DT.scale_field
    checks:
      - when: channel.DT.constant
        holds: >
          abs((representation.samples_found - 1) / channel.DT.resolution - channel.T.span)
          <= channel.T.span / 100 + 1 / channel.T.resolution
        expected: "{(representation.samples_found - 1) / max(channel.T.span, 1 / channel.T.resolution)} samples/s"
        actual: "{channel.DT.resolution} samples/s"
        message: >
          T spans {channel.T.span} s, but at the constant DT the samples take
          {(representation.samples_found - 1) / channel.DT.resolution} s
      - when: not channel.DT.constant
        holds: >
          abs((channel.DT.true_mean * representation.samples_found - channel.DT.first) / channel.DT.resolution - channel.T.span)
          <= channel.T.span / 100 + 1 / channel.T.resolution + (representation.samples_found - 1) / channel.DT.resolution
        expected: "{channel.T.span} s"
        actual: "{(channel.DT.true_mean * representation.samples_found - channel.DT.first) / channel.DT.resolution} s"
        message: >
          T spans {channel.T.span} s, but the values of DT add up to
          {(channel.DT.true_mean * representation.samples_found - channel.DT.first) / channel.DT.resolution} s

  - id: W-first-landing
    title: S starts at 0
    about: >
      Since 2014, S is still 0 when the pen lands. A first sample with 1 means that the capture began within a stroke, or
      that S is written as in the 2007 edition.
    severity: warning
    level: 2
    formats: [2014]
    clause: "7.8"
    field: channel.S.first
    op: NEQ
    operand: "1"
    message: S is 1 in the first sample, so the pen is never seen to land for the first stroke
    hint: write 0 for the first sample of each stroke

  - id: W-time-detrended
    title: T is not marked as detrended
    about: Time has no trend over time that could be removed.
    severity: warning
    level: 2
    clause: {2014: "8.3.2.8.2", 2007: "7.3.4.2"}
    holds: not channel.T.detrended
    expected: "0"
    message: T is marked as having had its linear trend removed

  - id: W-constant-channel
    title: no channel but DT is constant
    about: The flag is meant for uniform sampling. Any other constant channel is simply missing from the samples.
    severity: warning
    level: 2
    clause: {2014: "8.3.2.8.2", 2007: "7.3.4.2"}
    each: channel
    holds: not channel.constant or channel.name == 'DT'
    expected: "0"
    message: the channel is marked as constant, which is meant for DT alone

  - id: W-orientation
    title: pen angles come as A with E, or as TX with TY
    about: Either pair fixes the pen's direction, and half a pair does not. R is free.
    severity: warning
    level: 2
    clause: {2014: "7.9", 2007: "6.9"}
    at: representation.inclusion
    checks:
      - {holds: channel.A.included == channel.E.included, message: only one of A and E is included}
      - {holds: channel.TX.included == channel.TY.included, message: only one of TX and TY is included}
      - {holds: not (channel.A.included and channel.TX.included), message: "both A with E, and TX with TY, are included"}

  - id: W-angle-range
    title: scaled angles lie within their ranges
    about: Tilt runs from -90 to 90 degrees, elevation from 0 to 90, and azimuth and rotation from 0 to 360.
    severity: warning
    doubt: true
    level: 2
    clause: {2014: "4.3, 4.5 to 4.8", 2007: "4.5 to 4.9"}
    each: channel
    when: channel.is_angle and not channel.detrended
    field: channel.value
    op: EQ
    operand: >
      {channel.bias - round(if(channel.bias > 0, 90, 0) * channel.resolution)}..{channel.bias
      + round(if(listed(channel.name, 'A R'), 360, 90) * channel.resolution)}
    message: >
      the angle is {(fault.actual - channel.bias) / channel.resolution} degrees; its range is
      {if(channel.bias > 0, -90, 0)} to {if(listed(channel.name, 'A R'), 360, 90)}

  - id: W-quality-repeated
    title: no two quality blocks name the same algorithm
    about: Two scores from one algorithm leave a reader unsure which holds.
    severity: warning
    level: 2
    formats: [full, compressed, processed]
    clause: {2014: "8.3.2.7", part-11: "8.3.3"}
    when: quality.vendor != 0 or quality.algorithm != 0
    holds: quality.repeats == 0
    at: quality.vendor
    message: vendor {quality.vendor} and algorithm {quality.algorithm} are also those of block {quality.repeats}

  - id: W-event-bounds
    title: the first event is a pen-down, and the last a pen-up
    about: Otherwise the capture began or ended within a stroke.
    severity: warning
    level: 2
    formats: [processed]
    clause: "4.5"
    decisions: [D15]
    checks:
      - {holds: "bit(events.first_type, 2)", expected: a pen-down, message: the first event is not a pen-down,
         hints: [{when: "bit(events.first_type, 1) and bit(events.last_type, 2)", hint: "the two bits seem to be swapped; a pen-up is 01, and a pen-down is 02"}]}
      - {holds: "bit(events.last_type, 1)", expected: a pen-up, message: the last event is not a pen-up}

  - id: W-empty-event
    title: every event has a type
    about: An event is a pen-down, a pen-up or a turning point. Type 0 is none of them.
    severity: warning
    level: 2
    formats: [processed]
    clause: "8.4"
    field: event.type
    op: NEQ
    operand: "0"
    message: the event's type is 0, so it marks nothing

  - id: W-double-event
    title: no event is both a pen-down and a pen-up
    about: >
      Each is a change of F between two samples, and the text does not say which of the two to record. A dot of one
      sample may thus carry both bits, but a reader may not expect it.
    severity: warning
    level: 2
    formats: [processed]
    clause: "7.2.1, 7.2.2"
    decisions: [D15]
    holds: mask(event.type, 3) != 3
    message: the event is both a pen-down and a pen-up

  - id: W-zero-correlation
    title: the correlation is above 0
    about: >
      The formula gives 0 for a straight, falling line. Table 8 admits 0 in its remarks but not among its valid values,
      and clause 7.3 calls the figure positive. More often, 0 means that the field was never filled in.
    severity: warning
    level: 2
    formats: [processed]
    clause: "7.3, 8.5"
    decisions: [D15]
    field: features.correlation
    op: NEQ
    operand: "0"
    message: the correlation is 0, which stands for r = -1; uncorrelated X and Y give 1000

  - id: W-sample-limits
    title: a compact block keeps to its parameters' sample limits
    about: The limits are those of the comparison algorithm, which may refuse the block.
    severity: warning
    level: 2
    formats: [compact, compact-2007]
    clause: {2014: "9.2.2", 2007: "8.2.3"}
    when: otherwise(parameters.least_samples, 0) <= parameters.greatest_samples
    holds: between(floor(representation.samples_found), otherwise(parameters.least_samples, 0), parameters.greatest_samples)
    at: representation.sample_bytes
    expected: "{otherwise(parameters.least_samples, 0)}..{parameters.greatest_samples}"
    actual: "{floor(representation.samples_found)}"
    message: >
      the block has {floor(representation.samples_found)} samples, but its parameters allow
      {otherwise(parameters.least_samples, 0)} to {parameters.greatest_samples}

  - id: W-body-like-objects
    title: a plain compact body does not also read as a body object and extended data
    about: >
      Any bytes may be samples, so the block is read as its tag says. But an encoder that writes the objects 81 and 82
      under the tag 5F2E gives the same bytes.
    severity: warning
    level: 1
    formats: [compact, compact-2007]
    clause: {2014: "9.3", 2007: "8.3"}
    decisions: [D5]
    holds: not block.samples_read_as_objects
    at: block.tag
    expected: "0x7F2E, if the block has extended data"
    actual: "0x5F2E"
    message: the content also reads as a body (81) and extended data (82 or A2)
    hint: if the block has extended data, its tag must be 7F2E; if these are all samples, nothing is wrong

  - id: W-sample-size
    title: the bytes of a compact body repeat from sample to sample
    about: >
      A compact body has no count of its samples, so values of the wrong size or order can still fill it. But a pen moves
      smoothly, so each byte is much like the byte one sample before it. The first 256 bytes are compared.
    severity: warning
    level: 2
    formats: [compact, compact-2007]
    clause: {2014: "9.4", 2007: "8.4"}
    holds: block.other_period == 0
    at: representation.sample_bytes
    expected: samples of {representation.sample_size} bytes
    actual: a repeat after {block.other_period} byte(s)
    message: >
      the samples seem to be laid out wrongly, and other findings about their values may only follow from that; their bytes
      repeat after {block.other_period}, but one sample has {representation.sample_size}
    hints:
      - when: block.other_period == 1
        hint: all values of X seem to come first; write one sample after another, each with one value of every channel
      - when: block.other_period == representation.sample_size + 1 and channel.DT.constant
        hint: the samples seem to hold values of DT; a constant channel must be left out of them
      - when: block.other_period >= 2 * representation.sample_size - 1
        hint: the values seem to take 2 bytes, as in the full format; here each takes 1
      - hint: each sample has 1 byte for each included channel that is not constant

  - id: W-other-parameter
    title: the parameters object has only the members that the standard names
    about: The standard says what the object may hold, and forbids nothing else. A reader should pass over another member, but some refuse it.
    severity: warning
    level: 1
    formats: [compact, compact-2007]
    clause: {2014: "9.2.1", 2007: "8.2.1"}
    decisions: [D7]
    when: member.tag != 0
    field: member.tag
    op: EQ
    operand: "0x81, {if(record.edition == '2007', 0x82, 0x86)}"
    message: the parameters hold an object with the tag {member.tag:hex}, which this edition does not name; it was not tested
    hints:
      - when: member.tag == 0x82
        hint: >
          82 is a tag of the 2007 edition, but the tag 86 makes this a record of 2014; for 2007, write the channel
          descriptions under the tag 81
