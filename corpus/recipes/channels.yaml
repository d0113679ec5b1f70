# Channel descriptions, and the samples that they describe.
version: 1
formats: full/compressed/compact/full-2007/compact-2007
build: samples 8
recipes:
  - name: reserved-bit
    formats: full/compressed/full-2007
    build: samples 4; channels X Y T $; $ reserved
    fails:
      X: {rule: T-47/T-361/E07-channel-reserved}
      Y: {rule: T-61/T-375/E07-channel-reserved}
      Z: {rule: T-75/T-389/E07-channel-reserved}
      VX: {rule: T-89/T-403/E07-channel-reserved}
      VY: {rule: T-103/T-417/E07-channel-reserved}
      AX: {rule: T-117/T-431/E07-channel-reserved}
      AY: {rule: T-131/T-445/E07-channel-reserved}
      T: {rule: T-145/T-459/E07-channel-reserved}
      DT: {rule: T-159/T-473/E07-channel-reserved}
      F: {rule: T-173/T-487/E07-channel-reserved}
      S: {rule: T-187/T-501/E07-channel-reserved}
      TX: {rule: T-201/T-515/E07-channel-reserved}
      TY: {rule: T-215/T-529/E07-channel-reserved}
      A: {rule: T-229/T-543/E07-channel-reserved}
      E: {rule: T-243/T-557/E07-channel-reserved}
      R: {rule: T-257/T-571/E07-channel-reserved}
  - name: reserved-bit
    formats: full/compressed/full-2007
    build: samples 4; channels X Y Z VX VY AX AY T DT F S TX TY A E R; ranges; statistics; S detrended
    warnings: W-orientation
    passes:
      clear:
        rule: >-
          T-47/T-361/- T-61/T-375/- T-75/T-389/- T-89/T-403/- T-103/T-417/- T-117/T-431/- T-131/T-445/- T-145/T-459/-
          T-159/T-473/- T-173/T-487/- T-187/T-501/- T-201/T-515/- T-215/T-529/- T-229/T-543/- T-243/T-557/- T-257/T-571/-
          -/-/E07-channel-reserved
  - name: reserved-bit
    formats: compact/compact-2007
    rule: C-parameters-reserved
    fails: {X: X reserved, S: S reserved}
    passes: [clear]

  - name: time-base
    rule: C-time-base
    fails: {none: channels X Y F}
    passes: {t: channels X Y T, dt: channels X Y DT, uniform: channels X Y DT; uniform}
  - name: second-channel
    formats: full/compressed/compact
    rule: C-second-channel
    warnings: W-no-position
    fails: {none: channels T DT}
    passes: {x: channels X T, f: channels T F, r: channels T R}
  - name: position
    formats: full-2007/compact-2007
    rule: E07-position
    build: limits 0 100
    fails: {no-x: channels Y T, no-y: channels X T}
    passes: {both: channels X Y T}

  - name: range
    rule: C-range-order
    build: F values 5
    fails:
      reversed-by-one: {change: F range 9 8, hint: none}
      swapped: {change: F range 9 2, hint: likely swapped}
    passes: {one-value: F range 5 5}
  - name: range
    rule: C-within-range
    build: X values -60 0 60
    hint: none
    fails: {above: X range -60 59, below: X range -59 60}
    passes: {touched: X range -60 60}
  - name: range
    passes:
      overrun-but-detrended: X values -60 60 60 -60; X range -10 10; X detrended

  # A ramp of 8 samples rises by 7 times its step. The zigzag spans 120 steps, and has no trend of its own.
  - name: trend
    rule: C-detrended
    build: X detrended
    breaks: R39/R39/-/Q07-34/Q07-34
    fails:
      9-steps: {change: X values 0 1 2 4 5 7 8 9, message: marked as removed}
      over-a-quarter-of-the-span: X values -60 60 60 -60 -30 90 90 -30
    passes:
      7-steps: X ramp 0 1
      under-a-quarter-of-the-span: X values -60 60 60 -60 -40 80 80 -40

  # F is 10 20 10 20 ...: its mean is 15 and its deviation 5.
  - name: mean
    rule: C-mean
    build: F values 10 20; F mean $
    hint: none
    fails: [14, 16]
    passes: [15]
  - name: deviation
    rule: C-deviation
    build: F values 10 20; F deviation $
    hint: none
    fails: [4, 6]
    passes: [5]
  # The mean is 15.5 and the deviation 5.5, and a half may round either way (D6).
  - {name: half-mean, rule: C-mean, build: F values 10 21; F mean $, fails: [14, 17], passes: [15, 16]}
  - {name: half-deviation, rule: C-deviation, build: F values 10 21; F deviation $, fails: [4, 7], passes: [5, 6]}
  # Two representations hold 10 and 30 throughout: together, the mean is 20 and the deviation 10.
  - name: statistics-of
    formats: full/compressed
    build: representations 2; F values 10; F mean 20; F deviation 10; representation 2
    rule: C-mean C-deviation
    fails: {neither: F values 40}
    passes: {whole-record: F values 30}

  - name: time
    formats: full/compressed/full-2007/processed
    rule: C-time-order
    build: T values 0 10 20 30 40 50 60 70; events 02 04 04 01
    fails:
      falls-by-one: {change: T sample 3 9, hint: none}
      # The 16-bit differences of the compressed format carry T on past its greatest value instead.
      wrapped:
        change: T values 0 30000 60000 65530 4 14 24 34; events 02 04*6 01; -/-/-/set -/-/-/features.total_time -/-/-/65535
        rule: C-time-order/C-difference-range/C-time-order/C-time-order
        hint: wrapped at 16 bits
    passes:
      stands-still: T sample 3 10
  - name: state
    rule: T-276/C-difference-range/T-303/E07-state/E07-state
    change: S sample 4 $
    hint: none
    fails: [2, 255]
    passes: [0, 1]
