# What only the full format of the 2007 edition has (D14).
version: 1
formats: full-2007
build: samples 8
recipes:
  - {name: reserved-byte, rule: E07-reserved, change: set reserved $, fails: [1, 128], passes: [0]}
  - name: body-preamble
    rule: E07-preamble
    fails:
      0x40: set body_preamble 0x40
      0x81: extended 010203; set body_preamble 0x81
      0x01: {change: set body_preamble 1, message: the wrong bit}
    passes: {0x00: , 0x80: extended 010203}
  - name: end
    rule: E07-end
    fails:
      a-byte-follows: {change: append 00, hint: none}
      extended-data-unannounced: {change: append 0003 010203, hint: announce that with 0x80}
    passes: [exact]
  - name: extended-data
    rule: E07-extended-length
    fails: {announced-and-missing: set body_preamble 0x80}
    passes: {empty: extended}
