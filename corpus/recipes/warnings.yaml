# Records that conform, and are likely mistakes all the same (D16).
version: 1
formats: full/compressed/compact/full-2007/compact-2007
build: samples 8
recipes:
  - {name: samples, rule: W-no-samples, build: samples $, warns: [0], passes: [1]}
  - name: position
    formats: full/compressed/compact
    rule: W-no-position
    warns: {no-x: channels Y T, no-y: channels X T, accelerations: channels AX AY T}
    passes: {both: channels X Y T}
  - name: no-scale-for
    formats: full/compressed/compact/full-2007/compact-2007/processed
    rule: W-uncalibrated
    build: channels X Y T DT F; $ scale none
    warns: {X: , Y: , T: , DT: {only: full/compressed/compact/full-2007/compact-2007}}
    passes: [F]
  # X alone moves. At 0.125 steps/mm, 125 steps are 1 m; at 32 steps/mm, 32 are 1 mm.
  - name: size
    formats: full/compressed/compact/full-2007/compact-2007/processed
    rule: W-implausible-size
    build: Y values 0; events 02 01
    warns:
      over-a-metre: X scale 0.125; X values 0 126
      under-a-millimetre: {change: X scale 32; X values 0 31, hint: none}
      scale-per-metre: {only: full/compressed/processed, change: X scale 40000; Y scale 40000; X values 0 2000, hint: per metre}
      scale-per-millimetre: {only: full-2007, change: X scale 0.04; X values 0 2000, hint: per millimetre}
    passes:
      a-metre: X scale 0.125; X values 0 125
      a-millimetre: X scale 32; X values 0 32
      at-rest: X values 0
      one-step-of-noise: X scale 32; X values 0 1
  - name: year
    formats: full/compressed/processed
    rule: W-implausible-year
    change: set capture.year $
    warns: [126, 1899, 2201]
    passes: [1900, 2200]
  - name: pace
    formats: full/compressed/compact/full-2007/compact-2007/processed
    rule: W-implausible-time
    warns:
      step-of-11-s: T scale 0.09
      four-samples-a-second: {only: full/compressed/compact/full-2007/compact-2007, change: samples 16; channels X Y DT; uniform; DT scale 3.99}
    passes:
      step-of-8-s: T scale 0.125
      four-samples-a-second-exactly: {only: full/compressed/compact/full-2007/compact-2007, change: samples 16; channels X Y DT; uniform; DT scale 4}
  - name: force
    formats: full/compressed/compact/full-2007/compact-2007/processed
    rule: W-implausible-force
    build: channels X Y T F; F scale 4; F values $
    warns: [201]
    passes: [200]
  - name: faint-force
    rule: W-implausible-force
    build: channels X Y T F; F scale 2000; F values $
    warns: [19]
    passes: [20]
  - name: rate
    rule: W-implausible-time
    build: samples 16; channels X Y DT; uniform; DT scale $
    warns: [10008]
    passes: [9992]
  # X moves by 1 mm every 10 ms, which is 100 mm/s.
  - name: velocity
    rule: W-channels-disagree
    build: samples 24; channels X Y VX T; X scale 4; X ramp -48 4; VX scale 0.5
    warns:
      opposite: {change: VX values -50, message: opposite sign}
      doubled: {change: VX values 100, message: about 2 times}
      halved: {change: VX values 25, message: about 0.5 times}
      always-0: {change: VX values 0, message: does not follow}
    passes:
      equal: VX values 50
      noisy: VX values 20 80 40 60
      one-and-a-half-times: VX values 75
  # VX grows by 8 mm/s every 10 ms.
  - name: acceleration
    rule: W-channels-disagree
    build: samples 24; channels X Y VX AX T; X scale none; X ramp -48 4; VX scale 0.5; VX ramp 10 4; AX scale 0.0625
    warnings: W-uncalibrated
    warns: {opposite: {change: AX values -50, message: opposite sign}, doubled: {change: AX values 100, message: about 2 times}}
  - name: contact
    rule: W-channels-disagree
    build: samples 16; F values 0 0 0 0 0 0 0 0 40 40 40 40 40 40 40 40
    warns:
      inverted: {change: S values 0 1 1 1 1 1 1 1 0 0 0 0 0 0 0 0, hint: inverted}
      never-set: {change: S values 0, message: the pen is in the air}
      set-on-landing: {only: full/compressed/compact, change: S values 0 0 0 0 0 0 0 0 1 1 1 1 1 1 1 1, message: already 1}
    passes:
      set-after-landing: S values 0 0 0 0 0 0 0 0 0 1 1 1 1 1 1 1
      set-on-dots: F values 0 0 40 0; S values 0 0 1 0
  - name: intervals
    rule: W-channels-disagree
    formats: compact/compact-2007
    build: samples 16; channels X Y T DT
    warns: {doubled: {change: DT times 2, message: by DT}}
    passes: {one-step-more: DT plus 1}
  - name: running-time
    formats: compact/compact-2007
    rule: W-time-running
    build: samples 32
    warns:
      since-the-start: T ramp 0 8
    passes:
      two-rates: T values 0 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 200 200 200 200 200 200 200 200 200 200 200 200 200 200 200 200
  # At 64 steps/mm, 16000 steps are 250 mm.
  - name: jump
    formats: full/compressed/full-2007/processed
    rule: W-pen-jump
    build: samples 16; X scale 64; Y values 0; events 02 04*14 01
    warns:
      over-250-mm: X values 0 0 0 0 0 0 0 0 16001 17000 17000 17000 17000 17000 17000 17000
      all-the-time: X values -8000 0 8500 0
    passes:
      250-mm: X values 0 0 0 0 0 0 0 0 16000 17000 17000 17000 17000 17000 17000 17000
  - name: jump
    formats: compact/compact-2007
    rule: W-pen-jump
    warns:
      without-offset: X values 120 122 124 126 -128 -126 -124 -122
    passes:
      back-to-the-start: X values -100 -10 10 100 -100 -10 10 100
  - {name: time-origin, formats: full/compressed/full-2007, rule: W-time-origin, build: T plus $, warns: [1], passes: [0]}
  # T spans 0.7 s. With 1 per cent, a step of T and one of DT, 0.692 to 0.708 s agree, or 0.691 to 0.709 s for stored DT.
  - name: duration
    formats: full/compressed/full-2007
    rule: W-time-agreement
    build: samples 2; channels X Y T DT; X values 0 500; T scale 1000; T values 0 700; DT scale 1000
    warns:
      sum-690: DT values 0 690
      sum-710: DT values 0 710
      constant-709: DT constant; DT scale 1.4105
    passes:
      sum-692: DT values 0 692
      sum-708: DT values 0 708
      first-interval-ignored: DT values 500 700
      constant-707: DT constant; DT scale 1.4145
  - {name: first-state, formats: full/compressed/compact, rule: W-first-landing, build: F drop; S sample 1 $, warns: [1], passes: [0]}
  - {name: detrended, rule: W-time-detrended, build: X values 5; $ detrended, warns: [T], passes: [X]}
  - name: constant
    rule: W-constant-channel
    warns: {f: F constant}
    passes: {dt: channels X Y DT; uniform}
  - name: angles
    rule: W-orientation
    warns:
      a-alone: channels X Y T A
      e-alone: channels X Y T E
      tx-alone: channels X Y T TX
      both-pairs: samples 4; channels X Y T TX TY A E
    passes:
      a-and-e: channels X Y T A E
      tilts-and-r: channels X Y T TX TY R
      r-alone: channels X Y T R
  - name: tilt
    rule: W-angle-range
    build: samples 4; channels X Y T TX TY; TX scale 1; TX values $
    warns: [-91, 91]
    passes: [-90, 90]
  - name: elevation
    rule: W-angle-range
    build: samples 4; channels X Y T A E; E scale 1; E values $
    warns: [91]
    passes: [90]
  # At two degrees a step.
  - name: turn
    rule: W-angle-range
    build: samples 4; channels X Y T A E R; A scale 0.5; R scale 0.5; A values 180; R values 180
    warns: {azimuth-362: A values 181, rotation-362: R values 181}
    passes: [360]
  - name: quality
    formats: full/compressed/processed
    rule: W-quality-repeated
    build: quality 50 1 1; quality 60 0 0; quality 70 0 0
    warns: {repeated: quality 80 1 1}
    passes: {other-algorithm: quality 80 1 2, other-vendor: quality 80 2 1}
  - name: eight-samples
    formats: compact/compact-2007
    rule: W-sample-limits
    warns:
      at-most-seven: limits 0 7
      at-least-nine: {only: compact, change: limits 9 20}
    passes:
      exactly-eight: limits 8 8
