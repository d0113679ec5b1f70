"""The workbench's screens that check and edit records."""
import base64
import http.server
import json
import threading
import zipfile

from selenium.webdriver import ActionChains, Keys

from released import RELEASE, needs
from support import BAD_MONTH, EXAMPLES, GOOD, MONTH, PROGRAM
from workbench_user import FRAME, InChromium, InFirefox, InWebKit

HOSTILE_NAME = "-<img src=x onerror=console.error(1)>\"'&amp; \u202egpj.bin"


class Checking:
    """The tests for every browser."""

    def archive(self, name, members):
        with zipfile.ZipFile(self.folder / name, "w", zipfile.ZIP_DEFLATED) as archive:
            for member, content in members:
                archive.writestr(member, content)
        return self.folder / name

    def findings(self):
        return [text.split()[1] for text in self.framed(".tree .finding")]

    def open_alone(self, name, content):
        self.drop(self.put(name, content))
        self.click("Look and edit")
        self.click(name)

    def test_a_dropped_archive_and_folder_give_the_reports_of_the_command_line(self):
        self.assertLessEqual((RELEASE / "sigconform.html").stat().st_size, 8_000_000)
        self.put("more/deep/é.bin", GOOD)
        self.put("more/.hidden", "no record")
        self.drop(self.archive("batch.zip", [("pad/good.bin", GOOD), ("pad/month.bin", BAD_MONTH)]),
                  self.folder / "more")
        self.assertEqual(self.verdict(), "fail")
        self.assertEqual(self.framed("#records .record > summary code"), ["batch.zip!pad/month.bin"])
        saved = json.loads(self.save("report.json", "report.json").read_text())
        expected = self.reported("batch.zip", "more", "--xml", "native.xml", code=1)
        for key in ["records", "assertions", "requirements", "summary"]:
            self.assertEqual(saved[key], expected[key])
        with zipfile.ZipFile(self.save("all as a Zip", "sigconform-reports.zip")) as reports:
            self.assertEqual(reports.namelist(), ["junit.xml", "report.html", "report.json", "report.xml"])

        self.click_in_frame("#summary a[href^='#']")
        self.assertEqual(self.verdict(), "fail")
        self.click_in_frame("button", "Open")
        self.assertEqual(self.text("h2.path"), "batch.zip!pad/month.bin")
        self.assertEqual(self.save("Save the record", "month-copy.bin").read_bytes(), BAD_MONTH)

    def test_pasted_text_examples_and_options(self):
        self.click("Paste")
        self.browser.execute_script("arguments[0].value = arguments[1]", self.control("A record as hex"),
                                    base64.b64encode(GOOD).decode())
        self.click("Check this text")
        self.assertEqual(self.verdict(), "pass")
        self.type("A record as hex", "5344")
        self.assertEqual(self.framed(".verdict"), [])
        self.click("faulty records")
        self.assertEqual(self.verdict(), "fail")
        self.click("good records")
        self.assertEqual(self.verdict(), "pass")
        self.click("Options")
        self.pick("Format", "full")
        self.click("Options")
        self.assertEqual(self.verdict(), "fail")
        self.assertIn("format full", self.text(".message"))
        self.click("Detect the format")
        self.assertEqual(self.verdict(), "pass")

    def test_a_folder_that_is_dropped_on_a_report_is_checked_once_and_for_all(self):
        self.click("faulty records")
        self.drop(self.put("more/deep/a.bin", GOOD).parents[1])
        self.assertEqual(self.verdict(), "pass")
        self.put("more/deep/a.bin", BAD_MONTH + b"!")
        self.click("Options")
        self.pick("Suite", "annex-a")
        self.assertEqual(self.verdict(), "pass")

    def test_a_report_is_printed_whole(self):
        self.click("faulty records")
        self.assertEqual(self.verdict(), "fail")
        printed = " ".join(self.printed())
        self.assertIn("R83", printed)
        self.assertNotIn("Choose files", printed)
        self.assertIn("Choose files", self.text())

    def test_an_edit_removes_a_finding_and_can_be_undone(self):
        self.open_alone("month.bin", BAD_MONTH)
        self.assertEqual(self.findings(), ["T-11"])
        self.click_in_frame(".row b", "month")
        self.assertEqual(self.value("Stored number"), "13")
        self.type("Stored number", "256\n")
        self.assertEqual(self.findings(), ["T-11"])
        self.type("Stored number", f"{GOOD[MONTH]}\n")
        self.assertEqual((self.verdict(), self.framed(".finding"), self.framed("[aria-selected] > .row b")),
                         ("pass", [], ["month"]))
        self.assertEqual(self.save("Save the record", "month-edited.bin").read_bytes(), GOOD)
        self.assertEqual((self.folder / "month.bin").read_bytes(), BAD_MONTH)
        self.click("Undo")
        self.assertEqual(self.verdict(), "fail")
        self.click("Redo")
        self.assertEqual(self.verdict(), "pass")

        self.type("Offset", f"{len(GOOD):x}")
        self.type("Bytes", "AB cd\n")
        self.assertEqual(self.save("Save the record", "month-edited.bin").read_bytes(), GOOD + b"\xAB\xCD")

    def test_edits_are_kept_marked_and_tested_under_the_present_suite(self):
        self.open_alone("a.bin", GOOD)
        self.assertFalse(self.asks_before_leaving())
        self.type("Offset", f"{MONTH:x}")
        self.assertEqual(self.framed("[aria-selected] > .row b"), ["month"])
        self.type("Stored number", "13")
        self.assertEqual(self.text(".copy"), "not applied yet")
        self.click("Apply")
        self.assertEqual(self.text(".copy"), "your edited copy, not saved")
        self.click("Check", "Options")
        self.pick("Suite", "annex-a")
        self.click("Look and edit")
        self.assertRegex(self.text(".edit-verdict").lower(), "(?s)fail.*suite: annex-a")
        self.click("All records")
        self.assertIn("has an edited copy", self.text())
        self.click("Check", "good records", "Look and edit", "Discard", "Cancel", "a.bin")
        self.assertEqual((self.findings(), self.asks_before_leaving()), (["T-11"], True))

    def test_a_typed_number_is_applied_when_its_box_is_left_and_dropped_by_escape(self):
        self.open_alone("a.bin", GOOD)
        self.click_in_frame(".row b", "month")
        self.type("Stored number", "14" + Keys.ESCAPE)
        self.assertEqual((self.value("Stored number"), self.verdict()), (str(GOOD[MONTH]), "pass"))
        self.type("Stored number", "13")
        self.click_in_frame(".row b", "day")
        self.assertEqual(self.findings(), ["T-11"])
        self.assertIn("day", self.text(".chosen-field"))
        self.type("Stored number", "32")
        self.drop(self.put("b.bin", GOOD))
        self.click("Look and edit", "a.bin")
        self.assertEqual(self.findings(), ["T-11", "T-12"])

    def test_both_parts_of_a_compact_record_are_edited_in_their_place(self):
        whole = (EXAMPLES / "good/compact.bin").read_bytes()
        size = 2 + whole[1]
        self.open_alone("whole.bin", whole)
        self.click_in_frame(".linked:last-of-type .row b", "length")
        self.assertEqual([self.value("Offset")], self.framed(".linked:last-of-type [aria-selected] > .row code"))
        self.type("Stored number", "5\n")
        self.assertEqual(self.value("Bytes"), "05")
        self.type("Stored number", "1000\n")
        self.assertEqual((self.value("Bytes"), self.value("Stored number")), ("82 03 E8", "1000"))
        self.assertEqual(self.save("Save the record", "whole-edited.bin").read_bytes()[:size + 5],
                         whole[:size + 2] + b"\x82\x03\xE8")

        self.click("Check")
        self.drop(self.put("block.bin", whole[size:]), self.put("block.params", whole[:size]))
        self.click("Look and edit")
        self.click("block.bin")
        self.assertEqual(self.verdict(), "pass")
        self.click_in_frame(".row b", "tag")
        self.type("Bytes", "B2\n")
        self.assertEqual(self.save("Save the parameters", "block-edited.params").read_bytes(), b"\xB2" + whole[1:size])
        self.assertEqual(self.save("Save the record", "block-edited.bin").read_bytes(), whole[size:])

    def test_a_possible_cause_is_chosen_seen_and_repaired(self):
        self.open_alone("short.bin", GOOD[:29] + GOOD[31:])
        as_it_is = self.framed(".tree")
        self.click("2. ")
        self.assertEqual((self.verdict(), len(self.framed(".signature"))), ("fail", 1))
        self.assertNotEqual(self.framed(".tree"), as_it_is)
        self.assertNotIn("Save the record", self.text())
        self.click("Repair")
        self.assertEqual((self.verdict(), self.text(".alternatives")), ("pass", ""))
        self.assertEqual(self.save("Save the record", "short-repaired.bin").read_bytes(), self.run_here(
            PROGRAM, "encode", "short.bin", "--repair", "--alternative", "2", "-o", "-").stdout)

    def test_a_repair_gives_the_bytes_of_the_command_line_or_says_why_not(self):
        self.open_alone("length.bin", (EXAMPLES / "faulty/little-endian-length.bin").read_bytes())
        self.assertEqual(self.verdict(), "fail")
        ActionChains(self.browser).double_click(self.find("button", "Repair")).perform()
        self.rest()
        self.assertEqual(self.verdict(), "pass")
        self.assertIn("is repaired", self.text(".message"))
        self.assertEqual(self.save("Save the record", "length-repaired.bin").read_bytes(),
                         self.run_here(PROGRAM, "encode", "length.bin", "--repair", "-o", "-").stdout)
        self.click("Check")
        self.drop(EXAMPLES / "faulty/cut-off.bin")
        self.click("Look and edit")
        self.click("cut-off.bin")
        self.click("Repair")
        self.assertIn("This record cannot be repaired", self.text(".message.fail"))


@needs("web")
class CheckingInFirefox(Checking, InFirefox):
    pass


@needs("web")
class CheckingInWebKit(Checking, InWebKit):
    pass


@needs("web")
class CheckingInChromium(Checking, InChromium):
    def test_a_cancelled_test_of_an_edit_leaves_no_verdict(self):
        self.open_alone("a.bin", GOOD)
        self.type("Offset", f"{MONTH:x}")
        self.type("Stored number", "13")
        self.browser.execute_script("""document.querySelector(".byte-form").requestSubmit();
            document.querySelector(".busy button").click()""")
        self.assertEqual((self.text(".edit-verdict"), self.framed(".tree")), ("", []))
        self.click("Start again")
        self.assertEqual(self.verdict(), "fail")

    def test_text_is_pasted_after_a_click_in_the_report(self):
        self.click("faulty records", "Paste")
        self.browser.execute_script("arguments[0].value = arguments[1]; arguments[0].select()",
                                    self.control("A record as hex"), GOOD.hex())
        self.press_with_control("c")
        self.click_in_frame("h1")
        with self.causing("framed"):
            self.press_with_control("v")
        self.rest()
        self.assertEqual(self.verdict(), "pass")

    def press_with_control(self, key):
        ActionChains(self.browser).key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

    def test_a_cause_and_an_offset_lead_to_their_field_on_a_narrow_screen(self):
        def chosen_row_in_sight():
            return self.browser.execute_script(f"""const frame = {FRAME};
                const row = frame.contentDocument.querySelector("[aria-selected] > .row");
                const {{left, top}} = row.getBoundingClientRect(), y = frame.getBoundingClientRect().top + top;
                return y >= 0 && y < innerHeight && row.contains(row.ownerDocument.elementFromPoint(left + 9, top + 9))
                    && row.querySelector("b").textContent""")

        self.open_alone("length.bin", (EXAMPLES / "faulty/little-endian-length.bin").read_bytes())
        self.use_a_narrow_dark_screen()
        self.type("Offset", f"{MONTH:x}")
        self.assertEqual(chosen_row_in_sight(), "month")
        self.click_in_frame(".cause a", "Show its field")
        self.assertIn("length", chosen_row_in_sight())

    def test_a_run_shows_progress_and_can_be_cancelled(self):
        some = self.archive("some.zip", [(str(i), GOOD) for i in range(2000)])
        (self.folder / "many").mkdir()
        for i in range(500):
            (self.folder / f"many/{i}.zip").hardlink_to(some)
        self.drop(self.folder / "many", wait=False)
        self.until(lambda: "records" in self.text(".busy"))
        self.click("Cancel")
        self.assertIn("Cancelled", self.text(".message"))
        self.assertEqual(self.framed(".verdict"), [])
        self.drop(self.put("one.bin", GOOD))
        self.assertEqual(self.framed("[data-record] code")[0], "one.bin")

    def test_hostile_names_and_contents_stay_text(self):
        self.drop(self.put(HOSTILE_NAME, BAD_MONTH), self.put("page.bin", "</script></iframe><img src=x>"))
        self.assertEqual(len(self.framed("#records .record")), 2)
        self.assertEqual(self.framed("img"), [])
        self.click_in_frame("button", "Open")
        self.assertEqual(self.text("h2.path"), "./" + HOSTILE_NAME.replace("\u202e", "\\u{202e}"))
        self.assertEqual(self.findings(), ["T-11"])
        self.click("All records")
        self.click("page.bin")
        self.assertIn("</script>", self.framed(".tree")[0])
        self.assertEqual(self.framed("img") + self.browser.find_elements("tag name", "img"), [])

    def test_too_little_memory_points_to_the_command_line(self):
        with self.put("large.bin", GOOD).open("ab") as file:
            file.truncate(200 << 20)
        self.drop(self.folder / "large.bin")
        self.assertIn("command line", self.text(".message"))
        self.assertEqual(self.verdict(), "inconclusive")

    def test_the_policy_stops_a_request_from_the_page_its_frames_and_its_workers(self):
        heard = []

        class Listener(http.server.BaseHTTPRequestHandler):
            def parse_request(self):
                heard.append(self.raw_requestline)

        self.click("good records")
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Listener) as server:
            threading.Thread(target=server.serve_forever).start()
            self.addCleanup(server.shutdown)
            self.browser.execute_async_script(f"""
                const [address, done] = arguments;
                const code = `fetch("${{address}}").catch(() => {{}}).then(() => postMessage(0))`;
                const worker = new Worker(URL.createObjectURL(new Blob([code])));
                Promise.allSettled([fetch(address), {FRAME}.contentWindow.fetch(address),
                    new Promise((end) => worker.onmessage = end)]).then(() => done());""",
                                              f"http://127.0.0.1:{server.server_port}/")
        self.assertEqual(heard, [])
        self.assertIn("Content Security Policy", str(self.browser.get_log("browser")))

    def test_the_keyboard_alone_is_enough(self):
        def tab_to(words):
            for _ in range(80):
                self.press(Keys.TAB)
                if self.browser.execute_script("""const outer = document.activeElement;
                        const inner = outer.contentDocument?.activeElement ?? outer;
                        return (inner.querySelector("li > .row b") ?? inner).textContent""").startswith(words):
                    return
            self.fail(f"the Tab key does not reach {words}")

        tab_to("faulty records")
        self.press(Keys.ENTER)
        tab_to("Open")
        self.press(Keys.ENTER)
        tab_to("general header")
        self.press(Keys.ARROW_DOWN)
        before = self.framed(".verdict")
        self.press("e", "0", Keys.ENTER)
        self.assertNotEqual(self.framed(".verdict"), before)
        self.press(Keys.ESCAPE)
        self.press_with_control("z")
        self.rest()
        self.assertEqual(self.framed(".verdict"), before)

    def test_each_screen_fits_a_narrow_dark_one(self):
        self.use_a_narrow_dark_screen()
        for words in ["faulty records", "Look and edit", "cut-off.bin", "Verify", "Certify", "Try the example", "2.",
                      "3.", "4.", "5."]:
            self.click(words)
            self.assertEqual(self.browser.execute_script("""const page = document.documentElement;
                return [page.scrollWidth - page.clientWidth, getComputedStyle(document.body).backgroundColor]"""),
                             [0, "rgb(21, 24, 28)"], words)
