# The compressed format: seven algorithms in their containers (D9), and the difference channels (D8).
version: 1
formats: compressed
build: samples 8
recipes:
  - name: container
    rule: T-583
    build: container $
    passes: [bzip2, lzw, gzip, deflate, zlib, ppmd-7z, lzma, xz, lzma-7z, zip]
  # No library of ours writes PPMd in a Zip. 7-Zip made this one, of the difference channels of these samples.
  - name: container
    rule: T-583
    build: samples 16; channels X Y T; X ramp 0 100; Y ramp 0 50; container ppmd-zip
    change: >-
      stream is
      504B03043F00000062000000210095C9EA731500000060000000010000006107007F80FE4BC19BF414BF44E461D6A33F
      B3C10000504B01023F033F00000062000000210095C9EA731500000060000000010000000000000000002080A4810000
      000061504B050600000000010001002F000000340000000000
    passes: [ppmd-zip]
  # Python's zipfile made these two, of the same samples.
  - name: container
    rule: T-583
    build: samples 16; channels X Y T; X ramp 0 100; Y ramp 0 50
    passes:
      lzma-zip:
        change: >-
          container lzma-zip; stream is
          504B03043F0002000E000000210095C9EA7324000000600000000100000061090405005D000080000040000B885F2E04
          95C08D6104ACADE19F41E7050FFFFFBDBB0000504B01023F033F0002000E000000210095C9EA73240000006000000001
          000000000000000000000080010000000061504B050600000000010001002F000000430000000000
      zip-with-folder:
        change: >-
          container zip; stream is
          504B03041400000000000000210000000000000000000000000002000000642F504B03041400000008000000210095C9
          EA73120000006000000003000000642F616B606848C10B191A8CF0410686062E7C1000504B0102140314000000000000
          002100000000000000000000000000020000000000000000000000800100000000642F504B0102140314000000080000
          00210095C9EA731200000060000000030000000000000000000000800120000000642F61504B05060000000002000200
          61000000530000000000
  - name: stream-cut
    rule: T-583
    build: container $; stream cut 5
    fails: [bzip2, lzw, gzip, deflate, zlib, ppmd-7z, lzma, xz, lzma-7z, zip]
  - name: payload-a-byte-short
    rule: T-583
    build: container $; payload cut 1
    fails: [bzip2, lzw, gzip, deflate, ppmd-7z, lzma, zip]
  - name: stream
    rule: T-583
    fails:
      bytes-follow: stream append 010203
      of-another-algorithm: {change: set algorithm 0, message: gzip}
      wrong-checksum: stream is 1F8B0800000000000003 0300 01000000 00000000
  - name: bare-data-of-algorithm
    build: stream is 0011223344556677 8899AABBCCDDEEFF
    change: set algorithm $
    untested: [1, 5, 6]
  - name: payload
    fails:
      # The header says one sample, and the data holds two.
      a-sample-more: {change: samples 1; channels X Y T; payload is 8000 8064 8000 8064 0000 800A, rule: T-579}

  - name: algorithm
    change: set algorithm $
    fails:
      4: {rule: C-algorithm}
      7: {rule: C-algorithm}
      9: {rule: T-580}
      255: {rule: T-580}
  - name: algorithm
    rule: T-580 C-algorithm
    passes: {0: container bzip2, 3: container deflate, 5: container ppmd-7z, 6: container lzma, 8: container zip}

  - name: compressed-length
    rule: T-582
    build: extended 010203
    fails: {one-more: add compressed_length 1, one-less: add compressed_length -1}
    passes: [exact]
  # A true length at this bound would take a record of 16 MiB.
  - name: compressed-length
    rule: T-581
    change: set compressed_length $
    also: T-582
    fails: [0x1000000]
    passes: [0xFFFFFF]

  - name: sum
    rule: C-difference-range
    build: channels X Y T F
    fails:
      above-65535: {change: F scale none; F values 65530 65536, hint: none}
      below-0: {change: F values 5 -1, hint: none}
      without-offset:
        change: samples 12; F ramp 100 -32767
        hint: store each difference plus 32768
    passes:
      65535: F scale none; F values 65530 65535
      0: F values 5 0
