"""Finds the program, keeps it running, and exchanges lines of JSON with it."""

from __future__ import annotations

import atexit
import base64
import collections
import contextlib
import functools
import importlib.resources
import json
import os
import platform
import shutil
import subprocess
import tempfile
import threading
import weakref
from typing import Any, Union

_PROGRAMS = {("Linux", "x86_64"): "sigconform-linux-x86_64", ("Linux", "aarch64"): "sigconform-linux-aarch64",
             ("Windows", "AMD64"): "sigconform.exe"}


class SigconformError(RuntimeError):
    """The program could not be started, ended, or refused a request. A faulty record is a Result, and never this."""


def _plain(value: object) -> object:
    if isinstance(value, (bytes, bytearray, memoryview)):
        return base64.b64encode(value).decode()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"an option cannot be a {type(value).__name__}")


_ENCODER = json.JSONEncoder(default=_plain, separators=(",", ":"), allow_nan=False)


def _line_of(request: dict[str, Any]) -> bytes:
    """The record needs no escaping, and is most of the line. So it does not go through the encoder."""
    if not isinstance(request.get("record"), bytes):
        return _ENCODER.encode(request).encode() + b"\n"
    record = base64.b64encode(request.pop("record"))
    return b'{"record":"%b",%b\n' % (record, _ENCODER.encode(request)[1:].encode())


@functools.cache
def _packed_program() -> Union[str, None]:
    name = _PROGRAMS.get((platform.system(), platform.machine()))
    packed = importlib.resources.files("sigconform") / "programs" / (name or "none")
    if name is None or not packed.is_file():
        return None
    if os.access(str(packed), os.X_OK):
        return str(packed)
    # The package is still zipped, or what unpacked it did not keep the right to run the file.
    folder = tempfile.mkdtemp(prefix="sigconform-")
    owner = os.getpid()
    atexit.register(lambda: shutil.rmtree(folder, ignore_errors=True) if os.getpid() == owner else None)
    path = os.path.join(folder, name)
    with open(path, "wb") as file:
        file.write(packed.read_bytes())
    os.chmod(path, 0o700)
    return path


def _find_program() -> str:
    program = os.environ.get("SIGCONFORM") or _packed_program() or shutil.which("sigconform")
    if program is None:
        raise SigconformError(
            f"This package holds no sigconform program for {platform.system()} on {platform.machine()}, and there is "
            "none on the PATH. Install sigconform from its npm package or its source, and put it on the PATH or name "
            "it in the variable SIGCONFORM.")
    return program


def _end(child: subprocess.Popen[bytes], owner: int) -> None:
    if os.getpid() != owner:
        return
    assert child.stdin and child.stdout
    with contextlib.suppress(OSError):
        child.stdin.close()
    child.kill()
    child.stdout.close()
    child.wait()


class Process:
    """If the program dies, that request fails and the next one starts it again."""

    def __init__(self, program: Union[str, os.PathLike[str], None]) -> None:
        self._program = os.fspath(program or _find_program())
        self._lock = threading.Lock()
        self._is_closed = False
        self._start()

    def _start(self) -> None:
        try:
            self._child = subprocess.Popen([self._program, "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                           stderr=subprocess.STDOUT)
        except OSError as error:
            raise SigconformError(f"Cannot start {self._program}: {error.strerror}. Name a sigconform program that "
                                  "runs here in the variable SIGCONFORM.") from None
        self._owner = os.getpid()
        self._end = weakref.finalize(self, _end, self._child, self._owner)

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            self._end()

    def ask(self, **request: Any) -> dict[str, Any]:
        line = _line_of(request)
        with self._lock:
            if self._is_closed:
                raise SigconformError("This Sigconform is closed.")
            if not self._end.alive or self._owner != os.getpid():  # a forked process needs a program of its own
                self._start()
            try:
                answer: dict[str, Any] = json.loads(self._exchange(line))
            except BaseException:
                self._end()  # or the next request could get the answer to this one
                raise
        if "error" in answer:
            raise SigconformError(answer["error"])
        return answer

    def _exchange(self, line: bytes) -> str:
        child = self._child
        assert child.stdin and child.stdout
        with contextlib.suppress(OSError):  # what it said before it ended tells more than this error
            child.stdin.write(line)
            child.stdin.flush()
        said: collections.deque[str] = collections.deque(maxlen=10)
        for received in child.stdout:
            if received.startswith(b"{") and received.endswith(b"\n"):
                return received.decode()
            said.append(received.decode(errors="replace").strip()[:300])
        with contextlib.suppress(subprocess.TimeoutExpired):
            child.wait(5)
        raise SigconformError("\n".join([f"{self._program} ended with the code {child.returncode}.", *said]))
