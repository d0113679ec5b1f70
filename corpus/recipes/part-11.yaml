# Processed dynamic data (D15). Type bits, from the lowest: pen-up, pen-down, a turn of X, Y and F, and their kinds.
version: 1
formats: processed
build: samples 8
recipes:
  - name: events
    rule: P11-some-event
    fails: {none: events}
    passes: {one: {change: events 02, warnings: W-event-bounds}}
  - name: length
    rule: P11-representation-length
    fails: {of-the-header-alone: {change: set length 32, hint: Table 3}}
  - {name: window, rule: P11-window, change: set window $, fails: [0, 2, 254], passes: [1, 255]}
  - name: type
    rule: P11-turn-kind
    build: events 02 $ 01
    fails: ["20", "44", "8C"]
    passes: ["1C", "24", "48", "90", FC]
  - name: pen
    rule: P11-pen-turns
    fails:
      down-twice: events 02 04 02 01
      up-twice: events 02 01 04 01
      up-after-a-dot: {change: events 02 01 03 01, warnings: W-double-event}
      down-after-a-skip: {change: events 02 03 02 01, warnings: W-double-event}
    passes:
      two-strokes: events 02 01 02 01
      with-turning-points: events 06 08 11
  - name: pen-both-ways
    rule: W-double-event
    warns: {dot: events 02 01 03 02 01, skip: events 02 03 01, two-dots: events 03 03}
    passes: {apart: events 02 01 02 01}
  # The events lie at 0, 10 and 20.
  - {name: total-time, rule: P11-total-time, build: events 02 04 01, change: set features.total_time $, fails: [18], passes: [19]}
  - {name: correlation, rule: P11-correlation, change: set features.correlation $, fails: [2001, 65535], passes: [2000]}
  - {name: least-correlation, rule: W-zero-correlation, change: set features.correlation $, warns: [0], passes: [1]}
  # Half at 0 and half at 65535 is the widest that 16-bit values can spread: a deviation of 32767.5.
  - name: deviation-of
    rule: P11-deviations
    build: X values -100 100; Y values -100 100
    change: set features.mean_x 32768; set features.mean_y 32768; set features.mean_f 32768
    fails:
      x-32769: set features.deviation_x 32769
      y-32769: set features.deviation_y 32769
      f-32769: set features.deviation_f 32769
    passes:
      all-32768: set features.deviation_x 32768; set features.deviation_y 32768; set features.deviation_f 32768
  # The events lie from -100 to 100, and a mean may be four deviations and one step outside them.
  - name: mean-of
    rule: P11-means
    build: X values -100 100; Y values -100 100; events 02 01
    change: set features.deviation_x 10; set features.deviation_y 10
    warns:
      x-142: {change: set features.mean_x 32910, hint: none}
      y-minus-142: set features.mean_y 32626
      x-without-offset: {change: set features.mean_x 50, hint: plus 32768}
      y-without-offset: {change: set features.mean_y 50, hint: plus 32768}
    passes:
      x-141: set features.mean_x 32909
      y-minus-141: set features.mean_y 32627
  - name: bounds
    rule: W-event-bounds
    warns: {no-first-pen-down: events 04 01, no-last-pen-up: events 02 04}
    passes: {kept: events 02 01}
  - {name: empty-event, rule: W-empty-event, build: events 02 $ 01, warns: ["00"], passes: ["04"]}
