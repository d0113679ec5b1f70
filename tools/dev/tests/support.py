"""What the tests of the built program share."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[3]
PROGRAM = os.path.abspath(os.environ["SIGCONFORM"])
EXAMPLES = ROOT / "corpus/examples"
GOOD = (EXAMPLES / "good/full.bin").read_bytes()
MONTH = 21
BAD_MONTH = GOOD[:MONTH] + b"\x0D" + GOOD[MONTH + 1:]


class InScratchFolder(unittest.TestCase):
    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()

    def put(self, name, content):
        path = self.folder / os.fsdecode(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run_here(self, *command, code=0, folder=".", env=None, **options):
        done = subprocess.run(command, cwd=self.folder / folder, capture_output=True, timeout=300,
                              env={**os.environ, "SOURCE_DATE_EPOCH": "1773480413", **(env or {})}, **options)
        self.assertEqual(done.returncode, code, (command, done.stdout[-2000:], done.stderr[-2000:]))
        return done

    def check(self, *arguments, **options):
        return self.run_here(PROGRAM, "check", *arguments, **options)

    def report(self):
        return json.loads((self.folder / "report.json").read_text("ascii"))

    def reported(self, *arguments, **options):
        """The JSON report of a `check`."""
        return json.loads(self.check(*arguments, "--json", "-", **options).stdout)


def findings(report):
    return [finding for record in report["records"] for finding in record["findings"]]


def errors(report):
    return {finding["id"] for finding in findings(report) if finding["severity"] == "error"}
