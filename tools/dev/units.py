"""Prints clang-tidy's arguments for each unit of the build that holds one of the files, or the sources of a header.

usage: units.py COMPILE-COMMANDS FILE...
"""

import json
import re
import sys
from pathlib import Path


def sources_of(unit: Path) -> list[Path]:
    return [Path(path) for path in re.findall(r'#include "(/.*)"', unit.read_text())] or [unit]


def holds(sources: list[Path], file: Path) -> bool:
    if file.suffix != ".h":
        return file in sources
    if file.parent.name == "testing":
        return any(f'/testing/{file.name}"' in source.read_text() for source in sources)
    return any(source.parent == file.parent and not source.stem.endswith("_test") for source in sources)


def main() -> None:
    files = [Path(name).resolve() for name in sys.argv[2:]]
    units = {Path(entry["file"]) for entry in json.loads(Path(sys.argv[1]).read_text())}
    sources = {unit: sources_of(unit) for unit in units if "embedded" not in unit.name + unit.parent.parent.name}
    for unit in sorted(sources, key=lambda unit: -len(sources[unit])):
        if any(holds(sources[unit], file) for file in files):
            # A test may build its data with +, however slow that is.
            is_test = "_test.dir" in str(unit)
            print("--checks=" + ("-performance-inefficient-string-concatenation" if is_test else ""), unit, sep="\n")


if __name__ == "__main__":
    main()
