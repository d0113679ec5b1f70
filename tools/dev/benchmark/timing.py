"""Times commands against each other."""

import os
import statistics
import sys
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Command:
    words: list[str]
    exit_code: int = 0

    def seconds(self) -> float:
        """Stops the benchmark on any other exit code, since a run that went wrong may well be a fast one."""
        no_output = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
        start = time.perf_counter()
        _, status = os.waitpid(os.posix_spawnp(self.words[0], self.words, os.environ, file_actions=no_output), 0)
        elapsed = time.perf_counter() - start
        if os.waitstatus_to_exitcode(status) != self.exit_code:
            sys.exit(f"{' '.join(self.words[:4])} exited with {os.waitstatus_to_exitcode(status)}")
        return elapsed


def median_seconds(first: Command, second: Command, rounds: int) -> tuple[float, float]:
    """The two take turns, so that they share whatever else the machine does. A first round warms the caches."""
    times = [(first.seconds(), second.seconds()) for _ in range(rounds + 1)][1:]
    return statistics.median(pair[0] for pair in times), statistics.median(pair[1] for pair in times)


def print_row(work: str, first: float, second: float, goal: float) -> None:
    print(f"| {work} | {first * 1000:.1f} ms | {second * 1000:.1f} ms | {first / second:.2f} | {goal:.2f} |",
          flush=True)
