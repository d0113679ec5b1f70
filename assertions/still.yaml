version: 1
name: still
title: The noise of a resting pen
origin: sigconform
formats: [2014, 2007]
rules:
  - id: B-jitter
    title: a resting pen's position barely varies
    about: >
      Stand the pen on one spot, best in a holder. The standard deviation of the samples that touch is compared with the
      range that the record declares for X and for Y.
    severity: warning
    level: 3B
    clause: {2014: "B.5, B.6", 2007: "A.5, A.6"}
    evidence: still
    each: representation
    when: if(drawing.samples >= suite.still_samples, true, untested('too few samples show the pen at rest'))
    checks:
      - holds: >
          otherwise(100 * drawing.deviation_x < suite.greatest_jitter * (channel.X.maximum - channel.X.minimum),
                    untested('the record declares no range of X to compare the jitter with'))
        expected: &limit "under {suite.greatest_jitter}"
        actual: "{100 * drawing.deviation_x / (channel.X.maximum - channel.X.minimum)}"
        message: >
          X jitters by {100 * drawing.deviation_x / (channel.X.maximum - channel.X.minimum)} % of its range; under
          {suite.greatest_jitter} % is advised
      - holds: >
          otherwise(100 * drawing.deviation_y < suite.greatest_jitter * (channel.Y.maximum - channel.Y.minimum),
                    untested('the record declares no range of Y to compare the jitter with'))
        expected: *limit
        actual: "{100 * drawing.deviation_y / (channel.Y.maximum - channel.Y.minimum)}"
        message: >
          Y jitters by {100 * drawing.deviation_y / (channel.Y.maximum - channel.Y.minimum)} % of its range; under
          {suite.greatest_jitter} % is advised
    shows:
      - {name: samples at rest, value: drawing.samples, least: suite.still_samples}
      - {name: X jitter, value: 100 * drawing.deviation_x / (channel.X.maximum - channel.X.minimum), unit: "%", allowed: *limit,
         most: suite.greatest_jitter}
      - {name: Y jitter, value: 100 * drawing.deviation_y / (channel.Y.maximum - channel.Y.minimum), unit: "%", allowed: *limit,
         most: suite.greatest_jitter}
