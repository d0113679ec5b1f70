"""What the tests of a release share. tools/release runs them, and names the folder and the systems."""
import atexit
import functools
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

from support import ROOT

RELEASE = pathlib.Path(os.environ["RELEASE"])
NAMES = {"linux-x86_64": "sigconform-linux-x86_64", "linux-aarch64": "sigconform-linux-aarch64",
         "windows": "sigconform.exe"}
SYSTEMS = os.environ["SYSTEMS"].split()
FILES = {system: RELEASE / NAMES[system] for system in SYSTEMS if system != "web"}
LAUNCHER = ROOT / "tools/packaging/run-released"


def needs(system):
    return unittest.skipUnless(system in SYSTEMS, f"{system} is not part of this release")


@functools.cache
def npm_command():
    """The command of the npm package, installed from its tarball outside the project."""
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    subprocess.run(["npm", "install", "--global", "--offline", "--silent", "--prefix", folder, *RELEASE.glob("*.tgz")],
                   cwd=folder, check=True)
    return pathlib.Path(folder, "bin/sigconform")


def programs():
    return FILES | ({"web": npm_command()} if "web" in SYSTEMS else {})
