# Rows of Table A.1 (D19): records that lack what a row is about, and faults whose cause belongs to another row than
# the one that the failing rule cites.
version: 1
formats: full/compressed
build: samples 8
recipes:
  - name: lacking
    passes:
      position: {change: channels T F, warnings: W-no-position, lacks: R1 R2 R3 R55/-}
      time-and-technology:
        change: >
          set capture.year 65535; set capture.month 255; set capture.day 255; set capture.hour 255;
          set capture.minute 255; set capture.second 255; set capture.millisecond 65535; set technology 0
        lacks: R19 R21
      options: {lacks: R23 R25 R27 R28 R29 R30 R31 R37 R38 R39 R41 R42 R43 R44 R45 R46 R47 R62}
      quality-numbers: {change: quality 50 0 0, lacks: R29 R31}
      scales:
        change: channels X Y T; X scale none; Y scale none; T scale none
        warnings: W-uncalibrated
        lacks: R36 R40 R57 R56/-
      unsigned-values: {change: channels X Y DT; uniform, lacks: R54/-}
      values-for-a-mean: {change: channels X Y DT; uniform; DT mean 7; DT deviation 3, lacks: R44 R46}
  - name: lacking
    formats: compact
    passes:
      options: {lacks: R69 R70 R71 R72 R73 R74 R75 R82 R83}
      unsigned-attributes: {change: X values 3; X range -9 9; X mean 3, lacks: R70 R73}
      signed-attributes: {change: F values 3; F range 0 9; F mean 3, lacks: R71 R74}
      scales:
        change: channels T F; T scale none; F scale none
        warnings: W-uncalibrated W-no-position
        lacks: R67 R68 R78 R79
      unsigned-values: {change: channels X Y DT; uniform, lacks: R77}

  # The preamble is changed after the values of DT were written.
  - name: constant
    rule: T-265/T-579
    build: channels X Y DT
    fails:
      with-values: {change: set DT.preamble 132, breaks: R37, message: must be left out}

  - name: compact-attribute
    formats: compact
    build: X values 3 5; F values 3 5
    fails:
      range-without-offset: {rule: C-within-range, change: X range -128 -119, breaks: R69 R71}
      mean-without-offset: {rule: C-mean, change: X mean -124, breaks: R72 R74}
      two-bytes-for-a-minimum: {rule: C-parameters-descriptions C-parameters-length, change: F range 0 9; before F.minimum 00, breaks: R70}

  - name: offset
    formats: full/compact
    rule: C-within-range
    build: X values 3 5; X range -9 9; F values 3 5; F range 0 9
    fails:
      missing: {change: X plus -32768/-128, breaks: R55/R78}
      on-an-unsigned-channel: {change: F plus 32768/128, breaks: R54/R77, hint: only a signed channel}

  - name: extended-length
    rule: T-285/T-587
    fails:
      not-written: {change: cut 2; add record_length -2; add length -2, breaks: R60}
