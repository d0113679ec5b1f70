# Each entry speaks to any finding at one of its fields, and only where `when` finds the evidence in the record.
# The first `hint` that fits is shown beneath the message. The first `cause` that fits ends the message.
# Every entry that fits fails the requirements that it `breaks`.
version: 1
name: hints
title: Likely mistakes, by the evidence in the record
origin: sigconform
hints:
  - fields: [header.record_length, header.representations, representation.length, representation.start,
             representation.samples, events.count, compression.length, representation.extended_length, block.length,
             block.body.length, block.extended.length, representation.sample_bytes]
    when: record.cut_off
    cause: the record is cut off after {record.bytes} bytes
  - fields: [block.length]
    when: fault.actual > fault.expected and block.length != block.content % 256 * 256 + floor(block.content / 256)
    cause: if the length is right, the record is cut off
  - fields: [representation.samples, representation.extended_length]
    when: record.edition == '2007' and fault.actual > fault.expected
    cause: if this field is right, the record is cut off
  - fields: [representation.samples]
    when: representation.wide_state
    cause: S is written in 2 bytes, where it must take 1
    breaks: [R56]
  - fields: [representation.samples, compression.data]
    when: >
      channel.DT.constant and not record.cut_off and representation.samples > 0 and if(record.format == 'compressed',
        compression.output_bytes == compression.expected_bytes + 2 * representation.samples,
        representation.sample_bytes == representation.samples * (representation.sample_size + 2))
    cause: the samples seem to hold values of DT, although a constant channel must be left out of them
    breaks: [R37]
  - fields: [representation.extended_length]
    when: representation.ends_early and not record.cut_off
    breaks: [R60]

  - fields: [header.record_length, representation.length, representation.samples, events.count, compression.length,
             representation.extended_length, record.trailing_bytes, block.length]
    when: transfer.returns_added > 0
    hint: >
      the lengths agree once {transfer.returns_added} carriage return(s) before line feeds are taken out, so the file
      went through a text-mode transfer; write and copy it as binary
  - fields: [header.record_length, representation.length, representation.samples, events.count, record.trailing_bytes]
    when: transfer.bytes_recoded > 0
    hint: >
      {transfer.bytes_recoded} bytes above 127 have become UTF-8 characters, so the file went through a text-mode
      transfer; write and copy it as binary
  - fields: [header.record_length, header.representations, representation.length, representation.samples, events.count,
             compression.length, representation.extended_length]
    when: fault.reversed == fault.expected and fault.reversed != fault.actual
    hint: the value is right if read little-endian; write the most significant byte first
  - fields: [representation.capture.millisecond]
    when: >
      fault.actual > 999 and fault.reversed <= 999
      and between(representation.capture.year % 256 * 256 + floor(representation.capture.year / 256), 1900, 2200)
    hint: this and the year read better as little-endian; write the most significant byte first

  - fields: [header.record_length]
    when: header.record_length == record.bytes - 15 and not record.cut_off and record.trailing_bytes == 0
    hint: the length leaves out the 15 bytes of the general header; it counts from the record's first byte
  - fields: [header.record_length]
    when: header.record_length == record.bytes - 12 and not record.cut_off and record.trailing_bytes == 0
    hint: the length leaves out the header up to its own end; it counts from the record's first byte
  - fields: [representation.length]
    when: representation.length == representation.bytes - representation.header_bytes and representation.header_bytes > 0
    hint: the length leaves out the {representation.header_bytes} bytes of the representation's header; it counts them too
  - fields: [representation.length]
    when: representation.length == representation.bytes - 4
    hint: the length leaves out its own 4 bytes of the header; it counts them too
  - fields: [representation.extended_length]
    when: fault.actual == fault.expected + 2 and not record.cut_off
    hint: the length seems to count its own 2 bytes; it counts only the data after it
  - fields: [representation.samples]
    when: fault.actual == representation.sample_bytes and fault.actual > fault.expected and fault.expected > 0
    hint: this is the number of bytes; the field counts samples
  - fields: [compression.length]
    when: compression.length == compression.expected_bytes
    hint: this is the size of the data before it was compressed; the field holds its size afterwards
  - fields: [compression.data]
    when: >
      compression.decodes and representation.samples > 1 and channel.S.included and not channel.S.constant
      and compression.output_bytes == compression.expected_bytes - representation.samples + 1
    hint: >
      that size fits if each S takes 1 byte, but only its first value does; after it, as in every channel, come differences
      of 2 bytes each, which are the value less the one before it, plus 32768
  - fields: [compression.data]
    when: compression.decodes and representation.samples > 1 and compression.output_bytes > compression.expected_bytes
    hint: >
      the data has one channel after another, without the constant ones; each has its first value (1 byte for S), and then
      one difference of 2 bytes for each further sample
  - fields: [header.record_length, record.trailing_bytes]
    when: >
      record.trailing_bytes == 1 and record.trailing_start == 0x0A
      or record.trailing_bytes == 2 and record.trailing_start == 0x0D0A
    hint: a line break follows the record, as an editor or a print statement leaves it
  - fields: [header.record_length, record.trailing_bytes]
    when: record.trailing_bytes >= 8 and record.trailing_start == header.identifier
    hint: a second record follows the first; keep one to a file
  - fields: [header.record_length]
    when: record.trailing_bytes > 0 and header.record_length == record.bytes - record.trailing_bytes
    cause: "{record.trailing_bytes} byte(s) follow the last representation"

  - fields: [header.version]
    when: fault.actual == 0x30313000 and header.identifier == 0x53444900
    hint: the version is "020" in the 2014 edition, and " 10", which starts with a space, in the 2007 edition
  - fields: [header.version]
    when: fault.actual == 0x30313000 and header.identifier == 0x53434400
    hint: the compressed format has the version "020", like the full format
  - fields: [representation.capture.year, representation.capture.month, representation.capture.day, representation.capture.hour,
             representation.capture.minute, representation.capture.second]
    when: between(representation.capture.year, 0x1990, 0x1999) or between(representation.capture.year, 0x2000, 0x2099)
    hint: the year seems to have one decimal digit in each half of a byte (BCD); write each part of the time as a plain binary number
  - fields: [representation.capture.year, representation.capture.month, representation.capture.day, representation.capture.hour,
             representation.capture.minute, representation.capture.second]
    when: >
      between(representation.capture.year, 0x5000, 0x7FFF) or representation.capture.year == 0
      and (representation.capture.month == 1 and representation.capture.day > 31
           or representation.capture.month + representation.capture.day == 0 and between(representation.capture.hour, 0x50, 0x7F))
    hint: >
      the time seems to count seconds or milliseconds since 1970; write the year in 2 bytes, then month, day, hour, minute and
      second in 1 byte each, and the millisecond in 2
  - fields: [representation.capture.year]
    when: between(fault.actual, 1, 69)
    hint: write the whole year, such as 2024
  - fields: [representation.capture.month]
    when: fault.actual == 0 and representation.capture.day != 0
    hint: January is 1, though tm_mon and getMonth() count from 0; an unknown month is FF
  - fields: [representation.capture.year, representation.capture.month, representation.capture.day]
    when: fault.actual == 0 and representation.capture.month == 0 and representation.capture.day == 0
    hint: an unknown date is all ones (FF in every byte), not all zeros
  - fields: [representation.capture.month]
    when: >
      between(fault.actual, 13, 31) and between(representation.capture.day, 1, 12)
      and between(representation.capture.year, 1900, 2200)
    hint: day and month would be valid the other way round; the order is year, month, day

  - fields: [representation.inclusion]
    when: fault.reversed >= 0xC000 and fault.actual < 0xC000
    hint: X and Y are included if this field is read little-endian; write the most significant byte first, in every number
  - fields: [representation.inclusion]
    when: channel.R.included and channel.E.included and not channel.A.included and not channel.X.included
    hint: R and E stand where X and Y would if the bits were counted from the other end; X is the highest bit, 8000
  - fields: [representation.samples]
    when: representation.wide_state
    hint: the {representation.samples} samples fit exactly with a 2-byte S; every other channel takes 2 bytes, but S takes 1
  - fields: [channel.value]
    when: channel.name == 'S' and fault.actual == 0x80 and channel.greatest == 0x80
    cause: S is in the top bit (0x80)
  - fields: [channel.value]
    when: channel.name == 'S' and fault.actual == 0x80 and channel.greatest == 0x80
    hint: the Russian text of the 2007 edition puts S in the top bit, but the standard has the byte 0 or 1; write 0x01
  - fields: [channel.value]
    when: channel.name == 'S' and fault.actual == 0xFF and channel.least == 0 and channel.common_factor == 0xFF
    hint: write 1 while the pen touches, not FF
  - fields: [channel.ranged_value, channel.mean, channel.deviation]
    when: >
      channel.bias == 128 and channel.may_jump and channel.wraps > 1 and channel.wraps_without_offset > 0
      and block.other_period == 0
    hint: >
      {channel.name} jumps {channel.wraps} times from one end of its byte to the other, as when the values do not fit -128 to
      127; choose a lower scale, and put the origin in the middle of the writing
  - fields: [event.type, representation.extended_length, features.total_time]
    when: events.window >= 0x40 and abs(events.first_type - events.window) <= 4
    hint: >
      the smoothing window reads as {events.window}, which is more like the first byte of X; its 1 byte, after the number of
      events, seems to be left out
  - fields: [features.correlation]
    when: fault.actual >= 0x10000 - 1000
    hint: this reads as 1000 times a negative r; store 1000 times (1 + r)

  - fields: [channel.reserved]
    when: representation.preambles_come_first
    hint: all preambles seem to stand together; each must be followed at once by the scale, range, mean and deviation of its channel

  - fields: [block.length]
    when: block.parameters_follow
    hint: the parameters object (B1) follows the data block; in one file, it must come first
  - fields: [block.length]
    when: block.length == block.samples_found and block.length != block.content
    hint: this is the number of samples; a length counts bytes
  - fields: [block.length]
    when: block.length == block.content % 256 * 256 + floor(block.content / 256) and block.length != block.content
    hint: the length is right if read little-endian; write the most significant byte first
  - fields: [parameters.length]
    when: between(parameters.length - parameters.content, 2, 4)
    hint: the length seems to count the tag and itself; it counts only the content after it
  - fields: [block.tag]
    when: block.tag == 0x7F2E and not block.has_extended_data
    hint: the block has no extended data, so its tag is 5F2E and the samples are its whole content
  - fields: [block.tag]
    when: block.tag == 0x5F2E and block.has_extended_data
    hint: the content reads as a body (81) and extended data, which go under the tag 7F2E
  - fields: [block.length_form, block.body.length_form, block.extended.length_form]
    when: between(fault.actual, 0x8100, 0x817F) or between(fault.actual, 0x820000, 0x8200FF) or between(fault.actual, 0x83000000, 0x8300FFFF) or between(fault.actual, 0x8400000000, 0x8400FFFFFF)
    hint: the length is written in more bytes than it needs; DER takes one byte up to 127, 81 xx up to 255, then 82 xx xx
  - fields: [block.length_form]
    when: between(fault.actual, 0x80, 0xFF) and fault.actual == block.content
    hint: a length from 128 to 255 needs the byte 81 before it
