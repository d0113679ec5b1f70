"""Each released program gives the same bytes as the ordinary build, for every command, format and codec."""
import base64
import bz2
import gzip
import io
import lzma
import os
import re
import shutil
import tarfile
import zipfile

from released import LAUNCHER, programs
from support import BAD_MONTH, GOOD, PROGRAM, ROOT, InScratchFolder

REPORTS = "--json out/{0}.json --xml out/{0}.xml --junit out/{0}.junit --html out/{0}.html"
ALGORITHMS = ["bzip2", "lzw", "gzip", "deflate", "ppmd", "lzma", "zip", "zlib", "xz", "lzma-7z"]
FORMATS = ["full", "compact", "full-2007", "compact-2007", "processed"]
MEMBERS = {"подпись/署名 😀.bin": GOOD, "é.bin": BAD_MONTH}
REQUESTS = b"".join(b'{"op": "check", "record": "%b"}\n' % base64.b64encode(each) for each in MEMBERS.values())

# Each is an exit code and a command line.
STEPS = [
    (0, "--help"), (0, "list --json"), (0, "explain R13 T-11 D5"), (0, "sheet"), (0, "corpus out/corpus"),
    (1, "check corpus --suite best-practice --verbose " + REPORTS.format("corpus")),
    (1, "check wrapped --draw " + REPORTS.format("wrapped")),
    (0, "check examples/faulty --baseline baseline-utf16.json"),
    (0, "check examples/good --suite suites/default.yaml --include *[lt].bin --json -"),
    (0, "campaign campaign/plan.yaml --out out/campaign"),
    (0, "verify out/campaign --plan campaign/plan.yaml"),
    (0, "issue out/campaign --plan campaign/plan.yaml --date 2026-03-20 --signer Example"),
    (0, "pipe"),
    (0, "statement examples/good"),
    (0, "encode examples/faulty/little-endian-length.bin --repair -o out/repaired.bin"),
    (1, "check lengths --verbose --json out/lengths.json"),
    (0, "inspect examples/good/full.bin --json out/fields.json --csv out/samples.csv --html out/fields.html"),
    *[(0, f"encode pen-utf16.csv --to {name} -o out/{name}.bin") for name in FORMATS],
    *[(0, f"encode pen.csv --to compressed --algorithm {name} -o out/{name}.bin") for name in ALGORITHMS],
    (0, "check out/full.bin out/processed.bin --source pen.csv --json -"),
    (2, "check absent"),
]


def first_difference(name, expected, actual):
    at = len(os.path.commonprefix([expected, actual]))
    return f"\n{name}:" + "".join(f"\n {each[max(0, at - 100):at + 100]}" for each in (expected, actual))


class SameResults(InScratchFolder):
    def add_wrapped_records(self):
        tar = io.BytesIO()
        with tarfile.open(fileobj=tar, mode="w") as archive:
            for name, content in MEMBERS.items():
                archive.add(self.put(f"inputs/wrapped/plain/{name}", content), name)
        for ending, pack in {"gz": gzip.compress, "bz2": bz2.compress, "xz": lzma.compress}.items():
            self.put(f"inputs/wrapped/a.tar.{ending}", pack(tar.getvalue()))
        for method in [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]:
            with zipfile.ZipFile(self.folder / f"inputs/wrapped/{method}.zip", "w", method) as archive:
                for name, content in MEMBERS.items():
                    archive.writestr(name, content)
        old_zip = io.BytesIO()
        with zipfile.ZipFile(old_zip, "w") as archive:
            archive.writestr("folder\\OLD_NAME", GOOD)
        self.put("inputs/wrapped/old.zip", old_zip.getvalue().replace(b"OLD_NAME", "grün.bin".encode("cp437")))
        for name, option in [("a.7z", "--format=7zip"), ("a.tar.zst", "--zstd"), ("gnu.tar", "--format=gnutar")]:
            self.run_here("cmake", "-E", "tar", "cf", f"../{name}", option, *MEMBERS, folder="inputs/wrapped/plain",
                          env={"LC_ALL": "C.UTF-8"})
        for encoding in ["utf-16", "utf-16-be", "utf-32"]:
            self.put(f"inputs/wrapped/{encoding}.txt", GOOD.hex(" ").encode(encoding))

    def add_lengths_that_overflow_32_bits(self):
        """WebAssembly counts bytes in 32 bits, so a sum of lengths could wrap around there and nowhere else."""
        for example in sorted((ROOT / "corpus/examples/good").glob("*.bin")):
            whole = example.read_bytes()
            for at in range(0, 120):
                for name, length in {"plain": b"\xFF\xFF\xFF\xFC", "der": b"\x84\xFF\xFF\xFF\xFE"}.items():
                    self.put(f"inputs/lengths/{example.stem}-{name}-{at}",
                             whole[:at] + length + whole[at + len(length):])

    def setUp(self):
        super().setUp()
        for folder in ["corpus/examples", "corpus/campaign", "suites", "assertions"]:
            shutil.copytree(ROOT / folder, self.folder / "inputs" / (ROOT / folder).name)
        self.add_wrapped_records()
        self.add_lengths_that_overflow_32_bits()
        self.run_here(PROGRAM, "corpus", "inputs/corpus")
        pen = self.run_here(PROGRAM, "inspect", "inputs/examples/good/full.bin", "--csv", "-").stdout.decode()
        self.put("inputs/pen.csv", pen)
        self.put("inputs/pen-utf16.csv", pen.encode("utf-16"))
        baseline = self.check("examples/faulty", "--json", "-", folder="inputs", code=1).stdout.decode()
        self.put("inputs/baseline-utf16.json", baseline.encode("utf-16"))

    def results(self, *program):
        out = self.folder / "inputs/out"
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir()
        results = {}
        for code, line in STEPS:
            done = self.run_here(*program, *line.split(), code=code, folder="inputs", input=REQUESTS)
            results[line] = done.stdout + done.stderr.replace(b"\r\n", b"\n")
        return results | {str(path.relative_to(out)): path.read_bytes() for path in out.rglob("*") if path.is_file()}

    def test_every_command_gives_the_same_bytes(self):
        expected = self.results(PROGRAM)
        commands = re.findall(r"^  ([a-z]+)  +[A-Z]", expected["--help"].decode(), flags=re.M)
        self.assertEqual({"--help", *commands}, {line.split()[0] for _, line in STEPS})
        self.assertEqual(expected["wrapped.json"].decode().count('"format": "unknown"'), 0)
        for system, file in programs().items():
            with self.subTest(system):
                actual = self.results(LAUNCHER, file)
                self.assertEqual(actual.keys(), expected.keys())
                different = [name for name in expected if actual[name] != expected[name]]
                self.assertEqual(different, [], "".join(first_difference(name, expected[name], actual[name])
                                                        for name in different[:5]))
