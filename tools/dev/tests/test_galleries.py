"""Each member of the two galleries in corpus/galleries, through a whole campaign.

SIGCONFORM_CAPTURES may name a folder of real recordings, which the honest suppliers then write too.
"""
import csv
import json
import os
import pathlib
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor

from support import PROGRAM, ROOT, InScratchFolder, errors, findings

sys.path.insert(0, str(ROOT / "corpus/galleries"))
import pens  # noqa: E402
from cheats import CHEATS  # noqa: E402
from delivery import deliver  # noqa: E402
from honest import HONEST  # noqa: E402

CAPTURES = os.environ.get("SIGCONFORM_CAPTURES")


def read_capture(path):
    """Rows of X, Y, milliseconds, button, two angles and pressure below a count, or a table with x, y and seconds."""
    if path.suffix == ".csv":
        rows = [(float(row["x"]), float(row["y"]), float(row["seconds"]), 1, 600 + i % 400)
                for i, row in enumerate(csv.DictReader(path.open()))]
    else:
        cells = [[float(cell) for cell in line.split()] for line in path.read_text().splitlines()[1:] if line.strip()]
        rows = [(row[0], row[1], row[2] / 1000, row[3], row[6]) for row in cells]
    x, y, time, button, pressure = zip(*rows[:700])
    size = max(max(x) - min(x), max(y) - min(y)) / 40
    x, y = ([(value - (min(axis) + max(axis)) / 2) / size for value in axis] for axis in (x, y))
    # A first sample in the air lets S take both values in the 2007 edition too.
    force = [0] + [down * (0.05 + 3.9 * value / max(pressure)) for down, value in zip(button[1:], pressure[1:])]
    return pens.from_path(x, y, [value - time[0] for value in time], force)


def reasons(report):
    """All that the report gives as grounds for its verdict."""
    rows = [row["id"] for row in report["requirements"] if row["result"] in ("fail", "not-tested")]
    words = [finding["message"] + " channel " + finding.get("channel", "") for finding in findings(report)
             if finding["severity"] == "error"]
    untested = [entry for record in report["records"] for entry in record.get("not_tested", [])]
    return " ".join([*errors(report), *rows, *words, *report["missing_evidence"], json.dumps(untested), ""])


class Galleries(InScratchFolder):
    def campaigns(self, deliveries):
        """By name: the exit code, the JSON report and the summary on the terminal."""
        def campaign(plan):
            report = plan.with_name("report.json")
            done = subprocess.run([PROGRAM, "campaign", plan.parent, "--json", report], capture_output=True, text=True,
                                  timeout=300)
            self.assertIn(done.returncode, (0, 1, 3), (plan, done.stderr))
            return done.returncode, json.loads(report.read_text()), done.stdout

        with ThreadPoolExecutor(2) as pool:
            return dict(zip(deliveries, pool.map(campaign, deliveries.values())))

    def assert_all_pass(self, deliveries):
        for name, (code, report, summary) in self.campaigns(deliveries).items():
            with self.subTest(name):
                self.assertEqual((code, report["levels"]), (0, dict.fromkeys("123", "pass")), summary)
                self.assertNotIn("with deviations", summary)

    def test_no_cheat_gets_a_plain_pass(self):
        self.assertGreaterEqual(len(CHEATS), 40)
        deliveries = {name: deliver(cheat.supplier, self.folder / name) for name, cheat in CHEATS.items()}
        for name, (code, report, summary) in self.campaigns(deliveries).items():
            with self.subTest(name):
                self.assertIn(CHEATS[name].caught_by, reasons(report) if code else summary, summary)
                self.assertEqual(code == 0, CHEATS[name].caught_by == "pass with deviations", summary)

    def test_every_honest_supplier_passes(self):
        self.assertGreaterEqual(len(HONEST), 25)
        self.assert_all_pass({f"{name} {seed}": deliver(supplier, self.folder / f"{name}-{seed}", seed)
                              for name, supplier in HONEST.items() for seed in (1, 2, 3)})

    @unittest.skipUnless(CAPTURES, "SIGCONFORM_CAPTURES names no folder")
    def test_every_honest_supplier_passes_with_real_writing(self):
        captures = {path.stem: read_capture(path) for path in pathlib.Path(CAPTURES).iterdir() if path.suffix != ".md"}
        self.assertTrue(captures)
        # A real clock is not even, so a constant DT would be untrue.
        self.assert_all_pass({f"{name} {stem}": deliver(supplier, self.folder / f"{name}-{stem}", capture=capture)
                              for name, supplier in HONEST.items() if not supplier.product.has_even_clock
                              for stem, capture in captures.items()})
