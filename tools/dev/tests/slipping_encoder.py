"""An encoder that can slip in any field. It shares nothing with the program's description of the layouts."""
import gzip
import math
import statistics

FORMATS = ["full", "compressed", "full-2007", "processed"]
START = {"full": b"SDI\x00020\0", "compressed": b"SCD\x00020\0", "full-2007": b"SDI\0 10\0",
         "processed": b"SPD\x00010\0"}
BITS = {"X": 0x8000, "Y": 0x4000, "T": 0x100, "DT": 0x80, "F": 0x40, "S": 0x20, "A": 4, "E": 2}
LENGTHS = ("record length", "length", "compressed length", "extended length")


def scale(value):
    exponent = math.floor(math.log2(value))
    return (exponent + 16) * 2048 + round((value / 2 ** exponent - 1) * 2048)


def handwriting(random, count):
    """Each channel's values and its steps for each unit."""
    phase, pace = random.uniform(0, 6), random.uniform(3, 6)
    channels = {
        "X": ([32768 - 900 + 40 * i + round(120 * math.sin(i / 3 + phase)) for i in range(count)], 40),
        "Y": ([32768 + round(300 * math.sin(i / pace + phase)) for i in range(count)], 40),
        "T": ([10 * i for i in range(count)], 1000),
        "F": ([400 + round(150 * math.cos(i / 7)) for i in range(count)], 200),
    }
    if random.random() < 0.5:
        channels["S"] = ([0] + [1] * (count - 1), None)
    if random.random() < 0.3:
        channels["A"] = ([1400 + 3 * i for i in range(count)], 10)
        channels["E"] = ([550 + i for i in range(count)], 10)
    return channels


def capture(random):
    fields = [("length", 4, 0), ("year", 2, random.randint(2005, 2030)), ("month", 1, random.randint(1, 12)),
              ("day", 1, random.randint(1, 28)), ("hour", 1, random.randint(0, 23)),
              ("minute", 1, random.randint(0, 59)), ("second", 1, random.randint(0, 59)),
              ("millisecond", 2, random.randint(0, 999)), ("technology", 1, random.choice([0, 1, 2]))]
    vendor, kind = random.choice([(0, 0), (0x0123, 0x0207), (0x0123, 0x0207), (0x0031, 7)])
    blocks = random.choice([0, 1, 1, 2])
    fields += [("vendor", 2, vendor), ("type", 2, kind), ("qualities", 1, blocks)]
    for block in range(blocks):
        fields += [("score", 1, random.randint(1, 100)), ("its vendor", 2, 0x0123), ("its algorithm", 2, 0x105 + block)]
    return fields


def descriptions(channels, per_length, preamble):
    fields = [("inclusion", 2, sum(BITS[name] for name in channels))]
    for name, (values, steps) in channels.items():
        fields.append(("preamble", 1, preamble if steps else 0))
        if steps:
            attributes = [("scale", 2, scale(steps * (per_length if name in "XY" else 1))),
                          ("minimum", 2, max(min(values) - 90, 0)), ("maximum", 2, max(values) + 90),
                          ("mean", 2, math.floor(statistics.mean(values) + 0.5)),
                          ("deviation", 2, math.floor(statistics.pstdev(values) + 0.5))]
            fields += attributes[:preamble.bit_count()]
    return fields


def stored(name, value):
    return value.to_bytes(1 if name == "S" else 2, "big")


def events(channels):
    x, y, t, f = (channels[name][0] for name in "XYTF")
    chosen = range(0, len(x), 4)
    kinds = [2] + [4] * (len(chosen) - 2) + [1]
    data = b"".join(b"".join(stored("", each) for each in (x[i], y[i], f[i] * (kind != 1), t[i])) + bytes([kind])
                    for i, kind in zip(chosen, kinds))
    return ([("scale", 2, scale(steps)) for steps in (40, 40, 1, 200)]
            + [("count", 4, len(kinds)), ("window", 1, 3), ("samples", 0, data), ("total time", 2, t[-1])]
            + [("mean", 2, round(statistics.mean(each))) for each in (x, y, f)]
            + [("deviation", 2, round(statistics.pstdev(each))) for each in (x, y, f)]
            + [("correlation", 2, round(1000 + 1000 * statistics.correlation(x, y)))])


def record_fields(format_name, random, count=None):
    """A conforming record as (kind of field, size, value). Its lengths are filled in when it is written."""
    channels = handwriting(random, count or random.randint(30, 50))
    samples = len(channels["X"][0])
    fields = [("start", 0, START[format_name])]
    if format_name != "full-2007":
        fields += [("record length", 4, 0), ("representations", 2, 1), ("certification", 1, 0), *capture(random)]
    if format_name == "processed":
        fields += events(channels)
    else:
        preamble = random.choice([0x80, 0xE0, 0xF8, 0xF8])
        fields += descriptions(channels, 1000 if format_name == "full-2007" else 1, preamble)
        if format_name == "full-2007":
            fields += [("reserved", 1, 0), ("body preamble", 1, 0)]
        fields.append(("count", 3, samples))
    if format_name == "compressed":
        data = b"".join(stored(name, values[0])
                        + b"".join(stored("", b - a + 32768) for a, b in zip(values, values[1:]))
                        for name, (values, _) in channels.items())
        data = gzip.compress(data, mtime=0)
        fields += [("algorithm", 1, 2), ("compressed length", 4, len(data)), ("samples", 0, data)]
    elif format_name != "processed":
        fields.append(("samples", 0, b"".join(stored(name, values[i]) for i in range(samples)
                                              for name, (values, _) in channels.items())))
    if format_name != "full-2007":
        extended = random.choice([b"", b"", b"pad 7, fw 1.2"])
        fields += [("extended length", 2, len(extended)), ("extended data", 0, extended)]
    return fields


def random_slip(fields, random):
    """(kind of field, what happens to it)"""
    kind, size = random.choice(sorted({(kind, size) for kind, size, _ in fields if size}))
    changes = ["left out", "padded", "swapped", *(other for other in (1, 2, 4) if other != size)]
    return kind, random.choice(changes + ["reversed"] * (size > 1))


def write(fields, slips=()):
    """The bytes. `slips` are as random_slip() gives them, or (kind of field, the value that it then holds)."""
    slips = dict(slips)
    fields = list(fields)
    for i, (kind, _, _) in reversed(list(enumerate(fields[:-1]))):
        if slips.get(kind) == "swapped" and fields[i + 1][1] and fields[i + 1][0] != kind:
            fields[i:i + 2] = fields[i + 1], fields[i]

    def written(kind, size, value):
        change = slips.get(kind)
        if isinstance(change, bytes):
            return change
        if not size:
            return value
        size = change if isinstance(change, int) else 0 if change == "left out" else size
        return ((value % 256 ** size).to_bytes(size, "little" if change == "reversed" else "big")
                + b"\0" * (change == "padded"))

    sizes = [len(written(*field)) for field in fields]
    header = sum(size for size, (kind, _, _) in zip(sizes, fields)
                 if kind in ("start", "record length", "representations", "certification"))
    lengths = {"record length": sum(sizes), "length": sum(sizes) - header}
    return b"".join(written(kind, size, lengths.get(kind, value)) for kind, size, value in fields)


def lost_bytes(fields, slips):
    """The offsets in the meant record whose bytes the faulty one does not hold."""
    slips = dict(slips)
    lost = set()
    offset = 0
    for kind, size, value in fields:
        change = slips.get(kind)
        if kind not in LENGTHS and (change == "left out" or isinstance(change, int)):
            lost.update(range(offset, offset + size - (0 if change == "left out" else change)))
        offset += size or len(value)
    return lost
