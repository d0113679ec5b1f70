#!/usr/bin/env -S python3 -B
"""usage: write.py FOLDER [SEED]

Writes each member of the two galleries as a delivery of its own, for `sigconform campaign FOLDER/GALLERY/NAME`.
"""
import pathlib
import sys

from cheats import CHEATS
from delivery import deliver
from honest import HONEST


def main(folder: pathlib.Path, seed: int) -> None:
    for name, supplier in HONEST.items():
        deliver(supplier, folder / "honest" / name, seed)
    for name, cheat in CHEATS.items():
        deliver(cheat.supplier, folder / "cheats" / name, seed)
    print(f"{len(HONEST)} honest deliveries and {len(CHEATS)} cheats are in {folder}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or sys.argv[1].startswith("-") or not "".join(sys.argv[2:] or "1").isdecimal():
        sys.exit(__doc__)
    main(pathlib.Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1)
