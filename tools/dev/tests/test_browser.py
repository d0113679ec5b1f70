"""The HTML pages of the real program, used in headless Chromium by mouse and keyboard."""
import base64
import json
import math
import os
import pathlib
import subprocess
import tempfile
import unittest

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from browser import start_browser
from support import PROGRAM
from test_inspect import SAMPLES, packed_record

MARKUP = "<img src=x onerror=console.error(1)>"
HOSTILE_NAME = (MARKUP + "\"'&amp;\x1b").encode() + b"\xff"
HOSTILE_DATA = ("</script></pre>" + MARKUP).encode()


class Pages(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        spike = SAMPLES + [(160, 999, 4)]
        cls.put("pad/good", packed_record())
        cls.put("pad/month", packed_record(month=0))
        cls.put("pad/range", packed_record(spike))
        cls.put("pad/later-edition", packed_record().replace(b"020", b"030"))
        cls.put(b"pad/" + HOSTILE_NAME, packed_record(spike, month=13, extended=HOSTILE_DATA))
        oval = "".join(f"{10 * math.cos(i / 10):.2f},{7.5 * math.sin(i / 10):.2f},{i / 100},1\n" for i in range(66))
        cls.put("circle", subprocess.run([PROGRAM, "encode", "-", "-o", "-"], input=b"X,Y,T,F\n" + oval.encode(),
                                         capture_output=True, check=True).stdout)
        cls.write_page("report.html", "check", "pad")
        cls.write_page("circle.html", "check", "circle", "--stimulus", "circle")
        cls.write_page("record.html", "inspect", b"pad/" + HOSTILE_NAME)
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)

    @classmethod
    def put(cls, name, content):
        path = cls.folder / os.fsdecode(name)
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)

    @classmethod
    def write_page(cls, name, *arguments):
        done = subprocess.run([PROGRAM, *arguments, "--html", name], cwd=cls.folder, capture_output=True, timeout=60)
        if done.returncode != 1:
            raise AssertionError((arguments, done))

    def open(self, name, width=1280, scheme="light", script=True):
        command = self.browser.execute_cdp_cmd
        command("Emulation.setDeviceMetricsOverride",
                {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False})
        command("Emulation.setEmulatedMedia", {"features": [{"name": "prefers-color-scheme", "value": scheme}]})
        command("Emulation.setScriptExecutionDisabled", {"value": not script})
        self.browser.get("about:blank")
        self.browser.get_log("performance")
        self.address = (self.folder / name).as_uri()
        self.browser.get(self.address)

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        requests = {event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"}
        self.assertEqual(requests - {"data:,"}, {self.address})

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def shown(self, selector):
        return self.browser.execute_script("""return [...document.querySelectorAll(arguments[0])]
            .filter((each) => each.checkVisibility()).map((each) => each.textContent)""", selector)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def records(self):
        return [name.removeprefix("pad/")[:4] for name in self.shown("#records .record > summary code")]

    def printed_text(self):
        pdf = base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {})["data"])
        return subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True,
                              check=True).stdout.decode()

    def test_the_first_screen_gives_verdicts_and_faults(self):
        self.open("report.html")
        self.assertEqual(self.shown(".levels .badge"), ["fail", "fail", "not tested", "fail"])
        self.assertEqual(self.shown("#summary a.id"), ["T-11", "C-within-range"])
        self.assertLess(self.find(".toolbar").rect["y"], 800)

    def test_filters_by_level_result_and_text(self):
        self.open("report.html")
        self.assertEqual(self.records(), ["<img", "late", "mont", "rang"])
        Select(self.find("#filter-result")).select_by_value("fail")
        self.assertEqual(self.records(), ["<img", "mont", "rang"])
        Select(self.find("#filter-level")).select_by_value("2")
        self.assertEqual(self.records(), ["<img", "rang"])
        self.assertEqual(self.shown("#assertions td.id"), ["C-within-range"])
        self.find("#filter-text").send_keys("pad/range")
        self.assertEqual(self.records(), ["rang"])
        self.assertRegex(self.find("#matches").text, "^1 of ")
        self.find("#filter-clear").click()
        self.assertEqual(len(self.records()), 4)

    def test_the_report_works_by_keyboard(self):
        self.open("report.html")
        self.press(Keys.TAB, Keys.TAB, Keys.ENTER)
        self.assertEqual(self.records(), ["<img", "mont"])
        self.press("/", Keys.ESCAPE, "t-1")
        self.assertEqual(self.shown("td.id"), ["R4", "T-1"])
        self.assertEqual(self.shown("#records .no-match"), ["Nothing here matches the filters."])

    def test_a_link_reaches_a_row_that_is_filtered_and_closed(self):
        self.open("report.html")
        self.find("#filter-text").send_keys("nothing-has-this")
        self.find("#summary a.id").click()
        self.assertEqual(self.shown(":target td.id"), ["T-11"])

    def test_a_printout_ignores_filters_and_closed_sections(self):
        self.open("report.html")
        self.find("#filter-text").send_keys("pad/month")
        text = self.printed_text()
        for wanted in ["pad/range", "pad/good", "T-1 to T-", "R83", "SHA-256", "Page 2 of"]:
            self.assertIn(wanted, text)
        self.assertEqual(self.records(), ["mont"])

    def test_the_report_reads_without_script(self):
        self.open("report.html", script=False)
        self.assertFalse(self.find("#filters").is_displayed())
        self.assertEqual(self.find(".record mark").text, "0D")

    def test_a_drawing_lies_over_its_band(self):
        self.open("circle.html")
        band, ink = (self.find("#measurements " + part).rect for part in [".band", ".ink"])
        self.assertAlmostEqual(ink["width"] / band["width"], 1, delta=0.06)
        self.assertAlmostEqual(ink["height"] / band["height"], 0.75, delta=0.06)
        self.assertAlmostEqual(ink["x"] + ink["width"] / 2, band["x"] + band["width"] / 2, delta=6)

    def test_pages_fit_a_phone_in_the_dark_and_keep_text_as_text(self):
        for name in ["report.html", "circle.html", "record.html"]:
            self.open(name, width=360, scheme="dark")
            self.browser.execute_script("for (const each of document.querySelectorAll('details')) each.open = true")
            self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360, name)
            self.assertRegex(self.find("body").value_of_css_property("background-color"), r"\(\d\d, \d\d, \d\d")
            self.assertEqual(self.browser.find_elements(By.TAG_NAME, "img"), [])
        self.assertIn(MARKUP + r""""'&amp;\x1B\xFF""", self.find("h1").text)
        self.assertIn(HOSTILE_DATA.decode(), self.shown(".tree")[0])

    def chosen(self):
        return self.shown("[aria-selected] > .row b") + [" ".join(self.shown(".dump .chosen"))]

    def test_fields_and_bytes_are_linked_both_ways(self):
        self.open("record.html")
        self.browser.find_element(By.XPATH, "//b[.='year']").click()
        self.assertEqual(self.chosen(), ["year", "07 E8"])
        self.browser.find_element(By.LINK_TEXT, "80 28 7F F8 00 01").click()
        self.assertEqual(self.chosen()[0], "sample 2")
        self.browser.find_element(By.LINK_TEXT, "T-11").click()
        self.assertEqual(self.chosen(), ["month", "0D"])
        self.assertEqual(self.shown(".dump mark"), ["0D", "83 E7"])
        self.assertEqual(len(self.shown(".plot .fault")), 2)

    def test_the_hex_view_works_by_keyboard(self):
        self.open("record.html")
        for _ in range(10):
            if self.browser.switch_to.active_element.get_attribute("role") != "treeitem":
                self.press(Keys.TAB)
        self.press(Keys.DOWN)
        self.assertEqual(self.chosen(), ["format identifier", "53 44 49 00"])
        self.press(Keys.ENTER, Keys.RIGHT)
        self.assertEqual(self.browser.switch_to.active_element.text, "30 32 30 00")
        self.assertEqual(self.chosen()[0], "version")
        self.press(Keys.DOWN, Keys.ENTER, Keys.LEFT, Keys.LEFT)
        self.assertEqual(self.chosen()[0], "capture time")
        self.assertNotIn("year", self.shown(".row b"))


if __name__ == "__main__":
    unittest.main()
