"""What a CI job relies on: baselines, the strict setting, reports' folders, JUnit's message, and other files."""
import json
import shlex
import shutil
from xml.etree import ElementTree

from support import BAD_MONTH, EXAMPLES, GOOD, MONTH, ROOT, InScratchFolder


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

    def test_a_new_finding_is_shown_though_it_follows_from_a_cause(self):
        self.put("pad/good.bin", (EXAMPLES / "faulty/little-endian-length.bin").read_bytes())
        said = self.check("pad", "--baseline", "known.json", code=1).stdout.decode()
        self.assertRegex(said, r"pad/good.bin:0x8: error T-4 .* \[new\]")
        summary = self.check("pad", "--baseline", "known.json", "--quiet", code=1).stdout
        self.assertIn(b"T-4: 1 error, in pad/good.bin", summary)


class GeneratedRecords(InScratchFolder):
    def generate(self, seed, count=5, record=BAD_MONTH):
        shutil.rmtree(self.folder / "pad", ignore_errors=True)
        for number in range(count):
            self.put(f"pad/{seed}-{number}.bin", record[:MONTH + 1] + bytes([seed + number]) + record[MONTH + 2:])

    def gate(self, *more, code=0, baseline="known.yaml"):
        done = self.check("pad", "--baseline", baseline, "--junit", "junit.xml", *more, code=code)
        junit = ElementTree.parse(self.folder / "junit.xml").getroot()
        self.assertEqual(junit.get("failures") == junit.get("errors") == "0", code == 0)
        return (done.stdout + done.stderr).decode()

    def test_a_known_fault_is_accepted_in_any_record_and_nothing_else_is(self):
        self.generate(1)
        self.check("pad", "--write-known-faults", "known.yaml", "--reason", "Bug #7: it's \"late\"", code=1)
        self.generate(9)
        self.assertIn("T-11 at representation.capture.month, 5 findings: Bug #7: it's \"late\"", self.gate("--strict"))
        self.put("pad/day.bin", BAD_MONTH[:MONTH + 1] + b"\x20" + BAD_MONTH[MONTH + 2:])
        self.assertIn("T-12: 1 error, in pad/day.bin", self.gate("--write-known-faults", "next.yaml", code=1))
        self.assertIn("Bug #7", (self.folder / "next.yaml").read_text())
        self.assertRegex(self.gate(baseline="next.yaml", code=2), r"next.yaml:\d+: give the reason why T-12")
        self.assertIn("may hold reasons", self.gate("--write-known-faults", "next.yaml", code=2))
        self.generate(9, record=GOOD)
        self.assertIn("T-11 at representation.capture.month has no finding", self.gate())

    def test_another_field_is_new_unless_it_was_renamed_since(self):
        self.generate(1)
        entry = "records: 5\nfaults: [{rule: T-11, field: capture.month, reason: Known.}]"
        self.put("known.yaml", entry)
        self.gate(code=1)
        self.put("known.yaml", "written_by: 1.1.0\n" + entry)
        self.gate()
        self.put("known.yaml", entry.replace("T-11", "T-4"))
        self.assertIn("T-4 at capture.month was not tested", self.gate("--level", "1", code=1))

    def test_a_fault_may_hide_other_rules_only_if_the_list_says_so(self):
        self.generate(1, record=GOOD[:200])
        self.check("pad", "--write-known-faults", "known.yaml", "--reason", "The buffer is too small.", code=1)
        self.gate()
        self.put("known.yaml", (self.folder / "known.yaml").read_text().replace("true", "false"))
        self.gate(code=3)

    def test_a_loss_of_records_fails_a_strict_run_against_any_baseline(self):
        self.generate(1, record=GOOD)
        self.check("pad", "--write-known-faults", "known.yaml", "--write-baseline", "short.json", "--json", "all.json")
        for baseline in ["known.yaml", "short.json", "all.json"]:
            self.generate(9, count=6, record=GOOD)
            self.gate("--strict", baseline=baseline)
            self.generate(9, count=4, record=GOOD)
            self.assertIn("the baseline had 1 more record", self.gate(baseline=baseline))
            self.assertIn("4 records, but the baseline had 5", self.gate("--strict", baseline=baseline, code=1))
            self.gate("pad/9-0.bin", self.folder / "pad/9-1.bin", "--strict", baseline=baseline, code=1)

    def test_a_file_that_is_no_record_makes_up_for_no_lost_one(self):
        self.generate(1, record=GOOD)
        self.put("pad/README", "These are records.")
        self.check("pad", "--write-known-faults", "known.yaml", "--reason", "A note.", "--json", "all.json", code=1)
        for baseline in ["known.yaml", "all.json"]:
            self.gate("--strict", baseline=baseline)
        self.put("pad/1-0.bin", b"")
        self.assertIn("4 records, but the baseline had 5", self.gate("--strict", code=1))

    def test_a_doubt_fails_a_strict_run_unless_it_is_known(self):
        self.generate(1, record=GOOD[:MONTH - 2] + bytes([0, 126]) + GOOD[MONTH:])
        self.check("pad", "--write-known-faults", "known.yaml", "--reason", "The clock is not set.")
        self.assertEqual(self.reported("pad", "--strict", code=1)["verdict"], "pass")
        self.gate("--strict")
        self.put("known.yaml", "records: 1")
        self.gate()
        for cases in ["rule", "record"]:
            self.assertIn("is a doubt, in 5 records; pad/1-0.bin", self.gate("--strict", "--junit-by", cases, code=1))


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
