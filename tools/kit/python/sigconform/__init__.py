"""Conformance tests for signature records, for your own unit tests.

    with sigconform.Sigconform() as s:
        s.assert_conforms(record)

Keyword options are the keys of a request to `sigconform pipe`, such as source, params, suite and strict.
"""

from __future__ import annotations

import base64
import math
import os
import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Optional, Union

from ._process import Process, SigconformError

__all__ = ["PenData", "Result", "Sigconform", "SigconformError"]

Record = Union[bytes, bytearray, memoryview]


@dataclass(frozen=True)
class PenData:
    """Made-up writing for an encoder, in mm, s, N and degrees. pen["X"] is the column of X."""

    name: str
    columns: Mapping[str, list[float]] = field(repr=False)
    csv: str = field(repr=False)

    def __getitem__(self, channel: str) -> list[float]:
        return self.columns[channel]


Encoder = Callable[[PenData], Optional[Record]]
Reader = Callable[[bytes], Union[Mapping[str, Iterable[float]], str, None]]


@dataclass(frozen=True)
class Result:
    """It is true if it passed. `answer` is the program's whole answer."""

    answer: Mapping[str, Any]

    @property
    def passed(self) -> bool:
        return bool(self.answer["passed"])

    @property
    def verdict(self) -> str:
        """It is "pass", "fail" or "inconclusive"."""
        return str(self.answer["verdict"])

    @property
    def text(self) -> str:
        return str(self.answer["text"])

    @property
    def findings(self) -> list[dict[str, Any]]:
        """As in the JSON report."""
        return [finding for record in self.answer.get("records", []) for finding in record["findings"]]

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self.text


class Sigconform:
    """One running program, which several threads may share."""

    def __init__(self, program: Union[str, os.PathLike[str], None] = None) -> None:
        self._process = Process(program)

    def __enter__(self) -> Sigconform:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._process.close()

    def check(self, record: Record, **options: Any) -> Result:
        return Result(self._process.ask(op="check", record=_as_bytes(record), **options))

    def inspect(self, record: Record, **options: Any) -> Result:
        """The text shows every field. The answer also has "samples" as CSV."""
        return Result(self._process.ask(op="inspect", record=_as_bytes(record), **options))

    def encode(self, source: str, **options: Any) -> bytes:
        """A conforming record, from pen data as text."""
        return base64.b64decode(self._process.ask(op="encode", source=source, **options)["record"])

    def repair(self, record: Record, **options: Any) -> bytes:
        """The record that was meant, if known mistakes explain this one."""
        return base64.b64decode(self._process.ask(op="repair", record=_as_bytes(record), **options)["record"])

    def probe_encoder(self, encoder: Encoder, **options: Any) -> Result:
        """Calls `encoder` on each probe. It returns a record, or refuses by raising."""

        def call(probe: Mapping[str, Any]) -> dict[str, Any]:
            record = encoder(PenData(probe["name"], probe["columns"], probe["source"]))
            return {"record": None if record is None else _as_bytes(record)}

        return self._probe(call, program="encoder", **options)

    def probe_reader(self, format: str, reader: Reader, **options: Any) -> Result:
        """Calls `reader` on each probe. It returns each channel's values in real units, or refuses by raising."""

        def call(probe: Mapping[str, Any]) -> dict[str, Any]:
            samples = reader(base64.b64decode(probe["record"]))
            if samples is None or not probe["wants_samples"]:
                return {"samples": None if samples is None else {}}
            if isinstance(samples, str):
                return {"samples": samples}
            return {"samples": {str(name): [each if math.isfinite(each) else None for each in map(float, values)]
                                for name, values in samples.items()}}

        return self._probe(call, program="reader", format=format, **options)

    def assert_conforms(self, record: Record, **options: Any) -> None:
        __tracebackhide__ = True  # pytest then shows the caller's line
        _demand(self.check(record, **options))

    def assert_encoder(self, encoder: Encoder, **options: Any) -> None:
        __tracebackhide__ = True
        _demand(self.probe_encoder(encoder, **options))

    def assert_reader(self, format: str, reader: Reader, **options: Any) -> None:
        __tracebackhide__ = True
        _demand(self.probe_reader(format, reader, **options))

    def _probe(self, call: Callable[[Mapping[str, Any]], dict[str, Any]], /, **options: Any) -> Result:
        answer = self._process.ask(op="probe", **options)
        while "probe" in answer:
            try:
                reply = call(answer["probe"])
            except (MemoryError, RecursionError) as error:
                reply = {"crashed": _description(error)}
            except Exception as error:
                reply = {"refused": _description(error)}
            answer = self._process.ask(op="answer", session=answer["session"], **reply)
        return Result(answer)


def _as_bytes(record: Record) -> bytes:
    if not isinstance(record, (bytes, bytearray, memoryview)):
        raise TypeError(f"a record must be bytes, but this is {type(record).__name__}")
    return bytes(record)


def _description(error: BaseException) -> str:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    places = [f"at {frame.name} ({os.path.basename(frame.filename)}:{frame.lineno})" for frame in reversed(frames)]
    return "\n".join([f"{type(error).__name__}: {error}", *places])


def _demand(result: Result) -> None:
    __tracebackhide__ = True
    if not result.passed:
        raise AssertionError(result.text)
