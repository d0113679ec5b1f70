"""The encode command as a user meets it: files, pipes, guards and messages."""

import base64
import subprocess
import unittest
import zipfile

from support import PROGRAM, InScratchFolder

FORMATS = ["full", "compressed", "compact", "full-2007", "compact-2007", "processed"]
PEN_DATA = "X,Y,T,F\n" + "".join(f"{i * 0.37:.2f},{i * i % 17},{i / 100},{i % 9 / 4}\n" for i in range(120))


class EncodeTest(InScratchFolder):
    def setUp(self):
        super().setUp()
        (self.folder / "pen.csv").write_text(PEN_DATA)

    def run_program(self, line, status=0, **streams):
        result = subprocess.run([PROGRAM, *line.split()], cwd=self.folder, capture_output=True, timeout=60, **streams)
        self.assertEqual(result.returncode, status, result.stderr + result.stdout)
        return result

    def encoded(self, line, **streams):
        return self.run_program(f"encode {line} -o -", **streams).stdout

    def refusal(self, line, **streams):
        before = {path: path.read_bytes() for path in self.folder.iterdir()}
        message = self.run_program(f"encode {line}", status=2, **streams).stderr.decode()
        self.assertEqual({path: path.read_bytes() for path in self.folder.iterdir()}, before)
        return message

    def test_every_format_passes_against_its_source(self):
        for name in FORMATS:
            with self.subTest(name):
                self.run_program(f"encode pen.csv --to {name} --statistics -o {name}.bin")
                self.run_program(f"check {name}.bin --source pen.csv --fail-on warning")

    def test_pipes_give_the_same_bytes_back(self):
        full = self.encoded("- --capture-time 2024-02-29 --device 1:2 --quality 80 --quality 9:1:1",
                            input=PEN_DATA.encode("utf-16"))
        self.assertEqual(full[19:23], bytes([7, 232, 2, 29]))
        self.assertEqual(self.encoded("-", input=self.encoded("- --algorithm lzma", input=full)), full)

    def test_takes_a_record_in_any_form(self):
        full = self.encoded("pen.csv")
        self.assertEqual(self.encoded("-", input=base64.encodebytes(full)), full)
        self.assertEqual(self.encoded("-", input=full.hex(" ").encode()), full)
        with zipfile.ZipFile(self.folder / "two.zip", "w") as archive:
            archive.writestr("a", self.encoded("pen.csv --to compact"))
            archive.writestr("b", full)
        self.assertIn("holds 2 records; give only one, or choose one with --record", self.refusal("two.zip -o out"))
        self.assertEqual(self.encoded("two.zip --record 2"), full)

    def test_parameters_go_in_front_or_apart(self):
        joined = self.encoded("pen.csv --to compact")
        result = self.run_program("encode pen.csv --to compact -o a.bin --params-out a.params")
        self.assertRegex(result.stderr.decode(), r"X is rounded to steps of .* mm, and off by up to")
        self.assertEqual((self.folder / "a.params").read_bytes() + (self.folder / "a.bin").read_bytes(), joined)
        self.assertEqual(self.encoded("a.bin --to compact"), joined)
        self.assertIn("never overwritten", self.refusal("a.bin -o a.params --force"))
        self.assertIn("one file", self.refusal("pen.csv --to compact -o b --params-out ./b"))

    def test_overwrites_nothing_unasked_and_never_its_input(self):
        (self.folder / "old").write_text("kept")
        (self.folder / "link").symlink_to("pen.csv")
        self.assertIn("--force", self.refusal("pen.csv -o old"))
        self.assertIn("--force", self.refusal("pen.csv --to compact -o new --params-out old"))
        self.assertIn("never overwritten", self.refusal("pen.csv -o link --force"))
        with open(self.folder / "pen.csv") as redirected:
            self.assertIn("never overwritten", self.refusal("- -o pen.csv --force", stdin=redirected))
        self.run_program("encode pen.csv -o old --force")
        self.assertEqual((self.folder / "old").read_bytes(), self.encoded("pen.csv"))

    def test_names_the_cause_and_writes_nothing(self):
        self.assertIn("pen.csv:8: F is 1.5", self.refusal("pen.csv -o out --range F=0..1.25"))
        self.assertIn("cut off", self.refusal("- -o out", input=self.encoded("pen.csv")[:-40]))
        self.assertIn("PNG", self.refusal("- -o out", input=b"\x89PNG\r\n\x1a\n" + bytes(40)))
        self.assertIn("hex", self.refusal("- -o out", input=b"53 44 49 00 30 32 30 00 00 00 0"))
        self.assertIn("No such file", self.refusal("missing.csv -o out"))
        self.assertIn("odd", self.refusal("pen.csv -o out --to processed --window 4"))

    def test_does_not_carry_over_a_fault_of_its_input(self):
        record = self.encoded("pen.csv --to processed")
        self.assertEqual(self.encoded("- --to processed", input=record), record)
        wrong_correlation = record[:-4] + bytes([0xFF, 0xFF, 0, 0])
        self.assertIn("correlation", self.refusal("- --to processed -o out", input=wrong_correlation))

    def test_help_has_an_example(self):
        self.assertIn(b"sigconform encode pen.csv -o", self.run_program("encode --help").stdout)


if __name__ == "__main__":
    unittest.main()
