# The compact formats: the data block, and the parameters object. A sample of X, Y, T, F and S takes 5 bytes.
version: 1
formats: compact/compact-2007
build: samples 8
recipes:
  - name: block-tag
    rule: T-287/E07-block-tag
    fails:
      unknown: set block.tag 0x5F2F
      constructed-without-extended-data: {change: set block.tag 0x7F2E, hint: its tag is 5F2E}
      primitive-with-extended-data: {change: extended 010203; set block.tag 0x5F2E, hint: under the tag 7F2E}
    passes: {primitive: , constructed: extended 010203}
  - name: block-length
    rule: T-289/E07-block-length
    fails:
      one-more: add block.length 1
      one-less: add block.length -1
      cut-off: {change: cut 5, message: cut off}
    passes: [exact]
  - name: block-length-form
    rule: T-288/E07-block-length-form
    fails:
      long-for-40: {change: replace block.length 8128, hint: more bytes than it needs}
      longer-for-130: {change: samples 26; replace block.length 820082, hint: more bytes than it needs}
      short-for-130: {change: samples 26; replace block.length 82, hint: needs the byte 81}
  # With extended data of N bytes, the block holds 44 + N bytes up to N = 127, and 45 + N up to N = 255.
  - name: block-length-form
    rule: T-288/E07-block-length-form
    passes:
      127: extended 00*83
      128: extended 00*84
      255: extended 00*210
      256: extended 00*211
  # Annex A stops at 65535 bytes, and the 2007 edition does not.
  - name: block-length-form
    rule: T-288/E07-block-length-form
    fails: {65536: {only: compact, change: extended 00*65490}}
    passes:
      65535: {only: compact, change: extended 00*65489}
      65536: {only: compact-2007, change: extended 00*65490}

  - name: body
    build: extended 010203
    fails:
      tag-80: {change: set block.body.tag 0x80, rule: T-290/E07-body-tag}
      length-form: {change: replace block.body.length 8128; add block.length 1, rule: T-291/E07-body-length-form}
      length-one-more: {change: add block.body.length 1, rule: T-292/E07-body-length}
      length-one-less: {change: add block.body.length -1, rule: T-292/E07-body-length}
    passes: {125-bytes: samples 25, 130-bytes: samples 26}
  - name: extension
    build: extended 010203
    fails:
      tag-83: {change: set block.extended.tag 0x83, rule: T-311/E07-extension-tag}
      length-form: {change: replace block.extended.length 8103; add block.length 1, rule: T-312/E07-extension-length-form}
      length-one-more: {change: add block.extended.length 1, rule: T-313/E07-extension-length}
      length-one-less: {change: add block.extended.length -1, rule: T-313/E07-extension-length}
      constructed-length-one-more:
        change: extended 820101; set block.extended.tag 0xA2; add block.extended.length 1
        rule: T-313/E07-extension-length
    passes:
      127-bytes: extended 00*127
      128-bytes: extended 00*128
      constructed: extended 800101; set block.extended.tag 0xA2
  - name: object-lengths
    rule: C-block-objects
    build: extended 010203
    fails:
      tag-alone: cut 4; add block.length -4
      half-a-length: cut 4; append 82; add block.length -3
    passes: [whole]
  - name: body-like-objects
    rule: W-body-like-objects
    build: channels X Y DT; uniform; samples 4; X values 1 -28 -27 -26; Y values -124 -28 -27 -26
    warns: {by-chance: X sample 4 2; Y sample 4 -128}
    passes: [plain]
  - name: sample-size
    rule: W-sample-size
    build: channels X Y DT; uniform; samples 60
    warns: {three-bytes-to-a-sample: X values -60 -90 40; Y values 40 -60 -90}
    passes: [plain]
  - name: samples
    rule: C-whole-samples
    fails:
      a-byte-more: after samples 00; add block.length 1
      a-byte-less: cut 1; add block.length -1
    passes: [whole]

  - name: parameters-tag
    rule: C-parameters-tag
    build: limits 1 100
    fails:
      b2: set parameters.tag 0xB2
      zero-tag: {only: compact, change: after parameters.length 0000; add parameters.length 2}
      repeated-member: before parameters.limits.tag 81020164/820164; add parameters.length 4/3
    passes: [both-members]
  - name: other-parameter
    rule: W-other-parameter
    build: limits 1 100
    warns:
      first: after parameters.length 830100; add parameters.length 3
      twice: after parameters.length 5F2001AA5F2001BB; add parameters.length 8
    passes: [none]
  - name: parameters-length
    rule: C-parameters-length
    build: limits 1 100
    fails:
      one-more: add parameters.length 1
      one-less: add parameters.length -1
      member-one-more: add parameters.descriptions.length 1
      long-form: before parameters.length 81
      member-long-form: before parameters.descriptions.length 81; add parameters.length 1
    passes: [exact]
  - name: descriptions
    rule: C-parameters-descriptions
    build: limits 1 100
    fails:
      a-byte-more:
        change: after S.preamble 00; add parameters.descriptions.length 1; add parameters.length 1
        hint: none
      overrun: set S.preamble 0x80
      wide-attributes:
        change: >-
          channels X Y T F; F range 0 250; before F.minimum 00; before F.maximum 00;
          add parameters.descriptions.length 2; add parameters.length 2
        hint: they fit if attributes take 2 bytes
    passes: {all-attributes: ranges; statistics}
  # With no sample limits, only the content of the one member shows the edition.
  - name: lone-descriptions
    formats: compact-2007
    fails:
      overrun: {change: set S.preamble 0x80, rule: C-parameters-descriptions}
      without-y: {change: Y drop, rule: E07-position}
  - name: first-time-step
    formats: full/compressed/compact/full-2007/compact-2007
    rule: C-within-range
    build: channels X Y DT; DT range 5 20; DT values 0 10 10 10 10 10 10 10
    fails: {second-below-range: DT sample 2 4}
    passes: [first-below-range]
  - name: limits
    rule: C-parameters-limits
    build: limits 8 8
    fails:
      no-greatest: replace parameters.greatest_samples; add parameters.limits.length -1; add parameters.length -1
      leading-zero:
        only: compact
        change: before parameters.greatest_samples 00; add parameters.limits.length 1; add parameters.length 1
      below-the-least: {only: compact, change: limits 8 7}
    passes: {equal: , two-bytes: limits 8 256}

  - name: parameters
    change: parameters $
    passes: [beside, given]
    untested: [lost]
