"""The example campaign under suites that ask less than the default one."""
import json
import shutil

from support import PROGRAM, ROOT, InScratchFolder


class Deviations(InScratchFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "corpus/campaign", self.folder, dirs_exist_ok=True)
        for name in ["assertions", "suites"]:
            shutil.copytree(ROOT / name, self.folder / name)
        self.put("plan.yaml", (self.folder / "plan.yaml").read_text() + "suite: own.yaml\n")

    def edit(self, name, old, new):
        text = (self.folder / name).read_text()
        self.assertIn(old, text)
        self.put(name, text.replace(old, new, 1))

    def campaign(self, suite, code):
        """The JSON report, and the text of all five."""
        self.put("own.yaml", suite)
        said = self.run_here(PROGRAM, "campaign", "plan.yaml", "--out", "out", code=code).stdout.decode()
        self.run_here("xmllint", "--noout", "--schema", ROOT / "reports/schemas/report.xsd", "out/report.xml")
        texts = [(self.folder / "out" / name).read_text()
                 for name in ["report.json", "report.xml", "report.html", "junit.xml"]]
        return json.loads(texts[0]), texts + [said]

    def assert_needs_reason(self, suite, reasoned, deviation):
        report, texts = self.campaign(suite, code=3)
        self.assertNotIn("pass with deviations", "".join(texts))
        self.assertIn(deviation, " ".join(report["missing_evidence"]))
        report, texts = self.campaign(reasoned, code=0)
        self.assertEqual(report["verdict"], "pass")
        for text in texts:
            for piece in ["pass with deviations", deviation, "as agreed"]:
                self.assertIn(piece, text)
        return report

    def test_a_plain_copy_and_a_stricter_suite_get_a_plain_pass(self):
        for suite in ["extends: suites/default.yaml", "extends: best-practice\ntolerances: {line_band: 0.9}"]:
            report, texts = self.campaign(suite, code=0)
            self.assertEqual((report["annex_a"], report["deviations"]), ("pass", []))
            self.assertNotIn("with deviations", "".join(texts))

    def test_a_looser_tolerance(self):
        suite = "extends: default\ntolerances: {source_constant: %s}"
        report = self.assert_needs_reason(suite % 5, suite % "{value: 5, reason: as agreed}", "source_constant is 5")
        self.assertEqual((report["annex_a"], report["annex_a_differences"]), ("pass", []))

    def test_a_looser_tolerance_of_annex_a_in_a_copy(self):
        suite = "extends: suites/default.yaml\n"
        self.edit("suites/base.yaml", "line_tolerance: {value: 1,", "line_tolerance: {value: 7,")
        self.assertEqual(self.campaign(suite, code=3)[0]["annex_a"], "inconclusive")
        report = self.assert_needs_reason(suite, suite + "tolerances: {line_tolerance: {value: 7, reason: as agreed}}",
                                          "line_tolerance is 7 mm, in place of 1 mm")
        self.assertEqual((report["annex_a"], report["annex_a_differences"]), ("pass", report["deviations"]))

    def test_a_rule_that_a_copy_weakens(self):
        self.edit("assertions/clauses.yaml", "  - id: C-range-order\n",
                  "  - id: C-range-order\n    severity: warning\n")
        suite = "extends: suites/default.yaml\n"
        self.assert_needs_reason(suite, suite + "reason: as agreed", "made a warning")

    def test_a_table_that_a_copy_omits(self):
        self.edit("suites/default.yaml", "  - ../assertions/warnings.yaml\n", "")
        suite = "extends: suites/default.yaml\n"
        # A tolerance that no rule uses is refused.
        tables = "".join(path.read_text() for path in (self.folder / "assertions").iterdir() if path.stem != "warnings")
        self.put("suites/default.yaml", "".join(
            line for line in (self.folder / "suites/default.yaml").read_text().splitlines(keepends=True)
            if "{value:" not in line or "suite." + line.split(":")[0].strip() in tables))
        self.assert_needs_reason(suite, suite + "reason: as agreed", "not in the suite")

    def test_no_reason_excuses_another_row_of_annex_a(self):
        for name, old, new, row in [("annex-a-full", "0x01..0x0C, 0xFF", "0x00..0x0C, 0xFF", "T-11"),
                                    ("requirements", '"6.1", level: 3B, status: M', '"6.1", level: 3B, status: O',
                                     "R1")]:
            self.edit(f"assertions/{name}.yaml", old, new)
            report, texts = self.campaign(f"extends: default\ntables: [assertions/{name}.yaml]\nreason: agreed", code=3)
            self.assertIn(f"({row}: replaced", report["missing_evidence"][-1])
            self.assertEqual(report["annex_a"], "inconclusive" if row == "T-11" else "pass")
            self.assertEqual({table["origin"] for table in report["suite"]["tables"] if table["name"] == name},
                             {"user"})
            for text in texts:
                self.assertIn("replaced by", text)

    def test_a_failed_requirement_fails_whatever_the_severity(self):
        self.edit("plan.yaml", "sets:\n", "sets:\n  - {name: wrong, records: circle, stimulus: lines}\n")
        suite = "extends: default\nchanges: [{rule: [T-282, T-309, T-584], severity: warning, reason: agreed}]"
        report, texts = self.campaign(suite, code=1)
        self.assertEqual({record["verdict"] for record in report["records"]}, {"pass"})
        self.assertEqual({each["levels"]["3"] for each in [report, *report["formats"]]}, {"fail"})
        for text in texts[2:]:
            self.assertIn("though the suite reports the findings as warnings", text)
        self.run_here(PROGRAM, "campaign", "plan.yaml", "--baseline", "out/report.json", "--json", "-", code=1)
