version: 1
supplier: Example supplier
product: Example pad
product_version: 1.10
formats: [full, compact]
channels: [X, Y, T]
ranges:
  X: [-100, 100]
format_ranges:
  compact: {X: [-50, 50]}
technologies: [0, 1]
devices: [{vendor: 0x0101, type: 1}]
quality_algorithms: [{vendor: 0x0101, algorithm: 2}]
optional: {R40: true, R57: true, R62: false}
attestations: {R19: true, R21: false}
attested_by: Example supplier, 2026-01-01
