"""Makes its data, times each pair of commands in one run, and prints the ratios as a Markdown table."""

import argparse
import os
import struct
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from kit import time_kit
from mistaken import MOVING_THE_HEADER, Encoder, random_triples
from records import Writing, record
from timing import Command, median_seconds, print_row
from workbench import time_workbench

FILES_PER_FOLDER = 1000
ROOT = Path(__file__).resolve().parents[3]


class Benchmark:
    def __init__(self, program: str, page: Path, rounds: int) -> None:
        self.program = program
        self.page = page
        self.rounds = rounds
        self.writings = [Writing.made_up(seed) for seed in range(50)]
        self.full_records = [record(writing.full()) for writing in self.writings]

    def check(self, *arguments: str, exit_code: int = 0) -> Command:
        return Command([self.program, "check", *arguments], exit_code)

    def compare(self, work: str, ours: Command, other: Command, goal: float, more_rounds: int = 1) -> None:
        print_row(work, *median_seconds(ours, other, self.rounds * more_rounds), goal)

    def batch(self) -> None:
        write_files("batch", self.full_records, 40_000)
        junit = self.check("batch", "--junit", "junit.xml")
        subprocess.run(["cc", "-O2", "-pthread", "-o", "read_files", Path(__file__).with_name("read_files.c")],
                       check=True)
        floor = Command(["./read_files", "batch", "40000"])
        self.compare("40,000 records with `--junit` / only opening and reading them", junit, floor, 2, more_rounds=2)
        cat = Command(["find", "batch", "-type", "f", "-exec", "cat", "{}", "+"])
        self.compare("The same / `find -exec cat`", junit, cat, 1)
        with_xml = Command([*junit.words, "--xml", "report.xml"])
        self.compare("The same with `--xml` too / `find -exec cat`", with_xml, cat, 2)

    def archive(self) -> None:
        write_zip("batch.zip", self.full_records, 40_000, zipfile.ZIP_DEFLATED)
        self.compare("40,000 records in one Zip, with `--junit` / `unzip -tq`",
                     self.check("batch.zip", "--junit", "junit.xml"), Command(["unzip", "-tq", "batch.zip"]), 0.6)

    def faulty(self) -> None:
        # Findings with the same words share them, so no encoder may write a signature twice.
        writings = [Writing.made_up(seed) for seed in range(FILES_PER_FOLDER)]
        triples = random_triples(40_000 // FILES_PER_FOLDER, MOVING_THE_HEADER)
        write_files("faulty", [Encoder(triple).record(each) for triple in triples for each in writings], 40_000)
        whole = self.check("faulty", "--junit", "junit.xml", exit_code=1)
        # The same encoders, since mistakes differ in what they cost.
        tenth = Command([*whole.words, "--include", "*0.bin"], 1)
        self.compare("40,000 / 4,000 records with three mistakes", whole, tenth, 11)
        print_memory("Memory for those 40,000", whole, 200)

    def library(self) -> None:
        records = [record(Writing.made_up(seed, 175).full()) for seed in range(50)]
        first = write_files("small", records, 40_000)[0]
        build = ROOT / "build"
        subprocess.run(["c++", "-std=c++20", "-O2", "-o", "calls", Path(__file__).with_name("library_calls.cpp"),
                        f"-I{build}/include", f"-L{build}", f"-Wl,-rpath,{build}", "-lsigconform"], check=True)
        self.compare("40,000 calls of the library on 2 kB / a batch with `--jobs 1`",
                     Command(["./calls", first, "40000"]), self.check("small", "--jobs", "1"), 3)

    def kit(self) -> None:
        time_kit(self.program, self.full_records, min(self.rounds, 3))

    def workbench(self) -> None:
        write_zip("batch.zip", self.full_records, 10_000, zipfile.ZIP_DEFLATED)
        time_workbench(self.page, self.program, min(self.rounds, 5))

    def large(self) -> None:
        Path("large").write_bytes(record(Writing.made_up(1, 500).full(16_000)))
        cksum = Command(["cksum", "large"])
        self.compare("One record of 8 million samples / `cksum`", self.check("large"), cksum, 4, more_rounds=3)

    def compressed(self) -> None:
        write_files("compressed", [record(each.compressed(), identifier=b"SCD") for each in self.writings], 5000)
        streams = write_files("streams", [each.bzip2_stream() for each in self.writings], 5000)
        alone = self.check("compressed", "--jobs", "1")
        self.compare("5,000 bzip2 records, `--jobs 1` / `bzip2 -dc`", alone, Command(["bzip2", "-dc", *streams]), 1.3)
        self.compare("The same with `--jobs 2` / `--jobs 1`", self.check("compressed", "--jobs", "2"), alone, 1 / 1.7)

    def start(self) -> None:
        Path("one").write_bytes(self.full_records[0])
        version = Command([self.program, "--version"])
        self.compare("One record / `sigconform --version`", self.check("one"), version, 3, more_rounds=20)
        through_env = Command(["env", *self.check("one").words])
        self.compare("One record, through `env` / `env true`", through_env, Command(["env", "true"]), 3, more_rounds=20)

    def scale(self, what: str, count: int, make: Callable[[str, int], object], exit_code: int = 0) -> None:
        paths = [f"{what} {size}" for size in (10 * count, count)]
        make(paths[0], 10 * count)
        make(paths[1], count)
        large, small = (self.check(path, exit_code=exit_code) for path in paths)
        self.compare(f"{10 * count:,} / {count:,} {what}", large, small, 11)

    def scaling(self) -> None:
        writing = Writing.made_up(1, 500)
        short = Writing.made_up(1, 100).full()
        wrong_length = struct.pack(">I", len(short) + 3) + short[4:]
        count_at = len(short) - 2 - 1100 - 3
        wrong_count = short[:count_at] + (90).to_bytes(3, "big") + short[count_at + 3:]

        def repeated(representation: bytes) -> Callable[[str, int], int]:
            return lambda path, count: Path(path).write_bytes(record(representation, count))

        self.scale("records", 4000, lambda path, count: write_files(path, self.full_records, count))
        self.scale("samples", 1_600_000, lambda path, count: Path(path).write_bytes(record(writing.full(count // 500))))
        self.scale("representations", 6000, repeated(short))
        self.scale("representations of a wrong length", 6000, repeated(wrong_length), 1)
        self.scale("representations with a wrong count", 6000, repeated(wrong_count), 1)
        self.scale("members of a Zip", 4000,
                   lambda path, count: write_zip(path, self.full_records, count, zipfile.ZIP_STORED))

    def memory(self) -> None:
        for index, path in enumerate(file_paths("many", 400_000)):
            if index % FILES_PER_FOLDER == 0:
                first = Path(path)
                first.write_bytes(self.full_records[0])
            else:
                os.link(first, path)
        reports = ["--junit", "junit.xml", "--xml", "report.xml", "--json", "report.json", "--html", "report.html"]
        print_memory("Memory for 400,000 records, all reports", self.check("many", *reports), 100)


def print_memory(work: str, command: Command, goal: int) -> None:
    # Through GNU time, as a child of ours would start with this script's memory on its account.
    Command(["time", "-q", "-f", "%M", "-o", "peak", *command.words], command.exit_code).seconds()
    peak = int(Path("peak").read_text()) * 1024 / 1e6
    print(f"| {work} | {peak:.0f} MB | {goal} MB | {peak / goal:.2f} | 1.00 |", flush=True)


def file_paths(folder: str, count: int) -> list[str]:
    for first in range(0, count, FILES_PER_FOLDER):
        os.makedirs(f"{folder}/{first // FILES_PER_FOLDER:03}")
    return [f"{folder}/{index // FILES_PER_FOLDER:03}/{index:06}.bin" for index in range(count)]


def write_files(folder: str, contents: list[bytes], count: int) -> list[str]:
    paths = file_paths(folder, count)
    for index, path in enumerate(paths):
        Path(path).write_bytes(contents[index % len(contents)])
    os.sync()  # or writing them back would disturb the timing
    return paths


def write_zip(path: str, contents: list[bytes], count: int, method: int) -> None:
    with zipfile.ZipFile(path, "w", method) as packed:
        for index in range(count):
            packed.writestr(f"{index:06}.bin", contents[index % len(contents)])


def main() -> None:
    parts = ["batch", "archive", "faulty", "library", "large", "compressed", "start", "scaling", "memory",
             "kit", "workbench"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("page", type=Path, help="the workbench")
    parser.add_argument("--only", choices=parts, action="append", help="run this part; may be repeated")
    parser.add_argument("--rounds", type=int, default=9, help="how often each pair is timed")
    arguments = parser.parse_args()
    benchmark = Benchmark(os.path.abspath(arguments.program), arguments.page.resolve(), arguments.rounds)
    print("| Work / beside | First | Second | Ratio | Goal, at most |\n|---|--:|--:|--:|--:|")
    for part in arguments.only or parts:
        with tempfile.TemporaryDirectory(prefix="sigconform-benchmark-") as folder:
            os.chdir(folder)
            getattr(benchmark, part)()


if __name__ == "__main__":
    main()
