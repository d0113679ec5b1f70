"""Inputs that ask for too much get their verdict in 1 GiB of address space."""
import bz2
import io
import json
import lzma
import resource
import struct
import subprocess
import zipfile
import zlib

from support import GOOD, PROGRAM, InScratchFolder, errors

GIB = 1 << 30
HEADER = b"\xff" * 9 + bytes(6)
X_Y_T = b"\xc1\x00" + bytes(3)


def record(identifier, content, count=1):
    body = (struct.pack(">I", len(content) + 6) + content + bytes(2)) * count
    return identifier + b"\x00020\0" + struct.pack(">IHB", 15 + len(body), count, 0) + body


def compressed(algorithm, data, samples=10, count=1, channels=X_Y_T):
    header = HEADER + channels + samples.to_bytes(3, "big") + struct.pack(">BI", algorithm, len(data))
    return record(b"SCD", header + data, count)


def deflated_zeros(mebibytes):
    packer = zlib.compressobj(9, wbits=-15)
    block = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    return block * mebibytes + packer.flush()


class Limits(InScratchFolder):
    def limited(self, *arguments, code):
        return self.check(*arguments, "--jobs", "1", code=code,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (GIB, GIB)))

    def judge(self, content, *more, code):
        if content is not None:
            self.put("input", content)
        return json.loads(self.limited("input", "--json", "-", *more, code=code).stdout)

    def assert_names(self, report, words):
        self.assertIn(words, json.dumps(report["records"]))

    def test_a_small_record_that_decompresses_to_8_gb(self):
        self.assertEqual(errors(self.judge(compressed(0, bz2.compress(bytes(32 << 20)) * 256), code=1)), {"T-583"})
        self.assertEqual(errors(self.judge(compressed(3, deflated_zeros(8192)), code=1)), {"T-583"})

    def test_a_header_that_really_allows_more_than_the_limit(self):
        content = compressed(3, deflated_zeros(512), samples=0xFFFFFF, channels=b"\xff\xff" + bytes(16))
        self.assert_names(self.judge(content, code=3), "256 MiB")

    def test_many_representations_share_the_limit(self):
        report = self.judge(compressed(0, bz2.compress(bytes(6 << 20)), samples=1 << 20, count=65535), code=1)
        self.assert_names(report, "256 MiB")

    def test_an_lzma_header_that_asks_for_4_gib(self):
        data = lzma.compress(b"\x80\x00" * 30, lzma.FORMAT_ALONE)
        self.judge(compressed(6, data), code=0)
        self.assert_names(self.judge(compressed(6, data[:1] + b"\xff" * 4 + data[5:]), code=3), "256 MiB")

    def test_all_counts_at_their_maximum(self):
        for start in [b"SDI\x00020\0", b"SCD\x00020\0", b"SPD\x00010\0", b"SDI\0 10\0", b"\x7f\x2e\x84"]:
            for size in [64, 4 << 20]:
                with self.subTest(start=start, size=size):
                    self.assertEqual(self.judge(start + b"\xff" * size, code=1)["verdict"], "fail")

    def test_an_8_gib_file(self):
        with self.put("input", GOOD).open("ab") as file:
            file.truncate(8 * GIB)
        self.assert_names(self.judge(None, code=3), "256 MiB")

    def test_the_size_limit_can_be_moved(self):
        self.judge(GOOD, "--max-size", str(len(GOOD)), code=0)
        self.assert_names(self.judge(GOOD, "--max-size", str(len(GOOD) - 1), code=3), "--max-size")

    def test_40_nested_archives(self):
        content = GOOD
        for _ in range(40):
            packed = io.BytesIO()
            with zipfile.ZipFile(packed, "w") as archive:
                archive.writestr("a", content)
            content = packed.getvalue()
        self.assert_names(self.judge(content, code=3), "--max-nesting")
        self.judge(content, "--max-nesting", "40", code=0)

    def test_a_diagnosis_that_runs_out_of_memory_is_left_out_and_the_verdict_stays(self):
        count = 2_000_000
        samples = count * b"\x80\0\x80\0\0\0"
        self.put("input", record(b"SDI", HEADER + X_Y_T + count.to_bytes(3, "big") + samples) + b"\n")

        def judged_within(mebibytes):
            said = subprocess.run([PROGRAM, "check", "input", "--jobs", "1", "--json", "-"], cwd=self.folder,
                                  capture_output=True,
                                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, 2 * (mebibytes << 20,)))
            self.assertEqual(said.returncode, 1, said.stderr)
            return json.loads(said.stdout)["records"][0]
        roomy = judged_within(1024)
        self.assertEqual([each["id"] for each in roomy["mistakes"]], ["M-line-break"])
        tight = next(each for each in map(judged_within, range(200, 0, -8)) if not each["mistakes"])
        self.assertEqual([each["id"] for each in tight["findings"]], [each["id"] for each in roomy["findings"]])

    def test_xml_nested_200000_deep(self):
        self.assert_names(self.judge("<a>" * 200_000 + "</a>" * 200_000, code=3), "limit")

    def test_yaml_nested_200000_deep(self):
        self.put("input", GOOD)
        for opening, closing in [("[", "]"), ("{a: ", "}"), ("- ", "")]:
            with self.subTest(opening):
                self.put("deep.yaml", opening * 200_000 + "x" + closing * 200_000)
                for option in ["--suite", "--statement"]:
                    self.assertIn(b"limit of 32 levels", self.limited("input", option, "deep.yaml", code=2).stderr)

    def test_a_baseline_nested_200000_deep(self):
        self.put("input", GOOD)
        self.put("deep.json", '{"records": ' + "[" * 200_000 + "]" * 200_000 + "}")
        self.assertIn(b"deep.json", self.limited("input", "--baseline", "deep.json", code=2).stderr)
