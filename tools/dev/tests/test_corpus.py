"""The corpus command, used as a laboratory would use it."""
import collections
import hashlib
import json
import subprocess
import unittest

from support import PROGRAM, InScratchFolder

VERDICTS = {0: "pass", 1: "fail", 3: "inconclusive"}


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class CorpusCommand(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.folder /= "known answers"
        self.assertEqual(self.corpus().returncode, 0)
        self.manifest = json.loads((self.folder / "manifest.json").read_text())

    def corpus(self, *flags, folder=None):
        return subprocess.run([PROGRAM, "corpus", folder or self.folder, *flags], capture_output=True, text=True)

    def test_manifest_lists_every_file_with_its_digest(self):
        self.assertEqual(self.manifest["version"], 1)
        listed = {file["path"]: (file["size"], file["sha256"])
                  for case in self.manifest["cases"] for file in [case["record"], *case["side_files"]]}
        found = {path: (len(data), hashlib.sha256(data).hexdigest()) for path, data in contents(self.folder).items()}
        del found["manifest.json"]
        self.assertEqual(listed, found)

    def test_check_gives_the_results_of_the_manifest(self):
        batches = collections.defaultdict(dict)
        for case in self.manifest["cases"]:
            batches[tuple(case["arguments"])][case["record"]["path"]] = case
        for arguments, cases in batches.items():
            run = subprocess.run([PROGRAM, "check", *cases, *arguments, "--json", "-"], cwd=self.folder,
                                 capture_output=True)
            records = json.loads(run.stdout)["records"]
            self.assertCountEqual([record["path"] for record in records], cases)
            codes = {case["exit_code"] for case in cases.values()}
            self.assertEqual(run.returncode, 1 if 1 in codes else max(codes))
            for record in records:
                case = cases[record["path"]]
                errors = {finding["id"] for finding in record["findings"] if finding["severity"] == "error"}
                self.assertEqual((record["verdict"], sorted(errors)), (VERDICTS[case["exit_code"]], case["errors"]),
                                 case["name"])

    def test_same_bytes_each_time(self):
        other = self.folder.parent / "again"
        self.corpus(folder=other)
        self.assertTrue(contents(other) == contents(self.folder))
        self.assertIn("0 files written", self.corpus().stdout)

    def test_overwrites_nothing_unasked(self):
        whole = contents(self.folder)
        (self.folder / "examples/good/full.bin").unlink()
        (self.folder / "manifest.json").write_text("mine")
        before = contents(self.folder)
        refusal = self.corpus()
        self.assertEqual(refusal.returncode, 2)
        self.assertRegex(refusal.stderr, "manifest.json exists.*--force")
        self.assertTrue(contents(self.folder) == before)
        self.assertEqual(self.corpus("--force").returncode, 0)
        self.assertTrue(contents(self.folder) == whole)

    def test_a_file_in_place_of_the_folder_is_named(self):
        refusal = self.corpus(folder=self.folder / "manifest.json")
        self.assertEqual(refusal.returncode, 2)
        self.assertIn("cannot make the folder", refusal.stderr)


if __name__ == "__main__":
    unittest.main()
