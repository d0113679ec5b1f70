"""A reader and an encoder of the full and compressed formats, which share no code with the program.

Each is right until it is given the name of a bug. As a command, it is the reader: planted_bugs.py BUG RECORD SAMPLES
"""

import bz2
import datetime
import io
import itertools
import lzma
import math
import struct
import sys
import zipfile
import zlib

CHANNELS = "X Y Z VX VY AX AY T DT F S TX TY A E R".split()
SIGNED = {"X", "Y", "VX", "VY", "AX", "AY", "TX", "TY"}
ALGORITHMS = ["bzip2", "gzip", "deflate", "lzma", "zip"]
UNPACK = {0: bz2.decompress, 2: lambda data: zlib.decompress(data, 31), 3: lambda data: zlib.decompress(data, -15),
          6: lzma.decompress, 8: lambda data: (packed := zipfile.ZipFile(io.BytesIO(data))).read(packed.namelist()[-1])}


def signed(value, size):
    return value - (1 << 8 * size) if value >> 8 * size - 1 else value


class Reader:
    def __init__(self, bug=None):
        self.bug = bug

    def take(self, size):
        if size < 0:
            raise ValueError("negative size")
        data = self.stream.read(size)
        if len(data) < size and self.bug != "pads-cut-records":
            raise EOFError("the record is cut off")
        return data.ljust(min(size, 1 << 17), b"\0")

    def number(self, size, field=None):
        value = int.from_bytes(self.take(size), "big")
        if self.bug == f"signed-{field}":
            return signed(value, size)
        return value % 256 ** (size - 1) if self.bug == f"short-{field}" else value

    def __call__(self, record):
        self.stream = io.BytesIO(record)
        identifier, version = self.take(4), self.take(4)
        if identifier not in (b"SDI\0", b"SCD\0") or (version != b"020\0" and self.bug != "any-version"):
            raise ValueError("this is no signature record")
        self.take(4)
        count = self.number(2, "representation-count")
        self.take(1)
        table, self.first_scales = {}, None
        for _ in range(1 if self.bug == "first-only" else min(count, len(record))):
            for name, values in self.representation(identifier == b"SCD\0").items():
                table.setdefault(name, []).extend(values)
        return table

    def representation(self, compressed):
        self.take(4)
        year, month, day = struct.unpack(">HBB", self.take(4))
        if self.bug == "strict-date":
            datetime.date(year, month, day)
        self.take(10)
        self.take(5 * self.number(1, "quality-count"))
        scales, stored = self.descriptions()
        self.first_scales = self.first_scales or scales
        scales = self.first_scales if self.bug == "first-scale" else scales
        count = self.number(3, "sample-count")
        if self.bug == "sample-count-as-short":
            count = signed(count % 65536, 2)
        if count > 1 << 17:
            raise ValueError("too many samples")
        columns = self.differences(stored, count) if compressed else self.samples(stored, count)
        extended = self.number(2, "extended-length")
        self.take(0 if self.bug == "skips-no-extended-data" else extended)
        return {name: self.real(name, columns.get(name), scale, count) for name, scale in scales.items()}

    def descriptions(self):
        included = self.number(2)
        scales, stored = {}, []
        for name in (name for bit, name in enumerate(CHANNELS) if included & 0x8000 >> bit):
            preamble = self.number(1)
            scales[name] = self.scale(self.number(2)) if preamble & 0x80 else 0 if self.bug == "no-scale-is-0" else 1
            pairs = bool(preamble & 0x40) * 2 + bool(preamble & 0x10) * 2
            self.take(2 * (pairs if self.bug == "attributes-in-pairs" else (preamble & 0x78).bit_count()))
            stored += [] if preamble & 0x04 and self.bug != "ignores-constant" else [name]
        return scales, stored

    def scale(self, field):
        exponent, fraction = field // 2048 - 16, field % (1024 if self.bug == "ten-bit-fraction" else 2048)
        power = 2 ** (max(exponent, 0) if self.bug == "no-negative-exponent" else exponent)
        return (1 + (0 if self.bug == "fraction" else fraction / 2048)) * power

    def samples(self, stored, count):
        row = struct.Struct(">" + "".join("B" if name == "S" else "H" for name in stored))
        return dict(zip(stored, zip(*row.iter_unpack(self.take(row.size * count)))))

    def differences(self, stored, count):
        unpack = UNPACK[self.number(1)]
        data = io.BytesIO(unpack(self.take(self.number(4) % (65536 if self.bug == "short-stream" else 1 << 32))))
        columns = {}
        for name in stored if count else []:
            first, *steps = struct.unpack(f">{'B' if name == 'S' else 'H'}{count - 1}H",
                                          data.read(2 * count - (name == "S")))
            steps = [signed(step % 256, 1) if self.bug == "byte-differences" else step - 32768 for step in steps]
            columns[name] = list(itertools.accumulate([first, *steps]))
            if self.bug == "differences" and name != "S":
                columns[name] = [first, *(step + 32768 * (name in SIGNED) for step in steps)]
        return columns

    def real(self, name, values, scale, count):
        if values is None:
            return [scale if self.bug == "constant" else 1 / scale] * count
        if name == "S":
            return [1] * count if self.bug == "state" else values
        if self.bug == f"signed-{name}" or (self.bug == "twos-complement" and name in SIGNED):
            return [signed(value, 2) / scale for value in values]
        offset = 32768 if name in SIGNED and self.bug not in ("offset", f"unsigned-{name}") else 0
        if self.bug == "greatest-is-unknown":
            values = [value % 65535 for value in values]
        return [(value - offset) / scale for value in values]


class Encoder:
    """It writes the full format, in steps of 0.01 mm, 1 ms and 0.001 N. `channels` may also be "XYT"."""

    SCALES = [100, 100, 1000, 1000, 1]

    def __init__(self, bug=None, channels="XYTFS"):
        self.bug = bug
        self.count = len(channels)

    def __call__(self, pen):
        rows = list(zip(*(pen[name] for name in "XYTFS")))
        if self.bug == "drops-repeats":
            rows = [row for row, before in zip(rows, [(None, None), *rows]) if row[:2] != before[:2]]
        if self.bug == "drops-dots":
            rows = [row for row, after in zip(rows, [*rows[1:], rows[-1]]) if not row[3] or row[4] or after[3]]
        if self.bug == "fixed-buffer":
            rows = rows[:4096]
        if self.bug == "divides-by-distance":
            [1 / math.dist(row[:2], after[:2]) for row, after in zip(rows, rows[1:])]
        x, y, t, f, s = zip(*rows)
        if self.bug == "clips-force":
            f = [min(each, 3) for each in f]
        if self.bug == "no-negative-x":
            x = [abs(each) for each in x]
        if self.bug == "no-negative-y":
            y = [abs(each) for each in y]
        columns = [[round(100 * each) + 32768 for each in x],
                   [round((-100 if self.bug == "mirrors-y" else 100) * each) + 32768 for each in y],
                   self.times(t), [round(1000 * each) for each in f], self.states(s)]
        body = b"\xFF" * 9 + bytes(6) + (b"\xC1\x60" if self.count == 5 else b"\xC1\x00")
        for scale in self.SCALES[:self.count]:
            exponent = math.floor(math.log2(scale))
            field = (exponent + 16) * 2048 + round((scale / 2 ** exponent - 1) * 2048)
            body += b"\0" if scale == 1 else struct.pack(">BH", 0x80, field)
        body += (len(rows) % (65536 if self.bug == "short-count" else 1 << 24)).to_bytes(3, "big")
        row = struct.Struct(">" + "HHHHB"[:self.count])
        body += b"".join(itertools.starmap(row.pack, zip(*columns[:self.count]))) + b"\0\0"
        length = (len(body) + 4) % (65536 if self.bug == "short-length" else 1 << 32)
        return b"SDI\x00020\x00" + struct.pack(">IHBI", len(body) + 19, 1, 0, length) + body

    def times(self, seconds):
        if self.bug == "assumes-100-hz":
            seconds = [index / 100 for index in range(len(seconds))]
        steps = [after - before for before, after in zip([0, *seconds], seconds)]
        if self.bug == "intervals-in-a-byte":
            seconds = itertools.accumulate(min(step, 0.255) for step in steps)
        if self.bug == "adds-cut-intervals":
            seconds = itertools.accumulate(int(1000 * step + 0.001) / 1000 for step in steps)
        times = [round(1000 * each) for each in seconds]
        if self.bug == "time-as-short":
            return [min(each, 32767) for each in times]
        if times[-1] > (30000 if self.bug == "refuses-30-s" else 65535) and self.bug != "time-wraps":
            raise ValueError("the signature is too long")
        return [each % 65536 for each in times]

    def states(self, states):
        states = [int(each) for each in states]
        if self.bug == "bridges-short-lifts":
            return [own or (before and after) for before, own, after in zip([0, *states], states, [*states[1:], 0])]
        return states


if __name__ == "__main__":
    with open(sys.argv[2], "rb") as file:
        columns = Reader(sys.argv[1])(file.read())
    with open(sys.argv[3], "w") as out:
        out.writelines(",".join(map(str, row)) + "\n" for row in [columns, *zip(*columns.values())])
