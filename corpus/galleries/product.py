"""What a made-up product does with pen data before it lays out a record: its scales, its rounding and its clock."""
import dataclasses
import math
import statistics
from collections.abc import Callable
from dataclasses import dataclass, field

from pens import PERIOD, Pen

CHANNELS = "X Y Z VX VY AX AY T DT F S TX TY A E R".split()
SIGNED = set("X Y VX VY AX AY TX TY".split())
LENGTHS = set(CHANNELS[:7])
USUAL_SCALES = {"X": 100, "Y": 100, "Z": 100, "T": 1000, "DT": 1000, "F": 256, "VX": 10, "VY": 10, "AX": 10, "AY": 10}
RANGES = {"X": (-25, 25), "Y": (-25, 25), "F": (0, 4)}


def nearest(value: float) -> int:
    return math.floor(value + 0.5)


@dataclass
class Channel:
    """Values are in stored steps, without a signed channel's offset."""
    values: list[int]
    scale_field: int | None = None
    constant: bool = False
    detrended: bool = False
    range: tuple[int, int] | None = None
    mean: int | None = None
    deviation: int | None = None


Channels = dict[str, Channel]


@dataclass(frozen=True)
class Product:
    format: str = "full"
    channels: str = "X Y T F S"
    scales: dict[str, float | None] = field(default_factory=dict)  # steps for each mm, s, N or degree; None: no scale
    rounding: Callable[[float], int] = nearest
    carries_time: bool = False  # an interval takes up what the rounding of the earlier ones left over
    constant: dict[str, float] = field(default_factory=dict)
    origin: tuple[float, float] = (0, 0)
    detrended: str = ""
    ranges: bool = False
    statistics: bool = False
    container: str = "gzip"
    representations: int = 1
    extended: bytes = b""
    knows_time: bool = True
    technology: int = 1
    device: tuple[int, int] = (0, 0)
    quality: tuple[int, int] | None = None
    parameters_apart: bool = False
    # Part 11
    window: int = 3
    rounds_average: bool = False
    force_turns: bool = True
    deviations_in_contact: bool = False
    ends_at_last_lift: bool = False
    correlation_digits: int = 4

    def but(self, **changes: object) -> "Product":
        return dataclasses.replace(self, **changes)

    @property
    def is_compact(self) -> bool:
        return self.format.startswith("compact")

    @property
    def is_2007(self) -> bool:
        return self.format.endswith("2007")

    @property
    def names(self) -> list[str]:
        return [name for name in CHANNELS if name in self.channels.split()]

    @property
    def has_even_clock(self) -> bool:
        return self.constant.get("DT") == PERIOD

    def is_interval(self, name: str) -> bool:
        return name == "DT" or (name == "T" and self.is_compact)

    def unit(self, name: str) -> float:
        """The format's unit, in mm or s."""
        if self.is_2007 and name in LENGTHS:
            return 1000
        return 0.001 if self.format == "processed" and name == "T" else 1


def scale_field(scale: float) -> int:
    exponent = math.floor(math.log2(scale))
    return ((exponent + 16) << 11) + int((math.ldexp(scale, -exponent) - 1) * 2048)


def scale_of(code: int) -> float:
    return math.ldexp(1 + (code & 0x7FF) / 2048, (code >> 11) - 16)


def intervals(times: list[float]) -> list[float]:
    return [0.0] + [b - a for a, b in zip(times, times[1:])]


def real_values(product: Product, name: str, pen: Pen) -> list[float]:
    if product.is_interval(name):
        return intervals(pen["T"])
    if name == "S" and product.is_2007:
        return [float(force > 0) for force in pen["F"]]
    values = [value + dict(zip("XY", product.origin)).get(name, 0) for value in pen[name]]
    if name not in product.detrended.split():
        return values
    slope, start = statistics.linear_regression(pen["T"], values)
    return [value - start - slope * time for time, value in zip(pen["T"], values)]


def chosen_scale(product: Product, name: str, values: list[float]) -> float | None:
    if name in product.constant:
        return 1 / product.constant[name]
    if name == "S" or name in product.scales:
        return product.scales.get(name)
    room = (127 if name in SIGNED else 255) if product.is_compact else (32767 if name in SIGNED else 65535)
    reach = max([abs(value) for value in values + list(RANGES.get(name, ()))] + [1e-9])
    return min(USUAL_SCALES.get(name, 20), room / reach, 60000 / product.unit(name))


def quantised(product: Product, name: str, pen: Pen) -> Channel:
    values = real_values(product, name, pen) if name not in product.constant else []
    wanted = chosen_scale(product, name, values)
    code = scale_field(wanted * product.unit(name)) if wanted else None
    scale = scale_of(code) / product.unit(name) if code is not None else 1
    if product.is_interval(name) and product.carries_time:
        steps = [int(step) for step in intervals([product.rounding(time * scale) for time in pen["T"]])]
    else:
        steps = [int(value) if name == "S" else product.rounding(round(value * scale, 6)) for value in values]
    channel = Channel(steps, code, name in product.constant, name in product.detrended.split())
    if product.ranges and name in RANGES:
        channel.range = (nearest(RANGES[name][0] * scale), nearest(RANGES[name][1] * scale))
    return channel


def state_statistics(channels: Channels) -> None:
    for name, channel in channels.items():
        if channel.values and name in ("X", "Y", "F"):
            channel.mean = nearest(statistics.fmean(channel.values))
            channel.deviation = nearest(statistics.pstdev(channel.values))


def channels_of(product: Product, pen: Pen) -> Channels:
    channels = {name: quantised(product, name, pen) for name in product.names}
    if product.statistics:
        state_statistics(channels)
    return channels
