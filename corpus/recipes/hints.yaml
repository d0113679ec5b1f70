# The usual mistakes of encoders, each with its hint, and beside each a like fault that gives no evidence of it.
version: 1
formats: full/compressed/processed
build: samples 8
recipes:
  - name: little-endian
    build: extended 010203
    hint: little-endian
    fails:
      record-length: {change: reverse record_length, rule: T-4/T-318/P11-record-length}
      representations: {change: reverse representation_count, rule: T-6/T-320/P11-representations}
      representation-length: {change: reverse length, rule: T-9/T-323/P11-representation-length}
      sample-count: {change: reverse sample_count, rule: T-265/T-579/P11-events}
      extended-length: {change: reverse extended_length, rule: T-285/T-587/P11-extended-length}
      compressed-length: {only: compressed, change: reverse compressed_length, rule: T-581 T-582}
      time: {change: reverse capture.year; reverse capture.millisecond, rule: T-16/T-330/P11-millisecond}
      and-untrue: {change: add record_length 1; reverse record_length, rule: T-4/T-318/P11-record-length, hint: none}

  # A representation's header takes 37 bytes here, 42 if it is compressed, and 32 in Part 11.
  - name: length-without
    rule: T-4/T-318/P11-record-length
    fails:
      general-header: {change: add record_length -15, hint: leaves out the 15 bytes}
      bytes-up-to-itself: {change: add record_length -12, hint: leaves out the header}
      14-bytes: {change: add record_length -14, hint: none}
      representation-header:
        change: add length -37/-42/-32
        rule: T-9/T-323/P11-representation-length
        hint: of the representation's header
      itself: {change: add length -4, rule: T-9/T-323/P11-representation-length, hint: its own 4 bytes}
  - name: count
    fails:
      extended-length-with-itself:
        change: extended 010203; add extended_length 2
        rule: T-285/T-587/P11-extended-length
        hint: its own 2 bytes
      bytes-for-samples: {only: full, change: set sample_count 72, rule: T-265, hint: the number of bytes}

  - name: date
    fails:
      zeroed:
        change: set capture.year 0; set capture.month 0; set capture.day 0
        rule: T-10/T-324/P11-year T-11/T-325/P11-month T-12/T-326/P11-day
        hint: an unknown date is all ones
      day-before-month:
        change: set capture.month 14; set capture.day 3
        rule: T-11/T-325/P11-month
        hint: the other way round

  - name: no-offset-in
    formats: full/compressed/full-2007/compact/compact-2007
    build: X values 10 60
    fails:
      range:
        change: X range 0 100; set X.minimum 0; set X.maximum 100
        rule: C-within-range
        hint: to the minimum and the maximum
      samples:
        change: X range 0 100; X plus -32768/-32768/-32768/-128/-128
        rule: C-within-range
        hint: every sample would be in range
      signed-range:
        change: X range 0 0; set X.minimum -100; set X.maximum 100
        rule: C-range-order
        hint: two's complement
      mean: {change: X mean 0; set X.mean 35, rule: C-mean, hint: except for its offset}
      wrong-mean: {change: X mean 0; set X.mean 40, rule: C-mean, hint: none}

  # F is 0 200 0 200 ...: the deviation is 100, or 106.9 if divided by N - 1.
  - name: statistics
    formats: full/compressed/full-2007/compact/compact-2007
    rule: C-deviation
    build: F values 0 200
    fails:
      divided-by-n-less-1: {change: F deviation 107, hint: divided by N-1}
      deviation-109: {change: F deviation 109, hint: none}
      deviation-with-offset: {change: X values -20 20; X deviation 32788/32788/32788/148/148, hint: was added}
      # The mean is 10.75, and the deviation 3.9.
      mean-truncated: {change: F values 4 13 13 13; F mean 10, rule: C-mean, hint: fraction was dropped}
      deviation-truncated: {change: F values 4 13 13 13; F deviation 3, hint: fraction was dropped}

  - name: state-in
    formats: full/full-2007
    fails:
      two-bytes:
        change: >-
          samples 3; before S.values@3 00; before S.values@2 00; before S.values@1 00;
          add/- record_length/- 3/-; add/- length/- 3/-
        rule: T-265/E07-samples
        hint: S takes 1
      top-bit: {change: S times 128, rule: T-276/E07-state, hint: top bit}

  - name: text-mode
    formats: full/compressed/processed/full-2007
    fails:
      # The one line feed is the last byte of the extended data.
      carriage-return:
        only: full/processed
        change: samples 2; T values 0 20; F values 1; X values 0 100; Y values 0; extended 0A; crlf
        rule: T-4/-/P11-record-length/-
        hint: text-mode transfer
      carriage-return-in-2007:
        only: full-2007
        change: samples 2; T values 0 20; F values 1; X values 0 100; Y values 0; extended 0A; crlf
        rule: E07-extended-length
        hint: text-mode transfer
      line-break-follows: {change: append 0D0A, rule: T-4/T-318/P11-record-length/E07-end, hint: a line break follows}
      return-without-line-feed: {change: append 0D, rule: T-4/T-318/P11-record-length/E07-end, hint: none}
      second-record:
        change: append 53444900/53434400/53504400/53444900 30323000/30323000/30313000/20313000
        rule: T-4/T-318/P11-record-length/E07-end
        hint: a second record
  # No byte is above 127 but the last, which UTF-8 makes into two.
  - name: text-mode
    formats: full
    build: samples 2; channels T F; T scale none; F scale none; T values 0 20; F values 1; extended 0102030405060708E9
    change: set capture.year 0x0770; set capture.millisecond 0; utf8
    fails:
      utf-8: {rule: T-4, hint: UTF-8 characters}
