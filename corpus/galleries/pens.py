"""Made-up pen data: a writing, and the two movements of level 3B."""
import itertools
import math
import random
from collections.abc import Callable

# One list of values for each channel, in mm, s, N and degrees. S is that of 2014, so it is 0 where the pen lands.
Pen = dict[str, list[float]]
Stroke = list[tuple[float, float]]

PERIOD = 0.01
SAMPLES_IN_AIR = 9
DECIMALS = 6


def from_path(x: list[float], y: list[float], time: list[float], force: list[float]) -> Pen:
    """Adds every other channel that a product could have."""
    def rate(values: list[float]) -> list[float]:
        return [0.0] + [(b - a) / max(now - then, 0.001) for a, b, then, now in zip(values, values[1:], time, time[1:])]

    def wave(middle: float, size: float, seconds: float) -> list[float]:
        return [middle + size * math.sin(2 * math.pi * t / seconds) for t in time]

    time = [round(value, DECIMALS) for value in time]  # so that the source tells all that the product saw
    pressed = [value > 0 for value in force]
    return {"X": x, "Y": y, "T": time, "F": force,
            "S": [float(before and now) for before, now in zip([False] + pressed, pressed)],
            "Z": [0.0 if touches else height for touches, height in zip(pressed, wave(4, 2, 0.3))],
            "VX": rate(x), "VY": rate(y), "AX": rate(rate(x)), "AY": rate(rate(y)),
            "TX": wave(10, 25, 1.7), "TY": wave(-5, 20, 1.1),
            "A": wave(130, 35, 1.3), "E": wave(55, 18, 0.9), "R": wave(180, 40, 2.1)}


def traced(strokes: list[Stroke], chance: random.Random, even_clock: bool) -> Pen:
    """The pen hovers before, between and after the strokes."""
    points: list[tuple[float, float, float]] = []
    last = (strokes[0][0][0] - 1, strokes[0][0][1] + 1)
    for stroke in strokes + [[(strokes[-1][-1][0] + 1, strokes[-1][-1][1] + 1)]]:
        for i in range(1, SAMPLES_IN_AIR + 1):
            part = (1 - math.cos(math.pi * i / (SAMPLES_IN_AIR + 1))) / 2  # it starts and stops gently
            points.append((last[0] + part * (stroke[0][0] - last[0]), last[1] + part * (stroke[0][1] - last[1]), 0))
        last = stroke[-1]
        for i, (x, y) in enumerate(stroke if len(stroke) > 1 else []):
            points.append((x, y, 0.4 + 2.6 * math.sin(math.pi * i / (len(stroke) - 1)) + 0.2 * math.sin(i / 4)))
    time = [0.0]
    for _ in points[1:]:
        time.append(time[-1] + PERIOD * (1 if even_clock else chance.uniform(0.75, 1.25)))
    return from_path([p[0] for p in points], [p[1] for p in points], time, [p[2] for p in points])


def writing(seed: int, even_clock: bool = False) -> Pen:
    chance = random.Random(seed)
    strokes = []
    for start in (-18, -5, 8):
        turn, width, height = chance.uniform(0.22, 0.34), chance.uniform(1.5, 2.5), chance.uniform(6, 9)
        strokes.append([(start + i / 6 + width * math.sin(turn * i),
                         height * math.cos(turn * i) * (0.7 + 0.3 * math.sin(i / 11)) + start / 8)
                        for i in range(chance.randint(55, 70))])
    return traced(strokes, chance, even_clock)


def lines(seed: int, even_clock: bool = False) -> Pen:
    chance = random.Random(seed)
    along = [(i / 3, chance.uniform(-0.05, 0.05)) for i in range(61)]
    return traced([[(a - 18, b) for a, b in along], [(b + 12, a - 10) for a, b in along]], chance, even_clock)


def circle(seed: int, even_clock: bool = False) -> Pen:
    chance = random.Random(seed)
    polar = [(10 + chance.uniform(-0.05, 0.05), 2 * math.pi * i / 100) for i in range(104)]
    return traced([[(r * math.cos(a), r * math.sin(a)) for r, a in polar]], chance, even_clock)


def changed(names: str, change: Callable[[float], float]) -> Callable[[Pen], Pen]:
    return lambda pen: pen | {name: [change(value) for value in pen[name]] for name in names.split()}


def times(names: str, factor: float) -> Callable[[Pen], Pen]:
    return changed(names, lambda value: value * factor)


def rows(chosen: slice) -> Callable[[Pen], Pen]:
    return lambda pen: {name: values[chosen] for name, values in pen.items()}


def without(gone: str) -> Callable[[Pen], Pen]:
    return lambda pen: {name: values for name, values in pen.items() if name not in gone.split()}


def from_zero(pen: Pen) -> Pen:
    return changed("T", lambda time: time - pen["T"][0])(pen)


def tip_states(landing: float, lifts: list[float]) -> Callable[[Pen], Pen]:
    """Sets S on the first sample of each stroke, and by turns on the first sample after each."""
    def change(pen: Pen) -> Pen:
        pressed = [force > 0 for force in pen["F"]]
        after = itertools.cycle(lifts)
        return pen | {"S": [float(now) if before == now else landing if now else next(after)
                            for before, now in zip([False] + pressed, pressed)]}
    return change


def with_a_dot(state: float) -> Callable[[Pen], Pen]:
    """The pen touches for one sample before the first stroke."""
    return lambda pen: pen | {"F": [0, 1, 0, 0] + pen["F"][4:], "S": [0, state, 0, 0, 0] + pen["S"][5:]}


def unsteady(pen: Pen) -> Pen:
    """The hand wavers by a few millimetres."""
    return pen | {"Y": [y + 2.5 * math.sin(i / 5) for i, y in enumerate(pen["Y"])]}


def as_csv(pen: Pen) -> str:
    table = [",".join(f"{value:.{DECIMALS}f}" for value in row) for row in zip(*pen.values())]
    return "\n".join([",".join(pen)] + table) + "\n"
