"""The browsers of the tests and the benchmark. None of them shows a window."""
import contextlib
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.remote.file_detector import UselessFileDetector
from selenium.webdriver.webkitgtk.service import Service as WebKitService

from marionette import Marionette


def program(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise RuntimeError(f"this needs {name} on the PATH")


def start_browser(*more_flags: str, logs: bool = True) -> webdriver.Chrome:
    """Chromium."""
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
             "disable-component-update", "disable-sync", "disable-dev-shm-usage", *more_flags]
    for flag in flags + (["no-sandbox"] if os.geteuid() == 0 else []):
        options.arguments.append("--" + flag)
    if logs:
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(program("chromedriver")), options=options)


def start_firefox(downloads: str = "") -> webdriver.Remote:
    preferences: dict[str, object] = {
        "browser.download.folderList": 2, "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": False,
        # Firefox is to ask no server for anything, so it gets no names resolved.
        "network.dns.disabled": True, "network.proxy.type": 0, "network.trr.mode": 5,
    }
    return webdriver.Remote(Marionette(program("firefox-esr"), preferences), options=webdriver.FirefoxOptions(),
                            file_detector=UselessFileDetector())


@contextlib.contextmanager
def webkit() -> Iterator[webdriver.Remote]:
    """The engine of Safari, as WebKitGTK. It needs a screen, and gets one in memory."""
    with contextlib.ExitStack() as stack:
        screen = stack.enter_context(subprocess.Popen(
            [program("Xvfb"), "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True))
        stack.callback(screen.terminate)
        assert screen.stdout
        service = WebKitService(program("WebKitWebDriver"), log_path=os.devnull)
        service.env = {**os.environ, "DISPLAY": ":" + screen.stdout.readline().strip(), "NO_AT_BRIDGE": "1",
                       "HOME": stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)),
                       "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service.start()
        stack.callback(service.stop)
        options = webdriver.WebKitGTKOptions()
        options.capabilities.pop("platform", None)  # Selenium warns of its own default
        yield stack.enter_context(webdriver.Remote(service.service_url, options=options,
                                                   file_detector=UselessFileDetector()))
