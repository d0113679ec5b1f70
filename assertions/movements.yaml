version: 1
name: movements
title: The known movements of level 3B
origin: sigconform
# Lengths are in mm, or in stored steps if X or Y has no scale. A shape is then judged as if it had the target's size.
procedures:
  - id: two-lines
    title: two lines of known length and direction
    about: >
      Draw a line from left to right, lift the pen, and draw one from bottom to top; `sigconform sheet` prints them.
      Without a scale, direction and shape can fail, but the rule cannot pass.
    each: representation
    checks:
      - holds: drawing.strokes == 2
        at: representation.start
        expected: 2 strokes
        actual: "{drawing.strokes}"
        message: the number of strokes is {drawing.strokes}, and not 2
        hints:
          - {when: drawing.strokes == 0, cause: the pen never touches}
          - {when: drawing.strokes == 1, cause: a pen lift was missed}
          - {cause: there is an extra pen lift}
      - holds: line1.advance > abs(line1.drift)
        at: channel.X.first
        expected: from left to right
        actual: "{round(line1.direction)} degrees"
        message: the first line runs at {round(line1.direction)} degrees, and not from left to right
        hints:
          - {when: "abs(line1.drift) > abs(line1.advance) and abs(line2.drift) > abs(line2.advance)",
             cause: "X and Y are swapped, or the lines were drawn in the other order"}
          - {when: "-line1.advance > abs(line1.drift) and -line2.advance > abs(line2.drift)",
             cause: "X and Y are both mirrored, or the pad was upside down"}
          - {when: -line1.advance > abs(line1.drift), cause: X is mirrored}
      - holds: line2.advance > abs(line2.drift)
        at: channel.Y.first
        expected: from bottom to top
        actual: "{round(line2.direction)} degrees"
        message: the second line runs at {round(line2.direction)} degrees, and not from bottom to top
        hints:
          - {when: -line2.advance > abs(line2.drift), cause: Y is mirrored}
          - {when: -line2.advance > abs(line2.drift), hint: "Y grows upward in a record, though downward on most screens"}
      - holds: abs(line1.advance * drawing.mm - suite.line_length) <= suite.line_tolerance
        at: channel.X.scale_field
        expected: &length "{suite.line_length - suite.line_tolerance} to {suite.line_length + suite.line_tolerance}"
        actual: "{line1.advance}"
        message: the first line advances {line1.advance} mm, and not {suite.line_length} ± {suite.line_tolerance}
        hints:
          # A wrong scale changes both lines alike, or one of them by more than a hand would miss its mark.
          - &slipped
            when: >
              max(abs(line1.advance - suite.line_length), abs(line2.advance - suite.line_length)) <= 2 * suite.line_tolerance
              and min(line1.advance, line2.advance) <= suite.line_length + suite.line_tolerance / 2
              and max(line1.advance, line2.advance) >= suite.line_length - suite.line_tolerance / 2
            cause: the hand seems to have been unsteady, and missed the end of the line
          - cause: the scale of X is wrong by a factor of {line1.advance / suite.line_length}
          - {when: "between(line1.advance / suite.line_length, 900, 1100) or between(suite.line_length / line1.advance, 900, 1100)",
             hint: &metres "the 2014 edition counts in millimetres, and that of 2007 in metres"}
          - {when: "between(line1.advance / suite.line_length, 0.8, 1.2)", hint: &again "trace it again; a fault of the product shows alike in every trace"}
      - holds: abs(line2.advance * drawing.mm - suite.line_length) <= suite.line_tolerance
        at: channel.Y.scale_field
        expected: *length
        actual: "{line2.advance}"
        message: the second line advances {line2.advance} mm, and not {suite.line_length} ± {suite.line_tolerance}
        hints:
          - *slipped
          - cause: the scale of Y is wrong by a factor of {line2.advance / suite.line_length}
          - {when: "between(line2.advance / suite.line_length, 900, 1100) or between(suite.line_length / line2.advance, 900, 1100)",
             hint: *metres}
          - {when: "between(line2.advance / suite.line_length, 0.8, 1.2)", hint: *again}
      - holds: line1.retrace * if(drawing.calibrated, 1, suite.line_length / line1.advance) <= suite.line_retrace
        at: channel.X.first
        expected: a line drawn one way
        actual: "{line1.retrace}"
        message: the first line doubles back by {line1.retrace} {if(drawing.calibrated, 'mm', 'steps')}
        hints: [{cause: &unsteady the hand seems to have been unsteady}, {hint: *again}]
      - holds: line2.retrace * if(drawing.calibrated, 1, suite.line_length / line2.advance) <= suite.line_retrace
        at: channel.Y.first
        expected: a line drawn one way
        actual: "{line2.retrace}"
        message: the second line doubles back by {line2.retrace} {if(drawing.calibrated, 'mm', 'steps')}
        hints: [{cause: *unsteady}, {hint: *again}]
      - holds: line1.band * if(drawing.calibrated, 1, suite.line_length / line1.advance) <= suite.line_band
        at: channel.Y.first
        expected: a band of {suite.line_band} mm in {suite.line_length}
        actual: "{line1.band}"
        message: the first line moves sideways by {line1.band} {if(drawing.calibrated, 'mm', 'steps')}
        hints:
          - when: line1.bend < abs(line1.drift)
            cause: it runs at {round(10 * line1.direction) / 10} degrees, so the axes are skewed or the sheet was not straight on the pad
          - cause: it is not straight, so the hand seems to have been unsteady
          - hint: *again
      - holds: line2.band * if(drawing.calibrated, 1, suite.line_length / line2.advance) <= suite.line_band
        at: channel.X.first
        expected: a band of {suite.line_band} mm in {suite.line_length}
        actual: "{line2.band}"
        message: the second line moves sideways by {line2.band} {if(drawing.calibrated, 'mm', 'steps')}
        hints:
          - when: line2.bend < abs(line2.drift)
            cause: it runs at {round(10 * line2.direction) / 10} degrees, so the axes are skewed or the sheet was not straight on the pad
          - cause: it is not straight, so the hand seems to have been unsteady
          - hint: *again
    shows:
      - {name: strokes, value: drawing.strokes, least: 2, most: 2}
      - {name: line 1 length, value: line1.advance * drawing.mm, unit: mm, least: suite.line_length - suite.line_tolerance,
         most: suite.line_length + suite.line_tolerance}
      - {name: line 1 direction, value: round(10 * line1.direction) / 10, unit: degrees, allowed: about 0 degrees,
         least: -45, most: 45}
      - {name: line 1 straightness (band), value: line1.band * drawing.mm, unit: mm, most: suite.line_band}
      - {name: line 1 doubling back, value: line1.retrace * drawing.mm, unit: mm, most: suite.line_retrace}
      - {name: line 2 length, value: line2.advance * drawing.mm, unit: mm, least: suite.line_length - suite.line_tolerance,
         most: suite.line_length + suite.line_tolerance}
      - {name: line 2 direction, value: round(10 * line2.direction) / 10, unit: degrees, allowed: about 90 degrees,
         least: 45, most: 135}
      - {name: line 2 straightness (band), value: line2.band * drawing.mm, unit: mm, most: suite.line_band}
      - {name: line 2 doubling back, value: line2.retrace * drawing.mm, unit: mm, most: suite.line_retrace}

  - id: circle
    title: a circle of known size
    about: >
      Draw the circle that `sigconform sheet` prints, in either direction; the pen may run on past its start. Without a
      scale the shape can fail, but the rule cannot pass.
    each: representation
    when: >
      if(drawing.shows_contact or otherwise(circle.scatter * suite.circle_diameter <= suite.circle_scatter * circle.diameter, false),
         true, untested('the record has values of neither S nor F, so the circle cannot be told from movement in the air'))
    checks:
      - {holds: drawing.samples > 0, at: representation.start, expected: a stroke, actual: none, message: the pen never touches}
      - holds: circle.open_arc <= suite.circle_gap
        at: representation.start
        expected: up to {suite.circle_gap} degrees
        actual: "{round(circle.open_arc)} degrees"
        message: the circle is not closed, as {round(circle.open_arc)} degrees of it are missing
        hints:
          - {when: drawing.strokes > 1, cause: there is an extra pen lift}
      - when: max(circle.width, circle.height) <= 3 * min(circle.width, circle.height)
        holds: circle.widest_step <= suite.circle_jump
        at: representation.start
        expected: up to {suite.circle_jump} degrees
        actual: "{round(circle.widest_step)} degrees"
        message: the pen jumps by {round(circle.widest_step)} degrees of the circle from one sample to the next
        hints:
          - {cause: "samples were lost, or the circle was drawn too fast"}
      - holds: >
          abs(circle.width - circle.height)
          <= suite.circle_tolerance * if(drawing.calibrated, 1, max(circle.width, circle.height) / suite.circle_diameter)
        at: channel.Y.scale_field
        expected: the same width and height
        actual: "{circle.width} by {circle.height}"
        message: the circle is not round, but {circle.width} wide and {circle.height} {if(drawing.calibrated, 'mm', 'steps')} high
        hints:
          # A wrong scale leaves a smooth oval, or a smooth circle of another size.
          - &wobbles
            when: >
              drawing.calibrated and circle.wobble > max(circle.scatter / 2, suite.circle_scatter / 4)
              and abs(circle.diameter - suite.circle_diameter) <= suite.circle_tolerance
            cause: *unsteady
          - {when: circle.wobble > circle.scatter / 2, hint: *again}
          - {when: circle.width > 0 and circle.height > 0, cause: "the scale of Y against X is wrong by a factor of {circle.height / circle.width}"}
      - holds: >
          max(abs(circle.width * drawing.mm - suite.circle_diameter), abs(circle.height * drawing.mm - suite.circle_diameter))
          <= suite.circle_tolerance
        at: channel.X.scale_field
        expected: "{suite.circle_diameter - suite.circle_tolerance} to {suite.circle_diameter + suite.circle_tolerance}"
        actual: "{circle.width} by {circle.height}"
        message: the circle is {circle.width} by {circle.height} mm, and not {suite.circle_diameter} ± {suite.circle_tolerance}
        hints:
          - *wobbles
          - cause: the scale is wrong by a factor of {(circle.width + circle.height) / 2 / suite.circle_diameter}
          - {when: "between(circle.width / suite.circle_diameter, 900, 1100) or between(suite.circle_diameter / circle.width, 900, 1100)",
             hint: *metres}
      # The distance from the target has two parts: the scatter about the fitted circle, and the error of its radius.
      - holds: >
          if(drawing.calibrated,
             sqrt(circle.scatter * circle.scatter + (circle.diameter - suite.circle_diameter) * (circle.diameter - suite.circle_diameter) / 4),
             circle.scatter * suite.circle_diameter / circle.diameter) <= suite.circle_scatter
        at: representation.start
        expected: within {suite.circle_scatter} mm (RMS) of the target
        actual: "{circle.scatter} from a circle of {circle.diameter}"
        message: >
          the circle is not round enough: its samples lie {circle.scatter} {if(drawing.calibrated, 'mm', 'steps')} (RMS)
          from the best fit, which is {circle.diameter} across
        hints:
          - *wobbles
          - {when: circle.slant > 4 * circle.scatter, cause: "it leans to one side, so the axes are skewed"}
      - holds: circle.farthest * if(drawing.calibrated, 1, suite.circle_diameter / circle.diameter) <= suite.circle_stray
        at: representation.start
        expected: within {suite.circle_stray} mm
        actual: "{circle.farthest}"
        message: the circle is not round, as a sample lies {circle.farthest} {if(drawing.calibrated, 'mm', 'steps')} from it
        hints: [*wobbles]
    shows:
      - {name: strokes, value: drawing.strokes}
      - {name: width, value: circle.width * drawing.mm, unit: mm, least: suite.circle_diameter - suite.circle_tolerance,
         most: suite.circle_diameter + suite.circle_tolerance}
      - {name: height, value: circle.height * drawing.mm, unit: mm, least: suite.circle_diameter - suite.circle_tolerance,
         most: suite.circle_diameter + suite.circle_tolerance}
      - {name: width less height, value: (circle.width - circle.height) * drawing.mm, unit: mm,
         least: -suite.circle_tolerance, most: suite.circle_tolerance}
      - name: roundness (RMS from the target)
        value: >
          drawing.mm * sqrt(circle.scatter * circle.scatter
          + (circle.diameter - suite.circle_diameter) * (circle.diameter - suite.circle_diameter) / 4)
        unit: mm
        most: suite.circle_scatter
      - {name: farthest sample, value: circle.farthest * drawing.mm, unit: mm, most: suite.circle_stray}
      - {name: left open, value: round(10 * circle.open_arc) / 10, unit: degrees, most: suite.circle_gap}
      - {name: longest step, value: round(10 * circle.widest_step) / 10, unit: degrees, most: suite.circle_jump}
