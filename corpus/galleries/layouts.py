"""The bytes of the six formats. This shares no code with sigconform, so each is a test of the other."""
import bz2
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable

from events import EventTypes
from product import CHANNELS, SIGNED, Channels, Product


def zipped(data: bytes, method: int = zipfile.ZIP_DEFLATED, folder: str = "") -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        if folder:
            archive.writestr(zipfile.ZipInfo(folder), b"")
        archive.writestr(zipfile.ZipInfo(folder + "samples"), data, method)
    return packed.getvalue()


# The algorithm's number, and how to compress.
CONTAINERS: dict[str, tuple[int, Callable[[bytes], bytes]]] = {
    "bzip2": (0, bz2.compress),
    "gzip": (2, lambda data: gzip.compress(data, mtime=0)),
    "deflate": (3, lambda data: zlib.compress(data)[2:-4]),
    "zlib": (3, zlib.compress),
    "lzma": (6, lambda data: lzma.compress(data, lzma.FORMAT_ALONE, preset=0)),
    "xz": (6, lambda data: lzma.compress(data, preset=0)),
    "lzma in zip": (6, lambda data: zipped(data, zipfile.ZIP_LZMA)),
    "zip": (8, zipped),
    "zip with folder": (8, lambda data: zipped(data, folder="data/")),
}


def number(value: int, size: int) -> bytes:
    """What does not fit wraps round, as in a careless encoder."""
    return (value % (1 << 8 * size)).to_bytes(size, "big")


def stored(name: str, value: int, size: int) -> bytes:
    return number(value + (256**size // 2 if name in SIGNED else 0), size)


def tlv(tag: str, content: bytes) -> bytes:
    size = len(content)
    length = number(size, 1) if size < 128 else b"\x81" + number(size, 1) if size < 256 else b"\x82" + number(size, 2)
    return bytes.fromhex(tag) + length + content


def descriptions(channels: Channels, size: int) -> bytes:
    out = number(sum(0x8000 >> CHANNELS.index(name) for name in channels), 2)
    for name, channel in channels.items():
        least, greatest = channel.range or (None, None)
        attributes = [None if channel.scale_field is None else number(channel.scale_field, 2),
                      *(None if each is None else stored(name, each, size) for each in (least, greatest, channel.mean)),
                      None if channel.deviation is None else number(channel.deviation, size)]
        flags = [each is not None for each in attributes] + [channel.constant, channel.detrended]
        out += bytes([sum(0x80 >> i for i, flag in enumerate(flags) if flag)])
        out += b"".join(each for each in attributes if each is not None)
    return out


def columns(channels: Channels) -> dict[str, list[int]]:
    return {name: channel.values for name, channel in channels.items() if not channel.constant}


def sample_count(channels: Channels) -> int:
    return len(next(iter(columns(channels).values())))


def samples(channels: Channels, size: int) -> bytes:
    return b"".join(stored(name, values[i], 1 if name == "S" else size)
                    for i in range(sample_count(channels)) for name, values in columns(channels).items())


def differences(channels: Channels) -> bytes:
    return b"".join(stored(name, values[0], 1 if name == "S" else 2)
                    + b"".join(number(b - a + 32768, 2) for a, b in zip(values, values[1:]))
                    for name, values in columns(channels).items())


def with_headers(product: Product, start: bytes, body: bytes) -> bytes:
    time = number(2026, 2) + bytes([3, 14, 9, 26, 53]) + number(589, 2) if product.knows_time else b"\xFF" * 9
    quality = b"\x01\x50" + b"".join(number(each, 2) for each in product.quality) if product.quality else b"\0"
    content = (time + bytes([product.technology]) + b"".join(number(each, 2) for each in product.device) + quality
               + body + number(len(product.extended), 2) + product.extended)
    representations = (number(len(content) + 4, 4) + content) * product.representations
    return start + number(len(representations) + 15, 4) + number(product.representations, 2) + b"\0" + representations


def joined(records: list[bytes]) -> bytes:
    """One record with the representations of all these, which have one each."""
    representations = b"".join(record[15:] for record in records)
    return records[0][:8] + number(len(representations) + 15, 4) + number(len(records), 2) + b"\0" + representations


def parameters(product: Product, channels: Channels) -> bytes:
    return tlv("B1", tlv("81" if product.is_2007 else "86", descriptions(channels, 1)))


def time_series(product: Product, channels: Channels) -> bytes:
    """A compact block comes without its parameters."""
    if product.is_compact:
        body = samples(channels, 1)
        return tlv("7F2E", tlv("81", body) + tlv("82", product.extended)) if product.extended else tlv("5F2E", body)
    head, count = descriptions(channels, 2), number(sample_count(channels), 3)
    if product.is_2007:
        tail = number(len(product.extended), 2) + product.extended if product.extended else b""
        return b"SDI\0 10\0" + head + (b"\0\x80" if tail else b"\0\0") + count + samples(channels, 2) + tail
    if product.format == "full":
        return with_headers(product, b"SDI\x00020\0", head + count + samples(channels, 2))
    algorithm, compress = CONTAINERS[product.container]
    data = compress(differences(channels))
    return with_headers(product, b"SCD\x00020\0", head + count + bytes([algorithm]) + number(len(data), 4) + data)


def processed(product: Product, channels: Channels, types: EventTypes, features: list[int]) -> bytes:
    body = b"".join(number(channels[name].scale_field or 0, 2) for name in "XYTF")
    body += number(len(types), 4) + bytes([product.window])
    for i in sorted(types):
        body += b"".join(stored(name, channels[name].values[i], 2) for name in "XYFT") + bytes([types[i]])
    body += b"".join(stored(name, value, 2) for name, value in zip("TXYFFFFF", features))
    return with_headers(product, b"SPD\x00010\0", body)
