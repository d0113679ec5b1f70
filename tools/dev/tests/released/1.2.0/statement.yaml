# Conformance statement: the supplier's columns of ISO/IEC 19794-7:2014, Table A.1.
# Filled in from 3 sample records. Check every line, and complete the rest.
version: 1

supplier: "Example supplier"
product: "Example pad"
product_version: "1.0"

# Of: full, compact, compressed, full-2007, compact-2007, processed
formats: [full, compact, compressed]
# Of: X, Y, Z, VX, VY, AX, AY, T, DT, F, S, TX, TY, A, E, R
channels: [X, Y, T, DT, F, S]

# The compression algorithms that your reader supports. Without this key, all seven.
# algorithms: [gzip, deflate]

# What the device can deliver, as 'X: [0, 120]': in mm, s, N and degrees whatever the edition, or in stored steps
# for a channel with no scale. Take these from the data sheet, since the records are tested against them.
ranges:
# The same for single formats, under their names, where they differ.
format_ranges:
  full:
    X: [-25, 25]
    Y: [-25, 25]
    F: [0, 4]
  compact:
    X: [-25.1057915, 25.1057915]
    Y: [-25.1057915, 25.1057915]
    F: [0, 4]
  compressed:
    X: [-25, 25]
    Y: [-25, 25]
    F: [0, 4]
# Write data-sheet once the ranges are from there. While this says records, they are attested and not passed.
ranges_from: records

# By name or number: unknown 0, electromagnetic 1, semiconductor 2, acceleration 4, optical 8
technologies: [1]
# As {vendor: 0x0101, type: 1}
devices: []
# As {vendor: 0x0101, algorithm: 1}
quality_algorithms: []

# Optional requirements: true for each that the product supports. At least one record must then use it.
optional:
  R40: true      # A scale has 5 bits of exponent and 11 of fraction (8.3.2.8.3)
  R41: true      # The minimum and the maximum are two bytes each (8.3.2.8.4)
  R42: true      # The minimum and the maximum state what the device can deliver, coded as samples are (8.3.2.8.4)
  R43: true      # Dividing the minimum and the maximum by the scale gives physical values (8.3.2.8.3)
  R44: true      # The mean field holds the samples' mean, rounded (8.3.2.8.5)
  R45: true      # Dividing the mean by the scale gives a physical value (8.3.2.8.3)
  R46: true      # The deviation field holds the samples' standard deviation, rounded (8.3.2.8.5)
  R47: true      # Dividing the deviation by the scale gives a physical value (8.3.2.8.3)
  R57: true      # Dividing a sample value by the scale gives a physical value (8.3.2.8.3)
  R62: true      # The content of extended data is free (8.3.3.4)

# Level 3C, which no record can show: true for each that you confirm. Reports call these attested.
# Leave false what your records do not have, such as a vendor's number. That is not applicable.
attestations:
  R19: false     # The time stamp marks the start of capture, in UTC (8.3.2.3)
  R21: false     # The technology code describes the device that was used (8.3.2.4)
  R23: false     # The device vendor's number is registered with CBEFF (8.3.2.5)
  R25: false     # The device type's number comes from the product's owner or a registration authority (8.3.2.6)
  R29: false     # The quality vendor's number is registered with CBEFF (8.3.2.7)
  R31: false     # The quality algorithm's number comes from its vendor or a registration authority (8.3.2.7)
# Who confirms this, and when.
attested_by: ""
