version: 1
name: source
title: Records against the pen data that they were made from
origin: sigconform
formats: [2014, 2007]
rests_on: [D11, D13]
rules:
  - id: C-source-count
    title: record and source have as many samples
    requirements: [R49, Q07-20]
    level: 3A
    clause: {compact: "9.4", compact-2007: "8.4"}
    evidence: source
    field: representation.samples_found
    op: EQ
    operand: "{source.samples}"
    at: representation.samples
    message: there are {representation.samples_found} samples, but the source has {source.samples}
    hints:
      - {when: representation.samples_found < source.samples, cause: samples were lost or left out}
      - {cause: samples were added or repeated}

  - id: C-source-values
    title: each value is the source's
    about: >
      Every channel that has values on both sides must agree within one stored step, and S exactly. The origin of X and
      Y is free. A channel with a scale on one side only is not tested, unless it is plainly wrong.
    requirements: [R57, R59, Q07-13]
    level: 3A
    clause: {compact: "9.2.3.3", compact-2007: "8.2.2.3"}
    evidence: source
    checks:
      - &something-compared
        holds: if(source.shared_pen_channels > 0, true, untested('record and source share no channel but time'))
      - &plainly-wrong
        when: not channel.source_comparable and (channel.is_position or channel.is_time or channel.name == 'F')
        holds: channel.source_correlation >= if(channel.name == 'F', 0, suite.source_likeness)
        at: channel.first
        expected: values that follow the source's
        actual: a correlation of {channel.source_correlation}
        message: the values do not follow the source's in any unit, as their correlation is {channel.source_correlation}
        hints:
          - &mirrored
            when: channel.source_correlation <= -suite.source_likeness
            cause: "{channel.name} is mirrored"
          - &other-column
            when: channel.source_fit_error > suite.source_steps and channel.source_likest_error <= suite.source_steps
            cause: these are the source's values of {channel.source_likest}
          - &screen
            when: channel.name == 'Y' and channel.source_correlation <= -suite.source_likeness
            hint: Y grows upward in a record; if the source's grows downward, give it a negative unit, as in --units Y=-1mm
      # This one finds the sample, and the next one gives the pass.
      - &disagreement
        when: channel.source_comparable and channel.source_worst > if(channel.name == 'S', 0, suite.source_steps)
        field: channel.source_error
        op: LTE
        operand: "{if(channel.name == 'S', 0, suite.source_steps)}"
        message: the value lies {fault.actual} stored step(s) from the source's, where up to {fault.expected} is allowed
        hints:
          - when: channel.source_worst_if_shifted <= suite.source_steps
            cause: the values are shifted by {if(listed(record.format, 'compact compact-2007'), 128, 32768)}
          - when: channel.source_worst_if_swapped <= suite.source_steps
            cause: the bytes of each value are swapped
          - *mirrored
          - when: >
              channel.name != 'S' and abs(channel.source_factor - 1) * (channel.greatest - channel.least) > suite.source_steps
              and channel.source_factor > 0 and channel.source_fit_error <= (1 + channel.source_factor) * suite.source_steps
            cause: the values are scaled by a factor of {channel.source_factor}
          - *other-column
          - {when: channel.greatest == channel.least, cause: the record's values never change}
          - when: channel.name != 'S' and not channel.is_position and not channel.is_time and channel.source_fit_error <= suite.source_steps
            cause: the values are offset by a constant
          - *screen
          - when: channel.source_worst_if_shifted <= suite.source_steps
            hint: a signed channel is stored with that offset and never in two's complement, and an unsigned one without it
          - when: channel.source_worst_if_swapped <= suite.source_steps
            hint: write the most significant byte first
          - when: channel.name == 'S' and record.edition == '2014'
            hint: S is 0 on the sample where the pen lands; if the source has 1 there, give --units S=plain
      - &agreement
        when: channel.source_same_units
        holds: channel.source_worst <= suite.source_steps
    shows:
      - {name: channels compared, value: source.shared_channels}
      - {name: channels that the source lacks, value: source.lacking_channels}
      - &worst {name: greatest distance from the source, value: round(100 * source.worst) / 100, unit: steps, allowed: "up to {suite.source_steps}"}

  - id: C-source-channels
    title: no channel holds another's values in place of its own
    about: The channels follow each other in the order of the inclusion field, whatever order the device has.
    requirements: [R34, Q07-9]
    level: 3A
    clause: {compact: "9.2.3.1", compact-2007: "8.2.2.1"}
    evidence: source
    checks:
      - *something-compared
      - when: present(channel.source_worst) or channel.source_likest_error <= suite.source_steps
        holds: >
          otherwise(min(channel.source_worst, channel.source_fit_error) <= suite.source_steps, false)
          or otherwise(channel.source_likest_error > suite.source_steps, true)
        at: channel.included
        expected: the source's {channel.name}
        actual: the source's {channel.source_likest}
        message: "{channel.name} holds the source's values of {channel.source_likest}"
        hint: the order is X, Y, Z, VX, VY, AX, AY, T, DT, F, S, TX, TY, A, E, R

  - id: C-source-constant
    title: a constant channel has the source's value
    about: Its value is 1 divided by its scale. For DT, the scale is thus the sampling rate.
    requirements: [R38, Q07-11]
    level: 3A
    clause: {compact: "9.2.3.2", compact-2007: "8.2.2.2"}
    evidence: source
    each: channel
    when: channel.constant and present(channel.source_constant_farthest)
    holds: abs(channel.source_constant_farthest * channel.resolution - 1) <= suite.source_constant / 100
    at: channel.scale_field
    expected: "{channel.source_constant_farthest} {channel.unit}"
    actual: "{1 / channel.resolution} {channel.unit}"
    message: the constant is {1 / channel.resolution} {channel.unit}, but the source has {channel.source_constant_farthest}
    hints:
      - when: abs(channel.source_constant_farthest - channel.source_constant_mean) * channel.resolution > suite.source_constant / 100
        cause: the source varies about its mean of {channel.source_constant_mean}, so the channel is not constant
      - when: channel.name == 'DT' and channel.source_constant_mean > 0
        cause: the record states {channel.resolution} samples a second, and the source has {1 / channel.source_constant_mean}
      - when: abs(channel.source_constant_mean / channel.resolution - 1) <= suite.source_constant / 100
        hint: the scale holds the value itself; it must hold 1 divided by the value

  - id: C-source-statistics
    title: a channel's mean and deviation are the source's
    about: Divided by the scale, each must agree within one stored step, and half a step for its own rounding.
    requirements: [R45, R47, Q07-17]
    level: 3A
    clause: {compact: "9.2.3.5", compact-2007: "8.2.2.5"}
    evidence: source
    each: channel
    when: channel.has_scale and (channel.has_mean or channel.has_deviation) and channel.source_same_units
    checks:
      - holds: abs(channel.mean - channel.source_mean) <= suite.source_steps + 0.5
        expected: "{round(channel.source_mean):hex}"
        message: >
          the mean stands for {(channel.mean - channel.bias) / channel.resolution} {channel.unit}, but the source's is
          {(channel.source_mean - channel.bias) / channel.resolution}
      - holds: abs(channel.deviation - channel.source_deviation) <= suite.source_steps + 0.5
        expected: "{round(channel.source_deviation):hex}"
        message: >
          the standard deviation stands for {channel.deviation / channel.resolution} {channel.unit}, but the source's is
          {channel.source_deviation / channel.resolution}

  - id: P11-source-events
    title: the events are those of the source
    about: >
      Pen events and turning points are derived from the source with the record's own window. Each event must have the
      source's values at its time, and none may be invented or missing. What the standard leaves to the encoder, such
      as whether it smooths before or after it rounds, is taken in the record's favour.
    requirements: [Q11-1, Q11-25]
    level: 3A
    formats: [processed]
    evidence: source
    checks:
      # Wrong values would upset all of these, and are the better finding.
      - when: &values-agree >
          source.worst_fitted <= suite.source_steps and if(source.shows_contact or source.invented_pen_events.count == 0,
          true, untested('the source has neither S nor F, so it does not show where the pen touched'))
        field: source.invented_pen_events.count
        op: EQ
        operand: "0"
        at: events.count
        message: event {source.invented_pen_events.first} is {source.invented_pen_events.kind} that the source does not have ({fault.actual} in all)
      - when: *values-agree
        field: source.missing_pen_events.count
        op: EQ
        operand: "0"
        at: events.count
        message: the source has {source.missing_pen_events.kind} at its sample {source.missing_pen_events.first} that the record lacks ({fault.actual} in all)
      - when: *values-agree
        field: source.invented_turns.count
        op: EQ
        operand: "0"
        at: events.window
        message: event {source.invented_turns.first} is {source.invented_turns.kind} that the source does not have ({fault.actual} in all)
        hint: &window turning points are found after a moving average over the {events.window} sample(s) that the record states
      - when: *values-agree
        field: source.missing_turns.count
        op: EQ
        operand: "0"
        at: events.window
        message: the source has {source.missing_turns.kind} at its sample {source.missing_turns.first} that the record lacks ({fault.actual} in all)
        hint: *window
      - *plainly-wrong
      - *disagreement
      - *agreement
    shows:
      - {name: events, value: events.found}
      - *worst

  - id: P11-source-features
    title: the overall features are those of the source
    about: >
      Samples in the air are left out of the means and deviations. Each feature must agree within one stored step, and
      half a step for its own rounding.
    requirements: [Q11-28]
    level: 3A
    formats: [processed]
    evidence: source
    when: >
      if(source.shows_contact or source.invented_pen_events.count == 0,
      true, untested('the source has neither S nor F, so it does not show where the pen touched'))
    checks:
      - {when: channel.T.source_same_units, holds: abs(features.total_time - source.total_time) <= suite.source_steps + 0.5,
         expected: "{round(source.total_time):hex}", message: "the total time is {features.total_time} steps, but the source's is {source.total_time}"}
      - {when: channel.X.source_same_units, holds: abs(features.mean_x - source.mean_x) <= suite.source_steps + 0.5,
         expected: "{round(source.mean_x):hex}", message: "the mean of X is {features.mean_x - 32768} steps, but the source's is {source.mean_x - 32768}"}
      - {when: channel.Y.source_same_units, holds: abs(features.mean_y - source.mean_y) <= suite.source_steps + 0.5,
         expected: "{round(source.mean_y):hex}", message: "the mean of Y is {features.mean_y - 32768} steps, but the source's is {source.mean_y - 32768}"}
      - {when: channel.F.source_same_units, holds: abs(features.mean_f - source.mean_f) <= suite.source_steps + 0.5,
         expected: "{round(source.mean_f):hex}", message: "the mean of F is {features.mean_f} steps, but the source's is {source.mean_f}"}
      - {when: channel.X.source_same_units, holds: abs(features.deviation_x - source.deviation_x) <= suite.source_steps + 0.5,
         expected: "{round(source.deviation_x):hex}", message: "the deviation of X is {features.deviation_x} steps, but the source's is {source.deviation_x}"}
      - {when: channel.Y.source_same_units, holds: abs(features.deviation_y - source.deviation_y) <= suite.source_steps + 0.5,
         expected: "{round(source.deviation_y):hex}", message: "the deviation of Y is {features.deviation_y} steps, but the source's is {source.deviation_y}"}
      - {when: channel.F.source_same_units, holds: abs(features.deviation_f - source.deviation_f) <= suite.source_steps + 0.5,
         expected: "{round(source.deviation_f):hex}", message: "the deviation of F is {features.deviation_f} steps, but the source's is {source.deviation_f}"}
      # Rounding the samples moves the correlation of a signature that spans few steps.
      - holds: >
          abs(features.correlation - source.correlation)
          <= suite.source_correlation + 100 / max(source.deviation_x, 0.1) + 100 / max(source.deviation_y, 0.1)
        expected: "{round(source.correlation):hex}"
        message: the correlation is {features.correlation}, but the source's is {source.correlation}
        hint: it is 1000 times (1 + r), where r is Pearson's coefficient over all samples
