# A requirement about all channels stays open until each channel that the records carry is shown, and a campaign needs
# that in every format. A channel that meets `of` in some record must meet `by` in some record of the same format.
version: 1
name: coverage
title: When a channel counts as shown
origin: sigconform
rests_on: [D18, D19]
coverage:
  - of: channel.is_carried and not otherwise(channel.constant, false)
    evidence: source
    # S must take both values. Intervals need only agree, as an even clock does not vary.
    by: &agrees-with-varying-source >
      channel.source_same_units and if(channel.name == 'S',
        channel.source_worst == 0 and channel.source_span > 0,
        channel.source_worst <= suite.source_steps and if(present(channel.source_drift),
          channel.source_duration > 0
            and channel.source_drift <= suite.source_steps + channel.source_duration * suite.source_drift / 100,
          channel.source_span >= max(1, suite.source_steps)
            * if(present(channel.resolution), suite.source_span, suite.source_raw_span)))
    lacking: no record with its values agrees with a source that has this column and varies enough in it
  - of: channel.is_carried and not otherwise(channel.constant, false) and present(channel.resolution) and channel.name != 'S'
    evidence: source
    by: *agrees-with-varying-source
    lacking: some records give it a scale, and none of those agrees with a source that varies enough in it
  - of: channel.is_carried and not otherwise(channel.constant, false)
    evidence: source
    by: channel.source_same_units and not channel.source_has_twin
    lacking: its column in the source equals that of another channel, so the two could be swapped unseen
  - of: channel.is_carried and (channel.name == 'X' or channel.name == 'Y') and present(events.found)
    evidence: source
    by: channel.source_same_units and events.x_turns + events.y_turns > 0
    lacking: no record that agrees with a source has a turning point of X or Y; use real writing
  # With no scale, a constant channel states no value that could be wrong.
  - of: channel.constant and channel.has_scale
    evidence: source
    by: abs(channel.source_constant_farthest * channel.resolution - 1) <= suite.source_constant / 100
    lacking: some records state it as constant, and none of those agrees with a source
