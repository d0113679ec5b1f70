"""Holds every #include to the layers that CMakeLists.txt states. Prints each breach, and exits with 1 if there is one.

usage: layers.py [ROOT]
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SYSTEM_FOLDER = "engine/os"
FORMAT_FOLDER = "engine/decode"
SHARED_PART = "common"

# How the headers of each library start, by a part of the library's name in CMakeLists.txt.
LIBRARY_HEADERS = {
    "BZip2": "bzlib.h", "CLI11": "CLI/", "EXPAT": "expat.h", "LibArchive": "archive", "LibLZMA": "lzma.h",
    "Nettle": "nettle/", "ZLIB": "zlib.h", "fmt": "fmt/", "nlohmann": "nlohmann/", "pugixml": "pugixml.hpp",
    "spdlog": "spdlog/", "yaml-cpp": "yaml-cpp/", "FastFloat": "fast_float/", "utf8cpp": "utf8",
    "utf8proc": "utf8proc.h",
}
FOR_EVERYONE = ("fmt/", "spdlog/", "immintrin.h", "build_facts.h")
FOR_TESTS = ("gtest/", "gmock/", "sigconform/", *LIBRARY_HEADERS.values())


@dataclass(frozen=True)
class Layer:
    folder: str
    uses: list[str]
    headers: tuple[str, ...]


def read_layers(root: Path) -> list[Layer]:
    layers = []
    text = (root / "CMakeLists.txt").read_text()
    for arguments in re.findall(r"^ *sigconform_(?:module|folder)\(([^)]*)\)", text, re.M):
        folder, *words = arguments.split()
        section = ""
        lists: dict[str, list[str]] = {"USES": [], "LINKS": []}
        for word in words:
            if word.isupper() and word.isalpha():
                section = word
            else:
                lists.setdefault(section, []).append(word)
        headers = [header for name, header in LIBRARY_HEADERS.items() if any(name in link for link in lists["LINKS"])]
        layers.append(Layer(folder, lists["USES"], tuple(headers)))
    return layers


def layer_of(path: str, layers: list[Layer]) -> Layer | None:
    enclosing = [layer for layer in layers if path.startswith(layer.folder + "/")]
    return max(enclosing, key=lambda layer: len(layer.folder)) if enclosing else None


def is_test(path: str) -> bool:
    return path.endswith("_test.cpp") or "/testing/" in path or path.startswith("tools/dev/")


def objection_to_own_header(path: str, header: str, layers: list[Layer]) -> str | None:
    if is_test(path):
        return None
    own, other = layer_of(path, layers), layer_of(header, layers)
    if is_test(header):
        return "only tests may use test helpers"
    if own is None or other is None:
        return "CMakeLists.txt gives no layer for one of these folders"
    if own != other:
        used = Path(other.folder).name in own.uses
        return None if used else f"CMakeLists.txt does not let {own.folder} use {other.folder}"
    if Path(header).parent in (Path(path).parent, Path(own.folder), Path(own.folder, SHARED_PART)):
        return None
    return f"the parts of {own.folder} share only what lies in {own.folder}/{SHARED_PART}"


def objection_to_other_header(path: str, header: str, layers: list[Layer]) -> str | None:
    if header == "fmt/core.h":
        return "fmt 12 no longer has format() there; include fmt/format.h"
    own = layer_of(path, layers)
    is_standard = re.fullmatch(r"[a-z_]+", header) and header != "csignal"
    allowed = FOR_EVERYONE + (FOR_TESTS if is_test(path) else own.headers if own else ())
    if is_standard or header.startswith(allowed) or path.startswith(SYSTEM_FOLDER + "/"):
        return None
    return f"this is no library that CMakeLists.txt gives the folder, and system headers belong in {SYSTEM_FOLDER}"


def breaches(root: Path) -> Iterator[str]:
    layers = read_layers(root)
    for index, layer in enumerate(layers):
        for name in set(layer.uses) - {Path(earlier.folder).name for earlier in layers[:index]}:
            yield f"CMakeLists.txt: {layer.folder} uses {name}, which is not listed before it"
    for file in sorted(file for top in ("engine", "reports", "tools") for file in (root / top).rglob("*")):
        path = file.relative_to(root).as_posix()
        if file.suffix not in (".cpp", ".h") or "/node_modules/" in path or "packaging/libraries/" in path:
            continue
        for number, line in enumerate(file.read_text().splitlines(), 1):
            objection = None
            if include := re.match(r'\s*#\s*include\s*([<"])([^>"]+)', line):
                is_own = include[1] == '"' or include[2].startswith(("engine/", "reports/", "tools/"))
                objection = (objection_to_own_header if is_own else objection_to_other_header)(path, include[2], layers)
            elif re.search(r"[=!]= Format::\w", line) and not is_test(path) and not path.startswith(FORMAT_FOLDER):
                objection = "ask format_info() what the format has, or use a complete switch"
            if objection:
                yield f"{path}:{number}: {line.strip()}: {objection}"


def main() -> None:
    found = list(breaches(Path(sys.argv[1] if len(sys.argv) > 1 else ".")))
    for breach in found:
        print(breach, file=sys.stderr)
    sys.exit(1 if found else 0)


if __name__ == "__main__":
    main()
