"""`sigconform inspect`, run as a user would, on the example records and on records that are packed here."""
import base64
import csv
import json
import os
import struct
import subprocess
import unittest
import zipfile

from support import EXAMPLES, PROGRAM, InScratchFolder

SAMPLES = [(0, 0, 0), (40, -8, 1), (80, 20, 2), (120, 60, 3)]


def packed_record(samples=SAMPLES, month=6, extended=b"", representations=1):
    """A full record of X, Y and T, at 4 steps per mm and 128 per s. Y may be -400 to 400."""
    body = struct.pack(">HBBBBBH", 2024, month, 15, 9, 30, 0, 0) + bytes(6)
    body += struct.pack(">H BH BHHH BH", 0xC100, 0x80, 0x9000, 0xE0, 0x9000, 32768 - 400, 32768 + 400, 0x80, 0xB800)
    body += len(samples).to_bytes(3, "big")
    body += b"".join(struct.pack(">HHH", x + 32768, y + 32768, t) for x, y, t in samples)
    body += struct.pack(">H", len(extended)) + extended
    body = (struct.pack(">I", 4 + len(body)) + body) * representations
    return b"SDI\0" b"020\0" + struct.pack(">IHB", 15 + len(body), representations, 0) + body


def nodes(node):
    yield node
    for child in node.get("children", []):
        yield from nodes(child)


class Inspect(InScratchFolder):
    def program(self, *arguments, code=0, given=b""):
        done = subprocess.run([PROGRAM, *arguments], cwd=self.folder, input=given, capture_output=True, timeout=60)
        self.assertEqual(done.returncode, code, (arguments, done.stdout[-2000:], done.stderr))
        return done

    def inspect(self, content, *arguments, code=0):
        (self.folder / "in.bin").write_bytes(content)
        return self.program("inspect", "in.bin", *arguments, code=code)

    def tree(self, content, *arguments, code=0):
        return json.loads(self.inspect(content, "--json", "-", *arguments, code=code).stdout)

    def test_each_format_has_a_field_for_every_byte(self):
        for name in ["full", "compressed", "compact", "full-2007", "compact-2007", "processed"]:
            with self.subTest(name):
                path = EXAMPLES / "good" / (name + ".bin")
                record, = json.loads(self.program("inspect", path, "--json", "-").stdout)["records"]
                self.assertEqual(record["format"], name)
                leaves = [node for part in record["parts"] for node in nodes(part) if "children" not in node]
                self.assertEqual(sum(leaf.get("length", 0) for leaf in leaves), path.stat().st_size)
                self.assertLessEqual({leaf["kind"] for leaf in leaves}, {"field", "sample", "left-out"})

    def test_a_finding_stands_under_its_field(self):
        text = self.inspect(packed_record(month=13), code=1).stdout.decode()
        self.assertRegex(text, r"0x0015 +0D +month +13\n +\^ error T-11 ")

    def test_findings_are_those_of_check(self):
        content = packed_record(SAMPLES + [(0, 999, 1)], month=0)
        inspected = self.tree(content, code=1)["records"][0]
        checked = json.loads(self.program("check", "in.bin", "--json", "-", code=1).stdout)["records"][0]
        self.assertEqual(inspected["findings"], checked["findings"])
        holders = {inspected["findings"][index]["id"]: node["name"]
                   for node in nodes(inspected["parts"][0]) for index in node.get("findings", [])}
        self.assertEqual(holders, {"T-11": "month", "C-within-range": "sample 5", "C-time-order": "sample 5"})
        self.inspect(packed_record(SAMPLES + [(0, 999, 1)]), "--suite", "annex-a")

    def test_broken_input_is_shown_as_far_as_it_goes(self):
        text = self.inspect(packed_record()[:-5], code=1).stdout.decode()
        self.assertRegex(text, r"sample 3 +X 20 mm, Y 5 mm")
        self.assertRegex(text, r"extended data length +unreadable")
        self.assertIn(b"C-format", self.inspect(b"", code=1).stdout)
        self.assertIn(b"25 50 44 46", self.inspect(b"%PDF-1.7\n\x80\x81\0", code=1).stdout)
        self.assertIn(b"--max-size", self.inspect(packed_record(), "--max-size", "20", code=3).stdout)

    def test_a_compact_block_is_inconclusive_without_its_parameters(self):
        block = bytes.fromhex("5F2E 04 ACF2 A9E2")
        self.assertIn(b"--params", self.inspect(block, code=3).stdout)
        (self.folder / "p").write_bytes(bytes.fromhex("B109 8607 C080 00 00 84B480"))
        self.assertIn(b"X 44, Y 114", self.inspect(block, "--params", "p").stdout)

    def test_wrapped_input_and_several_records(self):
        text = self.program("inspect", "-", given=base64.encodebytes(packed_record())).stdout
        self.assertIn(b"X 10 mm, Y -2 mm", text)
        with zipfile.ZipFile(self.folder / "two.zip", "w") as archive:
            archive.writestr("good", packed_record())
            archive.writestr("bad", packed_record(month=0))
        both = (self.folder / "two.zip").read_bytes()
        self.assertEqual([(record["path"], record["verdict"]) for record in self.tree(both, code=1)["records"]],
                         [("in.bin!good", "pass"), ("in.bin!bad", "fail")])
        self.assertEqual(len(self.tree(both, "--record", "1")["records"]), 1)
        self.assertIn(b"2 records", self.inspect(both, "--record", "3", code=2).stderr)

    def test_csv_has_every_sample_in_real_units(self):
        many = [(i % 300, -(i % 7), i) for i in range(3000)]
        rows = list(csv.reader(self.inspect(packed_record(many), "--csv", "-").stdout.decode().splitlines()))
        self.assertEqual(rows[0], ["X (mm)", "Y (mm)", "T (s)"])
        self.assertEqual([[float(cell) for cell in row] for row in rows[1:]],
                         [[x / 4, y / 4, t / 128] for x, y, t in many])

    def test_one_representation_can_be_chosen(self):
        two = packed_record(representations=2)
        self.assertIn(b"\n\n# record 1 representation 2\n", self.inspect(two, "--csv", "-").stdout)
        self.assertEqual(len(self.inspect(two, "--csv", "-", "--representation", "2").stdout.splitlines()), 5)
        self.assertIn(b"representation 3", self.inspect(two, "--representation", "3", code=2).stderr)

    def test_encode_reads_the_csv_back(self):
        for name in ["full", "compressed", "compact", "full-2007", "compact-2007"]:
            with self.subTest(name):
                source = EXAMPLES / "good" / (name + ".bin")
                self.program("inspect", source, "--csv", name + ".csv")
                self.program("encode", name + ".csv", "-o", name + ".sdi")
                self.program("check", name + ".sdi", source, "--source", name + ".csv")

    def test_an_output_never_replaces_an_input(self):
        (self.folder / "link").symlink_to("in.bin")
        (self.folder / "p").write_bytes(b"\xB1\0")
        (self.folder / "in.params").write_bytes(b"\xB1\0")
        for arguments in ["--json in.bin", "--csv ./in.bin", "--html link", "--params p --csv p", "--csv in.params",
                          "--json a --csv a", "--json - --csv -"]:
            with self.subTest(arguments):
                self.inspect(packed_record(), *arguments.split(), code=2)
                self.assertEqual((self.folder / "in.bin").read_bytes(), packed_record())
                self.assertEqual(sorted(os.listdir(self.folder)), ["in.bin", "in.params", "link", "p"])

    def test_a_run_that_cannot_be_made_says_why(self):
        self.assertIn(b"folder", self.program("inspect", ".", code=2).stderr)
        self.assertIn(b"nowhere", self.program("inspect", "nowhere", code=2).stderr)
        self.assertIn(b"/dev/full", self.inspect(packed_record(), "--csv", "/dev/full", code=2).stderr)

    def test_no_escape_sequence_reaches_the_terminal(self):
        name = b"\x1b[2J\xff.bin"
        (self.folder / os.fsdecode(name)).write_bytes(packed_record(extended=b"a long note \x1b]0;title\x07"))
        text = self.program("inspect", name).stdout.decode()
        self.assertNotIn("\x1b", text)
        self.assertIn(r"a long note \x1B]0;title", text)


if __name__ == "__main__":
    unittest.main()
