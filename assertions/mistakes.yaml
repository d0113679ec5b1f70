# The mistakes of encoders that a diagnosis can name. `title` says what the encoder does, `wanted` what the standard
# wants, and `repair` what `encode --repair` changes. `clause` is by format or by edition. None of this bears on a verdict.
#
# A well-known mistake has an `edit` of the layout: a `change` (engine/diagnosis/edit.h lists them) with its `amount`, made
# to the `fields` that it names or to all that are `coded_as` it says, and perhaps only to some `channels`.
version: 1
name: mistakes
title: Mistakes of encoders that a diagnosis can name
mistakes:
  - id: M-text-mode
    edit: {change: added_returns}
    title: the file is written or copied as text, which puts a byte 0D before each byte 0A
    wanted: A record is binary. Open the file in binary mode ("wb"), and copy it as binary.
    repair: took out the byte 0D before each 0A
    formats: &all [2014, 2007, part-11]
    clause: &whole {full: "8.1", compact: "9.3", compressed: "10.1", full-2007: "7.1", compact-2007: "8.3", part-11: "8.1"}
  - id: M-utf-8
    edit: {change: utf8_text}
    title: the record is written as UTF-8 text, which makes two bytes of each byte above 7F
    wanted: A record is binary. Keep it in an array of bytes, never in a string, and write it without an encoding.
    repair: made one byte of each UTF-8 character
    formats: *all
    clause: *whole
  - id: M-line-break
    edit: {change: line_break}
    title: a line break follows the record, as a print statement or an editor leaves it
    wanted: Nothing may follow the last field of a record.
    repair: removed the line break at the end
    formats: *all
    clause: *whole
  - id: M-unused-space
    edit: {change: unused, fields: [representation.sample_bytes]}
    title: the unused end of a buffer is written too
    wanted: Nothing may follow the record, or a stream of compressed data. Write only the part of a buffer that is filled.
    repair: removed the unused bytes
    formats: *all
    clause: *whole

  - id: M-no-terminators
    edit: {change: size, amount: 3, coded_as: [text]}
    title: the identifier and the version lack their zero bytes
    wanted: Each takes 4 bytes, which are three characters and then the byte 00.
    repair: added the byte 00 to the identifier and to the version
    formats: &headed [full, compressed, full-2007, processed]
    clause: {full: "8.2.2, 8.2.3", compressed: "10.2", 2007: "7.3.2, 7.3.3", part-11: "8.2"}
  - id: M-little-endian
    edit: {change: reversed, coded_as: [number, bits, count, length, der_length, shortest, scale, value, steps]}
    title: numbers are written with their lowest byte first (little-endian)
    wanted: Every number of several bytes has its highest byte first (big-endian), in the headers and in the samples.
    repair: reversed the bytes of every number
    formats: *all
    clause: &order {2014: "6.2", 2007: "5.2", part-11: "5.2"}
  - id: M-little-endian-lengths
    edit: {change: reversed, coded_as: [count, length]}
    title: a length or a count is written with its lowest byte first, though other numbers are right
    wanted: Every number of several bytes has its highest byte first, also one that is filled in afterwards.
    repair: reversed the bytes of such lengths and counts
    formats: *headed
    clause: *order
  - id: M-record-length-without-header
    edit: {change: without_header, fields: [header.record_length]}
    title: the record length leaves out the general header
    wanted: It counts every byte of the record, the 15 bytes of the general header included.
    repair: counted the general header in the record length
    formats: &represented [full, compressed, processed]
    clause: &record-length {2014: "8.2.4", part-11: "8.2"}
  - id: M-record-length-of-rest
    edit: {change: after_itself, fields: [header.record_length]}
    title: the record length counts only the bytes after it
    wanted: It counts every byte of the record, from the first byte of the identifier.
    repair: counted the first 12 bytes in the record length
    formats: *represented
    clause: *record-length
  - id: M-unfilled-lengths
    edit: {change: zeros, fields: [header.record_length, representation.length, compression.length]}
    title: a length is left at 0
    wanted: Each length holds the true number of bytes. Go back and fill it in when the content has been written.
    repair: filled in the lengths
    formats: *represented
    clause: {2014: "8.2.4, 8.3.2.2", part-11: "8.2, 8.3.1"}
  - id: M-no-certification-flag
    edit: {change: size, amount: 0, fields: [header.certification]}
    title: the certification flag, the last byte of the general header, is left out
    wanted: The byte 00 follows the number of representations, so that the general header takes 15 bytes.
    repair: added the certification flag
    formats: *represented
    clause: {2014: "8.2.6", part-11: "8.2"}

  - id: M-length-without-itself
    edit: {change: after_itself, fields: [representation.length]}
    title: the representation length leaves out its own 4 bytes
    wanted: It counts every byte of the representation, from its own first byte to the end of the extended data.
    repair: counted those 4 bytes in each representation length
    formats: *represented
    clause: &length {2014: "8.3.2.2", part-11: "8.3.1"}
  - id: M-length-without-header
    edit: {change: without_header, fields: [representation.length]}
    title: the representation length leaves out the representation's header
    wanted: It counts every byte of the representation, from its own first byte to the end of the extended data.
    repair: counted the header in each representation length
    formats: *represented
    clause: *length
  - id: M-zero-date
    edit: {change: zeros, fields: [representation.capture.year, representation.capture.month, representation.capture.day]}
    title: an unknown capture time is written as zeros
    wanted: Each part of the capture time that is unknown has FF in all of its bytes.
    repair: marked the capture time as unknown
    formats: *represented
    clause: &time {2014: "8.3.2.3", part-11: "8.3.1"}
  - id: M-year-since-1900
    edit: {change: plus, amount: 1900, fields: [representation.capture.year]}
    title: the year is counted from 1900, as tm_year and getYear() give it
    wanted: The field holds the whole year, such as 2024.
    repair: added 1900 to the year
    formats: *represented
    clause: *time
  - id: M-day-before-month
    edit: {change: swapped, fields: [representation.capture.month, representation.capture.day]}
    title: the day is written before the month
    wanted: The order is year (2 bytes), month, day, hour, minute, second and millisecond (2 bytes).
    repair: swapped the day and the month
    formats: *represented
    clause: *time
  - id: M-no-milliseconds
    edit: {change: size, amount: 0, fields: [representation.capture.millisecond]}
    title: the capture time has no milliseconds, and so takes 7 bytes
    wanted: It takes 9 bytes. The last two hold the millisecond, or FF FF if that is unknown.
    repair: added the millisecond, as unknown
    formats: *represented
    clause: *time
  - id: M-no-quality-count
    edit: {change: size, amount: 0, fields: [representation.quality_blocks]}
    title: the number of quality blocks is left out
    wanted: This byte always follows the device type. It is 00 if there are no quality blocks.
    repair: added the number of quality blocks, as 0
    formats: *represented
    clause: {2014: "8.3.2.7", part-11: "8.3.3"}

  - id: M-reversed-inclusion
    edit: {change: mirrored, fields: [representation.inclusion]}
    title: the channel inclusion field has X in its lowest bit
    wanted: >
      X is the highest bit (0x8000) and R the lowest (0x0001). The order is X, Y, Z, VX, VY, AX, AY, T, DT, F, S, TX, TY,
      A, E, R.
    repair: reversed the bits of the channel inclusion field
    formats: &described [2014, 2007]
    clause: {2014: "8.3.2.8.1", compact: "9.2.3.1", 2007: "7.3.4.1", compact-2007: "8.2.2.1"}
  - id: M-integer-scale
    edit: {change: integer, coded_as: [scale]}
    title: a scale is written as a plain integer
    wanted: >
      A scale has a 5-bit exponent E and then an 11-bit fraction F, and stands for (1 + F / 2048) * 2^(E - 16). To write
      the scale s, take E = floor(log2(s)) + 16 and F = round((s / 2^(E - 16) - 1) * 2048), and store E * 2048 + F.
    repair: wrote each scale as an exponent and a fraction
    formats: *all
    clause: &scale {2014: "8.3.2.8.3", compact: "9.2.3.3", 2007: "7.3.4.3", compact-2007: "8.2.2.3", part-11: "8.3.3"}
  - id: M-scale-per-metre
    edit: {change: divided, amount: 1000, coded_as: [scale], channels: &lengths [X, Y, Z, VX, VY, AX, AY]}
    title: the scales of lengths count the steps in a metre, as in the 2007 edition
    wanted: In this format they count the steps in a millimetre.
    repair: divided the scales of lengths, speeds and accelerations by 1000
    formats: [2014, part-11]
    clause: {2014: "7.2", part-11: "7.2.3"}
  - id: M-scale-per-millimetre
    edit: {change: multiplied, amount: 1000, coded_as: [scale], channels: *lengths}
    title: the scales of lengths count the steps in a millimetre, as in the 2014 edition
    wanted: >
      In the 2007 edition they count the steps in a metre. The greatest scale is 65520, so values of a finer device must
      be divided down.
    repair: multiplied the scales of lengths, speeds and accelerations by 1000
    formats: [2007]
    clause: {2007: "6.2"}
  - id: M-inverted-scale
    edit: {change: inverted, coded_as: [scale]}
    title: a scale holds the size of one step, such as 0.025 mm
    wanted: It holds the number of steps in one unit, such as 40 in a millimetre. A reader divides by it.
    repair: replaced each scale s with 1 / s
    formats: *headed
    clause: *scale
  - id: M-unscaled-milliseconds
    edit: {change: one_for, amount: 1000, coded_as: [scale], channels: [T, DT]}
    title: time is counted in milliseconds, but its scale is 1
    wanted: The unit of T and DT is the second, so the scale for milliseconds is 1000.
    repair: set the scale of time to 1000
    formats: [2014, 2007]
    clause: {2014: "7.5, 7.6", 2007: "6.5, 6.6"}
  - id: M-wide-attributes
    edit: {change: size, amount: 2, fields: [channel.minimum, channel.maximum, channel.mean, channel.deviation]}
    title: a channel's minimum, maximum, mean and deviation take 2 bytes each, as in the full format
    wanted: In the compact formats each takes 1 byte, and only the scale takes 2. A signed value is stored plus 128.
    repair: wrote each of them in 1 byte
    formats: &compact [compact, compact-2007]
    clause: {2014: "9.2.3.4, 9.2.3.5", 2007: "8.2.2"}
  - id: M-swapped-range
    edit: {change: swapped, fields: [channel.minimum, channel.maximum]}
    title: a channel's maximum is written before its minimum
    wanted: The minimum comes first.
    repair: swapped each minimum with its maximum
    formats: *described
    clause: &range {2014: "8.3.2.8.4", compact: "9.2.3.4", 2007: "7.3.4.4", compact-2007: "8.2.2.4"}

  - id: M-no-offset
    edit: {change: offset, fields: [channel.value, channel.minimum, channel.maximum, channel.mean],
           channels: &signed [X, Y, VX, VY, AX, AY, TX, TY]}
    title: signed values are written in two's complement, without their offset
    wanted: >
      The signed channels are X, Y, VX, VY, AX, AY, TX and TY. Their samples, minimum, maximum and mean are stored as
      unsigned numbers, plus 32768 (plus 128 in the compact formats).
    repair: added the offset to the signed channels' samples, ranges and means
    formats: *all
    clause: &values {full: "8.3.3.2", compact: "9.4", compressed: "10.3.3.2", full-2007: "7.4.2", compact-2007: "8.4", part-11: "8.4"}
  - id: M-range-without-offset
    edit: {change: offset, fields: [channel.minimum, channel.maximum], channels: *signed}
    title: a signed channel's minimum and maximum lack the offset that its samples have
    wanted: They are stored like the samples, plus 32768 (plus 128 in the compact formats).
    repair: added the offset to the signed channels' ranges
    formats: *described
    clause: *range
  - id: M-mean-without-offset
    edit: {change: offset, fields: [channel.mean], channels: *signed}
    title: a signed channel's mean lacks the offset that its samples have
    wanted: It is stored like the samples, plus 32768 (plus 128 in the compact formats).
    repair: added the offset to the signed channels' means
    formats: *all
    clause: &statistics {2014: "8.3.2.8.5", compact: "9.2.3.5", 2007: "7.3.4.5", compact-2007: "8.2.2.5", part-11: "8.5"}
  - id: M-samples-without-offset
    edit: {change: offset, fields: [channel.value], channels: *signed}
    title: a signed channel's samples lack the offset that its range or its mean has
    wanted: Each value of X, Y, VX, VY, AX, AY, TX and TY is stored plus 32768 (plus 128 in the compact formats).
    repair: added the offset to the signed channels' samples
    formats: *all
    clause: *values
  - id: M-deviation-with-offset
    edit: {change: offset, fields: [channel.deviation], channels: *signed}
    title: a signed channel's offset is added to its standard deviation too
    wanted: A standard deviation is never negative, and is stored with no offset.
    repair: took the offset off the standard deviations
    formats: *all
    clause: *statistics
  - id: M-deviation-by-n-1
    edit: {change: by_one_less, fields: [channel.deviation]}
    title: the standard deviation is divided by N - 1
    wanted: The sum of the squared distances from the mean is divided by N, the number of samples.
    repair: computed the standard deviations anew
    formats: *described
    clause: *statistics
  - id: M-truncated-statistics
    edit: {change: truncated, fields: [channel.mean, channel.deviation]}
    title: the fraction of a mean or a standard deviation is dropped
    wanted: Both are rounded to the nearest whole number.
    repair: rounded the means and the standard deviations
    formats: *described
    clause: *statistics

  - id: M-extended-flag-in-lowest-bit
    edit: {change: mirrored, fields: [representation.body_preamble]}
    title: the body preamble announces extended data with its lowest bit (01)
    wanted: The highest bit announces it, so the byte is 80.
    repair: set the body preamble to 80
    formats: [full-2007]
    clause: {2007: "7.4.1"}
  - id: M-unannounced-extended-data
    edit: {change: plus, amount: 128, fields: [representation.body_preamble]}
    title: an extended data length follows the samples, but the body preamble does not announce it
    wanted: With the body preamble 80, the length and the data follow the samples. With 00, nothing does.
    repair: set the body preamble to 80
    formats: [full-2007]
    clause: {2007: "7.4.1"}
  - id: M-extended-data-without-length
    edit: {change: size, amount: 0, fields: [representation.extended_length]}
    title: the extended data follows the samples without its length
    wanted: Its length stands before it, in 2 bytes.
    repair: added the length of the extended data
    formats: [full-2007]
    clause: {2007: "7.4.3"}
  - id: M-count-2-bytes
    edit: {change: size, amount: 2, fields: [representation.samples]}
    title: the number of samples is written in 2 bytes
    wanted: It takes 3 bytes.
    repair: wrote the number of samples in 3 bytes
    formats: &counted [full, compressed, full-2007]
    clause: &count {2014: "8.3.2.9", 2007: "7.4.2", part-11: "8.3.3"}
  - id: M-count-4-bytes
    edit: {change: size, amount: 4, fields: [representation.samples]}
    title: the number of samples is written in 4 bytes
    wanted: It takes 3 bytes.
    repair: wrote the number of samples in 3 bytes
    formats: *counted
    clause: *count
  - id: M-count-of-bytes
    edit: {change: of_bytes, fields: [representation.samples]}
    title: the number of samples or events holds the number of their bytes
    wanted: It counts the samples, or in Part 11 the events.
    repair: wrote the number of samples or events
    formats: [full, processed]
    clause: *count
  - id: M-wrong-block-tag
    edit: {change: flipped, amount: 8192, fields: [block.tag]}
    title: the data block has the tag of the other kind of block
    wanted: A block of samples alone has the tag 5F 2E. One that holds a body (81) and extended data has 7F 2E.
    repair: changed the tag of the data block
    formats: *compact
    clause: &block {2014: "9.3", 2007: "8.3"}
  - id: M-padded-length
    edit: {change: long_form, coded_as: [der_length]}
    title: an object's length is written in more bytes than it needs
    wanted: A length takes its shortest form (DER). That is one byte up to 127, then 81 xx up to 255, then 82 xx xx.
    repair: wrote each length in its shortest form
    formats: *compact
    clause: *block
  - id: M-bare-length
    edit: {change: bare, coded_as: [der_length]}
    title: a length from 128 to 255 is written in one byte
    wanted: One byte holds a length up to 127. From 128 to 255, the byte 81 stands before it (DER).
    repair: put the byte 81 before such lengths
    formats: *compact
    clause: *block

  - id: M-little-endian-samples
    edit: {change: reversed, fields: [channel.value, channel.step]}
    title: the samples are written with their lowest byte first, though the headers are right
    wanted: Each value has its highest byte first (big-endian). Do not copy an array of 16-bit numbers from memory.
    repair: reversed the bytes of each value
    formats: *headed
    clause: *order
  - id: M-channel-after-channel
    edit: {change: transposed, fields: [channel.value]}
    title: all values of the first channel are written, then all of the second, and so on
    wanted: The full format has one sample after another, and each sample holds one value of each channel.
    repair: put the values in the order of their samples
    formats: [full, full-2007]
    clause: *values
  - id: M-sample-after-sample
    edit: {change: transposed, fields: [channel.value]}
    title: the compressed data holds one sample after another
    wanted: It has one channel after another. Each is its first value, and then all its differences.
    repair: put the differences in the order of their channels
    formats: [compressed]
    clause: *values
  - id: M-differences-without-offset
    edit: {change: offset, fields: [channel.step]}
    title: the differences in the compressed data are written in two's complement
    wanted: Each is the value less the one before it, plus 32768. That holds for unsigned channels and for S too.
    repair: added 32768 to each difference
    formats: [compressed]
    clause: *values
  - id: M-wide-tip-state
    edit: {change: size, amount: 2, fields: [channel.value], channels: [S]}
    title: the tip state S is written in 2 bytes
    wanted: A value of S takes 1 byte. Only its differences, in the compressed format, take 2.
    repair: wrote S in 1 byte
    formats: *described
    clause: *values
  - id: M-tip-state-in-top-bit
    edit: {change: true_as, amount: 128, fields: [channel.value], channels: [S]}
    title: the tip state S is written in the highest bit of its byte (80)
    wanted: S is the byte 00 or 01. Do not follow the Russian text of the 2007 edition, which has 80 for 01.
    repair: wrote S as 0 or 1
    formats: *described
    clause: *values
  - id: M-no-extended-length
    edit: {change: size, amount: 0, fields: [representation.extended_length]}
    title: the length of the extended data is left out
    wanted: Every representation has these 2 bytes after its samples. They are 00 00 if there is no extended data.
    repair: added the length of the extended data, as 0
    formats: *represented
    clause: &extended {full: "8.3.3.3", compressed: "10.3.3.3", part-11: "8.6"}
  - id: M-extended-length-with-itself
    edit: {change: plus, amount: -2, fields: [representation.extended_length]}
    title: the length of the extended data counts its own 2 bytes
    wanted: It counts only the data after it, and so is 0 if there is none.
    repair: took 2 off the length of the extended data
    formats: *represented
    clause: *extended

  # Any other edit has one of these ids. Its title and its clause are made from the layout.
  - id: M-field-left-out
    title: a field is left out
    wanted: Every field is always there, also if it holds 0 or is unknown.
    repair: added the field
    formats: *all
    clause: *whole
  - id: M-field-size
    title: a field has another size, or padding after it
    wanted: Each field has one size, and there is no padding between fields.
    repair: wrote the field in its own size
    formats: *all
    clause: *whole
  - id: M-field-order
    title: fields or values are written in another order
    wanted: Fields and channels always stand in the order of the standard.
    repair: put them in their order
    formats: *all
    clause: *whole
  - id: M-field-byte-order
    title: the bytes or the bits of a field are reversed
    wanted: The highest byte comes first (big-endian), and bits are counted from the highest.
    repair: reversed them
    formats: *all
    clause: *whole
  - id: M-field-coding
    title: a field is coded in another way
    wanted: The page "How records are laid out" of the manual shows how each field is coded.
    repair: coded it as the standard does
    formats: *all
    clause: *whole
  - id: M-field-value
    title: a field holds another figure than the standard defines
    wanted: A length counts bytes, a count is the number of parts that follow, months start at 1, and T starts at 0.
    repair: wrote the right figure
    formats: *all
    clause: *whole
