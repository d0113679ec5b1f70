"""What each release wrote still works. released/add-release stores those files; never edit them."""
import hashlib
import json
import shutil
import subprocess
import tarfile
import unicodedata

from support import BAD_MONTH, EXAMPLES, GOOD, PROGRAM, ROOT, InScratchFolder, errors

RELEASED = ROOT / "tools/dev/tests/released"
RELEASES = sorted(path for path in RELEASED.iterdir() if path.is_dir())


class EachRelease(InScratchFolder):
    def each(self, without=""):
        """Puts a copy of each release's files into the folder of its name."""
        for release in RELEASES:
            if release.name != without:
                shutil.copytree(release, self.folder / release.name)
                yield release.name

    def unpack(self, release):
        with tarfile.open(self.folder / release / "more.tar.xz", encoding="utf-8") as archive:
            archive.extractall(self.folder / release / "more")
        return f"{release}/more"

    def verify(self, folder, code=0):
        done = self.run_here(PROGRAM, "verify", "reports", "--plan", "delivery", folder=folder, code=code)
        return done.stdout.decode()

    def test_the_files_are_as_they_were_stored(self):
        self.assertLessEqual({"1.0.0", "1.1.0"}, {release.name for release in RELEASES})
        for release in RELEASES:
            files = sorted(path.relative_to(RELEASED).as_posix() for path in release.rglob("*") if path.is_file())
            sums = [f"{hashlib.sha256((RELEASED / name).read_bytes()).hexdigest()}  {name}" for name in files]
            self.assertEqual(sums, (RELEASED / f"{release.name}.sha256").read_text().splitlines())

    def test_a_gate_stays_green_and_still_closes(self):
        for release in self.each():
            for baseline in (self.folder / release).glob("baseline-*"):
                with self.subTest(baseline):
                    compared = self.reported("faulty", "--baseline", baseline, folder=release)["baseline"]
                    self.assertEqual((compared["new"], compared["mended"], compared["unconfirmed"]), (0, [], []))
                    worse = self.put(f"{release}/faulty/more.bin", GOOD[:14] + b"\x07" + GOOD[15:])
                    self.check("faulty", "--baseline", baseline, folder=release, code=1)
                    worse.unlink()

    def test_no_finding_on_the_corpus_is_new_if_its_rule_failed_before(self):
        for release in self.each():
            more = self.unpack(release)
            stored = json.loads((self.folder / more / "baseline-report.json").read_text())
            failed = {(record["path"], each["id"], each["severity"])
                      for record in stored["records"] for each in record["findings"]}
            # A rule that is new, or was corrected, may rightly close this gate.
            command = [PROGRAM, "check", "records", "--baseline", "baseline-report.json", "--json", "-"]
            today = json.loads(subprocess.run(command, cwd=self.folder / more, capture_output=True, timeout=300).stdout)
            self.assertGreater(today["baseline"]["known"], 500)
            self.assertEqual(failed & {(record["path"], each["id"], each["severity"]) for record in today["records"]
                                       for each in record["findings"] if not each.get("known")}, set(), release)

    def test_the_plan_and_the_statement_open(self):
        for release in self.each():
            self.run_here(PROGRAM, "campaign", "delivery/plan.yaml", folder=release)
            report = self.reported("delivery/writing", "--statement", "statement.yaml", folder=release)
            self.assertEqual(report["statement"]["product"], "Example pad")

    def test_a_certificate_verifies(self):
        for release in self.each(without="1.0.0"):
            self.assertIn("Its verdict is: pass.", self.verify(release))
            more = self.unpack(release)
            self.assertIn("Its verdict is: fail.", self.verify(more))
            for path in sorted((self.folder / more / "delivery").rglob("*"), reverse=True):
                path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
            self.assertIn("accented letters", self.verify(more))
            self.put(f"{release}/delivery/writing/full.bin", BAD_MONTH)
            self.assertIn("writing/full.bin (records) is not the file", self.verify(release, code=1))

    def test_the_first_release_wrote_no_certificate_but_its_records_are_compared(self):
        shutil.copytree(RELEASED / "1.0.0", self.folder / "old")
        self.assertIn("agrees   the hash and the verdict of each record", self.verify("old", code=3))
        self.put("old/delivery/writing/full.bin", GOOD)
        self.assertIn("writing/full.bin is not in the delivery as it was tested", self.verify("old", code=1))


class WrittenByHand(InScratchFolder):
    def test_the_first_short_baseline(self):
        self.put("pad/month.bin", BAD_MONTH)
        self.put("pad/cut.bin", GOOD[:60])
        baseline = ["--baseline", RELEASED / "1.1.0/first-baseline.json"]
        self.assertEqual(self.reported("pad/month.bin", "pad/cut.bin", *baseline)["baseline"]["new"], 0)
        self.assertIn(b"does not say how many records", self.check("pad", *baseline, "--strict", code=3).stdout)
        self.check("pad/month.bin", *baseline, "--strict", code=1)

    def test_a_plan_with_its_statement_suite_and_table(self):
        shutil.copytree(RELEASED / "1.0.0/by-hand", self.folder, dirs_exist_ok=True)
        self.run_here(PROGRAM, "campaign", "plan.yaml", "--json", "report.json", code=1)
        report = self.report()
        self.assertEqual(errors(report), {"L-range", "L-count"})
        self.assertEqual(len(report["suite"]["changes"]), 3)
        self.assertIn({"name": "reference", "text": "2026/1"}, report["laboratory"])
        self.assertEqual(report["statement"]["product_version"], "1.10")
        results = {row["id"]: row["result"] for row in report["requirements"]}
        self.assertEqual([results[name] for name in ["LR1", "R19", "R21"]], ["fail"] + ["not-applicable"] * 2)
        dated = self.reported(EXAMPLES / "good/full.bin", "--statement", "statement.yaml", code=1)["requirements"]
        self.assertEqual([row["result"] for row in dated if row["id"] in ("R19", "R21")], ["attested", "not-tested"])
        hints = [finding.get("hint") for finding in report["records"][0]["findings"]]
        self.assertIn("3 samples are too few", hints)
