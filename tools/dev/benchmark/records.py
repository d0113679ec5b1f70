"""Conforming records for the benchmark, packed here so that millions of samples take no time to make."""

import bz2
import math
import random
import statistics
import struct
from dataclasses import dataclass
from functools import cached_property

SAMPLES = 480
BIAS = 32768
HEADER_SIZE = 15
X_Y_Z_DT_F_S = 0xE0E0
SCALES = [0xA200, 0xA200, 0xA200, 0xCFA0, 0xCFA0]  # 20 steps a millimetre; 1000 a second or newton


@dataclass(frozen=True)
class Figures:
    """What a channel's description states."""

    least: int
    most: int
    mean: float
    deviation: float


@dataclass(frozen=True)
class Writing:
    """The stored values of X, Y, Z, DT, F and S, which take 11 bytes a sample."""

    columns: list[list[int]]

    @staticmethod
    def made_up(seed: int, samples: int = SAMPLES) -> "Writing":
        chance = random.Random(seed)

        def wave(middle: int, reach: int) -> list[int]:
            pace, phase = chance.uniform(0.05, 0.2), chance.uniform(0, 6)
            return [middle + round(reach * math.sin(pace * i + phase)) + chance.randint(-2, 2) for i in range(samples)]

        return Writing([wave(BIAS, 600), wave(BIAS, 200), wave(60, 40), [0] + [10] * (samples - 1), wave(900, 500),
                        [0] + [1] * (samples - 1)])

    @cached_property
    def figures(self) -> list[Figures]:
        return [Figures(max(0, min(values) - 50), max(values) + 50, statistics.fmean(values), statistics.pstdev(values))
                for values in self.columns]

    def header(self, samples: int) -> bytes:
        """Every channel but S states its scale, range, mean and deviation."""
        packed = struct.pack(">HBBBBBH", 2024, 6, 15, 9, 30, 0, 0) + bytes(6) + struct.pack(">H", X_Y_Z_DT_F_S)
        for scale, each in zip(SCALES, self.figures):
            packed += struct.pack(">B5H", 0xF8, scale, each.least, each.most, round(each.mean), round(each.deviation))
        return packed + b"\0" + samples.to_bytes(3, "big")

    def full(self, repeats: int = 1) -> bytes:
        """One representation. Repeating the samples changes neither mean nor deviation."""
        samples = b"".join(struct.pack(">5HB", *sample) for sample in zip(*self.columns))
        return with_length(self.header(len(self.columns[0]) * repeats) + samples * repeats)

    def bzip2_stream(self) -> bytes:
        differences = b""
        for values in self.columns:
            differences += values[0].to_bytes(1 if values is self.columns[-1] else 2, "big")
            for before, after in zip(values, values[1:]):
                differences += struct.pack(">H", after - before + BIAS)
        return bz2.compress(differences)

    def compressed(self) -> bytes:
        stream = self.bzip2_stream()
        return with_length(self.header(len(self.columns[0])) + struct.pack(">BI", 0, len(stream)) + stream)


def with_length(content: bytes) -> bytes:
    """Puts the representation length in front, and an extended data length of 0 behind."""
    return struct.pack(">I", len(content) + 6) + content + bytes(2)


def record(representation: bytes, count: int = 1, identifier: bytes = b"SDI") -> bytes:
    length = HEADER_SIZE + count * len(representation)
    return identifier + b"\x00020\0" + struct.pack(">IHB", length, count, 0) + representation * count
