"""Lawful ways to round, smooth, time and lay out the same writing. Each must pass a campaign."""
import math

from delivery import Supplier
from pens import PERIOD
from product import Product

FULL = Product()
COMPRESSED = Product("compressed")
COMPACT = Product("compact")
PART_11 = Product("processed", "X Y T F")

PRODUCTS = {
    # Rounding
    "rounds-to-nearest": FULL,
    "rounds-half-to-even": FULL.but(rounding=round),
    "rounds-down": FULL.but(rounding=math.floor),
    "rounds-up": COMPRESSED.but(rounding=math.ceil),
    "rounds-towards-zero": FULL.but(rounding=math.trunc),
    "counts-in-thousandths-of-an-inch": FULL.but(scales={"X": 39.37, "Y": 39.37}),
    "has-other-steps-in-x-than-in-y": FULL.but(scales={"X": 10, "Y": 250}),
    "has-its-origin-in-a-corner": FULL.but(origin=(120.37, 45.81)),
    # Timing
    "rounds-each-interval": FULL.but(channels="X Y DT F S"),
    "rounds-each-interval-down": FULL.but(channels="X Y DT F S", rounding=math.floor, scales={"DT": 10000}),
    "carries-the-rounding-of-intervals": COMPRESSED.but(channels="X Y DT F S", carries_time=True),
    "has-both-t-and-dt": FULL.but(channels="X Y T DT F S"),
    "has-a-constant-dt": FULL.but(channels="X Y DT F S", constant={"DT": PERIOD}),
    "counts-time-in-hundredths": FULL.but(scales={"T": 100}),
    # Channels and headers
    "has-no-tip-state": FULL.but(channels="X Y T F"),
    "has-no-force": COMPRESSED.but(channels="X Y T S"),
    "has-no-position": FULL.but(channels="AX AY T", technology=4),
    "has-fourteen-channels": FULL.but(channels="X Y Z VX VY AX AY T DT F S A E R"),
    "has-tilt": COMPRESSED.but(channels="X Y T F S TX TY"),
    "states-ranges-and-statistics": FULL.but(ranges=True, statistics=True),
    "knows-neither-time-nor-technology": FULL.but(knows_time=False, technology=0),
    "has-registered-numbers": FULL.but(device=(0x0101, 3), quality=(0x0101, 1)),
    "has-two-representations-and-extended-data": COMPRESSED.but(representations=2, extended=b"SDI\x00020\0"),
    # Layouts
    **{"compresses-with-" + name.replace(" ", "-"): COMPRESSED.but(container=name)
       for name in ("bzip2", "deflate", "zlib", "lzma", "xz", "lzma in zip", "zip", "zip with folder")},
    "compact": COMPACT,
    "compact-with-parameters-apart": COMPACT.but(parameters_apart=True, extended=b"\x01\x02"),
    "compact-with-carried-time": COMPACT.but(carries_time=True, ranges=True, statistics=True),
    "compact-with-constant-dt-and-angles": COMPACT.but(channels="X Y DT F S A E", constant={"DT": PERIOD}),
    "edition-2007": Product("full-2007", ranges=True, statistics=True, extended=b"\x01"),
    "edition-2007-with-intervals": Product("full-2007", "X Y DT F S", rounding=math.floor, carries_time=True),
    "edition-2007-compact": Product("compact-2007"),
    # Part 11
    "part-11": PART_11,
    "part-11-without-smoothing": PART_11.but(window=1),
    "part-11-with-a-window-of-7": PART_11.but(window=7),
    "part-11-with-a-rounded-average": PART_11.but(window=5, rounds_average=True),
    "part-11-without-turning-points-of-force": PART_11.but(force_turns=False),
    "part-11-with-deviations-over-contact": PART_11.but(deviations_in_contact=True),
    "part-11-ending-at-the-last-lift": PART_11.but(ends_at_last_lift=True),
    "part-11-with-three-digits-of-correlation": PART_11.but(correlation_digits=3),
    "part-11-rounding-down": PART_11.but(rounding=math.floor, origin=(80, 40)),
}

HONEST = {name: Supplier(product) for name, product in PRODUCTS.items()} | {
    # A line is all trend, so the movements are captured with that setting off.
    "removes-the-trend-of-x": Supplier(FULL.but(detrended="X"), traces_with=FULL),
    "has-a-raw-force": Supplier(FULL.but(scales={"F": None}), writes=lambda pen: pen | {
        "F": [math.ceil(256 * force) for force in pen["F"]]}),
    "gives-a-source-with-a-running-clock": Supplier(FULL, discloses=lambda pen: pen | {
        "T": [5000 + time for time in pen["T"]]}),
    "gives-a-source-with-more-columns": Supplier(FULL, discloses=lambda pen: pen | {
        "A": pen["F"], "battery": pen["T"]}),
    "part-11-copying-the-clock": Supplier(PART_11, writes=lambda pen: pen | {"T": [7 + time for time in pen["T"]]}),
}
