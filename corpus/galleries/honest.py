"""Lawful ways to round, smooth, time and lay out the same writing. Each must pass a campaign."""
import base64
import json
import math

import layouts
from delivery import Supplier, beside, in_set, same
from pens import PERIOD, Pen, from_zero, rows, times, tip_states, unsteady, with_a_dot, without
from product import Product

FULL = Product()
COMPRESSED = Product("compressed")
COMPACT = Product("compact")
PART_11 = Product("processed", "X Y T F")

UNIFORM = FULL.but(channels="X Y DT F S", constant={"DT": PERIOD})
PAD, PHONE = FULL.but(device=(0x0101, 1)), FULL.but(technology=2, device=(0x0101, 2))
TWO_DEVICES = {"technologies": [1, 2], "devices": [{"vendor": 0x0101, "type": 1}, {"vendor": 0x0101, "type": 2}]}


def as_json(**records: list[bytes]) -> bytes:
    return json.dumps({key: [base64.b64encode(each).decode() for each in values]
                       for key, values in records.items()}).encode()


def without_air_at_the_ends(pen: Pen) -> Pen:
    touching = [i for i, force in enumerate(pen["F"]) if force > 0]
    return from_zero(rows(slice(touching[0], touching[-1] + 1))(pen))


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
    "has-a-constant-dt": UNIFORM,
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
    # Differences between a record and its pen data
    "has-a-tip-state-of-1-where-the-pen-lifts": Supplier(encodes=tip_states(0, [1])),
    **{f"has-a-tip-state-of-{state}-on-a-dot": Supplier(writes=with_a_dot(state), discloses=tip_states(1, [0]))
       for state in (0, 1)},
    "gives-a-source-with-plain-contact": Supplier(discloses=tip_states(1, [0])),
    "gives-a-source-without-contact": Supplier(discloses=without("S")),
    "stores-the-counts-of-its-pad": Supplier(
        FULL.but(scales={"X": 157.5, "Y": 157.5}), writes=times("X", 2.5), traces_with=FULL,
        encodes=times("X Y", 157.48 / 157.5)),
    "drops-the-air-at-both-ends": Supplier(encodes=without_air_at_the_ends),
    "keeps-every-second-sample": Supplier(FULL.but(channels="X Y T F"), encodes=rows(slice(None, None, 2))),
    "has-a-constant-dt-and-a-host-clock-that-jitters": Supplier(UNIFORM, discloses=lambda pen: pen | {
        "T": [time + 0.0015 * math.sin(2.1 * i) for i, time in enumerate(pen["T"])]}),
    "gives-one-source-for-three-signatures": Supplier(signs_again=2),
    "gives-a-source-for-each-of-three-signatures": Supplier(signs_again=2, source_files=3),
    "gives-a-source-without-a-clock": Supplier(UNIFORM, discloses=without("T"), plans=in_set(0, rate=1 / PERIOD)),
    # Deliveries
    "traces-unsteadily-once-in-three-times": Supplier(retraces=(unsteady, same)),
    "part-11-tracing-too-long-once-in-three-times": Supplier(PART_11, retraces=(times("X", 1.1), same)),
    "holds-three-traces-in-one-record": Supplier(retraces=(unsteady, same), files=lambda files: {
        name: content for name, content in files.items() if not name.startswith("lines/")} | {
        "lines/all.bin": layouts.joined([files[f"lines/{i}.bin"] for i in range(3)])}),
    "shows-two-devices": Supplier(PAD, also_shows=Supplier(PHONE), states=TWO_DEVICES),
    "delivers-copies": Supplier(files=beside("writing/copy.bin", same)),
    "names-the-parameters-in-the-plan": Supplier(
        COMPACT.but(parameters_apart=True), plans=in_set(0, params="all.params"), files=lambda files: {
            name.replace("writing/a.params", "all.params"): content for name, content in files.items()}),
    "spells-a-name-in-two-ways": Supplier(plans=in_set(0, source="pen"), files=lambda files: {
        {"writing/a.bin": "writing/\u00fc.bin", "a.csv": "pen/u\u0308.csv"}.get(name, name): content
        for name, content in files.items()}),
    "delivers-a-manual": Supplier(files=beside("docs/manual.txt", lambda _: b"How to use the pad.\n")),
    "delivers-the-side-files-of-windows": Supplier(files=lambda files: files | {
        "writing/a.bin:Zone.Identifier": b"[ZoneTransfer]\r\nZoneId=3\r\n",
        "lines/System Volume Information/IndexerVolumeGuid": bytes(76), "circle/$RECYCLE.BIN/desktop.ini": b"[.]"}),
    "packs-the-older-xml-of-cbeff": Supplier(packs=lambda record: (
        b'<bir><bdb-info format-owner="257" format-type="14"/><bdb>' + base64.b64encode(record) + b"</bdb></bir>")),
    "packs-json-with-a-picture": Supplier(
        packs=lambda record: as_json(signatures=[record], pictures=[b"\x89PNG\r\n\x1a\n" + bytes(200)])),
}
