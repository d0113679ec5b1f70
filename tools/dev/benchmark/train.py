"""Gives a program the usual kinds of work, so that the compiler can learn from it which code runs often."""

import subprocess
import sys
import tempfile
from pathlib import Path

from mistaken import Encoder, random_triples
from records import Writing, record


def main(program: str) -> None:
    writings = [Writing.made_up(seed, 200 + 20 * seed) for seed in range(20)]
    mistaken = [Encoder(triple).record(each) for triple in random_triples(100) for each in writings]
    batches = {"good": 250 * [record(each.full()) for each in writings], "mistaken": mistaken}
    with tempfile.TemporaryDirectory() as folder:
        def run(*arguments: str, exit_code: int = 0) -> None:
            if subprocess.run([program, *arguments], cwd=folder, stdout=subprocess.DEVNULL).returncode != exit_code:
                sys.exit(f"sigconform {' '.join(arguments)} did not exit with {exit_code}")

        for name, contents in batches.items():
            Path(folder, name).mkdir()
            for index, content in enumerate(contents):
                Path(folder, name, f"{index:04}.bin").write_bytes(content)
            # Threads would spoil each other's counts.
            run("check", name, "--jobs", "1", "--junit", "junit.xml", exit_code=0 if name == "good" else 1)
        for _ in range(20):
            run("check", "good/0000.bin")


if __name__ == "__main__":
    main(sys.argv[1])
