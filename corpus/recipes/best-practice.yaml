# The advice of the informative annexes. T is stored in milliseconds.
version: 1
formats: full/compressed/compact/full-2007/compact-2007
build: samples 8
recipes:
  - name: density
    rule: B-density
    check: --suite best-practice
    build: X scale 4; Y scale 4
    warns: {x-under-4: X scale 3.99, y-under-4: Y scale 3.99}
    passes: [4]
  - name: common-factor
    formats: compressed
    rule: B-common-factor
    check: --suite best-practice
    build: samples 16; X values 0 $
    warns: [8]
    passes: [7]
  - name: rate
    rule: B-rate
    check: --suite best-practice
    build: channels X Y DT F; uniform; X scale 4; F values 0; DT scale $
    warns: [49.9]
    passes: [50]
  - name: gap
    rule: B-gap
    check: --suite best-practice
    build: channels X Y DT F; X scale 4; F values 10
    warns: {21-ms: DT sample 4 21}
    passes: {20-ms: DT sample 4 20, in-the-air: DT sample 4 200; F sample 3 0}
  - name: force
    rule: B-force
    check: --suite best-practice
    build: X scale 4
    warns: {absent: channels X Y T S}
    passes: {present: channels X Y T F}

  # Type 0C is a turning point of both X and Y. A loop takes two of them.
  - name: enrolment
    formats: processed
    check: --suite best-practice
    build: samples 12
    warns:
      eleven-events: {change: events 02 0C*4 10*5 01, rule: B-quantity}
      one-loop: {change: events 02 0C*3 04*7 01, rule: B-complexity}
    passes:
      twelve-events-and-two-loops: events 02 0C*4 10*6 01
  # The other two signatures take 110 ms, and half as much again is allowed.
  - name: third-signature-takes
    formats: processed
    rule: B-consistency
    check: --suite best-practice
    build: samples 12; representations 3; events 02 0C*10 01; representation 3
    change: set features.total_time $
    warns: [166]
    passes: [165]
