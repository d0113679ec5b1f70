# Records for level 3: known movements, and records beside their source.
version: 1
formats: full/compressed/compact/full-2007/compact-2007
recipes:
  - name: lines
    rule: T-282/T-584/T-309/E07-lines/E07-lines
    build: drawing lines; rate 50
    check: --stimulus lines
    passes: {by-hand: {}, no-hover: no_hover}
    untested: {uncalibrated: {change: uncalibrated, warnings: W-uncalibrated}}
    fails:
      x-mirrored: {change: fault mirrored_x, message: X is mirrored}
      y-mirrored: {change: fault mirrored_y, message: Y is mirrored}
      swapped: {change: fault swapped_axes, message: X and Y are swapped}
      wrong-scale: {change: fault wrong_scale, message: the scale of X is wrong}
      missed-lift: {change: fault missed_lift, message: a pen lift was missed}
      extra-lift: {change: fault extra_lift, message: an extra pen lift}
      skewed: {change: fault skew, message: the axes are skewed}
      retraced: {change: fault retraced, message: doubles back}

  # Two strokes of four samples, at 4 steps a millimetre. The first sample of each has S = 0 and is then repeated.
  - name: lines
    rule: T-282/T-584/T-309/E07-lines/E07-lines
    build: >
      samples 8; channels X Y T S; X scale 4; Y scale 4; S values 0 1 1 1;
      X values 0 0 40 80 100 100 100 100; Y values 0 0 0 0 0 0 40 80
    check: --stimulus lines
    passes:
      21-and-19-mm: X sample 4 84; Y sample 8 76
      band-of-1-mm: Y sample 3 4
      back-by-1-mm: X sample 3 84
    fails:
      too-long: {change: X sample 4 85, message: "advances 21.25 mm, and not 20 ± 1; the hand seems to have been unsteady"}
      both-too-long: {change: X sample 4 85; Y sample 8 85, message: the scale of X is wrong}
      too-short: {change: Y sample 8 75, message: advances 18.75 mm}
      band-too-wide: {change: Y sample 3 5, message: it is not straight}
      back-too-far: {change: X sample 3 85, message: doubles back by 1.25 mm}

  - name: lines
    formats: processed
    rule: P11-lines
    build: drawing lines; rate 50
    check: --stimulus lines
    passes: {by-hand: {}, no-hover: no_hover}
    fails:
      y-mirrored: {change: fault mirrored_y, message: Y is mirrored, breaks: Q11-1}
      swapped: {change: fault swapped_axes, message: X and Y are swapped}
      wrong-scale: {change: fault wrong_scale, message: the scale of X is wrong}

  - name: circle
    rule: T-283/T-585/T-310/E07-circle/E07-circle
    build: drawing circle; rate 50
    check: --stimulus circle
    passes: {by-hand: {}, clockwise-with-overshoot: clockwise; overshoot 90, nearly-closed: tremor 0; overshoot -18}
    untested: {uncalibrated: {change: uncalibrated, warnings: W-uncalibrated}}
    fails:
      wrong-scale: {change: fault wrong_scale, message: the scale is wrong}
      wrong-aspect: {change: fault wrong_aspect, message: the scale of Y against X is wrong}
      not-round: {change: fault not_round, message: not round}
      unsteady: {change: tremor 1, message: the hand seems to have been unsteady}
      not-closed: {change: tremor 0; overshoot -22, message: not closed}
      jump: {change: fault lost_samples, message: samples were lost}

  # Twelve points on a circle of 80 steps.
  - name: circle
    rule: T-283/T-585/T-310/E07-circle/E07-circle
    build: >
      samples 14; channels X Y T S; S values 1; S sample 1 0; X scale 4; Y scale 4;
      X values 40 35 20 0 -20 -35 -40 -35 -20 0 20 35; Y values 0 20 35 40 35 20 0 -20 -35 -40 -35 -20
    check: --stimulus circle
    passes: {21-by-20-mm: X sample 7 -44}
    fails: {too-wide: {change: X sample 7 -45, message: 21.25 wide}}

  # Values of -N and N by turns have the deviation N, and the range is 2000 steps.
  - name: jitter
    formats: full/compressed/full-2007
    rule: B-jitter
    build: samples 100; channels X Y T F; F values 9; X range -1000 1000; Y range -1000 1000; X values -3 3; Y values -3 3
    check: --stimulus still
    passes: {under-the-limit: X values -4 4; X sample 1 -3}
    warns:
      x-at-the-limit: {change: X values -4 4, message: X jitters by 0.2 %}
      y-at-the-limit: {change: Y values -4 4, message: Y jitters by 0.2 %}
    untested: {99-samples: keep 99}
  - name: jitter
    formats: compact/compact-2007
    rule: B-jitter
    build: samples 100; channels X Y T F; F values 9; X range -125 125; Y range -125 125; X values 0 0 0 1; Y values 0
    check: --stimulus still
    passes: [under-the-limit]
    warns: {at-the-limit: X values 0 1}

  - name: source-count
    rule: C-source-count
    passes: {equal: source}
    fails:
      one-lost: {change: source; keep 23, message: samples were lost}
      one-added: {change: aside; keep 23; source, message: samples were added}

  - name: source-values
    rule: C-source-values
    build: F values 20 30 50; source
    passes: {one-step-off: F sample 3 51, other-origin: X plus 5}
    untested: {uncalibrated: {change: X scale none, warnings: W-uncalibrated}}
    fails:
      two-steps-off: {change: F sample 3 52, message: 2 stored step}
      mirrored: {change: Y times -1, message: Y is mirrored}
      mirrored-and-uncalibrated: {change: Y times -1; Y scale none, message: Y is mirrored}
      scaled: {change: F times 2, message: scaled by a factor of 2}
      shifted: {change: F plus 32768/32768/128/32768/128, message: shifted by}
      bytes-swapped: {change: F times 256, only: full/compressed/full-2007, message: the bytes of each value are swapped}
      tip-state: S sample 5 0

  # Air, a stroke, air, a dot, air, a stroke, air.
  - name: source-contact
    formats: full/compressed/compact
    rule: C-source-values
    build: samples 14; F values 0 9 9 9 0 0 9 0 0 9 9 9 0 0; aside; S drop; source
    passes:
      0-on-lifts: S values 0 0 1 1 0 0 0 0 0 0 1 1 0 0
      1-on-lifts: S values 0 0 1 1 1 0 0 1 0 0 1 1 1 0
      1-on-the-dot: S values 0 0 1 1 0 0 1 0 0 0 1 1 0 0
    fails:
      1-on-a-landing: S values 0 0 1 1 0 0 0 0 0 1 1 1 0 0
      lifts-that-differ: S values 0 0 1 1 1 0 0 0 0 0 1 1 0 0
      1-in-the-air: S values 0 0 1 1 0 1 0 0 0 0 1 1 0 0

  - name: source-air
    rule: C-source-count
    build: samples 12; channels X Y T F; F values 9 9 9 9 9 9 9 9 9 9 0 0; source
    passes: {left-out: keep 10}
    fails: {and-one-in-contact: keep 9}

  # At one step in 2 mm, X is always half a step from the source's.
  - name: source-coarse
    rule: C-source-values
    build: samples 4; X scale 0.5; aside; X scale 1
    passes:
      exact: X values 0 2 4 6; source; X values 0 1 2 3
      32-steps: X values 0 3 5 64; source; X values 0 1 2 32
      steps-of-1-mm: X scale 2; X values 0 3 5 6; source; X scale 1; X values 0 1 2 3
    untested:
      31-steps: X values 0 3 5 62; source; X values 0 1 2 31

  # The source takes 10 ms a sample.
  - name: source-time-steps
    rule: C-source-values
    build: channels X Y DT F S; DT scale 1000; DT values 10; DT sample 1 0; source
    passes:
      one-step-in-all: DT sample 5 11
      each-rounded: DT scale 960
      without-drift: DT scale 150; DT values 1 2; DT sample 1 0
    untested:
      each-rounded-coarsely: DT scale 150; DT values 2; DT sample 1 0
    fails:
      each-one-more: {change: DT plus 1 from 2, message: no rounding explains that}
      two-steps-in-all: {change: DT sample 5 11; DT sample 9 11, message: no rounding explains that}
      from-the-start: {change: DT ramp 0 10, message: count from the first sample}

  - name: source-channels
    rule: C-source-channels
    build: channels X Y T A E; A scale 1; E scale 1; A values 10 50 20 70; E values 60 15 30
    passes: {in-order: source}
    fails:
      swapped: {change: source; A swap E, also: C-source-values, message: A holds the source's values of E}
      misnamed: {change: aside; A drop; source; E drop; A values 60 15 30, message: A holds the source's values of E}

  - name: source-constant
    rule: C-source-constant
    build: channels X Y DT F S; uniform; source
    passes: {within-1-per-cent: DT scale 100.9375}
    fails:
      past-1-per-cent: {change: DT scale 101.0625, message: samples a second}
      interval-for-rate: {change: DT scale 0.01, hint: 1 divided by the value}

  - name: source-constant-position
    rule: C-source-constant
    build: source; X scale 0.0001; X constant
    fails: {moves: {change: X scale 0.0001, warnings: W-constant-channel, message: the pen moves}}

  # A wrong figure also disagrees with the record's own samples, unless those are off too.
  - name: source-statistics
    rule: C-source-statistics
    build: F values 20 40; source
    passes: {one-step-off: F plus 1; statistics}
    fails:
      mean: {change: F mean 32, also: C-mean, message: the mean stands for}
      deviation: {change: F deviation 12, also: C-deviation, message: the standard deviation stands for}

  - name: source-events
    formats: processed
    rule: P11-source-events
    build: samples 120
    passes: {derived: source, other-origin: source; X plus 5}
    fails:
      mirrored: {change: source; Y times -1, also: P11-source-features, message: Y is mirrored}
      moved-event: {change: source; add X.values@3 3, message: stored step}
      wrong-window: {change: source; set window 21, message: turning point}
    untested:
      long-window: source; set window 101

  - name: source-features
    formats: processed
    rule: P11-source-features
    build: samples 120; source
    passes: {one-step-off: add features.total_time 1}
    fails:
      total-time: {change: add features.total_time 2, message: the total time}
      mean: {change: add features.mean_x 5, message: the mean of X}
      deviation: {change: add features.deviation_y 30, message: the deviation of Y}
      correlation: {change: add features.correlation 12, message: the correlation}
