"""A delivery in one step, and `verify` on what the campaign wrote."""
import hashlib
import shlex
import shutil
import tarfile
import zipfile

from support import BAD_MONTH, PROGRAM
from with_delivery import WithDelivery

REPORTS = ["certificate.html", "junit.xml", "report.html", "report.json", "report.xml"]


class Verify(WithDelivery):
    def setUp(self):
        super().setUp()
        self.put("delivery/own/rules.yaml", "rules: [{id: L-1, level: 2, holds: representation.samples > 1}]\n")
        self.put("delivery/own/suite.yaml", "extends: default\ntables: [rules.yaml]\ntolerances: {line_band: 0.9}\n")
        self.edit("delivery/plan.yaml", "sets:", "suite: own/suite.yaml\nsets:")

    def sum_anew(self):
        self.put("out/SHA256SUMS", "".join(
            f"{hashlib.sha256((self.folder / 'out' / name).read_bytes()).hexdigest()}  {name}\n" for name in REPORTS))

    def test_the_sums_alone(self):
        report = self.campaign()
        self.run_here("sha256sum", "--strict", "-c", "SHA256SUMS", folder="out")
        self.assertIn(b"Only the sums were checked", self.run_here(PROGRAM, "verify", "out").stdout)
        plan = hashlib.sha256((self.folder / "delivery/plan.yaml").read_bytes()).hexdigest()
        for name in REPORTS:
            for piece in [plan, report["campaign"]["id"], "national translations"]:
                self.assertIn(piece, (self.folder / "out" / name).read_text(), name)
        self.edit("out/junit.xml", "level 1", "level 0")
        self.assertIn(b"junit.xml does not have the sum", self.run_here(PROGRAM, "verify", "out", code=1).stdout)
        self.put("out/SHA256SUMS", "")
        self.run_here(PROGRAM, "verify", "out", code=1)
        self.run_here(PROGRAM, "verify", "nowhere", code=3)

    def test_agrees_after_the_delivery_and_the_folder_have_moved(self):
        self.put("delivery/writing/faulty.bin", BAD_MONTH)
        for plan, start in [("plan.yaml", "delivery"), ("../delivery/", "delivery"), (self.folder / "delivery", ".")]:
            self.campaign(plan, "--junit-by", "record", "--draw", "--fail-on", "warning", folder=start, code=1)
            (self.folder / "a/b").mkdir(parents=True)
            (self.folder / "delivery").rename(self.folder / "a/b/moved")
            (self.folder / "out").rename(self.folder / "a/kept")
            self.assertIn("Its verdict is: fail", self.verify(plan="b/moved", reports="kept", folder="a"))
            self.verify(plan=self.folder / "a/b/moved/plan.yaml", reports="a/kept")
            (self.folder / "a/b/moved").rename(self.folder / "delivery")
            shutil.rmtree(self.folder / "a")

    def test_a_file_beside_the_delivery_moves_with_it(self):
        (self.folder / "delivery/statement.yaml").rename(self.folder / "statement.yaml")
        self.edit("delivery/plan.yaml", "statement: ", "statement: ../")
        self.assertEqual(self.campaign()["statement"]["path"], "statement.yaml")
        self.verify(plan="plan.yaml", reports="../out", folder="delivery")

    def test_finds_each_changed_input(self):
        self.campaign()
        for name, role in [("writing/full.bin", "records"), ("pen-data/writing.csv", "source"), ("plan.yaml", "plan"),
                           ("statement.yaml", "statement"), ("own/rules.yaml", "suite"), ("own/suite.yaml", "suite")]:
            path = self.folder / "delivery" / name
            before = path.read_bytes()
            for more in [b"\n", b"\n: [\n"]:
                path.write_bytes(before + more)
                self.assertIn(f"differs  {name} ({role}) is not the file that was tested", self.verify(code=1))
            if role != "plan":
                path.unlink()
                self.assertIn(f"missing  {name} ({role})", self.verify(code=3))
            path.write_bytes(before)
        self.put("delivery/lines/more.bin", BAD_MONTH)
        self.assertIn("lines/more.bin is in the delivery, but was not tested", self.verify(code=1))
        self.verify(plan="gone.zip", code=3)

    def test_finds_a_forged_report_under_new_sums(self):
        self.put("delivery/writing/faulty.bin", BAD_MONTH)
        self.campaign(code=1)
        for name in REPORTS:
            before = (self.folder / "out" / name).read_bytes()
            self.put("out/" + name, before.replace(b"capture month is 13", b"capture month is 12", 1))
            self.sum_anew()
            self.assertRegex(self.verify(code=1), f"differs  {name}: .*is 12.* where a new run has .*is 13")
            self.put("out/" + name, before)

    def test_finds_a_changed_record_whose_hash_was_forged_too(self):
        old = hashlib.sha256((self.folder / "delivery/writing/full.bin").read_bytes()).hexdigest()
        self.campaign()
        self.put("delivery/writing/full.bin", BAD_MONTH)
        self.edit("out/report.json", old, hashlib.sha256(BAD_MONTH).hexdigest())
        self.sum_anew()
        self.assertIn("differs  certificate.html", self.verify(code=1))

    def test_another_version_is_no_difference(self):
        version = self.campaign()["program_version"]
        self.edit("out/report.json", f'"program_version":"{version}"', '"program_version":"9.0.0"')
        self.sum_anew()
        self.assertIn("sigconform 9.0.0, which wrote these reports", self.verify(code=3))

    def test_runs_a_program_only_if_it_is_named(self):
        encoder = f"sh -c 'touch ran && \"$0\" encode \"$1\" -o \"$2\" --technology electromagnetic' " \
                  f"{shlex.quote(PROGRAM)} {{source}} {{record}}"
        self.campaign("delivery", "--encoder", encoder)
        (self.folder / "ran").unlink()
        self.assertIn("only if you name it", self.verify(code=3))
        self.assertFalse((self.folder / "ran").exists())
        self.verify("--encoder", encoder)

    def test_a_campaign_with_a_baseline(self):
        self.put("delivery/writing/faulty.bin", BAD_MONTH)
        self.campaign("delivery", "--write-baseline", "known.json", code=1)
        self.run_here(PROGRAM, "campaign", "delivery", "--out", "out", "--baseline", "known.json", code=3)
        self.assertIn("name it with --baseline", self.verify(code=3))
        self.verify("--baseline", "./known.json")


class Delivery(WithDelivery):
    def test_an_archive_gives_what_its_folder_gives(self):
        plain = self.campaign()
        for kind, options in [("zip", {"root_dir": self.folder / "delivery"}),
                              ("gztar", {"root_dir": self.folder, "base_dir": "delivery"})]:
            archive = shutil.make_archive(str(self.folder / "packed"), kind, **options)
            report = self.campaign(archive)
            self.assertEqual(report["campaign"]["sha256"], plain["campaign"]["sha256"])
            self.assertRegex(report["records"][0]["path"], r"packed\.[a-z.]+!(delivery/)?writing/compact.bin$")
            self.verify(plan=archive)
            self.verify(plan="delivery")

    def test_a_mistake_is_named_by_its_place_in_the_archive(self):
        for path, cause in [("gone", "there is no file or folder 'd.zip!gone'"),
                            ("../x", "'../x' leads out of the archive"), (self.folder, "leads out of the archive")]:
            with zipfile.ZipFile(self.folder / "d.zip", "w") as archive:
                archive.writestr("plan.yaml", f"laboratory: L\nsets: [{{records: '{path}'}}]")
            self.assertRegex(self.refusal("d.zip"), "d.zip!plan.yaml:2: .*" + cause)

    def test_an_archive_that_cannot_be_unpacked_as_it_is(self):
        for name, kind, cause in [("../x", tarfile.REGTYPE, "leads out"), ("link", tarfile.SYMTYPE, "is a link"),
                                  ("./plan.yaml", tarfile.REGTYPE, "twice")]:
            with tarfile.open(self.folder / "d.tar", "w") as archive:
                archive.add(self.folder / "delivery/plan.yaml", "plan.yaml")
                member = tarfile.TarInfo(name)
                member.type, member.linkname = kind, "plan.yaml" if kind == tarfile.SYMTYPE else ""
                archive.addfile(member)
            self.assertIn(cause, self.refusal("d.tar"))
        shutil.make_archive(str(self.folder / "d"), "zip", self.folder / "delivery")
        self.put("cut.zip", (self.folder / "d.zip").read_bytes()[:-300])
        self.assertIn("cannot unpack cut.zip", self.refusal("cut.zip"))

    def test_no_plan_or_two(self):
        self.assertIn("holds no plan", self.refusal("delivery/lines"))
        shutil.copy(self.folder / "delivery/plan.yaml", self.folder / "delivery/other.yaml")
        self.assertIn("holds several plans", self.refusal("delivery"))

    def test_excluded_files_are_named_beside_the_verdict(self):
        self.put("delivery/lines/faulty.bin", BAD_MONTH)
        with zipfile.ZipFile(self.folder / "delivery/lines/more.zip", "w") as archive:
            archive.writestr("faulty.bin", BAD_MONTH)
            archive.write(self.folder / "delivery/lines/full.bin", "good.bin")
        self.edit("delivery/plan.yaml", "records: lines", "records: lines\n    exclude: 'faulty*'")
        self.edit("delivery/plan.yaml", "records: circle", "records: .\n    include: circle")
        report = self.campaign()
        self.assertEqual(report["verdict_text"], "pass with deviations")
        self.assertEqual(report["deviations"][0]["change"],
                         "the set 'two lines' excludes lines/faulty.bin, lines/more.zip!faulty.bin")
        self.assertEqual([name for name in report["campaign"]["excluded"] if name.startswith(("writing/", "plan"))], [])
        self.verify()

    def test_reports_among_the_records_and_the_suppliers_own_sums(self):
        for _ in range(2):
            self.run_here(PROGRAM, "campaign", "delivery", "--out", "delivery/lines/reports")
            self.verify(reports="delivery/lines/reports")
        self.put("delivery/SHA256SUMS", "theirs")
        self.assertIn(b"sums of other files",
                      self.run_here(PROGRAM, "campaign", "delivery", "--out", "delivery", code=2).stderr)

    def test_slips_in_a_plan(self):
        plan = (self.folder / "delivery/plan.yaml").read_text()
        for old, new, cause in [("records: lines", 'records: "new\\table"', "write a Windows path"),
                                ("laboratory:\n", "authorised_by:\n  name:A\nlaboratory:\n", "a space is missing"),
                                ("received: 2026-03-02", "received: 02/03/2026", "is not a date"),
                                ("received: 2026-03-02", "received: 2026-02-30", "is not a date"),
                                ("received: 2026-03-02", "received: 2026-03-02, issued: 2026-03-01", "out of order")]:
            self.put("delivery/plan.yaml", plan.replace(old, new))
            self.assertIn(cause, self.refusal("delivery"))
        self.put("delivery/plan.yaml", plan.replace("EXAMPLE-1", "Order #17"))
        self.assertRegex(self.run_here(PROGRAM, "campaign", "delivery").stderr.decode(),
                         r"warning: delivery/plan.yaml:\d+: '#17' is read as a comment, so the value is only 'Order'")
