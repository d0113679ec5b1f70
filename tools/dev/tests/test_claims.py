"""What a campaign says that it has shown: claims, levels, doubts, assumptions, and what it did not examine."""

import html
import json
import re
import shutil
import tarfile
import zipfile
import sys

import jsonschema
from support import BAD_MONTH, PROGRAM, ROOT
from with_delivery import WithDelivery

sys.path.insert(0, str(ROOT / "corpus/galleries"))
from cheats import CHEATS, renamed  # noqa: E402
from delivery import Supplier, deliver, in_set  # noqa: E402
from honest import HONEST  # noqa: E402
from pens import times  # noqa: E402


def results(report):
    return {row["id"]: row["result"] for row in report["requirements"]}


class Claims(WithDelivery):
    def plan(self, keys):
        self.edit("delivery/plan.yaml", "sets:", keys + "\nsets:")

    def certificate(self):
        page = (self.folder / "out/certificate.html").read_text()
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())

    def assert_printed(self, *pieces):
        for piece in pieces:
            self.assertIn(piece, self.certificate())

    def of_gallery(self, supplier, code=0):
        """Its reports must fit the schemas."""
        deliver(supplier, self.folder / "other")
        report = self.campaign("other", code=code)
        jsonschema.validate(report, json.loads((ROOT / "reports/schemas/report.schema.json").read_text()))
        self.run_here("xmllint", "--noout", "--schema", ROOT / "reports/schemas/report.xsd", "out/report.xml")
        return report

    def test_records_count_once_at_their_highest_level(self):
        record = (self.folder / "delivery/writing/full.bin").read_bytes()
        self.put("delivery/more/copy.bin", record)
        self.put("delivery/more/new.bin", record[:22] + b"\x01" + record[23:])
        self.edit("delivery/plan.yaml", "sets:", "sets:\n  - {name: more, records: more}")
        claim = self.campaign()["claims"][0]
        self.assertEqual((claim["format"], claim["records"], claim["copies"]), ("full", {"1": 0, "2": 1, "3": 3}, 1))
        self.assert_printed("3 records at levels 1, 2 and 3; 1 record at levels 1 and 2 only; 1 copy is not counted")

    def test_each_device_needs_its_own_evidence(self):
        report = self.of_gallery(CHEATS["second-device-without-evidence"].supplier, code=3)
        self.assertEqual([(claim["levels"]["3"], claim["verdict"]) for claim in report["claims"]],
                         [("pass", "inconclusive"), ("not-tested", "inconclusive")])

    def test_level_2_by_plan_suite_or_option(self):
        self.put("delivery/suite.yaml", "extends: default\nlevel: 2\n")
        plan = "laboratory: L\nstatement: statement.yaml\nsets: [{records: writing}]\n"
        self.edit("delivery/statement.yaml", "R21: true", "R21: false")
        for keys, options in (("level: 2", []), ("suite: suite.yaml", []), ("level: 3", ["--level", "2"])):
            report = self.campaign(self.put("delivery/plan.yaml", plan + keys), *options)
            self.assertEqual(report["levels"], {"1": "pass", "2": "pass", "3": "not-tested"})
            self.assertEqual({row["result"] for row in report["requirements"] if row["level"].startswith("3")},
                             {"not-tested", "not-applicable"})
            self.assert_printed("conforms at levels 1 and 2", "Level 3 was not tested.")
        self.assert_printed("the plan asks for level 3, but --level chose 2")
        self.assertIn("put 'level: 2'", self.campaign("delivery/plan.yaml", code=3)["campaign"]["notes"][0])
        self.put("delivery/plan.yaml", plan + "level: 3\nsuite: suite.yaml")
        self.assertIn("plan.yaml:4: the plan asks for level 3, but its suite for level 2", self.refusal("delivery"))

    def test_what_a_plan_says_to_no_effect_is_noted(self):
        self.plan("level: 2\naccept_unknown_wrappers: It has a header.\naccept_doubts: {w-time-origin: It runs on.}")
        self.edit("delivery/plan.yaml", "records: lines\n", "records: lines\n    exclude: '*.txt'\n")
        self.assertEqual(self.campaign()["verdict_text"], "pass")
        self.assert_printed("the evidence of the set 'circle' is for level 3, and was not used", "none was met",
                            "W-time-origin, which did not arise", "the set 'two lines' excludes no file")
        self.edit("delivery/plan.yaml", "w-time-origin", "T-11")
        self.assertIn("T-11 raises no doubt", self.refusal("delivery"))

    def test_a_doubt_names_its_record_and_reason(self):
        for name, code in (("levels-of-pressure-as-newtons", 3), ("doubt-accepted-with-a-reason", 0)):
            [doubt] = self.of_gallery(CHEATS[name].supplier, code)["campaign"]["doubts"]
            self.assertEqual((doubt["path"], doubt["accepted"]), ("other/writing/a.bin", code == 0))
            self.assert_printed(doubt["id"], doubt["path"], doubt["reason"])
            self.run_here(sys.executable, "-m", "junitparser", "verify", "out/junit.xml", code=min(code, 1))
        self.assert_printed("pass with deviations", "A press holds the pen.")

    def test_a_constant_dt_against_a_rate_is_attested(self):
        report = self.of_gallery(HONEST["gives-a-source-without-a-clock"])
        self.assertEqual((results(report)["R38"], results(report)["R57"]), ("attested", "pass"))
        self.assertRegex(self.certificate(), "Assumptions, which were not tested in the set 'writing': [^.]*100")
        self.assertEqual(results(self.of_gallery(HONEST["has-a-constant-dt"]))["R38"], "pass")

    def test_what_agrees_only_against_the_header_of_the_pen_data_is_attested(self):
        report = self.of_gallery(
            Supplier(encodes=times("F", 10), discloses=renamed("F", "F (N)"), plans=in_set(0, units="F=10N")))
        self.assertEqual(results(report)["R57"], "attested")
        self.assertIn("F was read otherwise than the file's header says", self.certificate())

    def test_ranges_that_were_taken_from_records_are_attested(self):
        self.assertIn(b"ranges_from: records", self.run_here(PROGRAM, "statement", "delivery/writing").stdout)
        statement = (self.folder / "delivery/statement.yaml").read_text()
        comment = "# Filled in from 3 sample records.\n"
        for more, result in (("ranges_from: records", "attested"), (comment, "attested"),
                             (comment + "ranges_from: data-sheet", "pass")):
            self.put("delivery/statement.yaml", statement + more)
            self.assertEqual(results(self.campaign())["R42"], result)

    def test_an_outvoted_trace_is_reported_and_not_counted(self):
        report = self.of_gallery(HONEST["traces-unsteadily-once-in-three-times"])
        self.assertEqual((report["claims"][0]["records"], report["summary"]["errors"]), ({"1": 0, "2": 1, "3": 4}, 0))
        self.assert_printed("other/lines/1.bin", "2 of 3 different traces pass")
        bands = [row["value"] for row in report["campaign"]["worst_figures"] if "(band)" in row["name"]]
        self.assertLess(max(bands), 1)

    def test_the_worst_figure_is_the_nearest_to_its_bound(self):
        report = self.campaign()
        lengths = [figure["value"] for record in report["records"] for figure in record.get("measurements", [])
                   if figure["name"] == "line 1 length"]
        [worst] = [row for row in report["campaign"]["worst_figures"] if row["name"] == "line 1 length"]
        self.assertEqual(worst["value"], max(lengths, key=lambda length: abs(length - 20)))
        self.assert_printed(f"line 1 length {worst['value']:g} mm {worst['allowed']}",
                            "Not examined: in no set: 3 other")

    def test_a_record_that_no_set_names(self):
        self.put("delivery/other/b.bin", BAD_MONTH)
        shutil.make_archive(self.folder / "delivery", "zip", self.folder / "delivery")
        for delivery in ("delivery", "delivery.zip"):
            self.assertEqual(self.campaign(delivery, code=3)["campaign"]["unnamed"]["names"], ["other/b.bin"])
        self.campaign("delivery/plan.yaml")
        self.assertRegex(self.certificate(), "Not examined: in no set: 1 record .*beside the plan")

    def test_a_record_in_the_headers_of_the_delivery(self):
        for comment, code in [(b"Dear laboratory, " * 9, 0), (BAD_MONTH, 3)]:
            shutil.make_archive(self.folder / "d", "zip", self.folder / "delivery")
            with zipfile.ZipFile(self.folder / "d.zip", "a") as packed:
                packed.comment = comment
            self.campaign("d.zip", code=code)
        with tarfile.open(self.folder / "d.tar", "w", pax_headers={"comment": BAD_MONTH.hex()}) as packed:
            packed.add(self.folder / "delivery", ".")
        self.assertEqual(self.campaign("d.tar", code=3)["campaign"]["unnamed"]["names"], ["#header-1"])

    def test_a_plan_may_lie_deep_in_a_delivery(self):
        shutil.move(self.folder / "delivery", self.folder / "outer/inner/delivery")
        self.assertEqual(self.campaign("outer")["campaign"]["folder"], "outer/inner/delivery/")

    def test_the_rest_of_an_archive_of_which_a_set_names_a_member(self):
        shutil.make_archive(self.folder / "delivery/all", "zip", self.folder / "delivery/lines")
        self.edit("delivery/plan.yaml", "sets:", "sets:\n  - {name: more, records: 'all.zip!full.bin'}")
        self.assertCountEqual(self.campaign(code=3)["campaign"]["unnamed"]["names"],
                              ["all.zip!compact.bin", "all.zip!compressed.bin"])

    def test_particulars_are_printed_whole(self):
        remark = " ".join(f"word{i}" for i in range(200))
        self.plan(f"remarks: {remark}\nequipment: [Ruler 7, Scale 2]\naccreditation: Number 12\n"
                  "supersedes: {id: SC-0000, reason: The name was wrong.}")
        self.campaign()
        self.assert_printed(remark, "Ruler 7 Scale 2", "Number 12", "Certificate SC-0000 Reason: The name was wrong.",
                            "Product †", "can affect the validity of the results")
        self.assertNotIn("claims no accreditation", self.certificate())
        self.edit("delivery/plan.yaml", ", reason: The name was wrong.", "")
        self.assertIn("needs both", self.refusal("delivery"))

    def test_dates_are_in_order_with_the_day_of_the_run(self):
        plan = (self.folder / "delivery/plan.yaml").read_text()
        for dates in ("received: 2001-03-02, issued: 2001-03-03", "received: 9000-01-01",
                      "tested: 2001-03-03, issued: 2001-03-02"):
            self.put("delivery/plan.yaml", plan.replace("received: 2026-03-02", dates))
            self.assertRegex(self.refusal("delivery"), r"plan.yaml:\d+: these dates are out of order")
