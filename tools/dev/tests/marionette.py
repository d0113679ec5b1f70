"""Lets Selenium drive Firefox without geckodriver, which Debian 12 lacks. Firefox's own protocol is much the same."""
import json
import os
import pathlib
import socket
import subprocess
import tempfile
import time
from typing import Any

from selenium.common.exceptions import WebDriverException
from selenium.webdriver.remote.remote_connection import RemoteConnection

COMMANDS = {
    "get": "Navigate", "w3cExecuteScript": "ExecuteScript", "w3cExecuteScriptAsync": "ExecuteAsyncScript",
    "clickElement": "ElementClick", "sendKeysToElement": "ElementSendKeys", "actions": "PerformActions",
    "findChildElements": "FindElements", "screenshot": "TakeScreenshot", "printPage": "Print",
}


class Marionette(RemoteConnection):
    def __init__(self, program: str, preferences: dict[str, object]) -> None:
        self.profile = tempfile.TemporaryDirectory()
        folder = pathlib.Path(self.profile.name)
        preferences = preferences | {"marionette.port": 0}
        (folder / "user.js").write_text("".join(f"user_pref({json.dumps(name)}, {json.dumps(value)});\n"
                                                for name, value in preferences.items()))
        self.process = subprocess.Popen([program, "--headless", "--marionette", "--no-remote", "--profile", folder],
                                        env={**os.environ, "HOME": str(folder)},
                                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        port, deadline = folder / "MarionetteActivePort", time.monotonic() + 120
        while not (port.exists() and port.read_text()):
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.process.kill()
                raise RuntimeError("Firefox did not start")
            time.sleep(0.05)
        with socket.create_connection(("127.0.0.1", int(port.read_text()))) as connection:
            self.stream = connection.makefile("rwb")
        self.receive()

    def receive(self) -> Any:
        size = b""
        while (digit := self.stream.read(1)) not in (b":", b""):
            size += digit
        return json.loads(self.stream.read(int(size)))

    def send(self, command: str, parameters: dict[str, Any]) -> Any:
        message = json.dumps([0, 1, command, parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            raise WebDriverException(f"{error['error']}: {error['message']}")
        return result

    def execute(self, command: str, params: dict[str, Any]) -> dict[str, Any]:
        if command == "quit":
            self.send("Marionette:Quit", {"flags": ["eForceQuit"]})
            return {"value": None}
        if command == "newSession":
            params = params["capabilities"]["alwaysMatch"]
        elif command == "findChildElements":
            params = {**params, "element": params["id"]}
        elif command == "screenshot":
            params = {"full": False}
        result = self.send("WebDriver:" + COMMANDS.get(command, command[0].upper() + command[1:]), params)
        return result if isinstance(result, dict) and "value" in result else {"value": result}

    def close(self) -> None:
        self.stream.close()
        try:
            self.process.wait(20)
        finally:
            self.process.kill()
            self.profile.cleanup()
