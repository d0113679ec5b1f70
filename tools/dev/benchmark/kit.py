"""Times the test kit's clients against one process for each record, and watches the pipe's memory."""

import base64
import importlib
import statistics
import subprocess
import sys
import threading
import time
from pathlib import Path

from timing import print_row

KIT = Path(__file__).resolve().parents[2] / "kit"
COUNT = 1000


def python_seconds(program: str, records: list[bytes]) -> list[float]:
    client = importlib.import_module("sigconform").Sigconform
    start = time.perf_counter()
    with client(program) as s:
        for record in records:
            s.assert_conforms(record)
    middle = time.perf_counter()
    for record in records:
        subprocess.run([program, "check", "-", "--json", "-"], input=record, capture_output=True, check=True)
    return [middle - start, time.perf_counter() - middle]


def java_seconds(program: str) -> list[float]:
    """Each round has a new Java, so that the client gains nothing from having run before."""
    return [float(word) for word in subprocess.check_output(["java", "KitTiming", program, "records"]).split()]


def pipe_megabytes(program: str, records: list[bytes], count: int) -> float:
    """The peak, with a faulty record and a bad line among each hundred requests."""
    lines = [b'{"op":"check","record":"%b"}\n' % base64.b64encode(each) for each in [*records[:98], records[0][:-9]]]
    with subprocess.Popen([program, "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as pipe:
        requests, answers = pipe.stdin, pipe.stdout
        assert requests and answers

        def send() -> None:
            assert requests
            requests.writelines([*lines, b"{\n"] * (count // 100))
            requests.flush()

        threading.Thread(target=send).start()
        for _ in range(count):
            answers.readline()
        return int(Path(f"/proc/{pipe.pid}/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6


def time_kit(program: str, different: list[bytes], rounds: int) -> None:
    records = [different[index % len(different)] for index in range(COUNT)]
    Path("records").mkdir()
    for index, record in enumerate(records):
        Path(f"records/{index}").write_bytes(record)
    sys.path.insert(0, str(KIT / "python"))
    sources = [Path(__file__).with_name("KitTiming.java"), *KIT.glob("java/sigconform/*.java")]
    subprocess.run(["javac", "-d", ".", *sources], check=True)
    for language, times in [("Java", [java_seconds(program) for _ in range(rounds)]),
                            ("Python", [python_seconds(program, records) for _ in range(rounds)])]:
        first, second = (statistics.median(column) for column in zip(*times))
        print_row(f"{COUNT:,} records from {language}, with the kit / one `check --json` each", first, second, 0.05)
    many, few = (pipe_megabytes(program, records, count) for count in (1_000_000, 1000))
    print(f"| Memory of `pipe`, 1,000,000 / 1,000 requests | {many:.1f} MB | {few:.1f} MB | {many / few:.2f} | 1.10 |")
