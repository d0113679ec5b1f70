"""The events and overall features of ISO/IEC 19794-11, clauses 7.2 and 7.3."""
import statistics

from product import Channels, Product, nearest

PEN_UP, PEN_DOWN = 1, 2
TURN_BITS = {"X": 4, "Y": 8, "F": 16}
EventTypes = dict[int, int]  # by sample


def sign(value: float) -> int:
    return (value > 1e-9) - (value < -1e-9)


def turning_points(product: Product, values: list[int]) -> dict[int, bool]:
    """By sample: whether the slope rises there."""
    half = product.window // 2
    smooth = [statistics.fmean(values[max(0, i - half):i + half + 1]) for i in range(len(values))]
    if product.rounds_average:
        smooth = [nearest(value) for value in smooth]
    slopes = [sign(b - a) for a, b in zip(smooth, smooth[1:])]
    return {i: slopes[i] > slopes[i - 1] for i in range(2, len(slopes) - 1)
            if slopes[i - 2] == slopes[i - 1] != slopes[i] == slopes[i + 1]}


def event_types(product: Product, channels: Channels) -> EventTypes:
    pressed = [force > 0 for force in channels["F"].values]
    types = {i: PEN_DOWN if now else PEN_UP for i, (before, now) in enumerate(zip([False] + pressed, pressed))
             if before != now}
    if pressed[-1]:
        types[len(pressed) - 1] = types.get(len(pressed) - 1, 0) | PEN_UP
    first, last = min(types, default=0), max(types, default=0)
    for name, bit in TURN_BITS.items():
        for i, rises in turning_points(product, channels[name].values).items():
            if first <= i <= last and (name != "F" or product.force_turns):
                types[i] = types.get(i, 0) | bit | (bit << 3 if rises else 0)
    return types


def overall_features(product: Product, channels: Channels) -> list[int]:
    """Without the offset of the means of X and Y."""
    x, y, force, time = (channels[name].values for name in "XYFT")
    contact = [i for i, value in enumerate(force) if value > 0] or [0]
    whole = range(contact[0], min(contact[-1] + 2, len(x))) if product.ends_at_last_lift else range(len(x))
    spread_over = contact if product.deviations_in_contact else whole
    try:
        correlation = statistics.correlation([x[i] for i in whole], [y[i] for i in whole])
    except statistics.StatisticsError:
        correlation = 0
    return [time[whole[-1]] - time[whole[0]],
            *(nearest(statistics.fmean(values[i] for i in contact)) for values in (x, y, force)),
            *(nearest(statistics.pstdev(values[i] for i in spread_over)) for values in (x, y, force)),
            max(1, nearest(1000 * float(f"{1 + correlation:.{product.correlation_digits}g}")))]
