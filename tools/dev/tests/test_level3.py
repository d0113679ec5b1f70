"""Level 3 as a user meets it: records against their source, traced movements, and the printed sheet."""

import json
import math
import subprocess
import unittest
from xml.etree import ElementTree

from support import PROGRAM, ROOT, InScratchFolder

CAPTURES = ROOT.parent / "shared" / "captures"
FORMATS = ["full", "compressed", "compact", "full-2007", "compact-2007", "processed"]

# The columns, the unit of X and Y in mm, and the other units.
CAPTURE_LAYOUTS = {
    "svc2004-*.txt": ("X,Y,T,S,A,E,F", 0.01, ",T=ms,A=0.1deg,E=0.1deg,F=raw"),
    "pahaw-*.svc": ("Y,X,T,S,A,E,F", 0.01, ",T=ms,S=plain,A=0.1deg,E=0.1deg,F=raw"),
    "graphomotor-*.csv": ("X=x,Y=y,T=seconds", 2, ""),
}


class Level3Test(InScratchFolder):
    def run_program(self, *arguments, status=0):
        result = subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True,
                                timeout=120)
        self.assertEqual(result.returncode, status, result.stderr + result.stdout)
        return result.stdout + result.stderr

    def hold_against_itself(self, source, columns, unit, other_units):
        def reading(x=1, y=1):
            return ["--columns", columns, "--units", f"X={x * unit:g}mm,Y={y * unit:g}mm{other_units}"]

        def findings(*options):
            self.run_program("check", *FORMATS, "--source", source, *options, "--json", "report.json", status=1)
            report = json.loads((self.folder / "report.json").read_text())
            return {record["format"]: str(record["findings"]) for record in report["records"]}

        for name in FORMATS:
            self.run_program("encode", source, *reading(), "--to", name, "--statistics", "-o", name, "--force")
        self.run_program("check", *FORMATS, "--source", source, *reading())
        for options, cause in [(reading(y=-1), "Y is mirrored"), (reading(x=1.25), "scaled by a factor of 0.")]:
            found = findings(*options)
            for name in FORMATS:
                self.assertIn(cause, found[name], name)

    def test_own_pen_data_passes_against_itself_alone(self):
        self.hold_against_itself(ROOT / "corpus" / "examples" / "pen.csv", "X,Y,T,F,S", 1, "")

    @unittest.skipUnless(CAPTURES.is_dir(), "there are no real captures beside the project")
    def test_real_captures_pass_against_themselves_alone(self):
        for pattern, layout in CAPTURE_LAYOUTS.items():
            paths = sorted(CAPTURES.glob(pattern))
            self.assertTrue(paths, pattern)
            for path in paths:
                with self.subTest(path.name):
                    self.hold_against_itself(path, *layout)

    def test_every_level_3_requirement_has_a_rule_of_that_level(self):
        listing = json.loads(self.run_program("list", "--json"))
        rules = [rule for rule in listing["assertions"] if rule["level"] in ("3A", "3B")]
        cited = {name for rule in rules for name in rule["requirements"]}
        needed = {requirement["id"] for requirement in listing["requirements"] if requirement["level"] in ("3A", "3B")}
        self.assertGreater(len(needed), 20)
        self.assertEqual(needed - cited, set())

    def sheet(self, *options):
        """Gives the sheet's shapes by id, having made sure that its unit is the millimetre."""
        svg = ElementTree.fromstring(self.run_program("sheet", *options))
        sizes = svg.get("viewBox").split()[2:]
        self.assertEqual([svg.get("width"), svg.get("height")], [f"{size}mm" for size in sizes])
        return {shape.get("id"): shape.attrib for shape in svg.iter() if shape.get("id")}

    def trace(self, name, strokes):
        """Encodes what a pad reports, whose Y grows upward where the page's grows downward."""
        rows = [(x, -y, min(i, 1)) for stroke in strokes for i, (x, y) in enumerate(stroke)]
        text = "".join(f"{x:.2f},{y:.2f},{i / 100},{state}\n" for i, (x, y, state) in enumerate(rows))
        (self.folder / "traced.csv").write_text("X,Y,T,S\n" + text)
        self.run_program("encode", "traced.csv", "-o", name)

    def trace_sheet(self, shapes):
        ends = [[float(shapes[line][key]) for key in ("x1", "y1", "x2", "y2")] for line in ("line-1", "line-2")]
        self.trace("lines", [[(a + (c - a) * i / 50, b + (d - b) * i / 50) for i in range(51)] for a, b, c, d in ends])
        radius = float(shapes["circle"]["r"])
        self.trace("circle", [[(radius * math.cos(i / 10), radius * math.sin(i / 10)) for i in range(64)]])

    def test_tracing_the_sheet_passes(self):
        shapes = self.sheet()
        self.assertEqual(float(shapes["ruler-across"]["x2"]) - float(shapes["ruler-across"]["x1"]), 100)
        self.assertEqual(float(shapes["ruler-up"]["y1"]) - float(shapes["ruler-up"]["y2"]), 100)
        self.trace_sheet(shapes)
        self.assertIn("line 2 length 20 mm", self.run_program("check", "lines", "--stimulus", "lines"))
        self.assertIn("roundness", self.run_program("check", "circle", "--stimulus", "circle"))
        self.run_program("check", "circle", "--stimulus", "lines", status=1)
        self.run_program("check", "lines", "--stimulus", "circle", status=1)

    def test_a_suite_sets_the_sizes_of_sheet_and_rules(self):
        suite = self.folder / "large.yaml"
        suite.write_text("version: 1\nextends: default\ntolerances: {line_length: 30, circle_diameter: 40}\n")
        self.trace_sheet(self.sheet("--suite", suite))
        for name in ("lines", "circle"):
            self.run_program("check", name, "--stimulus", name, "--suite", suite)
            self.assertIn("scale", self.run_program("check", name, "--stimulus", name, status=1))
        refusal = self.run_program("sheet", "--suite", suite, "-o", suite, "--force", status=2)
        self.assertIn("part of the suite", refusal)
        suite.write_text("version: 1\nextends: default\ntolerances: {line_length: 300}\n")
        self.assertIn("300 mm", self.run_program("sheet", "--suite", suite, "-o", "sheet.svg", status=2))
        self.assertFalse((self.folder / "sheet.svg").exists())

    def test_the_sheet_overwrites_only_by_force(self):
        self.run_program("sheet", "-o", "sheet.svg")
        self.assertIn("--force", self.run_program("sheet", "-o", "sheet.svg", status=2))
        self.run_program("sheet", "-o", "sheet.svg", "--force")


if __name__ == "__main__":
    unittest.main()
