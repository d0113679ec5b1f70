"""A whole certification, on the example campaign, and what happens when a piece of its evidence is taken away."""
import collections
import json
import shlex
import shutil
import sys

from support import PROGRAM, ROOT, InScratchFolder, errors


class Campaign(InScratchFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "corpus/campaign", self.folder, dirs_exist_ok=True)

    def campaign(self, *more, code):
        return json.loads(self.run_here(PROGRAM, "campaign", "plan.yaml", "--json", "-", *more, code=code).stdout)

    def edit(self, name, old, new):
        text = (self.folder / name).read_text()
        self.assertIn(old, text)
        self.put(name, text.replace(old, new))

    def assert_missing(self, *pieces):
        report = self.campaign(code=3)
        for piece in pieces:
            self.assertIn(piece, "\n".join(report["missing_evidence"]))
        self.assertEqual(report["verdict"], "inconclusive")

    def test_the_example_decides_all_83_requirements(self):
        self.run_here(PROGRAM, "campaign", "plan.yaml", "--out", ".")
        report = self.report()
        table = [row for row in report["requirements"] if row["origin"] == "standard"]
        self.assertEqual(collections.Counter(row["result"] for row in table),
                         {"pass": 76, "attested": 2, "not-applicable": 5})
        self.assertEqual([row["id"] for row in table if row["result"] == "not-applicable"],
                         ["R23", "R25", "R29", "R31", "R39"])
        self.assertEqual({row["level"] for row in table if row["result"] == "attested"}, {"3C"})
        self.assertEqual(report["levels"], {"1": "pass", "2": "pass", "3": "pass"})
        self.run_here("xmllint", "--noout", "--schema", ROOT / "reports/schemas/report.xsd", "report.xml")
        self.run_here(sys.executable, "-m", "junitparser", "verify", "junit.xml")
        self.assertIn("Example laboratory", (self.folder / "report.html").read_text())

    def test_an_unknown_wrapper_is_certified_only_with_a_reason(self):
        self.put("writing/full.bin", b"PAD\x01\x02" + (self.folder / "writing/full.bin").read_bytes() + b"\x03\x04")
        report = self.campaign("--junit", "junit.xml", code=3)
        self.assertEqual([record["path"] for record in report["records"] if record["verdict"] != "pass"],
                         ["writing/full.bin"])
        self.assertIn("accept_unknown_wrappers", (self.folder / "junit.xml").read_text())
        self.edit("plan.yaml", "sets:", "accept_unknown_wrappers: false\nsets:")
        self.assertIn(b"give the reason", self.run_here(PROGRAM, "campaign", "plan.yaml", code=2).stderr)
        self.edit("plan.yaml", "false", "The header holds a serial number.")
        shown = self.run_here(PROGRAM, "campaign", "plan.yaml", "--out", ".").stdout.decode()
        self.assertEqual(self.report()["not_examined"]["bytes"], 7)
        self.assertIn('<not-examined bytes="7"', (self.folder / "report.xml").read_text())
        self.run_here("xmllint", "--noout", "--schema", ROOT / "reports/schemas/report.xsd", "report.xml")
        texts = {name: (self.folder / name).read_text() for name in ["report.json", "report.xml"]}
        for_people = {"terminal": shown, **{n: (self.folder / n).read_text() for n in ["junit.xml", "report.html"]}}
        for name, text in {**texts, **for_people}.items():
            self.assertIn("The header holds a serial number.", text, name)
        for name, text in for_people.items():
            self.assertIn("7 bytes: 7 in unknown wrappers", text, name)

    def test_without_one_drawing(self):
        (self.folder / "circle/compact.bin").unlink()
        self.assert_missing("R1, R2, R3", "format compact", "--stimulus circle")
        self.run_here(PROGRAM, "campaign", "plan.yaml", "--junit", "junit.xml", code=3)
        self.run_here(sys.executable, "-m", "junitparser", "verify", "junit.xml", code=1)

    def test_without_a_whole_set(self):
        for record in self.folder.glob("lines/*"):
            record.unlink()
        self.assert_missing("--stimulus lines", "two lines")

    def test_without_the_source(self):
        self.edit("plan.yaml", "    source: pen-data/writing.csv\n", "")
        self.assert_missing("R34", "--source")

    def test_without_the_statement(self):
        self.edit("plan.yaml", "statement: statement.yaml\n", "")
        self.assert_missing("the supplier's statement", "R19")

    def test_without_an_attestation(self):
        self.edit("statement.yaml", "R21: true", "R21: false")
        self.assert_missing("R21 undecided")

    def test_a_claim_that_no_record_exercises(self):
        self.edit("statement.yaml", "F, S]", "F, S, TX]")
        self.edit("statement.yaml", "compressed]", "compressed, processed]")
        self.assert_missing("channel TX", "format processed")

    def test_records_are_held_to_the_statement(self):
        self.edit("statement.yaml", "technologies: [1]", "technologies: [2]")
        self.edit("statement.yaml", "F: [0, 4]", "F: [0, 5]")
        self.assertEqual(errors(self.campaign(code=1)), {"C-statement", "C-source-range"})

    def test_drawings_in_the_wrong_set_fail(self):
        self.edit("plan.yaml", "records: lines", "records: circle")
        self.assertEqual(errors(self.campaign(code=1)), {"T-282", "T-309", "T-584"})

    def test_an_encoder_can_stand_in_for_the_source(self):
        self.edit("plan.yaml", "    source: pen-data/writing.csv\n", "")
        encode = f"{shlex.quote(PROGRAM)} encode {{source}} -o {{record}} --statistics"
        header = "--technology electromagnetic"
        report = self.campaign("--encoder", f"{encode} {header}", "--encoder", f"{encode} --to compact",
                               "--encoder", f"{encode} {header} --to compressed --rate 100", code=0)
        self.assertEqual([each["name"] for each in report["sets"]][3:], ["encoder 1", "encoder 2", "encoder 3"])

    def test_a_form_filled_in_from_records_fits_them(self):
        name = "A \"pad\": #1 <b>é"
        self.run_here(PROGRAM, "statement", "writing", "-o", "new.yaml", "--supplier", name, "--product", "P",
                      "--product-version", "1.10")
        self.assertEqual(self.reported("writing", "--statement", "new.yaml")["statement"]["supplier"], name)
        self.assertIn(b"--force", self.run_here(PROGRAM, "statement", "-o", "new.yaml", code=2).stderr)

    def test_a_blank_form_is_refused_at_its_first_gap(self):
        self.run_here(PROGRAM, "statement", "-o", "blank.yaml")
        self.assertIn(b"blank.yaml:4: 'supplier' is not filled in",
                      self.check("writing", "--statement", "blank.yaml", code=2).stderr)
