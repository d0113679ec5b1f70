"""The certificate and the report, as Chromium prints them."""
import base64
import re
import shutil

from browser import start_browser
from support import BAD_MONTH, EXAMPLES, ROOT
from with_delivery import WithDelivery

PAPERS = {"A4": (8.27, 11.69), "Letter": (8.5, 11)}
MARKUP = "</style></title><img src=x onerror=console.error(1)>\"'&amp;"


class Printing(WithDelivery):
    @classmethod
    def setUpClass(cls):
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)

    def pages(self, name, paper):
        self.browser.get((self.folder / "out" / name).as_uri())
        return self.printed(paper)

    def printed(self, paper):
        width, height = PAPERS[paper]
        printed = self.browser.execute_cdp_cmd("Page.printToPDF", {"paperWidth": width, "paperHeight": height})
        text = self.run_here("pdftotext", "-layout", "-", "-", input=base64.b64decode(printed["data"])).stdout.decode()
        self.assertEqual(self.browser.get_log("browser"), [])
        return [" ".join(page.split()) for page in text.split("\f")[:-1]]

    def assert_certificate(self, report, *words):
        """The words stand on the first two pages, with the room to sign."""
        name = report["campaign"]["id"]
        for paper in PAPERS:
            pages = self.pages("certificate.html", paper)
            self.assertLessEqual(len(pages), 6, paper)
            for number, page in enumerate(pages, 1):
                self.assertRegex(page, f"Certificate {name} [Pp]age {number} of {len(pages)}$")
            self.assertIn(f"End of certificate {name}", pages[-1])
            for piece in [*words, "national translations", "only to the items tested", "Date and signature"]:
                self.assertIn(piece, " ".join(pages[:2]), paper)
            self.assertLessEqual(set(range(1, 84)), {int(n) for n in re.findall(r"\bR(\d+) ", " ".join(pages))})

    def test_a_passing_campaign(self):
        self.assert_certificate(self.campaign(), "Deviations from the method: none", "EXAMPLE-0001", "R19, R21")
        for paper in PAPERS:
            self.assertLessEqual(len(self.pages("report.html", paper)), 15, paper)

    def test_each_page_has_the_id_without_the_margins_that_only_some_browsers_print(self):
        name = self.campaign()["campaign"]["id"]
        self.browser.get((self.folder / "out/certificate.html").as_uri())
        self.browser.execute_script("""const sheet = document.styleSheets[0];
            for (let i = sheet.cssRules.length; i--;)
                if (sheet.cssRules[i] instanceof CSSPageRule) sheet.deleteRule(i)""")
        pages = self.printed("A4")
        self.assertGreater(len(pages), 3)
        for page in pages:
            self.assertIn(name, page)
            self.assertNotRegex(page, r"Page \d of")

    def test_a_failing_campaign(self):
        self.put("delivery/writing/month.bin", BAD_MONTH)
        shutil.copytree(EXAMPLES / "faulty", self.folder / "delivery/writing/faulty")
        self.assert_certificate(self.campaign(code=1), "What is wrong", "No conformity is certified")

    def test_a_relaxed_campaign(self):
        self.put("delivery/suite.yaml", "extends: default\n"
                 "tolerances: {line_tolerance: {value: 3, reason: The customer asked for it.}}\n")
        self.put("delivery/writing/left-out.bin", BAD_MONTH)
        self.edit("delivery/plan.yaml", "sets:", "suite: suite.yaml\nsets:")
        self.edit("delivery/plan.yaml", "records: writing\n",
                  "records: writing\n    exclude: left-*\n    exclusion_reason: An older firmware wrote it.\n")
        self.assert_certificate(self.campaign(), "with deviations", "The customer asked for it.", "left-out.bin",
                                "An older firmware wrote it.")

    def test_papers_of_version_1_give_a_certificate_in_which_names_stay_text(self):
        shutil.copytree(ROOT / "tools/dev/tests/released/1.0.0/by-hand", self.folder / "old")
        quoted = "'" + MARKUP.replace("'", "''") + "'"
        self.edit("old/plan.yaml", "Example laboratory", quoted)
        self.edit("old/plan.yaml", "with a source", quoted)
        self.edit("old/statement.yaml", "Example pad", quoted)
        self.campaign("old", code=1)
        for name in ["certificate.html", "report.html"]:
            self.browser.get((self.folder / "out" / name).as_uri())
            self.assertEqual(self.browser.find_elements("tag name", "img"), [])
            self.assertGreaterEqual(self.browser.execute_script("return document.body.textContent").count(MARKUP), 3)
        self.assertIn("Customer not filled in", self.pages("certificate.html", "A4")[0])
