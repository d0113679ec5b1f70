"""The reports of the real program, as outside validators and readers see them."""
import hashlib
import json
import os
import pathlib
import re
import shutil
import sys
import unittest
from xml.etree import ElementTree

import jsonschema

from support import BAD_MONTH, GOOD, MONTH, ROOT, InScratchFolder

SHARED = pathlib.Path(os.environ.get("SIGCONFORM_SHARED", ROOT.parent / "shared")).resolve()
SCHEMAS = ROOT / "reports/schemas"
EXAMPLES = ROOT / "corpus/examples/good"

CUT_OFF = GOOD[:60]
WRAPPED = b"\x01\x02\x03\x04" + GOOD
LATER_EDITION = GOOD[:4] + b"030" + GOOD[7:]
AWKWARD_NAMES = [b"a<b&c]]>", b"\x1b[31mred", b"two\nlines", b"latin\xe9\xff"]
REPORTS = ["--junit", "junit.xml", "--xml", "report.xml", "--json", "report.json"]


class ReportCase(InScratchFolder):
    def each_kind_of_run(self):
        """Yields the arguments and exit code of each run, once it has written its reports."""
        shutil.copytree(EXAMPLES, self.folder / "good")
        for name in AWKWARD_NAMES:
            self.put(b"bad/" + name, BAD_MONTH)
            self.put(b"later/" + name, LATER_EDITION)
        self.put("bad/cut", CUT_OFF)
        self.put("bad/empty", b"")
        self.put("warned/wrapped", WRAPPED)
        self.check("bad", "--json", "old.json", code=1)
        runs = [(0, "good"), (0, "warned"), (1, "warned --fail-on warning"), (1, "bad good later"), (3, "later good"),
                (3, "good --level 3"), (1, "good/full.bin --stimulus lines"), (0, "bad --baseline old.json"),
                (0, "good --baseline old.json"), (3, "bad later --baseline old.json"),
                (3, "bad --level 3 --baseline old.json")]
        for code, arguments in runs:
            self.check(*arguments.split(), *REPORTS, code=code)
            self.check(*arguments.split(), "--junit", "by-record.xml", "--junit-by", "record", code=code)
            yield arguments, code


class Validity(ReportCase):
    def test_our_schemas_and_junitparser_agree_with_every_run(self):
        validator = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "report.schema.json").read_text()))
        for arguments, code in self.each_kind_of_run():
            with self.subTest(arguments):
                self.run_here("xmllint", "--noout", "--schema", SCHEMAS / "report.xsd", "report.xml")
                validator.validate(self.report())
                self.assertEqual(self.report()["exit_code"], code)
                for name in ("junit.xml", "by-record.xml"):
                    self.run_here(sys.executable, "-m", "junitparser", "verify", name, code=min(code, 1))
                    tree = ElementTree.parse(self.folder / name)
                    self.assertEqual(tree.find(".//failure") is not None, code == 1)
                    names = [re.sub("[^a-z0-9]", "", case.get("name").lower()) for case in tree.iter("testcase")]
                    self.assertEqual(len(names), len(set(names)))

    @unittest.skipUnless(SHARED.is_dir(), "the JUnit schema is not at hand")
    def test_junit_is_valid(self):
        schema = SHARED / "schemas/junit-10.xsd"
        for arguments, _ in self.each_kind_of_run():
            with self.subTest(arguments):
                self.run_here("xmllint", "--noout", "--schema", schema, "junit.xml", "by-record.xml")

    def test_the_xsd_refuses_a_wrong_report(self):
        self.put("bad", BAD_MONTH)
        self.check("bad", *REPORTS, code=1)
        text = (self.folder / "report.xml").read_bytes()
        for right, wrong in [(b'verdict="fail"', b'verdict="fine"'), (b'sha256="', b'sha256="0'),
                             (b'<finding id="', b'<finding id="no-'), (b"<records>", b"<records><other/>")]:
            self.put("wrong.xml", text.replace(right, wrong, 1))
            self.run_here("xmllint", "--noout", "--schema", SCHEMAS / "report.xsd", "wrong.xml", code=3)


class Content(ReportCase):
    def test_every_report_names_the_byte(self):
        self.put("bad", BAD_MONTH)
        self.assertIn(b"bad:0x15: error T-11 (R13, level 1", self.check("bad", *REPORTS, code=1).stdout)
        finding = self.report()["records"][0]["findings"][0]
        self.assertEqual((finding["id"], finding["offset"], finding["length"]), ("T-11", MONTH, 1))
        self.assertIn("bad:0x15", ElementTree.parse(self.folder / "junit.xml").find(".//failure").text)
        report = ElementTree.parse(self.folder / "report.xml")
        self.assertEqual(report.find(".//record").get("sha256"), hashlib.sha256(BAD_MONTH).hexdigest())
        self.assertEqual(report.find(".//finding").get("offset"), str(MONTH))
        table_a1 = report.find("requirements[@origin='standard']")
        self.assertEqual(len(table_a1), 83)
        self.assertEqual(table_a1.find("*[@id='R13']").get("result"), "fail")

    def test_file_names_stay_text_on_the_terminal(self):
        for name in AWKWARD_NAMES:
            self.put(b"bad/" + name, BAD_MONTH)
        shown = self.check("bad", code=1).stdout.decode("utf-8")
        self.assertNotIn("\x1b", shown)
        for name in ["a<b&c]]>", r"\x1B[31mred", r"two\x0Alines", r"latin\xE9\xFF"]:
            self.assertIn(f"bad/{name}:0x15", shown)

    def test_the_bytes_are_the_same_for_any_jobs(self):
        kinds = [GOOD, BAD_MONTH, CUT_OFF, WRAPPED, LATER_EDITION]
        for number in range(300):
            self.put(f"mixed/{number}", kinds[number % len(kinds)])
        outputs = []
        for jobs in "127":
            shown = self.check("mixed", "--jobs", jobs, *REPORTS, code=1).stdout
            outputs.append([shown] + [(self.folder / name).read_bytes() for name in REPORTS[1::2]])
        self.assertTrue(outputs[0] == outputs[1] == outputs[2])


class Baselines(ReportCase):
    def setUp(self):
        super().setUp()
        self.put("checkout/pad/bad", BAD_MONTH)
        self.put("checkout/pad/deep/cut", CUT_OFF)
        self.put("checkout/pad/good", GOOD)

    def test_it_survives_a_move_another_spelling_and_another_working_folder(self):
        self.check("pad", "--json", "../relative.json", folder="checkout", code=1)
        self.check(self.folder / "checkout/pad", "--json", "../absolute.json", folder="checkout", code=1)
        (self.folder / "checkout").rename(self.folder / "moved")
        for baseline in ("relative.json", "absolute.json"):
            for folder, path in [("moved", "./pad/"), ("moved", self.folder / "moved/pad"), (".", "moved/pad"),
                                 ("moved/pad", "."), ("moved/pad/deep", ".."), ("moved", "pad/deep/cut")]:
                self.check(path, "--baseline", self.folder / baseline, folder=folder)

    def test_it_tells_new_mended_and_unconfirmed_apart(self):
        self.check("checkout", "--json", "old.json", code=1)
        self.put("checkout/pad/bad", GOOD)
        self.put("checkout/pad/good", BAD_MONTH.replace(b"\x0D", b"\x0E", 1))
        self.put("checkout/pad/deep/cut", LATER_EDITION)
        self.check("checkout", "--baseline", "old.json", *REPORTS, code=1)
        baseline = self.report()["baseline"]
        self.assertEqual((baseline["new"], baseline["known"]), (1, 0))
        self.assertEqual([(f["path"], f["id"]) for f in baseline["mended"]], [("checkout/pad/bad", "T-11")])
        self.assertEqual({f["path"] for f in baseline["unconfirmed"]}, {"checkout/pad/deep/cut"})

    def test_the_verdict_stays_true(self):
        saved = self.check("checkout", "--json", "-", code=1).stdout
        self.put("old.json", saved.decode().replace("\n", "\r\n").encode("utf-16"))
        self.check("checkout", "--baseline", "old.json", *REPORTS)
        self.assertEqual(self.report()["verdict"], "fail")

    def test_a_malformed_one_stops_the_run(self):
        self.put("old.json", b'{"records": []}')
        self.assertIn(b"nor a JSON report", self.check("checkout", "--baseline", "old.json", code=2).stderr)


if __name__ == "__main__":
    unittest.main()
