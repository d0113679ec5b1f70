"""The workbench's screens that certify a product, and verify the certificate."""
import json
import pathlib
import re
import shutil
import zipfile

from released import needs
from support import BAD_MONTH, GOOD, MONTH, PROGRAM, ROOT
from workbench_user import InChromium, InFirefox, InWebKit

CAMPAIGN = ROOT / "corpus/campaign"
LABORATORY = "Lab #1: <b>\"null\" & [é]"


def verdicts(report):
    return [report["verdict"], [(row["id"], row["result"]) for row in report["requirements"]],
            [(record["sha256"], record["verdict"]) for record in report["records"]]]


class Certifying:
    """The tests for every browser."""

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
        self.pick("Where these ranges", "data-sheet")
        self.click("R19")
        self.click("R21")

        self.click("Next")
        self.assertIn(b"<svg", self.save("Save the sheet", "sheet.svg").read_bytes())
        self.add_set(0, "writing", "Pen data that", "pen-data/writing.csv")
        self.find(".pen-data .message.fail")
        for column, channel in enumerate(["X", "Y", "T", "F", "S"], 1):
            self.pick(f"Channel of column {column}", channel)
            self.find("input[aria-label]", f"Unit of {channel}")
        self.type("Unit of T", "0,001q")
        self.assertEqual((self.value("Channel of column 3"), self.value("Unit of T")), ("T", "0,001q"))
        self.assertNotIn("--", self.text(".pen-data .message.fail"))
        self.type("Unit of T", "ms")
        self.until(lambda: f"T runs from 0 to {float(rows[-1][2]):g} s" in self.text(".pen-data"))
        self.add_set(1, "lines", "What the records show", "lines")

        self.click("Next")
        self.type("Laboratory's name", LABORATORY)
        self.type("Customer's name", "Example customer")
        self.type("Tested", "2026-0")
        self.click("Next", "Go to this entry")
        self.assertIn("is not a date", self.find("label", "Tested").get_property("innerText"))
        self.assertNotIn("plan.yaml", self.text())
        self.type("Tested", "2026-03-14")
        self.assertEqual(self.text(".message"), "")
        self.click("Next")
        self.assertEqual(self.verdict(), "inconclusive")
        self.assertIn("circle", self.text(".message"))

        self.click("3.", "Remove this set", "Cancel")
        self.add_set(2, "circle", "What the records show", "circle")
        self.click("5.")
        self.assertEqual((self.verdict(), self.text(".message")), ("pass", ""))
        self.assertIn(LABORATORY, self.framed("body")[0])

        reports = self.saved_reports()
        self.assertTrue(self.asks_before_leaving())
        for paper in ["plan", "statement"]:
            shutil.move(self.save(f"Save the {paper}", f"{paper}.yaml"), delivery)
        self.assertFalse(self.asks_before_leaving())
        self.click("1.", "5.")
        self.assertIn(reports["campaign"]["id"], self.framed("body")[0])
        self.run_here(PROGRAM, "campaign", "delivery", "--out", "native")
        self.assertEqual(verdicts(reports), verdicts(json.loads((self.folder / "native/report.json").read_text())))
        self.run_here(PROGRAM, "verify", "reports", "--plan", "delivery")

    def test_records_alone_with_a_doubt_are_certified_at_level_2_and_issued(self):
        self.put("records/a.bin", GOOD[:MONTH - 2] + (126).to_bytes(2, "big") + GOOD[MONTH:])
        self.click("Certify")
        self.drop(self.folder / "records")
        self.click("2.")
        for label in ["Supplier", "Product", "Product version"]:
            self.type(label, "Ours")
        self.click("3.", "Add a set")
        self.pick("Records", ".")
        self.click("4.")
        for label, text in [("Laboratory's name", "Ours"), ("Remarks", "A remark"), ("Equipment", "A ruler")]:
            self.type(label, text)
        self.click("5.", "Certify level 2")
        self.assertEqual(self.verdict(), "inconclusive")
        for doubt in ["M-year-since-1900", "W-implausible-year"]:
            self.type(f"Reason for accepting {doubt}", "The clock was never set\n")
        self.click("Add the date of issue")
        self.type("Signer", "A. Signer")
        self.click("Issue the certificate")
        self.assertEqual(self.verdict(), "pass with deviations")
        for words in ["A remark", "A ruler", "The clock was never set", "A. Signer"]:
            self.assertIn(words, self.framed("body")[0])
        self.run_here(PROGRAM, "verify", self.save("all as a Zip", "sigconform-reports.zip"),
                      "--plan", self.save("Save the delivery", "records-with-plan.zip"))
        self.assertFalse(self.asks_before_leaving())

    def test_the_certificate_and_the_sheet_are_printed_whole(self):
        self.click("Certify", "Try the example", "5.")
        name = re.search(r"SC(-\w{4}){4}", self.framed("body")[0])[0]
        pages = self.printed()
        self.assertLessEqual(len(pages), 6)
        self.assertEqual([page for page in pages if name not in page or "Save the plan" in page], [])
        self.assertIn(f"End of certificate {name}", pages[-1])

        self.click("3.")
        self.browser.execute_script("window.print = () => window.isPrinting = true")
        self.click("Print the sheet")
        self.until(lambda: self.browser.execute_script("return window.isPrinting"))
        [sheet] = self.printed()
        self.assertNotIn("Add a set", sheet)
        self.assertIn("Add a set", self.text())

    def test_a_second_delivery_replaces_the_first_after_a_question(self):
        shutil.copytree(CAMPAIGN, self.folder / "second")
        self.put("second/lines/full.bin", BAD_MONTH)
        self.click("Certify", "Try the example", "4.")
        self.type("Tester", "Typed")
        self.click("5.")
        self.drop(self.folder / "second")
        self.assertEqual(self.framed(".verdict"), [])
        self.click("Replace the delivery", "Keep my entries", "5.")
        self.assertEqual(self.verdict(), "fail")
        self.assertIn("Typed", self.framed("body")[0])

    def test_verify_accepts_the_reports_of_the_command_line_and_finds_a_changed_record(self):
        shutil.copytree(CAMPAIGN, self.folder / "delivery")
        self.run_here(PROGRAM, "campaign", "delivery/plan.yaml", "--out", "reports")
        self.click("Verify")
        self.drop(pathlib.Path(shutil.make_archive(self.folder / "packed", "zip", self.folder / "reports")))
        self.assertIn("Choose the delivery", self.text(".message"))
        self.drop(self.folder / "reports", self.folder / "delivery")
        self.assertIn("agrees", self.text(".message.pass"))
        self.put("delivery/lines/full.bin", (CAMPAIGN / "circle/full.bin").read_bytes())
        self.choose("Choose the delivery's folder", self.folder / "delivery")
        self.assertIn("lines/full.bin", self.text(".message.fail"))


@needs("web")
class CertifyingInFirefox(Certifying, InFirefox):
    pass


@needs("web")
class CertifyingInWebKit(Certifying, InWebKit):
    pass


@needs("web")
class CertifyingInChromium(Certifying, InChromium):
    def test_a_loaded_plan_keeps_its_bytes_until_it_is_changed_and_then_all_its_keys(self):
        shutil.copytree(CAMPAIGN, self.folder / "delivery")
        self.click("Certify")
        self.choose("Choose the delivery's folder", self.folder / "delivery")
        self.click("2.", "3.", "4.")
        for paper in ["plan.yaml", "statement.yaml"]:
            saved = self.save(f"Save the {paper[:-5]}", paper).replace(self.folder / "delivery" / paper)
            self.assertEqual(saved.read_bytes(), (CAMPAIGN / paper).read_bytes())
        self.click("5.")
        self.assertEqual(self.verdict(), "pass")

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
        self.click("Go to this entry", "Remove the entry unheard_of", "Remove", "5.")
        self.assertEqual(self.verdict(), "inconclusive")
