version: 1
name: statement
title: Records against the supplier's statement
origin: sigconform
rests_on: [D11]
rules:
  - id: C-statement
    title: the record uses only what the statement declares
    about: >
      A certificate covers what was declared and tested. Identifiers of 0 report nothing and need no declaration. A
      channel with no scale has its range in stored steps.
    level: 2
    clause: "2"
    evidence: statement
    checks:
      - {holds: statement.has_format, at: input.start, expected: a declared format, actual: "{record.format}",
         message: "the statement does not declare the format {record.format}"}
      - {holds: statement.has_technology, at: representation.device.technology, expected: a declared technology,
         message: "the statement does not declare the device technology {representation.device.technology}"}
      - {holds: statement.has_device, at: representation.device.vendor, expected: a declared device,
         message: "the statement does not declare the device of vendor {representation.device.vendor} and type {representation.device.type}"}
      - {when: "listed(record.format, 'full compressed processed') and present(representation.extended_data)",
         holds: "listed(if(record.edition == '2014', 'R62', 'Q11-30'), statement.optional)", at: representation.extended_data,
         message: "there is extended data, which the statement does not support"}
      - {holds: quality.declared, at: quality.vendor, expected: a declared algorithm,
         message: "the statement does not declare the quality algorithm {quality.algorithm} of vendor {quality.vendor}"}
      - {when: "record.format != 'processed' or channel.is_carried",
         holds: channel.declared, at: channel.included, expected: a declared channel, actual: "{channel.name}",
         message: the statement does not declare this channel}
      - when: channel.has_scale and record.format != 'compact'
        holds: listed(if(record.edition == '2014', 'R40', 'Q07-12'), statement.optional)
        message: there is a scale, which the statement does not support
        at: channel.scale_field
      - when: (channel.has_minimum or channel.has_maximum) and record.format != 'compact'
        holds: listed(if(record.edition == '2014', 'R41', 'Q07-14'), statement.optional)
        message: there is a range, which the statement does not support
        at: channel.preamble
      - when: channel.has_mean and record.format != 'compact'
        holds: listed(if(record.edition == '2014', 'R44', 'Q07-15'), statement.optional)
        message: there is a mean, which the statement does not support
        at: channel.mean
      - when: channel.has_deviation and record.format != 'compact'
        holds: listed(if(record.edition == '2014', 'R46', 'Q07-16'), statement.optional)
        message: there is a standard deviation, which the statement does not support
        at: channel.deviation
      - when: not otherwise(channel.detrended, false)
        field: channel.ranged_value
        op: EQ
        operand: >
          {floor(channel.bias + channel.declared_minimum * otherwise(channel.resolution, 1))
          - otherwise(round(abs(channel.declared_minimum) * channel.resolution / 4096), 0)}..{channel.bias
          - floor(-channel.declared_maximum * otherwise(channel.resolution, 1))
          + otherwise(round(abs(channel.declared_maximum) * channel.resolution / 4096), 0)}
        message: >
          value {(fault.actual - channel.bias) / otherwise(channel.resolution, 1)} is outside the statement's range of
          {channel.declared_minimum} to {channel.declared_maximum}

  - id: C-source-range
    title: a channel's minimum and maximum are the device's range
    about: >
      Divided by the scale, they must give the range in the supplier's statement, within one stored step and the rounding
      of the scale, which is at most one part in 4096.
    requirements: [R42, R43, R69, Q07-14]
    level: 3A
    formats: [2014, 2007]
    clause: {compact: "9.2.3.4"}
    evidence: statement
    each: channel
    when: >
      (channel.has_minimum or channel.has_maximum) and (present(channel.declared_minimum)
      or untested('the statement gives no range for a channel that has one in the record'))
    checks:
      - holds: >
          abs(channel.minimum - channel.bias - channel.declared_minimum * otherwise(channel.resolution, 1))
          <= 1 + otherwise(abs(channel.declared_minimum) * channel.resolution / 4096, 0)
        expected: "{round(channel.bias + channel.declared_minimum * otherwise(channel.resolution, 1)):hex}"
        message: >
          the minimum stands for {(channel.minimum - channel.bias) / otherwise(channel.resolution, 1)}, but the
          statement's is {channel.declared_minimum}
      - holds: >
          abs(channel.maximum - channel.bias - channel.declared_maximum * otherwise(channel.resolution, 1))
          <= 1 + otherwise(abs(channel.declared_maximum) * channel.resolution / 4096, 0)
        expected: "{round(channel.bias + channel.declared_maximum * otherwise(channel.resolution, 1)):hex}"
        message: >
          the maximum stands for {(channel.maximum - channel.bias) / otherwise(channel.resolution, 1)}, but the
          statement's is {channel.declared_maximum}
