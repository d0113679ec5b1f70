version: 1
name: clauses
title: What the normative clauses demand and Annex A leaves untested
origin: sigconform
formats: [2014, 2007]
rests_on: [D16]
rules:
  - id: C-cbeff-type
    title: the CBEFF header names the record that it holds
    about: A reader picks its decoder by the wrapper's owner and type, so a wrong one makes a good record unreadable.
    requirements: [Q07-2, Q11-2]
    level: 2
    formats: [2014, 2007, part-11]
    clause: {2014: "6.3"}
    checks:
      - {field: wrapper.owner, op: EQ, operand: "257"}
      - {field: wrapper.type, op: EQ, operand: "{record.cbeff_type}"}
      - {holds: wrapper.names_signature, expected: a signature, actual: another biometric type,
         message: "the CBEFF header declares another biometric type, but the block is a signature record"}

  - id: C-header
    title: each representation starts with a whole header
    about: The header runs up to the samples. It breaks off when the record is cut, or a preamble flags too many attributes.
    requirements: [R10, R32, Q07-8, Q11-8]
    level: 1
    formats: [full, compressed, full-2007, processed]
    holds: representation.header_bytes > 0
    at: representation.start
    message: the header is not whole
    actual: a part of one

  - id: C-calendar
    title: the capture day exists in its month
    about: Annex A tests the day and the month separately, and so passes 30 February. An unknown year may be a leap year.
    requirements: [R14, Q11-10]
    level: 2
    formats: [full, compressed, processed]
    when: between(representation.capture.month, 1, 12) and between(representation.capture.day, 1, 31)
    at: representation.capture.day
    checks:
      - when: representation.capture.month != 2
        holds: representation.capture.day <= 30 + (representation.capture.month + floor(representation.capture.month / 8)) % 2
        expected: 1..30
        message: capture day is 31, but month {representation.capture.month} has 30 days
      - when: representation.capture.month == 2
        holds: >
          representation.capture.day <= 28 or representation.capture.day == 29 and (representation.capture.year == 0xFFFF
          or representation.capture.year % 400 == 0
          or representation.capture.year % 4 == 0 and representation.capture.year % 100 != 0)
        expected: 1..28, or 29 in a leap year
        message: >
          capture day is {representation.capture.day}, which February does not have
          {if(representation.capture.day == 29, 'in this year', 'in any year')}

  - id: C-device-type
    title: an unnamed device vendor has no device type
    about: A type number means something only within its vendor's numbers.
    requirements: [R24, Q11-14]
    level: 2
    formats: [full, compressed, processed]
    holds: representation.device.type == 0 or representation.device.vendor != 0
    expected: "0x0000"
    message: device type is {representation.device.type}, but must be 0 while the device vendor is 0

  - id: C-time-base
    title: T or DT is included
    about: For uniform sampling, include DT as a constant channel whose scale is the sampling rate.
    requirements: [Q07-4]
    level: 2
    clause: {2014: "7.1"}
    holds: channel.T.included or channel.DT.included
    at: representation.inclusion
    message: neither T nor DT is included, so the samples have no time base

  - id: C-second-channel
    title: something besides time is recorded
    about: Time alone records nothing of the pen.
    level: 2
    formats: [2014]
    clause: "7.1"
    holds: mask(representation.inclusion, 0xFE7F) != 0
    message: no channel is included besides T or DT

  - id: C-range-order
    title: a channel's minimum is not above its maximum
    about: Both are stored like samples, so a signed channel's are offset by 32768, or by 128 in the compact formats.
    requirements: [R42, R69, Q07-14]
    level: 2
    each: channel
    holds: channel.minimum <= channel.maximum
    expected: LTE {channel.maximum:hex}
    message: the minimum, {channel.minimum - channel.bias}, is above the maximum, {channel.maximum - channel.bias}
    hints:
      - when: >
          channel.bias > 0 and channel.minimum >= channel.bias and channel.maximum < channel.bias
          and channel.least >= channel.minimum - channel.bias and channel.greatest <= channel.maximum + channel.bias
        hint: >
          read as two's complement, the range is {channel.minimum - 2 * channel.bias} to {channel.maximum} and holds the
          samples; store a signed channel's minimum and maximum plus {channel.bias}
        breaks: [R71]
      - when: channel.least >= channel.maximum and channel.greatest <= channel.minimum
        hint: the samples lie between the two, so they are likely swapped; the minimum comes first

  - id: C-within-range
    title: samples lie within their channel's declared range
    about: >
      The range states all that the device can deliver. The usual fault is a signed channel's range written without its
      offset of 32768. A reversed range and a detrended channel are not tested. Nor is the first DT, or the first T in
      the compact formats, since no sample comes before it.
    requirements: [R42, R69, Q07-14]
    level: 2
    each: channel
    when: >
      (channel.has_minimum or channel.has_maximum) and not channel.detrended
      and otherwise(channel.minimum <= channel.maximum, true)
    field: channel.ranged_value
    op: EQ
    operand: "{otherwise(channel.minimum, 0)}..{otherwise(channel.maximum, 0xFFFF)}"
    message: >
      value {fault.actual - channel.bias} is outside the range that the record declares: minimum
      {channel.minimum - channel.bias}, maximum {channel.maximum - channel.bias}
    hints:
      - when: >
          channel.bias > 0 and channel.maximum < channel.bias
          and channel.least - channel.bias >= otherwise(channel.minimum, 0) and channel.greatest - channel.bias <= channel.maximum
        hint: >
          the range would hold every sample if it were stored plus {channel.bias}, as a signed channel's samples are;
          add {channel.bias} to the minimum and the maximum
        breaks: [R71]
      - when: >
          channel.bias > 0 and channel.greatest < channel.bias and channel.maximum >= channel.bias
          and channel.least + channel.bias >= otherwise(channel.minimum, 0) and channel.greatest + channel.bias <= channel.maximum
        hint: every sample would be in range if it were stored plus {channel.bias}, as a signed channel's must be
        breaks: [R55, R78]
      - when: >
          channel.bias == 0 and channel.least - channel.X.bias >= otherwise(channel.minimum, 0)
          and channel.greatest - channel.X.bias <= channel.maximum and channel.maximum < channel.X.bias
        hint: every sample would be in range if it were {channel.X.bias} less; only a signed channel is stored with that offset
        breaks: [R54, R77]
      - when: present(channel.least)
        cause: the samples go beyond it, from {channel.least - channel.bias} to {channel.greatest - channel.bias}

  - id: C-mean
    title: a channel's stated mean is that of its samples
    about: The mean is taken over stored values, rounded to the nearest whole number, and stored like a sample.
    requirements: [R44, R72, Q07-15]
    level: 2
    decisions: [D6]
    each: channel
    holds: abs(channel.mean - channel.true_mean) <= 0.5 or abs(channel.mean - channel.record_mean) <= 0.5
    expected: "{round(channel.true_mean):hex}"
    message: the stated mean is {channel.mean - channel.bias}, but the samples' is {channel.true_mean - channel.bias}
    hints:
      - when: channel.bias > 0 and abs((channel.mean + channel.bias) % (2 * channel.bias) - channel.true_mean) <= 0.5
        hint: the mean is right except for its offset; store a signed channel's mean plus {channel.bias}
        breaks: [R74]
      - when: >
          channel.bias > 0 and not between(channel.mean, channel.minimum, channel.maximum)
          and between((channel.mean + channel.bias) % (2 * channel.bias), channel.minimum, channel.maximum)
        hint: the mean lies outside the channel's range, but would not with its offset; store a signed channel's mean plus {channel.bias}
      - when: abs(channel.mean - channel.true_mean) < 1 and abs(channel.mean - channel.bias) < abs(channel.true_mean - channel.bias)
        hint: the fraction was dropped; round the mean to the nearest whole number

  - id: C-deviation
    title: a channel's stated standard deviation is that of its samples
    about: It is the population's deviation, divided by N, rounded to the nearest whole number and stored with no offset.
    requirements: [R46, R72, Q07-16]
    level: 2
    decisions: [D6]
    each: channel
    holds: >
      abs(channel.deviation - channel.true_deviation) <= 0.5 or abs(channel.deviation - channel.rounded_deviation) <= 0.5
      or abs(channel.deviation - channel.record_deviation) <= 0.5
      or abs(channel.deviation - channel.record_rounded_deviation) <= 0.5
    expected: "{round(channel.true_deviation):hex}"
    message: the stated standard deviation is {channel.deviation}, but the samples' is {channel.true_deviation}
    hints:
      - when: >
          abs(channel.deviation - channel.true_deviation
          * sqrt(representation.samples_found / (representation.samples_found - 1))) <= 0.5
        hint: this is the deviation divided by N-1; divide by N
      - when: channel.bias > 0 and abs(channel.deviation - channel.bias - channel.true_deviation) <= 0.5
        hint: >
          {channel.bias} was added, as the Russian text of the 2007 edition asks; a deviation is stored with no offset
        breaks: [R73]
      - when: >
          channel.true_deviation >= 2 and (channel.deviation == 0xFFFF and channel.true_deviation > 256
          or abs(channel.deviation - channel.true_deviation * channel.true_deviation % 65536) <= 1)
        hint: this seems to be the variance; store its square root
      - when: channel.deviation == floor(channel.true_deviation)
        hint: the fraction was dropped; round the deviation to the nearest whole number

  - id: C-detrended
    title: a trend that is marked as removed is gone
    about: >
      Annex A accepts the flag whatever the values are. We fit a line to the values, against time or against the number
      of the sample, and allow it a small slope. W-time-detrended covers T.
    requirements: [R39, Q07-34]
    level: 2
    clause: {compact: "9.2.3.2", compact-2007: "8.2.2.2"}
    decisions: [D19]
    each: channel
    when: channel.detrended and channel.name != 'T'
    holds: channel.trend <= max(suite.trend_steps, (channel.greatest - channel.least) * suite.trend_share / 100)
    at: channel.detrended
    expected: no trend
    actual: a trend of {round(channel.trend)} steps
    message: >
      the trend is marked as removed, but a line fitted to the values rises or falls by {round(channel.trend)} stored
      steps, and the values span {channel.greatest - channel.least}
    hint: set bit 2 of the preamble only after you have subtracted the fitted line from the values

  - id: C-time-order
    title: T never falls
    about: T counts from the first sample. Its 16 bits last 65.5 s at 1000 steps a second, so long captures need a coarser scale.
    requirements: [Q07-25, Q11-24]
    level: 2
    formats: [full, compressed, full-2007, processed]
    clause: {2014: "7.5"}
    field: channel.T.step
    op: GTE
    operand: "0"
    message: T falls by {-fault.actual} from the one before
    hints:
      - when: fault.actual < -61440 and otherwise(representation.samples_found < 16 or channel.T.mean_step_size < 8192, true)
        hint: >
          T drops from near 65535 to near 0, so it has wrapped at 16 bits; count from the first sample, and choose a
          scale at which the whole capture fits
      - when: >
          representation.samples_found > 8 and channel.F.greatest > channel.F.first
          and channel.F.mean_step_size * (representation.samples_found - 1) <= channel.F.greatest - channel.F.first + 0.5
        hint: >
          F never falls, as if it held the time; {if(record.format == 'processed',
          'an event has X, Y, F and then T, though the scales have T before F',
          'channels stand in the order of their inclusion bits, so T comes before F')}

  - id: C-algorithm
    title: the compression algorithm is not a reserved number
    about: Table 9 skips 4 and 7, but Annex A's range of 0 to 8 includes them.
    requirements: [R50]
    level: 1
    formats: [compressed]
    decisions: [D3]
    field: compression.algorithm
    op: NEQ
    operand: "4, 7"
    message: >
      compression algorithm is {compression.algorithm}, which is reserved; allowed are 0 bzip2, 1 LZW, 2 gzip,
      3 deflate, 5 PPMd, 6 LZMA and 8 Zip

  - id: C-difference-range
    title: summed differences stay within what a sample can hold
    about: Each difference is the next value less the previous one, plus 32768. The sums do not wrap.
    requirements: [R59]
    level: 2
    formats: [compressed]
    decisions: [D8]
    each: channel
    field: channel.value
    op: EQ
    operand: "0..{if(channel.name == 'S', 1, 0xFFFF)}"
    message: >
      the differences add up to the stored value {fault.actual}; allowed are 0 to {if(channel.name == 'S', 1, 65535)}
    hints:
      - when: >
          representation.samples_found > 8 and channel.greatest - channel.least > 0xFFFF
          and channel.least_step_size > 24576
        hint: >
          every difference is far from 0, as when 32768 was not added to them, or when the data holds the values themselves;
          after the first value, store each difference plus 32768
      - when: channel.name == 'T' and fault.actual > 0xFFFF and channel.least >= 0
        hint: >
          T runs on past 65535, so it has wrapped at 16 bits; count from the first sample, and choose a scale at which
          the whole capture fits
      - when: >
          channel.T.least < 0
          and channel.T.mean_step_size * (representation.samples_found - 1) <= channel.T.first - channel.T.least + 0.5
        hint: T only falls, as when each difference is taken the wrong way round; it is the value less the one before it
      - when: channel.greatest_step_size > 16384
        hint: >
          the data may have one sample after another; it must have one channel after another, each as its first value
          and then all its differences

  - id: C-whole-samples
    title: a compact body holds whole samples
    about: A remainder means that the body is damaged, or that the parameters object belongs to another record.
    requirements: [R76, Q07-33]
    level: 1
    formats: [compact, compact-2007]
    holds: representation.sample_bytes % max(representation.sample_size, 1) == 0 and (representation.sample_size > 0 or representation.sample_bytes == 0)
    expected: a multiple of {representation.sample_size}
    message: >
      the body has {representation.sample_bytes} bytes, which is not a whole number of samples of
      {representation.sample_size} bytes
    hints:
      - when: representation.sample_bytes % (2 * representation.sample_size - 1) == 0
        hint: it would hold whole samples if values took 2 bytes, as in the full format; in a compact record each takes 1

  - id: C-block-objects
    title: each tag within a data block has a length after it
    about: Annex A tests a length that is there, and says nothing of a block that ends right after a tag.
    requirements: [R83, Q07-32]
    level: 1
    formats: [compact, compact-2007]
    decisions: [D5]
    when: not record.cut_off or untested('the record is cut off')
    checks:
      - {holds: not block.body.lacks_length, at: block.body.tag, expected: a length, actual: the end of the block,
         message: the block ends before the length of its body is whole}
      - {holds: not block.extended.lacks_length, at: block.extended.tag, expected: a length, actual: the end of the block,
         message: the block ends before the length of its extended data is whole}

  - id: C-parameters-tag
    title: the parameters object has its tag, and each of its edition's members at most once
    about: In 2014, B1 holds 81 (sample limits) and 86 (descriptions). In 2007 it holds 81 (descriptions) and 82 (limit).
    requirements: [R63, Q07-26]
    level: 1
    formats: [compact, compact-2007]
    checks:
      - {field: parameters.tag, op: EQ, operand: "0xB1"}
      - {field: member.tag, op: NEQ, operand: "0", message: "an object in the parameters has the tag 0, which no object may have"}
      - {when: "member.tag == 0x81 or member.tag == if(record.edition == '2007', 0x82, 0x86)",
         holds: not member.is_repeated, at: member.tag, expected: each tag once, message: "the tag {member.tag:hex} is repeated"}

  - id: C-parameters-length
    title: the lengths in the parameters object are true, and in DER form
    about: DER takes the shortest form, which is one byte up to 127, then 81 and one byte, then 82 and two.
    requirements: [R63, Q07-26]
    level: 1
    formats: [compact, compact-2007]
    checks:
      - {holds: parameters.length_is_der, at: parameters.length, expected: the shortest form,
         message: the parameters length is missing or not in DER form,
         hint: &der "write a length in its shortest form: one byte up to 127, 81 xx up to 255, then 82 xx xx"}
      - {field: parameters.length, op: EQ, operand: "{parameters.content}"}
      - {holds: member.length_is_der, at: member.length, expected: the shortest form,
         message: "the length of the object {member.tag:hex} is missing or not in DER form", hint: *der}
      - {field: member.length, op: EQ, operand: "{member.content}"}

  - id: C-parameters-descriptions
    title: the channel descriptions fill their object exactly
    about: After the inclusion field, each channel has a preamble, a 2-byte scale if flagged, and 1 byte for each other attribute.
    requirements: [R64, R65, R66, R67, R68, R70, R71, R73, R74, Q07-27]
    level: 1
    formats: [compact, compact-2007]
    clause: {2014: "9.2.3"}
    decisions: [D7]
    at: parameters.descriptions
    hints:
      - when: parameters.wide_described_bytes == parameters.descriptions
        hint: they fit if attributes take 2 bytes, as in the full format; in the compact format all but the scale take 1
    checks:
      - holds: not parameters.descriptions_overrun
        expected: more than {parameters.descriptions} bytes
        message: the channel descriptions need more than the {parameters.descriptions} bytes of their object
      - holds: parameters.described_bytes == parameters.descriptions
        expected: "{parameters.described_bytes}"
        message: the channel descriptions take {parameters.described_bytes} bytes, but their object has {parameters.descriptions}

  - id: C-parameters-reserved
    title: the reserved bit of each description in the parameters is clear
    about: Annex A tests this bit in the full and compressed formats only.
    requirements: [R66, Q07-10]
    level: 1
    formats: [compact, compact-2007]
    clause: {2007: "8.2.2.2"}
    each: channel
    field: channel.reserved
    op: EQ
    operand: "0"

  - id: C-parameters-limits
    title: the limits on the number of samples are well formed
    about: In 2014 the least number takes one byte, and the greatest follows in as few as it needs. 2007 has only the greatest.
    requirements: [R75, Q07-28]
    level: 2
    formats: [compact, compact-2007]
    when: present(parameters.limits)
    at: parameters.limits
    checks:
      - holds: present(parameters.greatest_samples)
        expected: a greatest number of samples
        message: the sample limits do not have the greatest number
      - when: record.edition == '2014'
        holds: parameters.limits == 2 or not parameters.greatest_is_padded
        at: parameters.greatest_samples
        expected: no leading zero byte
        message: the greatest number of samples, {parameters.greatest_samples}, is written with a leading zero byte
      - {field: parameters.greatest_samples, op: GTE, operand: "{parameters.least_samples}", at: parameters.greatest_samples,
         message: "the greatest number of samples, {parameters.greatest_samples}, is below the least, {parameters.least_samples}"}
