"""What the tests of a release share. tools/release runs them, and names the folder and the systems."""
import os
import pathlib
import unittest

from support import ROOT

RELEASE = pathlib.Path(os.environ["RELEASE"])
NAMES = {"linux-x86_64": "sigconform-linux-x86_64", "linux-aarch64": "sigconform-linux-aarch64",
         "windows": "sigconform.exe"}
FILES = {system: RELEASE / NAMES[system] for system in os.environ["SYSTEMS"].split()}
LAUNCHER = ROOT / "tools/packaging/run-released"


def needs(system):
    return unittest.skipUnless(system in FILES, f"{system} is not part of this release")
