# The records of corpus/examples. docs/corpus.md explains the form of a recipe.
version: 1
formats: full
recipes:
  - name: example
    formats: full/compressed/compact/full-2007/compact-2007/processed
    path: examples/good/$format.bin
    build: samples 200; ranges; statistics
    passes: [good]
  - name: example-with-source
    build: samples 200; ranges; statistics; source examples pen.csv
    passes: [good]
  - name: example
    path: examples/faulty/$.bin
    build: samples 200
    fails:
      zeroed-date:
        change: ranges; statistics; set capture.year 0; set capture.month 0; set capture.day 0
        rule: T-10 T-11 T-12
        hint: an unknown date is all ones
      range-without-offset:
        change: X plus 1600; Y plus 560; X range 0 3200; Y range 0 1120; set X.minimum 0; set X.maximum 3200; set Y.minimum 0; set Y.maximum 1120
        rule: C-within-range
        hint: add 32768 to the minimum and the maximum
      little-endian-length: {change: ranges; statistics; reverse record_length, rule: T-4, hint: little-endian}
      cut-off: {change: ranges; statistics; cut 500, rule: T-4 T-9 T-265, message: cut off}
