"""What a CI job relies on: the short baseline, reports' folders, JUnit's message, and files that are no records."""
import json
import shlex
import shutil
from xml.etree import ElementTree

from support import BAD_MONTH, EXAMPLES, GOOD, ROOT, InScratchFolder


class ShortBaseline(InScratchFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(EXAMPLES / "faulty", self.folder / "pad")
        self.put("pad/cut.bin", GOOD[:60])
        self.put("pad/good.bin", GOOD)
        self.check("pad", "--write-baseline", "known.json", code=1)

    def gate(self, *more, code=0, **options):
        report = self.reported(*(more or ["pad"]), "--baseline", self.folder / "known.json", code=code, **options)
        return report["baseline"]

    def test_is_small_sorted_and_the_same_each_time(self):
        names = sorted(f"pad/{path.name}" for path in (self.folder / "pad").iterdir())
        self.check(*[self.folder / name for name in reversed(names)], "--write-baseline", "again.json", code=1,
                   env={"SOURCE_DATE_EPOCH": "5"})
        written = (self.folder / "known.json").read_bytes()
        self.assertEqual((self.folder / "again.json").read_bytes(), written)
        self.assertLess(len(written), 8000)
        names.remove("pad/good.bin")
        self.assertEqual([record["path"] for record in json.loads(written)["records"]], names)

    def test_excuses_only_what_it_knows(self):
        self.assertEqual(self.gate()["new"], 0)
        self.gate(".", folder="pad")
        self.put("pad/good.bin", BAD_MONTH)
        self.assertEqual(self.gate(code=1)["new"], 1)

    def test_a_renamed_file_stays_known_and_a_copy_does_not(self):
        for flag in ["--json", "--write-baseline"]:
            self.check("pad", flag, "known.json", code=1)
            pad = self.folder / "pad"
            (pad / "cut.bin").rename(pad / "held")
            (pad / "zeroed-date.bin").rename(pad / "cut.bin")
            (pad / "held").rename(pad / "zeroed-date.bin")
            self.gate()
            (pad / "cut.bin").rename(pad / "renamed")
            self.assertEqual(self.gate()["unconfirmed"], [])
            shutil.copy(pad / "renamed", pad / "cut.bin")
            self.gate(code=1)
            (pad / "renamed").unlink()

    def test_a_namesake_in_another_folder_is_new(self):
        self.put("pad/month.bin", BAD_MONTH)
        self.put("pad/more/month.bin", GOOD)
        self.check("pad", "--write-baseline", "known.json", code=1)
        self.put("pad/more/month.bin", BAD_MONTH.replace(b"\x0D", b"\x0E", 1))
        self.gate("pad/more", code=1)

    def test_a_newer_or_broken_one_is_refused(self):
        text = (self.folder / "known.json").read_text()
        for old, new, cause in [('_version":1', '_version":2', b"use a newer"), (" to T-", " to X-", b"nor a range")]:
            self.put("known.json", text.replace(old, new))
            self.assertIn(cause, self.check("pad", "--baseline", "known.json", code=2).stderr)

    def test_the_one_that_this_release_first_wrote(self):
        self.put("pad/month.bin", BAD_MONTH)
        stored = ROOT / "engine/baseline/short_baseline_version_1.json"
        self.assertEqual(self.reported("pad/month.bin", "pad/cut.bin", "--baseline", stored)["baseline"]["new"], 0)


class FailingReport(InScratchFolder):
    def test_junit_names_the_first_record_and_its_cause_in_a_new_folder(self):
        for name in ["a.bin", "b.bin"]:
            self.put("pad/" + name, BAD_MONTH)
        for by in ["rule", "record"]:
            said = self.check("pad", "--junit", f"new/{by}/junit.xml", "--junit-by", by, "--html", "x/y.html", code=1)
            message = ElementTree.parse(self.folder / f"new/{by}/junit.xml").find(".//failure").get("message")
            self.assertRegex(message, "^pad/a.bin:0x15: T-11: representation 1: capture month is 13")
        self.assertRegex(said.stdout.decode(), r"2  error +T-11 +capture month is 13")
        self.assertRegex((self.folder / "x/y.html").read_text(), 'class="fault">representation 1: capture month is 13')

    def test_a_measurement_out_of_tolerance_is_marked(self):
        self.put("suite.yaml", "extends: default\ntolerances: {line_length: 25}")
        lines = [ROOT / "corpus/campaign/lines/full.bin", "--stimulus", "lines"]
        figures = self.reported(*lines, "--suite", "suite.yaml", code=1)["records"][0]["measurements"]
        self.assertEqual([(each["name"], each["allowed"]) for each in figures if each.get("out_of_tolerance")],
                         [("line 1 length", "24 to 26 mm"), ("line 2 length", "24 to 26 mm")])
        self.assertNotIn(b"OUT OF TOLERANCE", self.check(*lines).stdout)

    def test_other_files_among_good_records(self):
        shutil.copytree(ROOT / "corpus/campaign", self.folder / "pad")
        self.put("pad/READ ME [it's $1].md", "# Our pad\n\nThese records were made for the test.\n")
        self.assertEqual(self.reported("pad", code=1)["annex_a"], "pass")
        said = self.check("pad", "--quiet", code=1).stdout.decode()
        self.assertRegex(said, "All 9 records passed. 7 files are not records.*READ ME")
        advice = next(line for line in said.splitlines() if "To leave them out" in line)
        self.assertEqual(len(self.reported("pad", *shlex.split(advice.partition(" add ")[2]))["records"]), 9)

    def test_what_may_be_a_broken_record_still_fails_annex_a(self):
        self.put("pad/good.bin", GOOD)
        for content in [b"", b"SDI", bytes(80), "record = " + GOOD.hex(" "), "see " + GOOD.hex() + " there"]:
            self.put("pad/other", content)
            self.assertEqual(self.reported("pad", code=1)["annex_a"], "fail", content)
