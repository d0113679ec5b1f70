"""Writes all that a campaign needs: records, pen data, a statement, a plan and perhaps a suite."""
import json
import pathlib
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import events
import layouts
import pens
from pens import Pen
from product import RANGES, Channels, Product, channels_of

Value = TypeVar("Value")
Document = dict[str, Any]
Files = dict[str, bytes]


def beside(name: str, content: Callable[[bytes], bytes]) -> Callable[[Files], Files]:
    """Adds a file that is made from the record of the writing."""
    return lambda files: files | {name: content(files["writing/a.bin"])}


def in_set(index: int, **keys: object) -> Callable[[list[Document]], list[Document]]:
    return lambda sets: [each | keys if i == index else each for i, each in enumerate(sets)]


def same(value: Value) -> Value:
    return value


@dataclass(frozen=True)
class Supplier:
    """Honest, unless one of the functions changes what passes through it."""
    product: Product = Product()
    # These change the record that is compared with its source. The lines and the circle stay as they should be.
    writes: Callable[[Pen], Pen] = same  # what is written, for the record and its source alike
    encodes: Callable[[Pen], Pen] = same  # what the record gets
    discloses: Callable[[Pen], Pen] = same  # what the source gets
    stores: Callable[[Channels], Channels] = same
    marks: Callable[[events.EventTypes], events.EventTypes] = same
    sums_up: Callable[[list[int]], list[int]] = same
    packs: Callable[[bytes], bytes] = same
    # These change the rest of the delivery.
    traces: Callable[[Pen], Pen] = same
    traces_with: Product | None = None
    retraces: tuple[Callable[[Pen], Pen], ...] = ()  # further traces of the lines, each drawn anew and then changed
    also_shows: "Supplier | None" = None  # another device, with evidence of its own
    signs_again: int = 0  # further signatures in the record
    source_files: int = 1  # or one for each signature
    files: Callable[[Files], Files] = same
    asks: Document = field(default_factory=dict)  # keys of the plan
    also_delivers: Product | None = None  # in a set with no evidence
    states: Document = field(default_factory=dict)
    plans: Callable[[list[Document]], list[Document]] = same
    suite: Document | None = None
    table: Document | None = None


def record_files(supplier: Supplier, product: Product, pen: Pen, stem: str) -> Files:
    channels = supplier.stores(channels_of(product, supplier.encodes(pen)))
    if product.format == "processed":
        record = layouts.processed(product, channels, supplier.marks(events.event_types(product, channels)),
                                   supplier.sums_up(events.overall_features(product, channels)))
    else:
        record = layouts.time_series(product, channels)
    parameters = layouts.parameters(product, channels) if product.is_compact else b""
    if product.parameters_apart:
        return {stem + ".bin": supplier.packs(record), stem + ".params": parameters}
    return {stem + ".bin": supplier.packs(parameters + record)}


def statement(product: Product) -> Document:
    """It claims what the product does, and attests only what the product has."""
    optional = {"R40 R57 Q07-12 Q07-13": True, "R41 R42 R43 Q07-14": product.ranges,
                "R44 R45 R46 R47 Q07-15 Q07-16 Q07-17": product.statistics, "R62 Q11-30": bool(product.extended)}
    attested = {"R19 Q11-11": product.knows_time, "R21 Q11-13": product.technology != 0,
                "R23 R25 Q11-15": any(product.device), "R29 R31 Q11-17": any(product.quality or ())}
    has_header = product.format in ("full", "compressed", "processed")
    return {"version": 1, "supplier": "Example supplier", "product": "Example product", "product_version": "1",
            "formats": [product.format], "channels": product.names,
            "ranges": {name: list(ends) for name, ends in RANGES.items() if product.ranges and name in product.names},
            "technologies": [product.technology] if has_header else [],
            "devices": [dict(zip(("vendor", "type"), product.device))] if any(product.device) else [],
            "quality_algorithms": [dict(zip(("vendor", "algorithm"), product.quality))] if product.quality else [],
            "optional": {name: answer for names, answer in optional.items() for name in names.split()},
            "attestations": {name: answer for names, answer in attested.items() for name in names.split()},
            "attested_by": "Example supplier"}


def source_of(product: Product, pen: Pen) -> Pen:
    """A channel with no scale is given in raw steps."""
    wanted = {"T" if name == "DT" else name for name in product.names}
    return {name + (" [raw]" if product.scales.get(name, 1) is None else ""): values
            for name, values in pen.items() if name in wanted}


def writing_set(supplier: Supplier, written: list[Pen], files: Files) -> Document:
    product = supplier.product
    records = [record_files(supplier, product, pen, "writing/a") for pen in written]
    files |= records[0]
    if len(records) > 1:
        files["writing/a.bin"] = layouts.joined([each["writing/a.bin"] for each in records])
    sources = [supplier.discloses(source_of(product, pen)) for pen in written]
    if supplier.source_files > 1:
        files |= {f"pen/a-{i}.csv": pens.as_csv(source).encode() for i, source in enumerate(sources, 1)}
        return {"name": "writing", "records": "writing", "source": "pen"}
    files["a.csv"] = pens.as_csv({name: [value for each in sources for value in each[name]]
                                  for name in sources[0]}).encode()
    return {"name": "writing", "records": "writing", "source": "a.csv"}


def evidence(supplier: Supplier, seed: int, capture: Pen | None) -> tuple[Files, list[Document]]:
    files: Files = {}
    written = [supplier.writes(capture or pens.writing(seed + i, supplier.product.has_even_clock))
               for i in range(1 + supplier.signs_again)]
    sets = [writing_set(supplier, written, files)]
    tracer = supplier.traces_with or supplier.product
    for name, movement, again in (("lines", pens.lines, supplier.retraces), ("circle", pens.circle, ())):
        if "X" not in tracer.names or (name, tracer.format) == ("circle", "processed"):
            continue
        for i, change in enumerate((supplier.traces, *again)):
            files |= record_files(Supplier(), tracer, change(movement(seed + i, tracer.has_even_clock)), f"{name}/{i}")
        sets.append({"name": name, "records": name, "stimulus": name})
    return files, sets


def deliver(supplier: Supplier, folder: pathlib.Path, seed: int = 1, capture: Pen | None = None) -> pathlib.Path:
    """Gives the plan's path. A capture takes the place of the made-up writing."""
    product = supplier.product
    files, sets = evidence(supplier, seed, capture)
    if supplier.also_shows:
        other_files, other_sets = evidence(supplier.also_shows, seed + 10, capture)
        files |= {"second/" + name: content for name, content in other_files.items()}
        sets += [each | {key: "second/" + each[key] for key in ("name", "records", "source") if key in each}
                 for each in other_sets]
    if supplier.also_delivers:
        files |= record_files(Supplier(), supplier.also_delivers, pens.writing(seed + 1), "more")
        sets.append({"name": "more", "records": "more.bin"})
    files = supplier.files(files)
    plan = {"version": 1, "laboratory": "Example laboratory", "statement": "statement.yaml",
            "sets": supplier.plans(sets), **supplier.asks}
    if supplier.suite is not None:
        plan["suite"] = "suite.yaml"
    documents = {"plan": plan, "statement": statement(product) | supplier.states,
                 "suite": supplier.suite, "table": supplier.table}
    for name, document in documents.items():
        if document is not None:
            files[name + ".yaml"] = json.dumps({"version": 1} | document, indent=1).encode()  # JSON is YAML too
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder / "plan.yaml"
