# The summaries are ours; the clause has the binding words. docs/rules.md explains the keys.
version: 1
name: requirements
title: ISO/IEC 19794-7:2014, Table A.1
origin: standard
requirements:
  - {id: R1, clause: "6.1", level: 3B, status: M, formats: [full, compact, compressed],
     summary: "Positions are given in a Cartesian system of three axes",
     subject: &position {holds: "channel.is_position", name: "X or Y"}}
  - {id: R2, clause: "6.1", level: 3B, status: M, formats: [full, compact, compressed],
     summary: "The X axis runs horizontally, rising rightward",
     subject: *position}
  - {id: R3, clause: "6.1", level: 3B, status: M, formats: [full, compact, compressed],
     summary: "The Y axis runs vertically, rising upward",
     subject: *position}
  - {id: R4, clause: "8.2.2", level: 1, status: M, formats: [full],
     summary: "A full record opens with \"SDI\" and a NUL"}
  - {id: R5, clause: "10.2", level: 1, status: M, formats: [compressed],
     summary: "A compressed record opens with \"SCD\" and a NUL"}
  - {id: R6, clause: "8.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The version field reads \"020\" and a NUL"}
  - {id: R7, clause: "8.2.4", level: 2, status: M, formats: [full, compressed],
     summary: "The record length covers every byte of the record"}
  - {id: R8, clause: "8.2.5", level: 2, status: M, formats: [full, compressed],
     summary: "The representation count matches the record, and is not zero"}
  - {id: R9, clause: "8.2.6", level: 2, status: M, formats: [full, compressed],
     summary: "The certification flag is clear"}
  - {id: R10, clause: "8.3.1", level: 1, status: M, formats: [full, compressed],
     summary: "A single header opens every representation"}
  - {id: R11, clause: "8.3.2.2", level: 2, status: M, formats: [full, compressed],
     summary: "The representation length covers its header and its body"}
  - {id: R12, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The year of capture has a valid code"}
  - {id: R13, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The month of capture has a valid code"}
  - {id: R14, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The day of capture has a valid code"}
  - {id: R15, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The hour of capture has a valid code"}
  - {id: R16, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The minute of capture has a valid code"}
  - {id: R17, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The second of capture has a valid code"}
  - {id: R18, clause: "8.3.2.3", level: 1, status: M, formats: [full, compressed],
     summary: "The millisecond of capture has a valid code"}
  - {id: R19, clause: "8.3.2.3", level: 3C, status: M, formats: [full, compressed],
     summary: "The time stamp marks the start of capture, in UTC",
     subject: {holds: "representation.capture.year != 0xFFFF or representation.capture.month != 0xFF
                 or representation.capture.day != 0xFF or representation.capture.hour != 0xFF
                 or representation.capture.minute != 0xFF or representation.capture.second != 0xFF
                 or representation.capture.millisecond != 0xFFFF",
               name: "a known time of capture"}}
  - {id: R20, clause: "8.3.2.4", level: 1, status: M, formats: [full, compressed], claim: technologies,
     summary: "The technology code is one from Table 3"}
  - {id: R21, clause: "8.3.2.4", level: 3C, status: M, formats: [full, compressed], claim: technologies,
     summary: "The technology code describes the device that was used",
     subject: {holds: "representation.device.technology != 0", name: "a known device technology"}}
  - {id: R22, clause: "8.3.2.5", level: 1, status: M, formats: [full, compressed], claim: devices,
     summary: "Two bytes name the device's vendor, or are zero",
     unbreakable: &any-value "Every value of this size is valid.
       A field of another size moves what follows it, and other rows fail for that."}
  - {id: R23, clause: "8.3.2.5", level: 3C, status: M, formats: [full, compressed],
     summary: "The device vendor's number is registered with CBEFF",
     subject: {holds: "representation.device.vendor != 0", name: "a number for the device's vendor"}}
  - {id: R24, clause: "8.3.2.6", level: 1, status: M, formats: [full, compressed], claim: devices,
     summary: "Two bytes name the device's type, or are zero"}
  - {id: R25, clause: "8.3.2.6", level: 3C, status: M, formats: [full, compressed],
     summary: "The device type's number comes from the product's owner or a registration authority",
     subject: {holds: "representation.device.type != 0", name: "a number for the device's type"}}
  - {id: R26, clause: "8.3.2.7", level: 2, status: M, formats: [full, compressed],
     summary: "A count precedes the quality blocks"}
  - {id: R27, clause: "8.3.2.7", level: 1, status: M, formats: [full, compressed],
     summary: "A score lies from 0 to 100, with 255 for a failed attempt",
     subject: &quality {holds: "present(quality.score)", name: "a quality block"}}
  - {id: R28, clause: "8.3.2.7", level: 1, status: M, formats: [full, compressed], claim: quality,
     summary: "Two bytes name the quality algorithm's vendor, or are zero",
     subject: *quality,
     unbreakable: *any-value}
  - {id: R29, clause: "8.3.2.7", level: 3C, status: M, formats: [full, compressed],
     summary: "The quality vendor's number is registered with CBEFF",
     subject: {holds: "quality.vendor != 0", name: "a number for a quality algorithm's vendor"}}
  - {id: R30, clause: "8.3.2.7", level: 1, status: M, formats: [full, compressed], claim: quality,
     summary: "Two bytes name the quality algorithm, or are zero",
     subject: *quality,
     unbreakable: *any-value}
  - {id: R31, clause: "8.3.2.7", level: 3C, status: M, formats: [full, compressed],
     summary: "The quality algorithm's number comes from its vendor or a registration authority",
     subject: {holds: "quality.algorithm != 0", name: "a number for a quality algorithm"}}
  - {id: R32, clause: "8.3.2.8.1", level: 1, status: M, formats: [full, compressed],
     summary: "The inclusion field is two bytes long"}
  - {id: R33, clause: "8.3.2.8.1", level: 2, status: M, formats: [full, compressed], claim: channels,
     summary: "Descriptions follow for the included channels, in their fixed order",
     unbreakable: "Every inclusion field is valid, and nothing marks which channel a description belongs to.
       A missing description moves what follows it, and other rows fail for that."}
  - {id: R34, clause: "8.3.2.8.1", level: 3A, status: M, formats: [full, compressed], every_channel: true,
     summary: "The inclusion bits name the channels that the record really holds"}
  - {id: R35, clause: "8.3.2.8.2", level: 1, status: M, formats: [full, compressed],
     summary: "Every description opens with a preamble, its last bit clear"}
  - {id: R36, clause: "8.3.2.8.2", level: 2, status: M, formats: [full, compressed],
     summary: "The attributes that a preamble flags come next, in bit order",
     subject: &attribute {holds: "channel.preamble >= 0x08",
               name: "a channel with a scale, a range, a mean or a deviation"},
     unbreakable: "Every set of flags is valid, and nothing marks which attribute a field is.
       A missing attribute moves what follows it, and other rows fail for that."}
  - {id: R37, clause: "8.3.2.8.2", level: 2, status: M, formats: [full, compressed],
     summary: "Samples omit a channel that is flagged constant",
     subject: {holds: "channel.constant", name: "a constant channel"}}
  - {id: R38, clause: "8.3.2.8.2", level: 3A, status: M, claim: constants, formats: [full, compressed],
     summary: "The reciprocal of a constant channel's scale gives its value",
     subject: {holds: "channel.constant and channel.has_scale", name: "a constant channel with a scale"}}
  - {id: R39, clause: "8.3.2.8.2", level: 2, status: M, formats: [full, compressed], printed_rows_decide: false,
     summary: "Preamble bit 2 flags that a linear trend was taken out",
     subject: {holds: "channel.detrended and not channel.constant and channel.name != 'T'",
               name: "values whose trend is marked as removed"}}
  - {id: R40, clause: "8.3.2.8.3", level: 1, status: O, formats: [full, compressed], claim: scales,
     summary: "A scale has 5 bits of exponent and 11 of fraction",
     about: &formula "With the exponent E in the highest 5 bits and the fraction F in the other 11, the scale is (1 + F / 2048) * 2^(E - 16).
       To write a scale s, take E = floor(log2(s)) + 16 and F = round((s / 2^(E - 16) - 1) * 2048), and store E * 2048 + F.
       So 1 is 80 00, 40 is AA 00, 100 is B4 80 and 1000 is CF A0.",
     subject: &scale {holds: "channel.has_scale", name: "a scale"},
     unbreakable: *any-value}
  - {id: R41, clause: "8.3.2.8.4", level: 1, status: O, formats: [full, compressed], claim: ranges,
     summary: "The minimum and the maximum are two bytes each",
     subject: &range {holds: "channel.has_minimum or channel.has_maximum", name: "a minimum or a maximum"},
     unbreakable: *any-value}
  - {id: R42, clause: "8.3.2.8.4", level: 3A, status: O, formats: [full, compressed], claim: ranges,
     summary: "The minimum and the maximum state what the device can deliver, coded as samples are",
     subject: *range}
  - {id: R43, clause: "8.3.2.8.3", level: 3A, status: O, formats: [full, compressed], claim: ranges,
     summary: "Dividing the minimum and the maximum by the scale gives physical values",
     subject: {holds: "(channel.has_minimum or channel.has_maximum) and channel.has_scale",
               name: "a minimum or a maximum with a scale"}}
  - {id: R44, clause: "8.3.2.8.5", level: 2, status: O, formats: [full, compressed], claim: means, printed_rows_decide: false,
     summary: "The mean field holds the samples' mean, rounded",
     subject: {holds: "channel.has_mean and not channel.constant", name: "a mean of stored values"}}
  - {id: R45, clause: "8.3.2.8.3", level: 3A, status: O, formats: [full, compressed], claim: means,
     summary: "Dividing the mean by the scale gives a physical value",
     subject: {holds: "channel.has_mean and channel.has_scale and not channel.constant",
               name: "a mean of stored values with a scale"}}
  - {id: R46, clause: "8.3.2.8.5", level: 2, status: O, formats: [full, compressed], claim: deviations, printed_rows_decide: false,
     summary: "The deviation field holds the samples' standard deviation, rounded",
     subject: {holds: "channel.has_deviation and not channel.constant", name: "a deviation of stored values"}}
  - {id: R47, clause: "8.3.2.8.3", level: 3A, status: O, formats: [full, compressed], claim: deviations,
     summary: "Dividing the deviation by the scale gives a physical value",
     subject: {holds: "channel.has_deviation and channel.has_scale and not channel.constant",
               name: "a deviation of stored values with a scale"}}
  - {id: R48, clause: "8.3.2.9", level: 1, status: M, formats: [full, compressed],
     summary: "The sample count is three bytes long",
     unbreakable: *any-value}
  - {id: R49, clause: "8.3.2.9", level: 2, status: M, formats: [full, compressed],
     summary: "The sample count matches the samples"}
  - {id: R50, clause: "10.3.2.2", level: 1, status: M, formats: [compressed],
     summary: "The algorithm number is one from Table 9"}
  - {id: R51, clause: "10.3.2.3", level: 1, status: M, formats: [compressed],
     summary: "The length of the compressed data is four bytes long"}
  - {id: R52, clause: "10.3.2.3", level: 2, status: M, formats: [compressed],
     summary: "The length of the compressed data matches that data"}
  - {id: R53, clause: "8.3.3.2", level: 2, status: M, formats: [full],
     summary: "Within a sample, the included channels follow their fixed order"}
  - {id: R54, clause: "8.3.3.2", level: 2, status: M, formats: [full],
     summary: "An unsigned channel's value is two bytes long",
     subject: &unsigned {holds: "channel.is_carried and not channel.constant and channel.bias == 0 and channel.name != 'S'",
               name: "values of an unsigned channel"}}
  - {id: R55, clause: "8.3.3.2", level: 2, status: M, formats: [full],
     summary: "A signed channel's value is two bytes long, offset by 32768",
     subject: &signed {holds: "channel.is_carried and not channel.constant and channel.bias > 0",
               name: "values of a signed channel"}}
  - {id: R56, clause: "8.3.3.2", level: 2, status: M, formats: [full],
     summary: "The tip state is a single byte of 0 or 1",
     subject: &tip {holds: "channel.S.is_carried and not channel.S.constant", name: "values of S"}}
  - {id: R57, clause: "8.3.2.8.3", level: 3A, status: O, formats: [full, compressed], claim: scales, every_channel: true,
     summary: "Dividing a sample value by the scale gives a physical value",
     subject: {holds: "channel.has_scale and not channel.constant", name: "values with a scale"}}
  - {id: R58, clause: "10.3.3.1", level: 2, status: M, formats: [compressed],
     summary: "The stated algorithm is what compressed the difference channels"}
  - {id: R59, clause: "10.3.3.2", level: 3A, status: M, formats: [compressed], every_channel: true,
     summary: "Each difference channel has a starting value, then steps offset by 32768"}
  - {id: R60, clause: "8.3.3.3", level: 1, status: M, formats: [full, compressed],
     summary: "The length of the extended data is two bytes long"}
  - {id: R61, clause: "8.3.3.3", level: 2, status: M, formats: [full, compressed],
     summary: "The length of the extended data matches that data"}
  - {id: R62, clause: "8.3.3.4", level: 1, status: O, formats: [full, compressed], claim: extended,
     summary: "The content of extended data is free",
     subject: {holds: "present(representation.extended_data)", name: "extended data"},
     unbreakable: "Any content is allowed."}
  - {id: R63, clause: "9.2.1", level: 1, status: M, formats: [compact],
     summary: "The parameters object is tagged B1, with its length in DER"}
  - {id: R64, clause: "9.2.3.1", level: 1, status: M, formats: [compact],
     summary: "The inclusion field opens the parameters' channel descriptions"}
  - {id: R65, clause: "9.2.3.2", level: 1, status: M, formats: [compact], claim: channels,
     summary: "The parameters describe the included channels, in their fixed order"}
  - {id: R66, clause: "9.2.3.2", level: 1, status: M, formats: [compact],
     summary: "Every description in the parameters opens with a preamble"}
  - {id: R67, clause: "9.2.3.2", level: 1, status: M, formats: [compact],
     summary: "The attributes that such a preamble flags come next, in bit order",
     subject: *attribute}
  - {id: R68, clause: "9.2.3.3", level: 2, status: M, formats: [compact],
     summary: "A compact scale is coded as a full one", about: *formula,
     subject: *scale}
  - {id: R69, clause: "9.2.3.4", level: 2, status: M, formats: [compact], claim: ranges,
     summary: "A compact minimum and maximum have the full format's meaning",
     subject: *range}
  - {id: R70, clause: "9.2.3.4", level: 2, status: M, formats: [compact],
     summary: "An unsigned channel's minimum and maximum are one byte each",
     subject: {holds: "(channel.has_minimum or channel.has_maximum) and channel.bias == 0",
               name: "an unsigned channel's minimum or maximum"}}
  - {id: R71, clause: "9.2.3.4", level: 2, status: M, formats: [compact],
     summary: "A signed channel's minimum and maximum are one byte each, offset by 128",
     subject: {holds: "(channel.has_minimum or channel.has_maximum) and channel.bias > 0",
               name: "a signed channel's minimum or maximum"}}
  - {id: R72, clause: "9.2.3.5", level: 2, status: M, formats: [compact],
     summary: "A compact mean and deviation have the full format's meaning",
     subject: {holds: "(channel.has_mean or channel.has_deviation) and not channel.constant",
               name: "a mean or deviation of stored values"}}
  - {id: R73, clause: "9.2.3.5", level: 2, status: M, formats: [compact],
     summary: "An unsigned channel's mean, and any deviation, is one byte",
     subject: {holds: "channel.has_mean and channel.bias == 0 or channel.has_deviation",
               name: "a deviation, or an unsigned channel's mean"}}
  - {id: R74, clause: "9.2.3.5", level: 2, status: M, formats: [compact],
     summary: "A signed channel's mean is one byte, offset by 128",
     subject: {holds: "channel.has_mean and channel.bias > 0", name: "a signed channel's mean"}}
  - {id: R75, clause: "9.2.2", level: 2, status: M, formats: [compact],
     summary: "Where a comparison algorithm can take only so many samples, the parameters give that number",
     subject: {holds: "present(parameters.limits)", name: "limits on the number of samples"}}
  - {id: R76, clause: "9.4", level: 1, status: M, formats: [compact],
     summary: "A compact body consists of samples, each with the included channels"}
  - {id: R77, clause: "9.4", level: 2, status: M, formats: [compact],
     summary: "An unsigned compact value is one byte, and T is relative to the sample before",
     subject: *unsigned}
  - {id: R78, clause: "9.4", level: 2, status: M, formats: [compact],
     summary: "A signed compact value is one byte, offset by 128",
     subject: *signed}
  - {id: R79, clause: "9.4", level: 2, status: M, formats: [compact],
     summary: "The compact tip state is a single byte of 0 or 1",
     subject: *tip}
  - {id: R80, clause: "9.3", level: 2, status: M, formats: [compact],
     summary: "The block is tagged 7F2E if it has extended data, and 5F2E if not"}
  - {id: R81, clause: "9.3", level: 2, status: M, formats: [compact],
     summary: "The block's length is coded in DER"}
  - {id: R82, clause: "9.3", level: 1, status: M, formats: [compact],
     summary: "Beside extended data, the body is an object tagged 81",
     subject: &block-extended {holds: "block.has_extended_data", name: "extended data"}}
  - {id: R83, clause: "9.3", level: 1, status: M, formats: [compact],
     summary: "Extended data comes after the body, as an object tagged 82 or A2",
     subject: *block-extended}
