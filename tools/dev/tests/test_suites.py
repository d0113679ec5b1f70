"""Tables and suites as users copy, edit and keep them."""
import json
import shutil

from support import BAD_MONTH, EXAMPLES, PROGRAM, ROOT, InScratchFolder, errors


class EditedCopy(InScratchFolder):
    def setUp(self):
        super().setUp()
        for name in ["assertions", "suites"]:
            shutil.copytree(ROOT / name, self.folder / name)
        self.table = self.folder / "assertions/annex-a-full.yaml"

    def edit(self, old, new):
        text = self.table.read_text()
        self.assertEqual(text.count(old), 1)
        self.table.write_text(text.replace(old, new))
        return text[:text.index(old)].count("\n") + 1

    def test_an_operand_decides_the_verdict(self):
        self.put("record", BAD_MONTH)
        arguments = ["record", "--suite", "suites/default.yaml"]
        before = self.reported(*arguments, code=1)
        self.assertEqual((errors(before), before["suite"]["changes"]), ({"T-11"}, []))
        self.edit("0x01..0x0C, 0xFF", "0x01..0x0D, 0xFF")
        self.assertIn("annex-a-full differs", json.dumps(self.reported(*arguments)["suite"]["changes"]))
        self.check("record", code=1)

    def test_a_broken_table_names_its_file_and_line(self):
        line = self.edit("representation.capture.month", "representation.capture.mnth")
        said = self.check(EXAMPLES / "good", "--suite", "suites/default.yaml", code=2).stderr.decode()
        self.assertIn(f"assertions/annex-a-full.yaml:{line}: unknown field", said)
        self.assertIn("did you mean 'representation.capture.month'?", said)

    def test_the_way_a_table_was_saved_changes_nothing(self):
        clean = self.reported(EXAMPLES / "faulty", code=1)["records"]
        for path in self.folder.glob("*/*.yaml"):
            path.write_text(path.read_text(), encoding="utf-16", newline="\r\n")
        self.assertEqual(self.reported(EXAMPLES / "faulty", "--suite", "suites/default.yaml", code=1)["records"], clean)


class Catalogue(InScratchFolder):
    def said(self, *arguments, **options):
        done = self.run_here(PROGRAM, *arguments, **options)
        return (done.stdout + done.stderr).decode()

    def test_annex_a_is_listed_whole_and_in_order(self):
        listed = json.loads(self.said("list", "--suite", "annex-a", "--json"))
        self.assertEqual([row["id"] for row in listed["assertions"]],
                         ["C-format", "W-wrapped"] + [f"T-{n}" for n in range(1, 589)])
        self.assertEqual([row["id"] for row in listed["requirements"]], [f"R{n}" for n in range(1, 84)])

    def test_explain_tells_the_demand_the_clause_and_the_likely_mistake(self):
        said = self.said("explain", "t-11")
        for piece in ["T-11", "1 to 12", "R13", "8.3.2.3", "all ones"]:
            self.assertIn(piece, said)
        self.assertIn("T-11", self.said("explain", "R13"))
        self.assertIn("did you mean 'C-mean'", self.said("explain", "C-maen", code=2))

    def test_everything_that_is_listed_can_be_explained(self):
        listed = json.loads(self.said("list", "--json"))
        ids = [row["id"] for row in listed["assertions"] + listed["requirements"]]
        said = self.said("explain", *ids)
        self.assertEqual([name for name in ids if f"\n{name}:" not in "\n" + said], [])
        self.assertNotRegex(said, r"\.\.\.|  Expressions|\b(channel|representation|suite)\.[a-z]")

    def test_explain_gives_tolerances_and_on_request_the_expressions(self):
        said = self.said("explain", "T-282", "--expressions")
        for piece in ["The first line moves sideways by N mm.", "line_band is 1 mm.", "drawing.strokes == 2"]:
            self.assertIn(piece, said)
