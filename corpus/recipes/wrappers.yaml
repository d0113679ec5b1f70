# Wrappers, and what is no record at all.
version: 1
formats: full/compressed/compact/full-2007/compact-2007/processed
build: samples 8
recipes:
  - name: cbeff
    rule: C-cbeff-type
    fails:
      wrong-owner: cbeff 258 14/30/15/14/15/16
      wrong-type: cbeff 257 30/14/14/16/14/14
    passes:
      right: cbeff 257 14/30/15/14/15/16
  - name: cbeff
    formats: full
    fails:
      around-a-fault: {change: set capture.hour 24; cbeff 257 14, rule: T-13}
  - name: unknown-header
    formats: full/compressed/full-2007/processed
    rule: W-wrapped
    warns:
      one-byte: prepend 01
      and-trailer: prepend 0102030405060708; append 090A0B
    passes: [none]
  - name: unknown-header
    formats: full
    rule: W-wrapped
    check: --suite annex-a
    warns: {under-annex-a: prepend 0102}
  - name: unknown-header
    formats: full-2007
    warnings: W-wrapped
    untested:
      samples-may-follow: prepend 0102; add sample_count -1
  - name: damaged-start
    formats: full/compressed/processed
    rule: T-1/T-315/P11-identifier
    fails:
      whole-identifier: set identifier 0x01020304

  - name: no-record
    formats: full
    path: records/unknown/$.bin
    rule: C-format
    fails:
      empty: {change: instead, message: empty}
      zeros: {change: instead 00*32, message: zero bytes}
      png: {change: instead 89504E470D0A1A0A 0000000D49484452, message: PNG}
      pdf: {change: instead 255044462D312E340A, message: PDF}
      minutiae: {change: instead 464D5200 30333000 00000010, message: FMR}
      finger-image: {change: instead 46495200 30323000 00000010, message: FIR}
      face-image: {change: instead 46414300 30333000 00000010, message: FAC}
      iris-image: {change: instead 49495200 30323000 00000010, message: IIR}
      identifier-alone: {change: instead 53444900, message: cut off}
      parameters-alone: {change: instead B109 8607 C080 00 00 84B480, message: parameters object}
  - name: plain
    rule: C-format
    passes: [record]
