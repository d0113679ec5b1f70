# Lengths and counts. One that is wrong fails its own rules alone (D5); in a cut-off record, each that is now untrue.
version: 1
formats: full/compressed/processed
build: samples 8
recipes:
  - name: record-length
    rule: T-4/T-318/P11-record-length
    hint: none
    fails:
      one-more: add record_length 1
      one-less: add record_length -1
      bytes-follow: append 010203
      counts-bytes-that-follow: add record_length 3; append 010203
    passes: [exact]
  # With a constant DT that has no scale, and S, a full record takes 43 bytes and one more for each sample.
  - name: least-record
    formats: full
    rule: T-3
    build: channels DT S; uniform; DT scale none
    warnings: W-no-position W-uncalibrated
    fails: {49-bytes: samples 6}
    passes: {50-bytes: samples 7}
  - name: least-representation
    formats: full
    rule: T-8
    build: representations 2; channels DT S; uniform; DT scale none
    warnings: W-no-position W-uncalibrated
    fails: {28-bytes: samples 0}
    passes: {29-bytes: samples 1}
  # A compressed record cannot be so short, so only an untrue length reaches these bounds.
  - name: record-length
    formats: compressed
    rule: T-317
    change: set record_length $
    also: T-318
    fails: [49]
    passes: [50]
  - name: representation-length
    formats: compressed
    rule: T-322
    change: set length $
    also: T-323
    fails: [28]
    passes: [29]

  - name: representations
    rule: T-6/T-320/P11-representations
    build: representations 2
    change: set representation_count $
    fails: [1, 3]
    passes: [2]
  - name: representations
    rule: T-5/T-319/P11-some-representation
    fails:
      none: {change: representations 0, also: T-3/T-317/-}
      stated-as-none: {change: set representation_count 0, also: T-6/T-320/P11-representations}
    passes: [one]
  - name: representation-length
    rule: T-9/T-323/P11-representation-length
    build: representations 2
    hint: none
    fails:
      one-more: add length 1
      one-less: add length -1
      last-one-more: representation 2; add length 1
    passes: [exact]
  - name: quality-count
    rule: T-20/T-334/P11-quality-blocks
    build: quality 80 1 1; quality 90 1 2
    change: set quality_count $
    fails: [0, 1, 3, 255]
    passes: [2]
  - name: sample-count
    formats: full/compressed/processed/full-2007
    rule: T-265/T-579/P11-events/E07-samples
    build: extended 010203
    hint: none
    fails:
      one-more: add sample_count 1
      one-less: add sample_count -1
      huge: set sample_count 0xFFFFFF
    passes: [exact]
  - name: extended-length
    formats: full/compressed/processed/full-2007
    rule: T-285/T-587/P11-extended-length/E07-extended-length
    build: extended 010203
    hint: none
    fails:
      one-more: add extended_length 1
      one-less: add extended_length -1
    passes: [exact]
  - name: extended-length
    fails:
      left-out:
        change: cut_at extended_length; add record_length -2; add length -2
        rule: T-285/T-587/P11-extended-length
        hint: the length is always written

  - name: cut-off
    formats: full/compressed/processed/full-2007
    also: T-4/T-318/P11-record-length/- T-9/T-323/P11-representation-length/-
    fails:
      in-header: {change: cut_at sample_count, rule: C-header, message: cut off}
      in-samples: {change: cut 23, rule: T-265/T-582/P11-events/E07-samples, message: cut off}
      in-extended-data:
        change: extended 01020304; cut 1
        rule: T-285/T-587/P11-extended-length/E07-extended-length
        message: cut off
  - name: cut-off
    fails:
      between-representations:
        change: representations 2; representation 2; cut_at length
        rule: T-4/T-318/P11-record-length T-6/T-320/P11-representations
        message: cut off
  - name: header
    formats: full/compressed/processed/full-2007
    rule: C-header
    passes:
      and-no-samples: {only: full/compressed/full-2007, change: samples 0, warnings: W-no-samples}
      and-two-events: {only: processed, change: events 02 01}
