"""Uses the released workbench page, opened from disk, as a person does: by the words on the screen."""
import json
import time

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from browser import start_browser
from released import RELEASE
from support import InScratchFolder

ADDRESS = (RELEASE / "sigconform.html").as_uri()
FIND = """
    const [selector, words] = arguments;
    return [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility() &&
        (each.ariaLabel ?? each.textContent).trim().startsWith(words));"""
FRAME = """[...document.querySelectorAll("iframe:not(.coming)")].find((each) => each.checkVisibility())"""
IS_IDLE = """return Boolean(document.querySelector("nav button")) && !document.querySelector(".busy, .coming")"""


class WorkbenchUser(InScratchFolder):
    @classmethod
    def setUpClass(cls):
        # With only 128 MiB for the engine, a test can make it run out.
        cls.browser = start_browser("js-flags=--wasm-max-mem-pages=2048")
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        super().setUp()
        self.cdp("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.folder / "saved"))
        self.screen(1280, "light")
        self.browser.get("about:blank")
        self.browser.get_log("performance")
        self.browser.get(ADDRESS)
        self.settle()

    def tearDown(self):
        self.browser.switch_to.default_content()
        self.assertEqual(self.browser.get_log("browser"), [])
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        requests = {event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"}
        self.assertEqual({url for url in requests if not url.startswith(("data:", "blob:"))}, {ADDRESS})
        self.assertEqual(self.browser.execute_async_script("""indexedDB.databases().then((all) =>
            arguments[0](all.length + localStorage.length + sessionStorage.length + document.cookie.length))"""), 0)

    def cdp(self, command, **parameters):
        return self.browser.execute_cdp_cmd(command, parameters)

    def screen(self, width, scheme):
        self.cdp("Emulation.setDeviceMetricsOverride", width=width, height=800, deviceScaleFactor=1, mobile=False)
        self.cdp("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme}])

    def until(self, condition):
        deadline = time.monotonic() + 120
        while not (result := condition()):
            self.assertLess(time.monotonic(), deadline, self.text()[:2000])
            time.sleep(0.05)
        return result

    def settle(self):
        self.until(lambda: self.browser.execute_script(IS_IDLE))

    def find(self, selector, words="", number=0):
        return self.until(lambda: self.browser.execute_script(FIND, selector, words))[number]

    def text(self, selector="main"):
        return "\n".join(each.text for each in self.browser.execute_script(FIND, selector, ""))

    def framed(self, selector):
        """The texts of these elements in the engine's page that is shown."""
        return self.browser.execute_script(f"""return [...{FRAME}?.contentDocument.querySelectorAll(arguments[0]) ?? []]
            .map((each) => each.textContent)""", selector)

    def click(self, words, number=0):
        self.find("button, summary, label", words, number).click()
        self.settle()

    def click_in_frame(self, selector, words="", number=0):
        self.browser.switch_to.frame(self.browser.execute_script("return " + FRAME))
        target = self.find(selector, words, number)
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", target)
        target.click()
        self.browser.switch_to.default_content()
        self.settle()

    def control(self, label, number=0):
        found = self.find("label, select[aria-label], input[aria-label]", label, number)
        return found.get_property("control") or found

    def type(self, label, text, number=0):
        self.control(label, number).send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.BACKSPACE, text)
        self.settle()

    def pick(self, label, value, number=0):
        Select(self.control(label, number)).select_by_value(value)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()
        self.settle()

    def notice(self, event):
        """The browser delivers some events only after the command that causes them has returned."""
        self.browser.execute_script("""window.noticed = false;
            addEventListener(arguments[0], () => setTimeout(() => noticed = true), {capture: true, once: true})""",
                                    event)

    def until_noticed(self):
        self.until(lambda: self.browser.execute_script("return noticed"))

    def choose(self, words, path):
        """Answers the dialog that a button opens."""
        self.notice("change")
        self.find("button", words).get_property("nextElementSibling").send_keys(str(path))
        self.until_noticed()
        self.settle()

    def drop(self, *paths, wait=True):
        data = {"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1}
        self.notice("drop")
        for kind in ["dragEnter", "dragOver", "drop"]:
            self.cdp("Input.dispatchDragEvent", type=kind, x=300, y=500, data=data)
        self.until_noticed()
        if wait:
            self.settle()

    def save(self, words, name):
        """Moves the file out of the folder of downloads, so that its name is free again."""
        self.click(words)
        self.until((self.folder / "saved" / name).exists)
        self.until(lambda: not list((self.folder / "saved").glob("*.crdownload")))
        return (self.folder / "saved" / name).replace(self.folder / name)

    def verdict(self):
        return self.framed(".verdict .badge")[0].lower()
