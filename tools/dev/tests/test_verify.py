"""A delivery in one step, and `verify` and `issue` on what the campaign wrote."""
import base64
import hashlib
import json
import re
import shlex
import shutil
import tarfile
import unicodedata
import zipfile

from support import BAD_MONTH, EXAMPLES, MONTH, PROGRAM, ROOT
from with_delivery import WithDelivery

REPORTS = ["certificate.html", "junit.xml", "report.html", "report.json", "report.xml"]


def sum_anew(test):
    test.put("out/SHA256SUMS", "".join(
        f"{hashlib.sha256((test.folder / 'out' / name).read_bytes()).hexdigest()}  {name}\n" for name in REPORTS))


class Verify(WithDelivery):
    def setUp(self):
        super().setUp()
        self.put("delivery/own/rules.yaml", "rules: [{id: L-1, level: 2, holds: representation.samples > 1}]\n")
        self.put("delivery/own/suite.yaml", "extends: default\ntables: [rules.yaml]\ntolerances: {line_band: 0.9}\n")
        self.edit("delivery/plan.yaml", "sets:", "suite: own/suite.yaml\nsets:")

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
            sum_anew(self)
            self.assertRegex(self.verify(code=1), f"differs  {name}: .*is 12.* where a new run has .*is 13")
            self.put("out/" + name, before)

    def test_finds_a_changed_record_whose_hash_was_forged_too(self):
        old = hashlib.sha256((self.folder / "delivery/writing/full.bin").read_bytes()).hexdigest()
        self.campaign()
        self.put("delivery/writing/full.bin", BAD_MONTH)
        self.edit("out/report.json", old, hashlib.sha256(BAD_MONTH).hexdigest())
        sum_anew(self)
        self.assertIn("differs  certificate.html", self.verify(code=1))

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


class Handling(WithDelivery):
    def test_side_files_come_and_go(self):
        self.put("delivery/lines/Thumbs.db", b"\xD0\xCF")
        self.campaign()
        (self.folder / "delivery/lines/Thumbs.db").unlink()
        self.verify()
        for name in ["delivery/writing/.DS_Store", "delivery/circle/desktop.ini", "delivery/._a", "out/Thumbs.db"]:
            self.put(name, "side file")
        self.assertNotIn("note", self.verify(plan="delivery"))

    def test_names_that_macos_has_respelled(self):
        (self.folder / "delivery/lines").rename(self.folder / "delivery/líneas")
        (self.folder / "delivery/statement.yaml").rename(self.folder / "déclaration.yaml")
        self.edit("delivery/plan.yaml", "records: lines", "records: líneas")
        self.edit("delivery/plan.yaml", "statement.yaml", "../déclaration.yaml")
        for old, new in [("full", "é"), ("compact", "f"), ("compressed", "한글")]:
            (self.folder / f"delivery/writing/{old}.bin").rename(self.folder / f"delivery/writing/{new}.bin")
        self.campaign()
        for path in sorted(self.folder.rglob("*"), reverse=True):
            path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
        self.verify()
        added = self.put("delivery/writing/é.bin", BAD_MONTH)
        self.verify(code=1)
        added.unlink()
        (self.folder / "delivery/writing/e\u0301.bin").rename(self.folder / "delivery/writing/e\u0300.bin")
        self.assertIn("was not tested", self.verify(code=1))

    def test_other_line_ends_are_a_difference_that_is_named(self):
        self.campaign()
        for name in ["delivery/plan.yaml", "delivery/pen-data/writing.csv", "out/report.xml"]:
            before = (self.folder / name).read_bytes()
            self.put(name, before.replace(b"\n", b"\r\n"))
            self.assertIn("only its line ends differ", self.verify(code=1))
            self.put(name, before.replace(b"\n", b"\r\n") + b"#")
            self.assertNotIn("line ends", self.verify(code=1))
            self.put(name, before)

    def test_zips_and_reports_inside_the_delivery(self):
        self.put("delivery/writing/faulty.bin", BAD_MONTH)
        first = self.campaign(code=1)
        self.put("out/SHA256SUMS.sig", "a signature")
        shutil.make_archive(str(self.folder / "reports"), "zip", self.folder, "out")
        shutil.copytree(self.folder / "out", self.folder / "delivery/writing/reports")
        shutil.copy(self.folder / "reports.zip", self.folder / "delivery/lines")
        shutil.copy(self.folder / "out/certificate.html", self.folder / "delivery/circle/copy.html")
        shutil.make_archive(str(self.folder / "both"), "zip", self.folder, "delivery")
        for reports, plan in [("reports.zip", "delivery"), ("out/certificate.html", "both.zip"), ("both.zip",) * 2]:
            self.verify(reports=reports, plan=plan)
        self.assertEqual(self.campaign(code=1)["campaign"]["sha256"], first["campaign"]["sha256"])

    def test_records_that_were_added_beside_the_sets_are_named(self):
        self.campaign()
        shutil.make_archive(str(self.folder / "packed"), "zip", self.folder, "delivery")
        shutil.move(self.folder / "packed.zip", self.folder / "delivery")
        shutil.copytree(self.folder / "delivery/lines", self.folder / "delivery/backup")
        self.assertRegex(self.verify(plan="delivery"), "only copies of tested records: backup/.*packed.zip")
        self.put("delivery/sample.bin", BAD_MONTH)
        self.assertEqual(re.findall("differs.*", self.verify(code=1)),
                         ["differs  in the delivery, but in no set and not tested: sample.bin"])
        self.campaign(code=3)
        self.verify()
        (self.folder / "delivery/sample.bin").unlink()
        self.assertIn("sample.bin (a record that no set names) is no longer", self.verify(code=1))

    def test_no_record_can_hide_as_a_report(self):
        self.campaign()
        self.put("delivery/lines/report.json",
                 json.dumps({"kind": "sigconform report", "record": base64.b64encode(BAD_MONTH).decode()}))
        self.assertIn("lines/report.json is in the delivery, but was not tested", self.verify(code=1))
        self.campaign(code=1)


class OtherBuild(WithDelivery):
    """A forger knows how ids and sums are made."""

    def texts(self):
        return {name: (self.folder / "out" / name).read_text() for name in REPORTS}

    def store(self, texts):
        report = json.loads(texts["report.json"])
        campaign = report["campaign"]
        facts = " ".join([campaign["sha256"], *map(report.get, ["started", "program_version", "verdict", "fail_on"])])
        if "program_commit" in report:
            added = [campaign.get(key, "") for key in ["issued", "authoriser", "authoriser_role"]]
            facts = "\n".join([facts, report["program_commit"], str(report["level"]), *added])
        digits = hashlib.sha256(facts.encode()).hexdigest().upper()
        new_id = "-".join(["SC", *(digits[at:at + 4] for at in range(0, 16, 4))])
        for name, text in texts.items():
            self.put("out/" + name, text.replace(campaign["id"], new_id))
        sum_anew(self)

    def claim(self, report, version="", commit="0123456789ab"):
        self.store({name: text.replace(report["program_commit"], commit).replace(
            report["program_version"], version or report["program_version"]) for name, text in self.texts().items()})

    def forge(self, old, new, names, code):
        texts = self.texts()
        self.assertTrue(any(re.search(old, texts[name]) for name in names), old)
        self.store({name: re.sub(old, new, text) if name in names else text for name, text in texts.items()})
        said = self.verify(code=code)
        self.store(texts)
        return said

    def assert_forgeries_are_found(self, with_figures):
        certificate = ["certificate.html"]
        self.assertIn("not compared", self.verify())
        for old, new in [("Example laboratory", "A famous laboratory"), ("not filled in", "Someone"),
                         (">fail<", ">pass<"), ("left-out.bin", "nothing"), ("<h1>", "<h1 hidden=''>"),
                         ("</main>", "</main><script>a</script>"), (r"(T-\d+: [a-z ]+ is )\d+", r"\g<1>7")]:
            self.forge(old, new, certificate, 1)
        for old, new in [(r'(data-label="Items">)3<', r"\g<1>300<"), ('"badge attested">attested', '"badge pass">pass'),
                         ("</header>", "<p>It passed at level 3.</p></header>")]:
            self.forge(old, new, certificate, with_figures)
        for name in REPORTS[1:]:
            self.forge("capture month is 0", "capture month is 1", [name], 1)
        self.forge('records="3"', 'records="4"', ["report.xml"], 1)
        self.forge("(?s)<failure.*?</failure>", "", ["junit.xml"], 1)
        self.forge(">fail<", ">pass<", ["report.html"], 1)
        self.forge("Example pad", "Other pad", ["report.html"], 1)
        self.assertIn("the delivery has 'EXAMPLE-0001'", self.forge("EXAMPLE-0001", "EXAMPLE-0002", REPORTS, 1))
        self.forge(r"(name=.|name.:.|suite ')default", r"\1best-practice", REPORTS, 1)
        self.put("delivery/writing/full.bin", BAD_MONTH)
        self.assertIn("is not the file that was tested", self.verify(code=1))

    def test_release_1_1_0(self):
        shutil.rmtree(self.folder / "delivery")
        with tarfile.open(ROOT / "tools/dev/tests/released/1.1.0/more.tar.xz", encoding="utf-8") as archive:
            archive.extractall(self.folder, [each for each in archive if not each.name.startswith("./records")])
        (self.folder / "reports").rename(self.folder / "out")
        self.assertIn("style sheet", self.forge("<style>", "<style>li{display:none}", ["certificate.html"], 1))
        self.assertIn("excludes writing/left-out.bin", self.forge("left-out.bin", "left-out.txt", REPORTS, 3))
        self.put("delivery/sample.bin", BAD_MONTH)
        self.assertIn("in no set and not tested: sample.bin", self.verify(plan="delivery"))
        self.assert_forgeries_are_found(with_figures=1)

    def test_another_commit_of_this_version(self):
        self.put("delivery/writing/zeroed-date.bin", (EXAMPLES / "faulty/zeroed-date.bin").read_bytes())
        self.put("delivery/writing/left-out.bin", BAD_MONTH)
        self.edit("delivery/plan.yaml", "records: writing", "records: writing\n    exclude: left-*")
        self.claim(self.campaign(code=1))
        said = self.forge("</header>", "<p>Fit for every use.</p></header>", ["certificate.html"], 0)
        self.assertIn("not compared: the wording of 'Fit for every use.'", said)
        self.assert_forgeries_are_found(with_figures=3)

    def test_a_claim_of_another_version_is_itself_found(self):
        report = self.campaign()
        self.edit("out/report.json", f'"program_version":"{report["program_version"]}"', '"program_version":"9.0.0"')
        sum_anew(self)
        self.assertIn("does not go with the version", self.verify(code=1))
        self.claim(self.campaign(), "9.0.0")
        self.verify()
        self.forge('"report_version":1', '"report_version":2', ["report.json"], 3)

    def test_rules_that_now_decide_otherwise_are_named(self):
        """To this version, a false pass of an older one looks just like a forgery that has made no slip."""
        path = self.folder / "delivery/writing/full.bin"
        good = path.read_bytes()
        bad = good[:MONTH] + b"\x0D" + good[MONTH + 1:]
        path.write_bytes(bad)
        changed = self.campaign(code=1)["campaign"]["sha256"]
        path.write_bytes(good)
        report = self.campaign()
        path.write_bytes(bad)
        self.store({name: text.replace(hashlib.sha256(good).hexdigest(), hashlib.sha256(bad).hexdigest()).replace(
            report["campaign"]["sha256"], changed) for name, text in self.texts().items()})
        self.verify(code=1)
        self.claim(report)
        said = self.verify(code=3)
        self.assertIn("the verdict: 'pass' in the reports, and 'fail' today", said)
        self.assertIn("changed  the rule T-11", said)


class Issue(WithDelivery):
    def issue(self, *more, code=0, reports="out"):
        done = self.run_here(PROGRAM, "issue", reports, "--plan", "delivery", *more, code=code)
        return (done.stdout + done.stderr).decode()

    def run_campaign(self, *more):
        said = self.run_here(PROGRAM, "campaign", "delivery", "--out", "out", *more).stderr.decode()
        return json.loads((self.folder / "out/report.json").read_text())["campaign"]["id"], said

    def test_a_run_keeps_the_earlier_certificate(self):
        first, _ = self.run_campaign()
        self.put("out/SHA256SUMS.sig", "a signature")
        self.assertNotIn("earlier", self.run_campaign()[1])
        self.assertIn(f"out/earlier/{first}\n", self.run_campaign("--junit-by", "record")[1])
        self.assertFalse((self.folder / "out/SHA256SUMS.sig").exists())
        self.assertTrue((self.folder / "out/earlier" / first / "SHA256SUMS.sig").exists())
        self.assertIn(f"out/earlier/{first}-2\n", self.run_campaign("--fail-on", "warning")[1])
        for folder in ["out", f"out/earlier/{first}", f"out/earlier/{first}-2"]:
            self.verify(reports=folder)

    def test_no_single_report_replaces_a_part_of_a_certificate(self):
        self.run_campaign()
        for flag, name in [("--html", "certificate.html"), ("--json", "report.json"), ("--junit", "junit.xml")]:
            self.assertIn(b"belongs to a certificate", self.check("delivery/lines", flag, "out/" + name, code=2).stderr)
        self.verify()

    def test_the_date_and_the_signer_are_added_after_the_test(self):
        tested, _ = self.run_campaign()
        self.assertIn("out of order", self.issue("--date", "2026-03-13", code=2))
        self.assertIn("is not a date", self.issue("--date", "20.3.2026", code=2))
        self.assertIn("in the future", self.issue("--date", "2062-03-20", code=2))
        self.assertIn("--signer", self.issue("--role", "Head", code=2))
        said = self.issue("--date", "2026-03-20", "--signer", "A. <Example>", "--role", "Head")
        self.assertIn(f"earlier/{tested}", said)
        certificate = (self.folder / "out/certificate.html").read_text()
        for piece in ["2026-03-20", "A. &lt;Example&gt;", "Head"]:
            self.assertIn(piece, certificate)
        self.assertNotIn(tested, certificate)
        self.assertIn("added after the test", self.verify())
        self.verify(reports=f"out/earlier/{tested}")
        self.assertIn("already gives 'A. <Example>'", self.issue("--signer", "B", code=2))
        for name in REPORTS:
            self.put("out/" + name, (self.folder / "out" / name).read_text().replace("2026-03-20", "2026-03-21"))
        sum_anew(self)
        self.verify(code=1)

    def test_only_what_verifies_is_issued(self):
        self.run_campaign()
        shutil.make_archive(str(self.folder / "reports"), "zip", self.folder / "out")
        self.assertIn("--out", self.issue(reports="reports.zip", code=2))
        self.assertIn("issued on 2026-03-14", self.issue("--out", "new", reports="reports.zip"))
        self.edit("delivery/plan.yaml", "received: 2026-03-02", "received: 2026-03-02, issued: 2026-03-20")
        self.assertIn("use 'sigconform issue'", self.issue(code=1))
        self.assertFalse((self.folder / "out/earlier").exists())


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
