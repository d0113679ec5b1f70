version: 1
name: source
title: Records against the pen data that they were made from
origin: sigconform
formats: [2014, 2007]
rests_on: [D11, D13, D18, D24]
rules:
  - id: C-source-count
    title: the record holds the source's samples
    about: >
      It may leave out the samples in the air before the first stroke and after the last, and it may keep every nth
      sample. Several representations may have one source that holds them in turn, or a file each.
    requirements: [R49, R76, Q07-20]
    level: 3A
    clause: {compact: "9.4", compact-2007: "8.4"}
    evidence: source
    field: representation.samples_found
    op: EQ
    operand: "{source.rows}"
    at: representation.samples
    message: there are {representation.samples_found} samples, but the source has {source.rows}
    hints:
      - {when: representation.samples_found < source.rows, cause: samples were lost or left out}
      - {cause: samples were added or repeated}
      - when: representation.samples_found < source.rows
        hint: a record may leave out only the samples in the air at its two ends, or keep every nth; no such choice gives these values
    shows:
      - &own-file {when: source.has_own_file, note: "allowed difference: each representation has a source file of its own"}
      - &in-turn
        when: source.capture_rows < source.samples and not source.has_own_file
        note: >
          allowed difference: the source holds the representations in turn, and this one is its samples
          {source.rows_before_capture + 1} to {source.rows_before_capture + source.capture_rows}
      - {when: source.stride > 1, note: "allowed difference: the record keeps one sample in every {source.stride}"}
      - when: max(source.left_before, source.left_after) >= source.stride
        note: >
          allowed difference: the record leaves out {source.left_before} sample(s) before its first stroke and
          {source.left_after} after its last

  - id: C-source-values
    title: each value is the source's
    about: >
      Every channel that has values on both sides must agree within one stored step, once the rounding of its scale is
      allowed for. S must follow the table of D24, and is compared with F if the source has no S. The origin of X and
      Y is free. A channel with a scale on one side only is not tested, unless it is plainly wrong. Nor is one
      whose steps are too coarse to show a fault. Intervals must also add up to the source's clock.
    requirements: [R57, R59, R76, Q07-13]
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
          - &mirrored-x {when: channel.name == 'X' and channel.source_correlation <= -suite.source_likeness, breaks: [R2]}
          - &mirrored-y {when: channel.name == 'Y' and channel.source_correlation <= -suite.source_likeness, breaks: [R3]}
          - &mirrored-events {when: channel.is_position and channel.source_correlation <= -suite.source_likeness, breaks: [Q11-1]}
          - &other-column
            when: channel.source_fit_error > suite.source_steps and channel.source_likest_error <= suite.source_steps
            cause: these are the source's values of {channel.source_likest}
          - &screen
            when: channel.name == 'Y' and channel.source_correlation <= -suite.source_likeness
            hint: >
              Y grows upward in a record, though downward on most screens{if(channel.source_unit_is_open,
              '; the source states no unit, so if it is the one that grows downward, give it a negative one with --units', '')}
      - when: channel.source_worst > suite.source_steps and present(channel.source_drift)
        holds: channel.source_worst_if_from_start > suite.source_steps
        at: channel.first
        expected: the time since the sample before
        actual: the time since the first sample
        message: the values count from the first sample; here they must count from the sample before
        hints: [{when: channel.name == 'T', breaks: [R77]}]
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
          - {when: channel.bias > 0 and channel.source_worst_if_shifted <= suite.source_steps, breaks: [R55, R78]}
          - {when: channel.bias == 0 and channel.source_worst_if_shifted <= suite.source_steps, breaks: [R54, R77]}
          - *mirrored
          - *mirrored-x
          - *mirrored-y
          - *mirrored-events
          - when: >
              channel.name != 'S' and abs(channel.source_factor - 1) * (channel.greatest - channel.least) > suite.source_steps
              and channel.source_factor > 0 and channel.source_fit_error <= (1 + channel.source_factor) * suite.source_steps
            cause: the values are scaled by a factor of {channel.source_factor}
            breaks: [R68]
          - *other-column
          - when: channel.name == 'T' and channel.source_stored_duration > 3 * channel.source_duration and channel.source_fit_error > suite.source_steps
            hint: in the compact formats, T counts from the sample before
            breaks: [R77]
          - {when: channel.greatest == channel.least, cause: the record's values never change}
          - when: channel.name != 'S' and not channel.is_position and not channel.is_time and channel.source_fit_error <= suite.source_steps
            cause: the values are offset by a constant
          - *screen
          - when: channel.source_worst_if_shifted <= suite.source_steps
            hint: a signed channel is stored with that offset and never in two's complement, and an unsigned one without it
          - when: channel.source_worst_if_swapped <= suite.source_steps
            hint: write the most significant byte first
          - when: channel.name == 'S' and record.edition == '2014' and channel.source_unit_is_open and channel.true_mean < channel.source_mean
            hint: the source does not say what its column of contact means; if it is 1 on the sample where the pen lands, give --units S=plain
          - when: channel.name == 'S' and record.edition == '2014'
            hint: >
              S is 0 in the air and on the first sample of a stroke, and 1 on the later ones; on the first sample after a
              stroke it may be 0 or 1, but the same throughout the record
      - when: channel.name == 'S' and channel.source_worst == 0
        holds: source.set_on_lifts == source.first_set_on_lifts
        at: channel.first
        expected: the same S after every stroke
        actual: "{if(source.set_on_lifts, 1, 0)}"
        message: S is {if(source.set_on_lifts, 1, 0)} on the first sample after each stroke, but not so in an earlier representation
      - when: channel.source_comparable and channel.source_drift > suite.source_steps
        holds: channel.source_each_rounded
        at: channel.first
        expected: a total of {channel.source_duration} steps
        actual: a total of {channel.source_stored_duration} steps
        message: >
          the running total of the intervals lies up to {channel.source_drift} stored steps from the source's clock, and
          no rounding explains that; they add up to {channel.source_stored_duration}, and the source's to {channel.source_duration}
      - when: channel.source_same_units and channel.source_drift > suite.source_steps + channel.source_duration * suite.source_drift / 100
        holds: untested('each interval is rounded, and so coarsely that their running total drifts far from the clock of the source; use a finer scale, or carry each rounding error into the next interval')
      - &fine-enough
        when: >
          channel.name != 'S' and channel.source_same_units and not channel.source_exact
          and channel.source_span < suite.source_steps * if(present(channel.resolution), suite.source_span, suite.source_raw_span)
        # A scale field has 12 significant bits, and so may miss a round figure by a little.
        holds: >
          otherwise(suite.source_steps / channel.resolution <= 1.001 *
            if(channel.is_angle, if(listed(record.format, 'compact compact-2007'), suite.coarsest_compact_angle, suite.coarsest_angle),
            if(channel.is_time, suite.coarsest_time / 1000,
            if(channel.name == 'F', suite.coarsest_force,
            if(listed(channel.name, 'VX VY'), suite.coarsest_velocity,
            if(listed(channel.name, 'AX AY'), suite.coarsest_acceleration, suite.coarsest_length))))), false)
          or untested(channel.source_coarse_reason)
      - &agreement
        when: channel.source_same_units
        holds: channel.source_worst <= suite.source_steps
    shows:
      - {when: representation.samples_found != source.rows, note: "no values were compared, as the numbers of samples differ"}
      - &paired {when: present(source.paired), note: "source: {source.paired}"}
      - &unread {when: present(source.unread_columns), note: "columns of the source that were not read: {source.unread_columns}"}
      # A finding measures from the origin that suits most values, and so does the figure beside it.
      - &distance
        each: channel
        when: channel.name != 'S' and present(channel.resolution) and channel.source_comparable
        name: "{channel.name}: greatest distance from the source"
        value: if(channel.source_worst > suite.source_steps, channel.source_greatest_error, channel.source_worst) / channel.resolution
        unit: "{channel.unit}"
        most: suite.source_steps / channel.resolution
      - &raw-distance
        each: channel
        when: channel.name != 'S' and not present(channel.resolution) and channel.source_comparable
        name: "{channel.name}: greatest distance from the source"
        value: if(channel.source_worst > suite.source_steps, channel.source_greatest_error, channel.source_worst) / channel.source_assumed_factor
        unit: raw units of the source
        most: suite.source_steps / channel.source_assumed_factor
      - {each: channel, when: channel.name == 'S', name: "S: greatest distance from the source", value: channel.source_worst, least: 0, most: 0}
      - each: channel
        when: present(channel.resolution) and channel.source_comparable
        name: "{channel.name}: greatest distance of the running total from the source's clock"
        value: channel.source_drift / channel.resolution
        unit: s
        most: (suite.source_steps + if(channel.source_each_rounded, channel.source_duration * suite.source_drift / 100, 0)) / channel.resolution
      - {when: source.state_from_force and present(channel.S.source_worst), note: "allowed difference: the source has no column of contact, so S was compared with its F"}
      - {when: source.set_on_lifts, note: "allowed difference: S is 1 on the first sample after each stroke"}
      - &rounded-scale
        each: channel
        when: channel.source_rounded_scale != 1
        note: >
          allowed difference: the scale of {channel.name} is the nearest that its field can hold; it is off by
          {round(1000000 * abs(channel.source_rounded_scale - 1))} parts in a million, and distances are measured without that
      - &shortfall
        each: channel
        shortfall: true
        when: >
          channel.name != 'S' and channel.source_same_units and not present(channel.source_drift) and channel.source_worst <= suite.source_steps
          and channel.source_span < max(1, suite.source_steps) * if(present(channel.resolution), suite.source_span, suite.source_raw_span)
        note: >
          to be shown, {channel.name} must vary by at least {max(1, suite.source_steps) * otherwise(suite.source_span / channel.resolution,
          suite.source_raw_span / channel.source_assumed_factor)} {if(present(channel.resolution), channel.unit, 'raw units')} in the source; it varies by
          {channel.source_span / otherwise(channel.resolution, channel.source_assumed_factor)}{if(present(channel.resolution), ' (a finer scale needs less)', '')}
      - each: channel
        shortfall: true
        when: channel.name == 'S' and channel.source_span == 0
        note: to be shown, S must take both of its values in the source; it is always {channel.source_mean}
      - &factor
        each: channel
        when: channel.source_comparable and channel.source_assumed_factor != 1
        note: "{channel.name} is raw, and the source's values were multiplied by {channel.source_assumed_factor} to suit it"
      - &unlike-units
        each: channel
        when: not channel.source_comparable
        note: "{channel.name} was not compared: only {if(present(channel.resolution), 'the record', 'the source')} gives it in real units"
      - &lacking {each: channel, when: channel.source_lacks, note: "{channel.name} was not compared: the source has no column for it"}
      - &left-out
        when: present(source.left_out_channels)
        note: "channels of the source that were not compared, as the record does not hold them: {source.left_out_channels}"

  - id: C-source-channels
    title: no channel holds another's values in place of its own
    about: The channels follow each other in the order of the inclusion field, whatever order the device has.
    requirements: [R34, R53, R76, Q07-9]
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
    about: >
      Its value is 1 divided by its scale. For DT, the scale is therefore the sampling rate, and the source's clock may
      jitter about it if it does not drift.
    requirements: [R38, R68, Q07-11]
    level: 3A
    clause: {compact: "9.2.3.2", compact-2007: "8.2.2.2"}
    evidence: source
    each: channel
    when: channel.constant and present(channel.source_constant_farthest)
    # The origin of X and Y is free, so a great constant must not buy them a great tolerance.
    holds: >
      abs(channel.source_constant_farthest * channel.resolution - 1) <= suite.source_constant / 100
      and (not channel.is_position or abs(channel.source_constant_farthest - 1 / channel.resolution) <= suite.coarsest_length)
    at: channel.scale_field
    expected: "{channel.source_constant_farthest} {channel.unit}"
    actual: "{1 / channel.resolution} {channel.unit}"
    message: >
      the constant is {1 / channel.resolution} {channel.unit}, but the source has
      {channel.source_constant_farthest}{if(channel.is_position, ', once its mean is moved to the constant', '')}
    hints:
      - when: channel.is_position
        cause: the pen moves, so the channel is not constant
      - when: abs(channel.source_constant_farthest - channel.source_constant_mean) * channel.resolution > suite.source_constant / 100
        cause: the source varies about its mean of {channel.source_constant_mean}, so the channel is not constant
      - when: channel.name == 'DT' and channel.source_constant_mean > 0
        cause: the record states {channel.resolution} samples a second, and the source has {1 / channel.source_constant_mean}
      - when: abs(channel.source_constant_mean / channel.resolution - 1) <= suite.source_constant / 100
        hint: the scale holds the value itself; it must hold 1 divided by the value
    shows:
      - name: "{channel.name}: greatest distance of the constant from the source"
        value: round(1000000000 * abs(channel.source_constant_farthest - 1 / channel.resolution)) / 1000000000
        unit: "{channel.unit}"
        most: min(suite.source_constant / 100 / channel.resolution, if(channel.is_position, suite.coarsest_length, 1 / channel.resolution))
      - when: channel.source_jitter > 0
        note: >
          allowed difference: the source's clock jitters by up to {1000 * channel.source_jitter} ms about an even pace, and
          that pace was compared with the constant

  - id: C-source-statistics
    title: a channel's mean and deviation are the source's
    about: Divided by the scale, each must agree within one stored step, and half a step for its own rounding.
    requirements: [R45, R47, R72, Q07-17]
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
          {(channel.source_mean - channel.source_offset - channel.bias) / channel.resolution}{if(channel.name == 'T', ' from its first sample', '')}
        hints:
          - when: abs(channel.source_offset) > 0.001
            cause: from the record's origin, that is {(channel.source_mean - channel.bias) / channel.resolution}
      - holds: abs(channel.deviation - channel.source_deviation) <= suite.source_steps + 0.5
        expected: "{round(channel.source_deviation):hex}"
        message: >
          the standard deviation stands for {channel.deviation / channel.resolution} {channel.unit}, but the source's is
          {channel.source_deviation / channel.resolution}{if(channel.detrended and not channel.is_time, ' without its trend', '')}

  - id: P11-source-events
    title: the events are those of the source
    about: >
      Pen events and turning points are derived from the source with the record's own window. Each event must have the
      source's values at its time, and none may be invented or missing. What the standard leaves to the encoder, such
      as whether it smooths before or after it rounds, is taken in the record's favour, and the report names the reading
      that fitted. Where the window or the rounding would hide a wrong turning point, the rule is not tested.
    requirements: [Q11-25]
    level: 3A
    clause: "7.2"
    decisions: [D15]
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
      - when: source.worst_fitted <= suite.source_steps and present(source.doubtful_sample)
        holds: untested('no known way of smoothing and rounding gives just the turning points that the record marks, though none is plainly wrong')
      - when: source.worst_fitted <= suite.source_steps and source.blind_share > suite.source_blind_share
        holds: untested('the smoothing window is so long that missing or invented turning points cannot be told; use a longer signature or a shorter window')
      - when: source.worst_fitted <= suite.source_steps and source.hides_all_turns
        holds: untested('the record has no turning point of X or Y, though the source has some under another reading; use a shorter window or a finer scale')
      - *plainly-wrong
      - *disagreement
      - *fine-enough
      - *agreement
    shows:
      - {name: events, value: events.found}
      - *paired
      - *own-file
      - *in-turn
      - *unread
      - when: source.worst_fitted <= suite.source_steps
        note: >
          reading that fitted: pen events follow {source.contact_basis}, T counts from {source.time_origin}, and events hold
          {if(source.smoothed_values, 'smoothed', 'plain')} values
      - when: source.worst_fitted <= suite.source_steps and present(source.smoothing)
        note: "reading that fitted: turning points are found {source.smoothing}, {source.rounding}"
      - when: source.worst_fitted <= suite.source_steps and present(source.doubtful_sample)
        note: the nearest reading first differs from the record's turning points at sample {source.doubtful_sample} of the source
      - when: source.worst_fitted <= suite.source_steps
        name: samples on which the window hides turning points
        value: round(source.blind_share)
        unit: "%"
        most: suite.source_blind_share
      - *distance
      - *raw-distance
      - *rounded-scale
      - *shortfall
      - *factor
      - *unlike-units
      - *lacking
      - *left-out

  - id: P11-source-features
    title: the overall features are those of the source
    about: >
      The means cover the samples in contact. The deviations may cover those, or all samples. All samples are those of
      the whole capture, or those from the first pen-down to the last pen-up. Each feature must agree within one stored
      step, and half a step for its own rounding. The correlation may be rounded to three significant digits of 1 + r.
    requirements: [Q11-28]
    level: 3A
    formats: [processed]
    decisions: [D15]
    evidence: source
    when: >
      if(source.shows_contact or source.invented_pen_events.count == 0,
      true, untested('the source has neither S nor F, so it does not show where the pen touched'))
    checks:
      - when: channel.T.source_same_units
        holds: abs(features.total_time - source.total_time) <= suite.source_steps + 0.5
        expected: "{round(source.total_time):hex}"
        message: >
          the total time is {features.total_time} steps, but the source's is {source.total_time} over {source.total_time_samples}
      - when: channel.X.source_same_units
        holds: abs(features.mean_x - source.mean_x) <= suite.source_steps + 0.5
        expected: "{round(source.mean_x):hex}"
        message: >
          the mean of X is {features.mean_x - 32768} steps, but the source's is {source.mean_x - 32768 - channel.X.source_offset}
          over the samples in contact, which is {source.mean_x - 32768} from the record's origin
      - when: channel.Y.source_same_units
        holds: abs(features.mean_y - source.mean_y) <= suite.source_steps + 0.5
        expected: "{round(source.mean_y):hex}"
        message: >
          the mean of Y is {features.mean_y - 32768} steps, but the source's is {source.mean_y - 32768 - channel.Y.source_offset}
          over the samples in contact, which is {source.mean_y - 32768} from the record's origin
      - when: channel.F.source_same_units
        holds: abs(features.mean_f - source.mean_f) <= suite.source_steps + 0.5
        expected: "{round(source.mean_f):hex}"
        message: >
          the mean of F is {features.mean_f} steps, but the source's is {source.mean_f} over the samples in contact
      - when: channel.X.source_same_units
        holds: abs(features.deviation_x - source.deviation_x) <= suite.source_steps + 0.5
        expected: "{round(source.deviation_x):hex}"
        message: >
          the deviation of X is {features.deviation_x} steps, but the source's is {source.deviation_x} over {source.deviation_x_samples}
      - when: channel.Y.source_same_units
        holds: abs(features.deviation_y - source.deviation_y) <= suite.source_steps + 0.5
        expected: "{round(source.deviation_y):hex}"
        message: >
          the deviation of Y is {features.deviation_y} steps, but the source's is {source.deviation_y} over {source.deviation_y_samples}
      - when: channel.F.source_same_units
        holds: abs(features.deviation_f - source.deviation_f) <= suite.source_steps + 0.5
        expected: "{round(source.deviation_f):hex}"
        message: >
          the deviation of F is {features.deviation_f} steps, but the source's is {source.deviation_f} over {source.deviation_f_samples}
      - when: not channel.F.is_carried
        holds: features.mean_f == 0 and features.deviation_f == 0
        expected: a mean and a deviation of 0
        message: >
          F has no scale and is 0 in every event, so it was not measured; yet its mean is {features.mean_f} and its
          deviation {features.deviation_f}
      # Rounding the samples moves the correlation of a signature that spans few steps.
      - holds: >
          abs(features.correlation - source.correlation)
          <= suite.source_correlation + 100 / max(source.deviation_x, 0.1) + 100 / max(source.deviation_y, 0.1)
          + if(features.correlation >= 1000 and features.correlation % 10 == 0, 5, 0)
        expected: "{round(source.correlation):hex}"
        message: the correlation is {features.correlation}, but the source's is {source.correlation} over {source.correlation_samples}
        hint: it is 1000 times (1 + r), where r is Pearson's coefficient over all samples
    shows:
      - {when: channel.T.source_same_units, name: "total time over {source.total_time_samples}: distance from the source",
         value: round(100 * abs(features.total_time - source.total_time)) / 100, unit: steps, most: &feature-steps suite.source_steps + 0.5}
      - {when: channel.X.source_same_units, name: "mean of X over {source.mean_x_samples}: distance from the source",
         value: round(100 * abs(features.mean_x - source.mean_x)) / 100, unit: steps, most: *feature-steps}
      - {when: channel.Y.source_same_units, name: "mean of Y over {source.mean_y_samples}: distance from the source",
         value: round(100 * abs(features.mean_y - source.mean_y)) / 100, unit: steps, most: *feature-steps}
      - {when: channel.F.source_same_units, name: "mean of F over {source.mean_f_samples}: distance from the source",
         value: round(100 * abs(features.mean_f - source.mean_f)) / 100, unit: steps, most: *feature-steps}
      - {when: channel.X.source_same_units, name: "deviation of X over {source.deviation_x_samples}: distance from the source",
         value: round(100 * abs(features.deviation_x - source.deviation_x)) / 100, unit: steps, most: *feature-steps}
      - {when: channel.Y.source_same_units, name: "deviation of Y over {source.deviation_y_samples}: distance from the source",
         value: round(100 * abs(features.deviation_y - source.deviation_y)) / 100, unit: steps, most: *feature-steps}
      - {when: channel.F.source_same_units, name: "deviation of F over {source.deviation_f_samples}: distance from the source",
         value: round(100 * abs(features.deviation_f - source.deviation_f)) / 100, unit: steps, most: *feature-steps}
      - name: "correlation over {source.correlation_samples}: distance from the source"
        value: round(100 * abs(features.correlation - source.correlation)) / 100
        unit: thousandths
        most: >
          round(100 * (suite.source_correlation + 100 / max(source.deviation_x, 0.1) + 100 / max(source.deviation_y, 0.1))) / 100
          + if(features.correlation >= 1000 and features.correlation % 10 == 0, 5, 0)
