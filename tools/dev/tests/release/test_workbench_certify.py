"""The workbench's screens that certify a product, and verify the certificate."""
import json
import shutil
import zipfile

from selenium.webdriver import Keys

from released import needs
from support import PROGRAM, ROOT
from workbench_user import WorkbenchUser

CAMPAIGN = ROOT / "corpus/campaign"
LABORATORY = "Lab #1: <b>\"null\" & [é]"


def verdicts(report):
    return [report["verdict"], [(row["id"], row["result"]) for row in report["requirements"]],
            [(record["sha256"], record["verdict"]) for record in report["records"]]]


@needs("web")
class Certifying(WorkbenchUser):
    def add_set(self, number, name, label, evidence):
        self.click("Add a set")
        self.type("Name of the set", name, number)
        self.pick("Records", name, number)
        self.pick(label, evidence, number)

    def saved_reports(self):
        with zipfile.ZipFile(self.save("all as a Zip", "sigconform-reports.zip")) as archive:
            archive.extractall(self.folder / "reports")
        return json.loads((self.folder / "reports/report.json").read_text())

    def test_a_whole_certification_whose_plan_gives_the_same_verdicts_on_the_command_line(self):
        delivery = self.folder / "delivery"
        shutil.copytree(CAMPAIGN, delivery, ignore=shutil.ignore_patterns("*.yaml", "make-records"))
        # With no header and with times in milliseconds, the pen data needs its columns and a unit to be chosen.
        rows = [line.split(",") for line in (CAMPAIGN / "pen-data/writing.csv").read_text().splitlines()[1:]]
        self.put("delivery/pen-data/writing.csv",
                 "".join(",".join([x, y, f"{float(t) * 1000:.3f}", *rest]) + "\n" for x, y, t, *rest in rows))

        self.click("Certify")
        self.drop(delivery)
        self.click("5.")
        self.assertIn("the laboratory's name", self.text(".message"))

        self.click("2.")
        self.assertTrue(self.control("compressed").is_selected())
        self.assertFalse(self.control("processed").is_selected())
        for label, text in [("Supplier", "Example supplier"), ("Product version", "1.0"),
                            ("Who confirms", "The supplier")]:
            self.type(label, text)
        self.type("Product", "Example pad")
        self.click("R19")
        self.click("R21")

        self.click("Next")
        self.assertIn(b"<svg", self.save("Save the sheet", "sheet.svg").read_bytes())
        self.add_set(0, "writing", "Pen data that", "pen-data/writing.csv")
        self.find(".pen-data .message.fail")
        for column, channel in enumerate(["X", "Y", "T", "F", "S"], 1):
            self.pick(f"Channel of column {column}", channel)
            self.find("input[aria-label]", f"Unit of {channel}")
        self.type("Unit of T", "ms" + Keys.TAB)
        self.until(lambda: f"T runs from 0 to {float(rows[-1][2]):g} s" in self.text(".pen-data"))
        self.add_set(1, "lines", "What the records show", "lines")

        self.click("Next")
        self.type("Laboratory's name", LABORATORY)
        self.type("Customer's name", "Example customer")
        self.click("Next")
        self.assertEqual(self.verdict(), "inconclusive")
        self.assertIn("circle", self.text(".message"))

        self.click("3.")
        self.add_set(2, "circle", "What the records show", "circle")
        self.click("5.")
        self.assertEqual((self.verdict(), self.text(".message")), ("pass", ""))
        self.assertIn(LABORATORY, self.framed("body")[0])

        for paper in ["plan", "statement"]:
            shutil.move(self.save(f"Save the {paper}", f"{paper}.yaml"), delivery)
        self.run_here(PROGRAM, "campaign", "delivery/plan.yaml", "--out", "native")
        native = json.loads((self.folder / "native/report.json").read_text())
        self.assertEqual(verdicts(self.saved_reports()), verdicts(native))
        self.run_here(PROGRAM, "verify", "reports", "--plan", "delivery/plan.yaml")

    def test_a_loaded_plan_keeps_its_bytes_until_it_is_changed_and_then_all_its_keys(self):
        self.click("Certify")
        self.choose("Choose the delivery's folder", CAMPAIGN)
        for step in "2345":
            self.click(f"{step}.")
        self.assertEqual(self.verdict(), "pass")
        for paper in ["plan", "statement"]:
            self.assertEqual(self.save(f"Save the {paper}", f"{paper}.yaml").read_bytes(),
                             (CAMPAIGN / f"{paper}.yaml").read_bytes())

        self.click("1.")
        self.choose("Load a plan", self.put("broken.yaml", "sets: [a\n"))
        self.assertIn("broken.yaml", self.text(".message.fail"))
        self.choose("Load a plan", self.put("own.yaml", "laboratory: Old\nsets: [{records: lines}]\nunheard_of: 1\n"))
        self.click("4.")
        self.type("Tester", "A tester")
        self.assertIn("laboratory:\n  name: Old\n  tester: A tester\n",
                      self.save("Save the plan", "own.yaml").read_text())
        self.click("5.")
        self.assertIn("unheard_of", self.text(".message.fail"))

    def test_verify_accepts_the_reports_of_the_command_line_and_finds_a_changed_record(self):
        shutil.copytree(CAMPAIGN, self.folder / "delivery")
        self.run_here(PROGRAM, "campaign", "delivery/plan.yaml", "--out", "reports")
        self.click("Verify")
        self.drop(self.folder / "reports")
        self.assertIn("Choose the delivery", self.text(".message"))
        self.drop(self.folder / "delivery")
        self.assertIn("agrees", self.text(".message.pass"))
        self.put("delivery/lines/full.bin", (CAMPAIGN / "circle/full.bin").read_bytes())
        self.drop(self.folder / "delivery")
        self.assertIn("lines/full.bin", self.text(".message.fail"))
