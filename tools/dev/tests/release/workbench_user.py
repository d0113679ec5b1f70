"""Uses the released workbench page, opened from disk, as a person does: by the words on the screen."""
import atexit
import base64
import contextlib
import functools
import json
import pathlib
import tempfile
import time
import unicodedata

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

from browser import start_browser, start_firefox, webkit
from released import RELEASE
from support import InScratchFolder

ADDRESS = (RELEASE / "sigconform.html").as_uri()
FIND = """
    const [selector, words] = arguments;
    return [...(document.querySelector("dialog") ?? document).querySelectorAll(selector)].filter((each) =>
        each.checkVisibility() && (each.ariaLabel ?? each.textContent).trim().startsWith(words));"""
FRAME = """[...document.querySelectorAll("iframe:not(.coming)")].find((each) => each.checkVisibility())"""
IS_IDLE = """return Boolean(document.querySelector("dialog")) || Boolean(document.querySelector("nav button")) &&
    ![...document.querySelectorAll(".busy, .coming, [aria-busy]")].some((each) => each.checkVisibility())"""
WATCH_ERRORS = """window.errors = [];
    addEventListener("error", (event) => errors.push(event.message));
    addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));"""

# Only Chromium's driver can drag from the disk, or choose a folder. The others get real files in a made-up event.
AS_A_DROP = """
    const [holder, paths, target] = arguments;
    const entries = (start) => [...new Set(paths.filter((path) => path.startsWith(start))
        .map((path) => path.slice(start.length).split("/")[0]))].map((name) => {
      const file = holder.files[paths.indexOf(start + name)], inner = file ? [] : entries(start + name + "/");
      return {name, isFile: Boolean(file), isDirectory: !file, content: file, file: (done) => done(file),
              createReader: () => ({readEntries: (done) => done(inner.splice(0))})};
    });
    const items = entries("").map((entry) => ({webkitGetAsEntry: () => entry, getAsFile: () => entry.content}));
    (target?.contentWindow ?? window).dispatchEvent(
        Object.assign(new Event("drop"), {dataTransfer: {types: ["Files"], items}}));
    holder.remove();"""
AS_A_CHOICE = """
    const [holder, paths, input] = arguments;
    const value = [...holder.files].map((file, i) =>
        Object.defineProperty(file, "webkitRelativePath", {value: paths[i]}));
    Object.defineProperty(input, "files", {value, configurable: true}).dispatchEvent(new Event("change"));
    holder.remove();"""

lasting = contextlib.ExitStack()
atexit.register(lasting.close)
DOWNLOADS = pathlib.Path(lasting.enter_context(tempfile.TemporaryDirectory()))


class WorkbenchUser(InScratchFolder):
    """A subclass starts its browser, once for all tests."""

    def setUp(self):
        super().setUp()
        for left in DOWNLOADS.iterdir():
            left.unlink()
        self.browser = self.start()
        self.browser.get(ADDRESS)
        self.browser.execute_script(WATCH_ERRORS)
        self.rest()

    def tearDown(self):
        # The next test must not be asked whether to leave this page.
        self.assertEqual(self.browser.execute_script("""Event.prototype.preventDefault = () => {};
            Object.defineProperty(BeforeUnloadEvent.prototype, "returnValue", {set() {}}); return errors"""), [])

    def until(self, condition):
        deadline = time.monotonic() + 60
        while not (result := condition()):
            if time.monotonic() > deadline:
                self.fail(self.browser.execute_script("return document.body.innerText")[:2000])
            time.sleep(0.02)
        return result

    def rest(self):
        self.until(lambda: self.browser.execute_script(IS_IDLE))

    def find(self, selector, words="", number=0):
        return self.until(lambda: self.browser.execute_script(FIND, selector, words))[number]

    def text(self, selector="main"):
        return "\n".join(self.browser.execute_script(FIND[:-1] + ".map((each) => each.innerText)", selector, ""))

    def framed(self, selector):
        """The texts of these elements in the engine's page that is shown."""
        return self.browser.execute_script(f"""return [...{FRAME}?.contentDocument.querySelectorAll(arguments[0]) ?? []]
            .map((each) => each.textContent)""", selector)

    def click(self, *buttons, number=0):
        for words in buttons:
            self.find("button, summary, label", words, number).click()
            self.rest()

    def click_in_frame(self, selector, words=""):
        x, y = self.browser.execute_script(f"""const frame = {FRAME};
            const target = [...frame.contentDocument.querySelectorAll(arguments[0])]
                .find((each) => each.checkVisibility() && each.textContent.startsWith(arguments[1]));
            target.scrollIntoView({{block: "center"}});
            const [outer, inner] = [frame.getBoundingClientRect(), target.getClientRects()[0]];
            return [outer.left + inner.left + 5, outer.top + inner.top + inner.height / 2]""", selector, words)
        chain = ActionChains(self.browser, duration=0)
        chain.w3c_actions.pointer_action.move_to_location(int(x), int(y)).click()
        chain.perform()
        self.rest()

    def control(self, label, number=0):
        found = self.find("label, select[aria-label], input[aria-label]", label, number)
        return self.browser.execute_script("return arguments[0].control ?? arguments[0]", found)

    def value(self, label, number=0):
        return self.control(label, number).get_property("value")

    def type(self, label, text, number=0):
        control = self.control(label, number)
        self.browser.execute_script("arguments[0].value = ''", control)
        control.send_keys(text.replace("\n", Keys.ENTER))
        self.rest()

    def pick(self, label, value, number=0):
        Select(self.control(label, number)).select_by_value(value)
        self.rest()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()
        self.rest()

    def file_input(self, words):
        return self.browser.execute_script("return arguments[0].nextElementSibling", self.find("button", words))

    def hand_over(self, script, paths, target):
        files = {file.relative_to(path.parent).as_posix(): file
                 for path in paths for file in [path, *sorted(path.rglob("*"))] if file.is_file()}
        holder = self.browser.execute_script("""return document.body.appendChild(
            Object.assign(document.createElement("input"), {type: "file", multiple: true}))""")
        holder.send_keys("\n".join(map(str, files.values())))
        self.until(lambda: self.browser.execute_script("return arguments[0].files.length", holder))
        self.browser.execute_script(script, holder, list(files), target)

    def choose(self, words, path):
        """Answers the dialog that a button opens."""
        self.hand_over(AS_A_CHOICE, [path], self.file_input(words))
        self.rest()

    def drop(self, *paths):
        self.hand_over(AS_A_DROP, paths, self.browser.execute_script(f"return {FRAME} ?? null"))
        self.rest()

    def save(self, words, name):
        """Moves the file out of the folder of downloads, so that its name is free again."""
        self.click(words)
        saved = DOWNLOADS / name
        self.until(lambda: [*DOWNLOADS.iterdir()] == [saved] and saved.stat().st_size)
        content = saved.read_bytes()
        saved.unlink()
        return self.put(name, content)

    def verdict(self):
        return (self.framed(".verdict .badge") or [self.text()])[0].lower()

    def asks_before_leaving(self):
        return not self.browser.execute_script('return dispatchEvent(new Event("beforeunload", {cancelable: true}))')

    def printed(self):
        """The words on each page that the browser's own Print gives."""
        pdf = base64.b64decode(self.browser.print_page())
        text = self.run_here("pdftotext", "-layout", "-", "-", input=pdf).stdout.decode()
        # Firefox prints "fi" as one character.
        return [" ".join(page.split()) for page in unicodedata.normalize("NFKC", text).split("\f")[:-1]]


class InChromium(WorkbenchUser):
    """Here each test also shows that the page sends nothing and stores nothing."""

    @staticmethod
    @functools.cache
    def start():
        # With only 128 MiB for the engine, a test can make it run out.
        browser = lasting.enter_context(start_browser("js-flags=--wasm-max-mem-pages=2048", "window-size=1280,900"))
        browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(DOWNLOADS)})
        return browser

    def setUp(self):
        self.start().get_log("performance")
        super().setUp()

    def tearDown(self):
        super().tearDown()
        self.assertEqual(self.browser.get_log("browser"), [])
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        requests = {event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"}
        self.assertEqual({url for url in requests if not url.startswith(("data:", "blob:"))}, {ADDRESS})
        self.assertEqual(self.browser.execute_async_script("""indexedDB.databases().then((all) =>
            arguments[0](all.length + localStorage.length + sessionStorage.length + document.cookie.length))"""), 0)

    def cdp(self, command, **parameters):
        return self.browser.execute_cdp_cmd(command, parameters)

    def use_a_narrow_dark_screen(self):
        self.cdp("Emulation.setDeviceMetricsOverride", width=360, height=700, deviceScaleFactor=1, mobile=False)
        self.cdp("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": "dark"}])
        self.addCleanup(self.cdp, "Emulation.clearDeviceMetricsOverride")
        self.addCleanup(self.cdp, "Emulation.setEmulatedMedia", features=[])

    @contextlib.contextmanager
    def causing(self, *events):
        """The browser delivers some events only after the command that causes them has returned."""
        self.browser.execute_script("""window.noticed = false;
            for (const type of arguments) addEventListener(type, (event) =>
                event.detail?.type === "dragover" || setTimeout(() => window.noticed = true), true)""", *events)
        yield
        self.until(lambda: self.browser.execute_script("return noticed"))

    def choose(self, words, path):
        with self.causing("change"):
            self.file_input(words).send_keys(str(path))
        self.rest()

    def drop(self, *paths, wait=True):
        data = {"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1}
        with self.causing("drop", "framed"):
            for kind in ["dragEnter", "dragOver", "drop"]:
                self.cdp("Input.dispatchDragEvent", type=kind, x=300, y=500, data=data)
        if wait:
            self.rest()


class InFirefox(WorkbenchUser):
    @staticmethod
    @functools.cache
    def start():
        browser = lasting.enter_context(start_firefox(str(DOWNLOADS)))
        browser.set_window_size(1280, 900)
        return browser


class InWebKit(WorkbenchUser):
    """Its driver can neither download nor print, so these look at what the page hands to the browser."""

    @staticmethod
    @functools.cache
    def start():
        browser = lasting.enter_context(webkit())
        browser.set_window_size(1280, 900)
        return browser

    def save(self, words, name):
        self.browser.execute_script("""window.saved = null;
            URL.createObjectURL = (blob) => { window.offered = blob; return "blob:"; };
            HTMLAnchorElement.prototype.click = function () {
              const onload = ({target}) => window.saved = [this.download, target.result];
              Object.assign(new FileReader(), {onload}).readAsDataURL(offered);
            };""")
        self.click(words)
        saved_name, address = self.until(lambda: self.browser.execute_script("return saved"))
        self.assertEqual(saved_name, name)
        return self.put(name, base64.b64decode(address.partition(",")[2]))

    def printed(self):
        return [" ".join(self.browser.execute_script("""dispatchEvent(new Event("beforeprint"));
            const text = document.body.innerText;
            dispatchEvent(new Event("afterprint"));
            return text;""").split())]
