# The general header, and a representation's header up to its channels.
version: 1
formats: full/compressed/processed
build: samples 8
recipes:
  - name: identifier
    formats: full/compressed/processed/full-2007
    rule: T-1/T-315/P11-identifier/E07-identifier
    fails:
      space-for-zero: replace identifier 53444920/53434420/53504420/53444920
    passes: [exact]
  - name: version
    formats: full/compressed/processed/full-2007
    rule: T-2/T-316/P11-version/E07-version
    fails:
      space-for-zero: replace version 30323020/30323020/30313020/20313020
    passes: [exact]
  - name: version
    formats: full
    rule: T-2
    hint: '" 10", which starts with a space'
    fails:
      of-part-11: replace version 30313000
  - name: version
    untested:
      later-edition: replace version 30333000
  - name: certification
    rule: T-7/T-321/P11-certification
    change: set certification $
    fails: [1, 255]
    passes: [0]

  - {name: year, rule: T-10/T-324/P11-year, change: set capture.year $, hint: none, fails: [0],
     passes: {1: {warnings: W-implausible-year}, 65535: {}}}
  - name: month
    rule: T-11/T-325/P11-month
    change: set capture.month $
    hint: none
    fails: [13, 254]
    passes: [1, 12, 255]
  - {name: month, rule: T-11/T-325/P11-month, change: set capture.month $, hint: January is 1, fails: [0]}
  - {name: day, rule: T-12/T-326/P11-day, change: set capture.day $, hint: none, fails: [0, 32, 254], passes: [1, 31, 255]}
  - {name: hour, rule: T-13/T-327/P11-hour, change: set capture.hour $, fails: [24, 254], passes: [0, 23, 255]}
  - {name: minute, rule: T-14/T-328/P11-minute, change: set capture.minute $, fails: [60, 254], passes: [59, 255]}
  - {name: second, rule: T-15/T-329/P11-second, change: set capture.second $, fails: [60, 254], passes: [59, 255]}
  - name: millisecond
    rule: T-16/T-330/P11-millisecond
    change: set capture.millisecond $
    hint: none
    fails: [1000, 65534]
    passes: [999, 65535]
  - name: day-31-of-month
    rule: C-calendar
    change: set capture.day 31; set capture.month $
    fails: [2, 4, 6, 9, 11]
    passes: [7, 8, 12]
  - name: leap-day-of-year
    rule: C-calendar
    change: set capture.month 2; set capture.day 29; set capture.year $
    fails: [2023, 2100]
    passes: [2000, 2024, 65535]
  - name: february
    rule: C-calendar
    change: set capture.month 2; set capture.day $; set capture.year 65535
    fails: [30]
    passes: [28]

  - name: technology
    rule: T-17/T-331/P11-technology
    change: set technology $
    fails: [3, 5, 7, 9]
    passes: [0, 2, 4, 8]
  - name: device
    rule: C-device-type
    fails: {type-without-vendor: device 0 1}
    passes: {unreported: device 0 0, vendor-alone: device 1 0, greatest: device 65535 65535}
  - name: second-quality-score
    rule: T-21/T-335/P11-quality-score
    build: quality 50 1 1; quality $ 1 2
    fails: [101, 254]
    passes: [0, 100, 255]
  - name: fault-in
    build: representations 2
    fails:
      second-representation: {change: representation 2; set capture.hour 24, rule: T-13/T-327/P11-hour}
