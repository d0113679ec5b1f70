"""Records within other files, as the commands show and take them."""
import base64
import io
import json
import shutil
import zipfile

from support import BAD_MONTH, GOOD, PROGRAM, ROOT, InScratchFolder


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


FORM = json.dumps({"signatures": [base64.b64encode(record).decode() for record in [GOOD, BAD_MONTH]]})


class Inputs(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.put("batch.zip", zipped({"pad/1.bin": GOOD, "form.json": FORM, ".hidden": "x"}))

    def test_a_printed_path_is_taken_by_check_inspect_and_encode(self):
        records = self.reported("batch.zip", code=1)["records"]
        self.assertEqual([record["path"] for record in records],
                         ["batch.zip!pad/1.bin", "batch.zip!form.json#/signatures/0",
                          "batch.zip!form.json#/signatures/1"])
        for record, code in zip(records, [0, 0, 1]):
            self.assertEqual(self.reported(record["path"], code=code)["records"], [record])
            shown = self.run_here(PROGRAM, "inspect", record["path"], code=code).stdout.decode()
            self.assertIn(record["path"], shown)
            self.assertEqual(shown.count("batch.zip!"), shown.count(record["path"]))
            self.assertNotIn(record["path"] + "!", shown)
        self.assertEqual(self.run_here(PROGRAM, "encode", records[1]["path"], "-o", "-").stdout, GOOD)
        self.assertIn(b"there is no !pad/2.bin in batch.zip", self.check("batch.zip!pad/2.bin", code=2).stderr)

    def test_the_file_that_holds_a_part_is_never_overwritten(self):
        before = (self.folder / "batch.zip").read_bytes()
        self.check("batch.zip!pad/1.bin", "--json", "batch.zip", code=2)
        self.run_here(PROGRAM, "inspect", "batch.zip!pad/1.bin", "--json", "batch.zip", code=2)
        self.run_here(PROGRAM, "encode", "batch.zip!pad/1.bin", "-o", "batch.zip", "--force", code=2)
        self.assertEqual((self.folder / "batch.zip").read_bytes(), before)

    def test_a_plan_takes_a_printed_path(self):
        shutil.copytree(ROOT / "corpus/campaign", self.folder, dirs_exist_ok=True)
        circles = {f"circle/{path.name}": path.read_bytes() for path in self.folder.glob("circle/*")}
        self.put("all.zip", zipped({**circles, "other.bin": BAD_MONTH}))
        plan = (self.folder / "plan.yaml").read_text()
        self.assertIn("records: circle", plan)
        self.put("plan.yaml", plan.replace("records: circle", "records: all.zip!circle"))
        self.run_here(PROGRAM, "campaign", "plan.yaml", "--json", "-")

    def test_the_debug_log_tells_each_layer_the_format_and_the_tables(self):
        quiet = self.check("batch.zip", code=1)
        told = self.check("batch.zip", "--log-level", "debug", code=1)
        self.assertEqual((quiet.stderr, quiet.stdout), (b"", told.stdout))
        for line in ["batch.zip: a Zip archive", "batch.zip!form.json: JSON with 2 values", ".hidden: skipped",
                     "#/signatures/1: a record of", "in the format full, by its identifier and version",
                     "on 3 records in the format full, these tables ran: ", "annex-a-full.yaml ("]:
            self.assertIn(line, told.stderr.decode())

    def test_the_reports_on_one_large_zip_are_the_same_for_any_number_of_jobs(self):
        self.put("large.zip", zipped({f"{i}.bin": BAD_MONTH if i % 97 == 0 else GOOD for i in range(900)}))
        reports = set()
        for jobs in ["1", "2", "5"]:
            shown = self.check("large.zip", "--jobs", jobs, "--json", "r.json", "--junit", "r.xml", code=1).stdout
            reports.add((shown, (self.folder / "r.json").read_bytes(), (self.folder / "r.xml").read_bytes()))
        self.assertEqual(len(reports), 1)

    def test_the_advice_to_exclude_a_file_hides_no_record(self):
        self.put("in/1.bin", "Some words.")
        self.put("in/b/1.bin", BAD_MONTH)
        self.assertIn(b'add --exclude "./1.bin"', self.check("in", code=1).stdout)
        records = self.reported("in", "--exclude", "./1.bin", code=1)["records"]
        self.assertEqual([record["path"] for record in records], ["in/b/1.bin"])
        self.put("in/c.zip", zipped({"1.bin": BAD_MONTH}))
        self.assertIn(b"move it elsewhere", self.check("in", code=1).stdout)

    def test_reports_list_what_was_not_examined(self):
        self.put("in/form.json", json.dumps({"picture": "x y " * 20 + "z", "record": base64.b64encode(GOOD).decode()}))
        self.put("in/old.bin", BAD_MONTH)
        report = self.reported("in", "--exclude", "old.bin")
        self.assertEqual(report["not_examined_parts"], {"not_listed": 0, "listed": [
            {"path": "in/old.bin", "reason": "excluded", "bytes": 0},
            {"path": "in/form.json#/picture", "reason": "attachment", "bytes": 81}]})
        self.assertIn(b'<part path="in/form.json#/picture"', self.check("in/form.json", "--xml", "-").stdout)

    def test_every_command_names_a_format_that_is_not_read(self):
        self.put("good.bin", GOOD)
        self.put("a.fss", base64.b64encode(bytes.fromhex("4653010215171110") + bytes(40)))
        self.assertIn(b"Wacom's format FSS", self.check("a.fss", code=1).stdout)
        self.assertIn(b"Wacom's format FSS", self.check("good.bin", "--source", "a.fss", code=2).stderr)
        self.assertIn(b"Wacom's format FSS", self.run_here(PROGRAM, "encode", "a.fss", "-o", "a.bin", code=2).stderr)

    def test_the_stray_quote_of_powershell_is_explained(self):
        for argument in ['.\\my records"', '.\\my records" --quiet']:
            self.assertIn(b"remove that backslash", self.check(argument, code=2).stderr)

    def test_a_comment_or_a_fence_around_json_is_named(self):
        for text in [f"// exported\n{FORM}", f"```json\n{FORM}\n```\n"]:
            self.assertIn(b"remove the comment or the ``` lines", self.check("-", input=text.encode(), code=1).stdout)
