"""Full records from an encoder that makes mistakes."""

import itertools
import random
import struct
from collections.abc import Iterable
from typing import Literal

from records import BIAS, SCALES, X_Y_Z_DT_F_S, Writing

# An encoder can make only one mistake of a group.
GROUPS = [
    ["no-terminators"], ["little-endian", "little-endian-lengths", "little-endian-samples"],
    ["record-length-without-header", "record-length-of-rest"], ["no-certification-flag"],
    ["length-without-itself", "length-without-header"], ["zero-date", "year-since-1900", "day-before-month"],
    ["no-milliseconds"], ["no-quality-count"], ["reversed-inclusion"],
    ["integer-scale", "inverted-scale", "scale-per-metre", "unscaled-milliseconds"],
    ["no-offset", "range-without-offset", "mean-without-offset", "samples-without-offset"], ["swapped-range"],
    ["deviation-with-offset"], ["truncated-statistics"], ["count-2-bytes", "count-4-bytes", "count-of-bytes"],
    ["channel-after-channel"], ["wide-tip-state", "tip-state-in-top-bit"],
    ["no-extended-length", "extended-length-with-itself"], ["line-break"],
]
WRONG_SCALES = {"integer-scale": [20, 20, 20, 1000, 1000], "inverted-scale": [0x5CCD] * 3 + [0x3031] * 2,
                "scale-per-metre": [0xF1C4] * 3 + SCALES[3:], "unscaled-milliseconds": SCALES[:3] + [0x8000, SCALES[4]]}
SIGNED_CHANNELS = 2

Mistakes = tuple[str, ...]
MOVING_THE_HEADER = ("no-terminators", "no-certification-flag", "no-milliseconds", "no-quality-count")


def random_triples(count: int, with_one_of: Mistakes = ()) -> list[Mistakes]:
    """Any three mistakes that go together are equally likely."""
    triples = [each for groups in itertools.combinations(GROUPS, 3) for each in itertools.product(*groups)]
    return random.Random(1).sample([each for each in triples if not with_one_of or set(with_one_of) & set(each)], count)


class Encoder:
    def __init__(self, mistakes: Iterable[str]) -> None:
        self.mistakes = set(mistakes)

    def makes(self, *any_of: str) -> bool:
        return not self.mistakes.isdisjoint(any_of)

    def number(self, value: int, size: int = 2, reversed_by: str = "") -> bytes:
        order: Literal["little", "big"] = "little" if self.makes("little-endian", reversed_by) else "big"
        return value.to_bytes(size, order)

    def amount(self, value: int, size: int) -> bytes:
        return self.number(value, size, "little-endian-lengths")

    def offset_flip(self, channel: int, mistake: str) -> int:
        return BIAS if channel < SIGNED_CHANNELS and self.makes("no-offset", mistake) else 0

    def capture_time(self) -> bytes:
        milliseconds = b"" if self.makes("no-milliseconds") else bytes(2)
        if self.makes("zero-date"):
            return bytes(7) + milliseconds
        year = self.number(124 if self.makes("year-since-1900") else 2024)
        return year + bytes([15, 6] if self.makes("day-before-month") else [6, 15]) + bytes([9, 30, 0]) + milliseconds

    def descriptions(self, writing: Writing) -> bytes:
        packed = self.number(int(f"{X_Y_Z_DT_F_S:016b}"[::-1], 2) if self.makes("reversed-inclusion") else X_Y_Z_DT_F_S)
        scales = next((wrong for name, wrong in WRONG_SCALES.items() if self.makes(name)), SCALES)
        for channel, (scale, figures) in enumerate(zip(scales, writing.figures)):
            ends = [end ^ self.offset_flip(channel, "range-without-offset") for end in (figures.least, figures.most)]
            mean, deviation = (int(figure) if self.makes("truncated-statistics") else round(figure)
                               for figure in (figures.mean, figures.deviation))
            mean ^= self.offset_flip(channel, "mean-without-offset")
            deviation += BIAS if channel < SIGNED_CHANNELS and self.makes("deviation-with-offset") else 0
            fields = [scale, *(ends[::-1] if self.makes("swapped-range") else ends), mean, deviation]
            packed += b"\xF8" + b"".join(map(self.number, fields))
        return packed + b"\0"

    def samples(self, writing: Writing) -> bytes:
        *wide, states = writing.columns
        count = len(states)
        order = "<" if self.makes("little-endian", "little-endian-samples") else ">"
        flips = [self.offset_flip(channel, "samples-without-offset") for channel in range(len(wide))]
        columns = [struct.pack(f"{order}{count}H", *([value ^ flip for value in values] if flip else values))
                   for values, flip in zip(wide, flips)]
        down = 0x80 if self.makes("tip-state-in-top-bit") else 1
        state_type = "H" if self.makes("wide-tip-state") else "B"
        columns.append(struct.pack(f"{order}{count}{state_type}", *[down * state for state in states]))
        if self.makes("channel-after-channel"):
            return b"".join(columns)
        # A lane holds one byte of each sample.
        lanes = [column[first::len(column) // count] for column in columns for first in range(len(column) // count)]
        packed = bytearray(count * len(lanes))
        for first, lane in enumerate(lanes):
            packed[first::len(lanes)] = lane
        return bytes(packed)

    def representation(self, writing: Writing) -> bytes:
        samples = self.samples(writing)
        count = self.amount(len(samples if self.makes("count-of-bytes") else writing.columns[0]),
                            2 if self.makes("count-2-bytes") else 4 if self.makes("count-4-bytes") else 3)
        header = self.capture_time() + bytes(5 if self.makes("no-quality-count") else 6)
        header += self.descriptions(writing) + count
        extended = self.amount(2 if self.makes("extended-length-with-itself") else 0, 2)
        body = samples + (b"" if self.makes("no-extended-length") else extended)
        header_size = len(header) + (0 if self.makes("length-without-itself") else 4)
        return self.amount(len(body) + (0 if self.makes("length-without-header") else header_size), 4) + header + body

    def record(self, writing: Writing) -> bytes:
        identity = b"SDI020" if self.makes("no-terminators") else b"SDI\x00020\0"
        count_and_flag = self.amount(1, 2) + (b"" if self.makes("no-certification-flag") else b"\0")
        representation = self.representation(writing)
        length = len(representation)
        if not self.makes("record-length-without-header"):
            length += len(count_and_flag) + (0 if self.makes("record-length-of-rest") else len(identity) + 4)
        end = b"\n" if self.makes("line-break") else b""
        return identity + self.amount(length, 4) + count_and_flag + representation + end
