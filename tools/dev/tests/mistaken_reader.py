"""A reader of the full and compressed formats that shares no code with the program, and can make one mistake.

usage: mistaken_reader.py MISTAKE RECORD SAMPLES
"""
import bz2
import io
import itertools
import lzma
import sys
import zipfile
import zlib

CHANNELS = "X Y Z VX VY AX AY T DT F S TX TY A E R".split()
SIGNED = {"X", "Y", "VX", "VY", "AX", "AY", "TX", "TY"}
UNPACK = {0: bz2.decompress, 2: lambda data: zlib.decompress(data, 31), 3: lambda data: zlib.decompress(data, -15),
          6: lzma.decompress, 8: lambda data: (packed := zipfile.ZipFile(io.BytesIO(data))).read(packed.namelist()[0])}
MISTAKE = sys.argv[1]


def number(stream, size):
    return int.from_bytes(stream.read(size), "big")


def descriptions(stream):
    """Gives each channel's scale, and the channels that have values."""
    included = number(stream, 2)
    scales, stored = {}, []
    for name in (name for bit, name in enumerate(CHANNELS) if included & 0x8000 >> bit):
        preamble = number(stream, 1)
        field = number(stream, 2) if preamble & 0x80 else 0x8000
        scales[name] = (1 + (0 if MISTAKE == "fraction" else field % 2048 / 2048)) * 2 ** (field // 2048 - 16)
        stream.read(2 * (preamble & 0x78).bit_count())
        stored += [] if preamble & 0x04 else [name]
    return scales, stored


def differences(stream, name, count):
    values = [number(stream, 1 if name == "S" else 2)] + [number(stream, 2) - 32768 for _ in range(count - 1)]
    if MISTAKE == "differences" and name != "S":
        return values[:1] + [each + (32768 if name in SIGNED else 0) for each in values[1:]]
    return itertools.accumulate(values)


def representation(stream, compressed):
    stream.read(14)
    stream.read(5 * number(stream, 1))
    scales, stored = descriptions(stream)
    count = number(stream, 3)
    if compressed:
        stream = io.BytesIO(UNPACK[number(stream, 1)](stream.read(number(stream, 4))))
        rows = zip(*[differences(stream, name, count) for name in stored])
    else:
        rows = [[number(stream, 1 if name == "S" else 2) for name in stored] for _ in range(count)]
    return scales, [dict(zip(stored, row)) for row in rows]


def real(name, stored, scale):
    if name == "S":
        return 1 if MISTAKE == "state" else stored
    if stored is None:
        return scale if MISTAKE == "constant" else 1 / scale
    if name in SIGNED and MISTAKE != "offset":
        stored = stored - 65536 * (stored >> 15) if MISTAKE == "twos-complement" else stored - 32768
    return stored / scale


with open(sys.argv[2], "rb") as record, open(sys.argv[3], "w") as out:
    header = record.read(15)
    parts = [representation(io.BytesIO(record.read(number(record, 4) - 4)), header.startswith(b"SCD"))
             for _ in range(1 if MISTAKE == "first-only" else header[13])]
    print(*parts[0][0], sep=",", file=out)
    for scales, samples in parts:
        scales = parts[0][0] if MISTAKE == "first-scale" else scales
        for sample in samples:
            print(*(real(name, sample.get(name), scale) for name, scale in scales.items()), sep=",", file=out)
