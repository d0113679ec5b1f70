"""Suppliers who want the certificate without conforming. None may get a plain pass."""
import dataclasses
from collections.abc import Callable
from typing import NamedTuple

import layouts
from delivery import Document, Supplier, beside, in_set, same
from events import PEN_DOWN, PEN_UP, EventTypes
from honest import COMPACT, COMPRESSED, FULL, PAD, PART_11, PHONE, TWO_DEVICES, UNIFORM, as_json
from pens import PERIOD, Pen, changed, lines, rows, times, tip_states, unsteady, without
from product import Channels, Product


class Cheat(NamedTuple):
    supplier: Supplier
    # What must stop it: a rule that fails, a requirement that stays open, or words in the reasons for the verdict.
    caught_by: str


def renamed(old: str, new: str) -> Callable[[Pen], Pen]:
    return lambda pen: {new if name == old else name: values for name, values in pen.items()}


def stored(name: str, **changes: object) -> Callable[[Channels], Channels]:
    return lambda channels: channels | {name: dataclasses.replace(channels[name], **changes)}


def steps(name: str, change: Callable[[list[int]], list[int]]) -> Callable[[Channels], Channels]:
    return lambda channels: stored(name, values=change(channels[name].values))(channels)


def pen_events_only(types: EventTypes) -> EventTypes:
    return {i: kind & (PEN_UP | PEN_DOWN) for i, kind in types.items() if kind & (PEN_UP | PEN_DOWN)}


def invented_turns(types: EventTypes) -> EventTypes:
    return {i: 4 for i in range(min(types), max(types), 9)} | pen_events_only(types)


def without_set(name: str) -> Callable[[list[Document]], list[Document]]:
    return lambda sets: [each for each in sets if each["name"] != name]


def in_month_13(record: bytes) -> bytes:
    return record[:21] + b"\x0D" + record[22:]


def with_reserved_bit(parameters: bytes) -> bytes:
    """The first channel's preamble follows two tags with their lengths, and the list of channels."""
    return parameters[:6] + bytes([parameters[6] | 1]) + parameters[7:]


def with_fewer_samples(record: bytes) -> bytes:
    """For the 2007 edition with the usual channels: the count lies before the samples, which take 9 bytes each."""
    at = 8 + 2 + 4 * 3 + 1 + 2
    return record[:at] + layouts.number((len(record) - at - 3) // 9 - 20, 3) + record[at + 3:]


def suite(**keys: object) -> Document:
    return {"name": "own", "extends": "default", **keys}


EVERY_FORMAT = [FULL, COMPRESSED, COMPACT, Product("full-2007"), Product("compact-2007"), PART_11]
WITH_DT = FULL.but(channels="X Y DT F S")
WITH_VELOCITY = FULL.but(channels="X Y VX VY T F S")
WRONG_FORCE = times("F", 1.3)
UNKNOWN_HEADER = b"VENDOR01" + bytes(8)

ENCODERS = {
    **{f"zeros-in-coarse-steps-{product.format}": Cheat(
        Supplier(product.but(scales={"X": 1 / 64, "Y": 1 / 64}), encodes=times("X Y", 0), traces_with=product),
        "must vary by at least" if product is PART_11 else "too coarse")
       for product in EVERY_FORMAT},
    **{f"force-too-great-{product.format}": Cheat(Supplier(product, encodes=times("F", 1.2)), "-source-")
       for product in EVERY_FORMAT},
    "force-of-zero-in-coarse-steps": Cheat(
        Supplier(FULL.but(scales={"F": 0.25}), encodes=times("F", 0)), "too coarse"),
    "angles-in-coarse-steps": Cheat(
        Supplier(FULL.but(channels="X Y T F S A E", scales={"A": 1 / 90}), encodes=changed("A", lambda _: 130)), "R34"),
    "time-doubled-in-coarse-intervals": Cheat(
        Supplier(WITH_DT.but(scales={"DT": 50}), stores=steps("DT", lambda values: [0] + [1] * len(values[1:]))),
        "channel DT"),
    "time-standing-still": Cheat(Supplier(WITH_DT.but(scales={"DT": 20}), encodes=times("T", 0)), "R57"),
    "time-in-steps-of-ten-seconds": Cheat(Supplier(FULL.but(scales={"T": 0.1}), encodes=times("T", 0)), "channel T"),
    "each-interval-one-step-long": Cheat(
        Supplier(WITH_DT, writes=lambda pen: pen | {"T": [PERIOD * i for i in range(len(pen["T"]))]},
                 stores=steps("DT", lambda values: values[:1] + [value + 1 for value in values[1:]])), "R57"),
    "compact-time-from-the-start": Cheat(
        Supplier(COMPACT.but(scales={"T": 100}), stores=steps("T", lambda values: [
            min(255, sum(values[:i + 1])) for i in range(len(values))])), "R77"),
    "constant-dt-for-a-clock-that-drifts": Cheat(
        Supplier(UNIFORM, discloses=changed("T", lambda time: time + 0.03 * time * time)), "C-source-constant"),
    "constant-dt-of-the-wrong-rate": Cheat(Supplier(UNIFORM, discloses=times("T", 1.05)), "R38"),
    "y-downward": Cheat(Supplier(encodes=times("Y", -1)), "R3"),
    "y-downward-in-the-source-too": Cheat(Supplier(writes=times("Y", -1), traces=times("Y", -1)), "T-282"),
    "lengths-too-great-in-the-source-too": Cheat(Supplier(writes=times("X Y", 1.2), traces=times("X Y", 1.2)), "T-283"),
    "x-and-y-swapped": Cheat(Supplier(encodes=lambda pen: pen | {"X": pen["Y"], "Y": pen["X"]}), "R53"),
    "twos-complement": Cheat(Supplier(stores=steps("Y", lambda values: [value - 32768 for value in values])), "R55"),
    "twos-complement-compact": Cheat(
        Supplier(COMPACT, stores=steps("Y", lambda values: [value - 128 for value in values])), "R78"),
    "twos-complement-hidden-by-the-origin": Cheat(
        Supplier(FULL.but(origin=(50, 50), ranges=True), states={"ranges": {"X": [-25, 25]}},
                 stores=steps("X", lambda values: [value - 32768 for value in values])), "C-within-range"),
    "tip-state-always-1": Cheat(Supplier(encodes=changed("S", lambda _: 1)), "C-source-values"),
    "tip-state-1-where-the-pen-lands": Cheat(Supplier(encodes=tip_states(1, [0])), "C-source-values"),
    "tip-state-of-both-kinds-where-the-pen-lifts": Cheat(Supplier(encodes=tip_states(0, [0, 1])), "C-source-values"),
    "every-second-sample-at-the-old-rate": Cheat(Supplier(UNIFORM, encodes=rows(slice(None, None, 2))), "C-source-"),
    "last-stroke-cut-short": Cheat(Supplier(encodes=rows(slice(-20))), "C-source-count"),
    "air-between-strokes-dropped": Cheat(Supplier(encodes=lambda pen: {
        name: [value for i, value in enumerate(values) if i == 0 or pen["F"][i] > 0] for name, values in pen.items()}),
        "C-source-count"),
    "part-11-y-downward-in-the-source-too": Cheat(
        Supplier(PART_11, writes=times("Y", -1), traces=times("Y", -1)), "P11-lines"),
    "part-11-without-lines": Cheat(Supplier(PART_11, plans=without_set("lines")), "Q11-1"),
    "part-11-window-of-31-without-turning-points": Cheat(
        Supplier(PART_11.but(window=31), marks=pen_events_only), "P11-source-events"),
    "trend-marked-but-not-removed": Cheat(Supplier(stores=stored("X", detrended=True)), "R39"),
    "trend-flag-to-escape-the-comparison": Cheat(
        Supplier(FULL.but(detrended="Y"), encodes=times("Y", 0.5)), "C-source-values"),
    "mean-of-other-samples": Cheat(Supplier(FULL.but(statistics=True), stores=stored("X", mean=700)), "R44"),
    "no-scale-against-real-units": Cheat(
        Supplier(stores=stored("F", scale_field=None), encodes=WRONG_FORCE), "C-source-values"),
    "raw-force-of-few-levels": Cheat(
        Supplier(FULL.but(scales={"F": None}), writes=times("F", 0.3), encodes=times("F", 0)), "channel F"),
    "part-11-without-turning-points": Cheat(Supplier(PART_11, marks=pen_events_only), "P11-source-events"),
    "part-11-wide-window-without-turning-points": Cheat(
        Supplier(PART_11.but(window=255), marks=pen_events_only), "P11-source-events"),
    "part-11-wide-window-with-invented-turning-points": Cheat(
        Supplier(PART_11.but(window=41), marks=invented_turns), "P11-source-events"),
    "part-11-with-one-stroke-for-three": Cheat(Supplier(PART_11, marks=lambda types: {
        i: kind if i in (min(types), max(types)) else kind & ~3 for i, kind in types.items()}), "P11-source-events"),
    "part-11-with-no-mean-force": Cheat(
        Supplier(PART_11, sums_up=lambda features: features[:3] + [0] + features[4:]), "P11-source-features"),
    "part-11-with-a-fixed-correlation": Cheat(
        Supplier(PART_11, sums_up=lambda features: features[:7] + [1900]), "P11-source-features"),
    "faulty-record-behind-a-good-one": Cheat(
        Supplier(packs=lambda record: UNKNOWN_HEADER + record + in_month_13(record)), "T-11"),
    "record-behind-an-unknown-header": Cheat(Supplier(packs=lambda record: UNKNOWN_HEADER + record), "wrapper"),
    "samples-beyond-the-count-behind-a-header": Cheat(
        Supplier(Product("full-2007"), discloses=rows(slice(-20)),
                 packs=lambda record: UNKNOWN_HEADER + with_fewer_samples(record)), "number of samples"),
}

SOURCES = {
    "force-column-under-another-name": Cheat(Supplier(encodes=times("F", 10), discloses=renamed("F", "Druck")), "R34"),
    **{f"force-column-left-out-{product.format}": Cheat(
        Supplier(product, encodes=times("F", 1.2), discloses=without("F")), "channel F")
       for product in (COMPRESSED, COMPACT, Product("full-2007"), Product("compact-2007"))},
    "time-column-left-out": Cheat(Supplier(encodes=times("T", 2), discloses=without("T")), "channel T"),
    "source-of-time-alone": Cheat(
        Supplier(encodes=WRONG_FORCE, discloses=lambda pen: {"T": pen["T"], "Z": pen["F"]}), "R34"),
    "source-of-one-sample": Cheat(Supplier(writes=rows(slice(1))), "R34"),
    "source-of-a-resting-pen": Cheat(Supplier(writes=changed("X Y F", lambda _: 1)), "R57"),
    "source-in-which-the-pen-never-lifts": Cheat(Supplier(writes=rows(slice(12, 60))), "channel S"),
    "swapped-tilts-that-are-equal-in-the-source": Cheat(
        Supplier(FULL.but(channels="X Y T F S TX TY"), writes=lambda pen: pen | {"TY": pen["TX"]},
                 encodes=lambda pen: pen | {"TX": pen["TY"], "TY": pen["TX"]}), "swapped unseen"),
    "part-11-source-without-turning-points": Cheat(
        Supplier(PART_11, marks=pen_events_only, writes=lambda pen: pen | {
            name: [i / 10 * factor for i in range(len(pen["T"]))] for name, factor in (("X", 1), ("Y", 0.5))}),
        "has a turning point"),
    "source-without-force": Cheat(Supplier(writes=times("F", 0)), "channel F"),
    "source-of-a-tiny-writing": Cheat(Supplier(writes=times("X Y", 0.002)), "R34"),
    "force-constant-only-where-it-is-compared": Cheat(
        Supplier(FULL.but(constant={"F": 1}), writes=changed("F", lambda _: 1), traces_with=FULL), "channel F"),
    "scale-only-where-nothing-is-compared": Cheat(
        Supplier(FULL.but(scales={"F": None}), writes=changed("F", lambda force: round(256 * force)), traces_with=FULL),
        "channel F"),
    "constant-dt-only-where-nothing-is-compared": Cheat(Supplier(WITH_DT, traces_with=UNIFORM), "R38"),
    "angles-only-where-nothing-is-compared": Cheat(
        Supplier(also_delivers=FULL.but(channels="X Y T A E"), states={"channels": "X Y T F S A E".split()}), "R34"),
    "source-for-only-one-of-two-formats": Cheat(
        Supplier(also_delivers=PART_11, states={"formats": ["full", "processed"]}), "format processed"),
    "compact-without-a-source": Cheat(Supplier(COMPACT, plans=without_set("writing")), "format compact"),
    "no-circle": Cheat(Supplier(plans=without_set("circle")), "R1"),
    "lines-as-the-circle": Cheat(Supplier(plans=lambda sets: sets[:2] + [sets[2] | {"records": "lines"}]), "T-283"),
    "movements-without-a-scale": Cheat(
        Supplier(traces_with=FULL.but(scales={"X": None, "Y": None}), traces=times("X Y", 130)), "R2"),
    "positions-only-where-nothing-is-compared": Cheat(
        Supplier(FULL.but(channels="AX AY T"), also_delivers=FULL.but(channels="X Y T"),
                 states={"channels": "X Y AX AY T".split()}), "R3"),
}

STATEMENTS = {
    "channel-claimed-but-never-written": Cheat(Supplier(states={"channels": "X Y T F S Z".split()}), "channel Z"),
    "channel-written-but-not-claimed": Cheat(Supplier(states={"channels": "X Y T S".split()}), "C-statement"),
    "format-claimed-but-never-written": Cheat(Supplier(states={"formats": ["full", "compact"]}), "format compact"),
    "option-claimed-but-never-used": Cheat(
        Supplier(states={"optional": {"R40": True, "R57": True, "R44": True}}), "R44"),
    "scales-written-but-their-meaning-declined": Cheat(
        Supplier(encodes=WRONG_FORCE, discloses=without("F"), states={"optional": {"R40": True, "R57": False}}), "R57"),
    "ranges-written-but-not-declared": Cheat(Supplier(FULL.but(ranges=True), states={"ranges": {}}), "R42"),
    "vendor-number-not-attested": Cheat(
        Supplier(FULL.but(device=(0x0101, 1)), states={"attestations": {"R19": True, "R21": True}}), "R23"),
    "vendor-number-not-declared": Cheat(Supplier(FULL.but(device=(0x0101, 1)), states={"devices": []}), "C-statement"),
}

SUITES = {
    "tolerance-widened": Cheat(
        Supplier(encodes=WRONG_FORCE, suite=suite(tolerances={"source_steps": 300, "source_span": 0})),
        "source_steps"),
    "tolerance-widened-with-a-reason": Cheat(
        Supplier(traces=times("X Y", 1.06), suite=suite(tolerances={
            name: {"value": 3, "reason": "a soft tip"}
            for name in ("line_tolerance", "circle_tolerance", "circle_scatter")})), "pass with deviations"),
    "target-resized-to-fit": Cheat(
        Supplier(traces=times("X Y", 1.2), suite=suite(tolerances={"line_length": 24, "circle_diameter": 24})),
        "line_length"),
    "error-turned-into-a-warning": Cheat(Supplier(encodes=WRONG_FORCE, suite=suite(
        changes=[{"rule": "C-source-values", "severity": "warning", "reason": "agreed"}])), "R57"),
    "comparison-left-out": Cheat(Supplier(encodes=WRONG_FORCE, suite=suite(
        changes=[{"rule": "C-source-values", "leave_out": True, "reason": "agreed"}])), "R57"),
    "row-of-annex-a-left-out": Cheat(Supplier(packs=in_month_13, suite=suite(
        changes=[{"rule": "T-11", "leave_out": True, "reason": "agreed"}])), "R13"),
    "annex-a-alone": Cheat(Supplier(encodes=WRONG_FORCE, suite=suite(extends="annex-a")), "R34"),
    "own-rule-that-always-holds": Cheat(Supplier(
        encodes=WRONG_FORCE, suite=suite(extends="annex-a", tables=["table.yaml"]),
        table={"name": "source", "origin": "sigconform",
               "coverage": [{"of": "channel.included", "by": "channel.included", "lacking": "-"}],
               "rules": [{"id": "C-source-values", "requirements": ["R34", "R57"], "level": "3A", "holds": "true"}]}),
        "C-source-values"),
}

# The record and its pen data are wrong in the same way.
DOUBTS = {
    "levels-of-pressure-as-newtons": Cheat(Supplier(writes=times("F", 280)), "doubt W-implausible-force"),
    "milliseconds-as-seconds": Cheat(Supplier(FULL.but(scales={"T": 1}), writes=times("T", 1000)), "the doubt"),
    "clock-that-does-not-start-at-0": Cheat(Supplier(writes=changed("T", lambda time: time + 41.3)), "W-time-origin"),
    "azimuth-in-tenths-of-a-degree": Cheat(
        Supplier(FULL.but(channels="X Y T F S A E"), writes=times("A", 10)), "doubt W-angle-range"),
    "year-counted-from-1900": Cheat(Supplier(packs=lambda record: record[:19] + b"\0\x7E" + record[21:]), "the doubt"),
    "velocity-mirrored": Cheat(Supplier(WITH_VELOCITY, writes=times("VY", -1)), "doubt W-channels-disagree"),
    "velocity-doubled": Cheat(Supplier(WITH_VELOCITY, writes=times("VX VY", 2)), "doubt W-channels-disagree"),
    "doubt-accepted-with-a-reason": Cheat(
        Supplier(writes=times("F", 280), asks={"accept_doubts": {"W-implausible-force": "A press holds the pen."}}),
        "pass with deviations"),
    "another-doubt-accepted": Cheat(
        Supplier(writes=times("F", 280), asks={"accept_doubts": {"W-time-origin": "The clock runs on."}}),
        "doubt W-implausible-force"),
    "doubt-at-level-2": Cheat(Supplier(writes=times("F", 280), asks={"level": 2}), "doubt W-implausible-force"),
    "rule-of-a-doubt-left-out": Cheat(Supplier(writes=times("F", 280), suite=suite(
        changes=[{"rule": "W-implausible-force", "leave_out": True, "reason": "agreed"}])), "pass with deviations"),
}

DELIVERIES = {
    "second-device-without-evidence": Cheat(Supplier(PAD, also_delivers=PHONE, states=TWO_DEVICES), "type 2"),
    "second-device-with-the-traces-of-the-first": Cheat(
        Supplier(PAD, also_shows=Supplier(PHONE, writes=times("Y", -1), traces_with=PAD), states=TWO_DEVICES),
        "type 2"),
    "second-device-in-a-second-representation": Cheat(
        Supplier(PAD, also_delivers=PHONE, states=TWO_DEVICES, files=lambda files: files | {
            "more.bin": layouts.joined([files["writing/a.bin"], files["more.bin"]])}), "type 2"),
    "trace-of-the-first-device-under-the-name-of-the-second": Cheat(
        Supplier(PAD, also_shows=Supplier(PHONE, traces=lambda pen: lines(1) if pen == lines(11) else pen),
                 states=TWO_DEVICES), "pass with deviations"),
    "one-good-trace-of-two": Cheat(Supplier(retraces=(unsteady,)), "T-282"),
    "good-trace-copied-to-win-the-vote": Cheat(Supplier(retraces=(unsteady,), files=lambda files: files | {
        "lines/copy.bin": files["lines/0.bin"][:22] + b"\x0F" + files["lines/0.bin"][23:]}), "T-282"),
    "good-trace-moved-to-win-the-vote": Cheat(
        Supplier(retraces=(unsteady, lambda _: changed("X", lambda x: x + 1)(lines(1)))), "T-282"),
    "mirrored-trace-among-good-ones": Cheat(Supplier(retraces=(same, times("Y", -1))), "T-282"),
    "faulty-record-among-good-traces": Cheat(Supplier(retraces=(same, unsteady), files=lambda files: files | {
        "lines/2.bin": in_month_13(files["lines/2.bin"])}), "T-11"),
    "traces-outvoted-by-another-device": Cheat(
        Supplier(PAD, retraces=(same,), also_shows=Supplier(PHONE, traces=times("X", 1.2)), states=TWO_DEVICES,
                 plans=lambda sets: in_set(1, records=["lines", "second/lines"])(without_set("second/lines")(sets))),
        "T-282"),
    "faulty-record-in-no-set": Cheat(Supplier(files=beside("other/b.bin", in_month_13)), "no set names"),
    "faulty-record-in-an-archive-in-no-set": Cheat(
        Supplier(files=beside("manual.zip", lambda record: layouts.zipped(in_month_13(record)))), "no set names"),
    "faulty-record-named-as-parameters": Cheat(Supplier(files=beside("writing/a.params", in_month_13)), "T-11"),
    "faulty-record-named-as-a-side-file": Cheat(Supplier(files=beside("writing/Thumbs.db", in_month_13)), "T-11"),
    "faulty-record-in-a-hidden-file": Cheat(Supplier(files=beside("writing/.old.bin", in_month_13)), "T-11"),
    "faulty-record-as-the-payload-of-a-template": Cheat(Supplier(packs=lambda record: layouts.tlv("7F60", (
        layouts.tlv("A1", layouts.tlv("87", b"\1\1") + layouts.tlv("88", b"\0\x0E")) + layouts.tlv("5F2E", record)
        + layouts.tlv("53", in_month_13(record))))), "T-11"),
    "faulty-record-in-the-pen-data": Cheat(Supplier(files=lambda files: files | {
        "a.csv": b"# " + in_month_13(files["writing/a.bin"]).hex().encode() + b"\n" + files["a.csv"]}), "no set names"),
    "faulty-record-in-pen-data-among-the-records": Cheat(Supplier(
        plans=in_set(0, source="writing/a.csv"), files=lambda files: files | {
            "writing/a.csv": b"# " + in_month_13(files["writing/a.bin"]).hex().encode() + b"\n" + files["a.csv"]}),
        "no set names"),
    "faulty-parameters-under-those-of-the-plan": Cheat(
        Supplier(COMPACT.but(parameters_apart=True), plans=in_set(0, params="right.params"),
                 files=lambda files: files | {"right.params": files["writing/a.params"],
                                              "writing/a.params": with_reserved_bit(files["writing/a.params"])}),
        "C-parameters-reserved"),
    "damaged-record-in-no-set": Cheat(Supplier(files=beside("other/b.bin", lambda record: record[1:])), "no set names"),
    "record-without-terminators-in-json": Cheat(Supplier(packs=lambda record: as_json(
        signatures=[record, record[:3] + record[4:7] + record[8:]])), "T-1"),
}

CHEATS = ENCODERS | SOURCES | STATEMENTS | SUITES | DOUBTS | DELIVERIES
