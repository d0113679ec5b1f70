"""The manual's four examples, run as a vendor would: from the released packages, outside the project."""

import glob
import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import time

from released import FILES, NAMES, RELEASE, needs
from support import PROGRAM, ROOT, InScratchFolder

# A spoiled encoder, and what the failed test must then show.
SPOILED = {"month": ["0x15: error T-11", "month is 13"], "time": ["pause-of-70-s", "X,Y,T,F,S"]}
JUNIT = [jar for name in ["junit-jupiter-[ae]*[a-z]", "junit-platform-[celr]*[a-z]", "opentest4j*[a-z]", "opentest4j",
                          "apiguardian-api", "picocli"] for jar in glob.glob(f"/usr/share/java/{name}.jar")]


class Kit(InScratchFolder):
    @classmethod
    def setUpClass(cls):
        """A release without the Linux program has packages that cannot run here. The ordinary build then stands in."""
        cls.packages = RELEASE
        if "linux-x86_64" not in FILES:
            cls.packages = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
            shutil.copy(PROGRAM, cls.packages / NAMES["linux-x86_64"])
            shutil.copy(RELEASE / "THIRD-PARTY-NOTICES.txt", cls.packages)
            subprocess.run(["/usr/bin/python3", "-B", ROOT / "tools/kit/pack.py", cls.packages], check=True)

    def setUp(self):
        super().setUp()
        shutil.copytree(pathlib.Path(__file__).with_name("vendor"), self.folder, dirs_exist_ok=True)
        manual = (ROOT / "docs/test-kit.md").read_text()
        for text, name in re.findall(r"^```\w+\n((?://|#) (\S+)\n.*?)^```", manual, re.M | re.S):
            self.put(name, text)
        self.put("dying", "#!/bin/sh\nread request; echo out of luck >&2; exit 9\n").chmod(0o755)
        self.put("tmp/.keep", "")
        self.env = {"PATH": os.environ["PATH"], "HOME": str(self.folder), "TMPDIR": str(self.folder / "tmp")}

    def said(self, *command, passes=True, **env):
        done = subprocess.run(command, cwd=self.folder, env=self.env | env, timeout=300, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode == 0, passes, done.stdout[-4000:])
        return done.stdout

    def processes_here(self):
        links = filter(os.path.exists, glob.glob("/proc/[0-9]*/cwd"))  # others' processes cannot be looked into
        return [link for link in links if os.path.realpath(link) == str(self.folder)]

    def follow(self, example, with_client_tests, **env):
        output = self.said(*with_client_tests, **env)
        for spoil, pieces in SPOILED.items():
            failure = self.said(*example, passes=False, SPOIL=spoil, **env)
            for piece in pieces:
                self.assertIn(piece, failure)
        for _ in range(100):
            if self.processes_here():
                time.sleep(0.05)
        self.assertEqual((self.processes_here(), glob.glob("sigconform*", root_dir=self.folder / "tmp")), ([], []))
        return output

    def test_java(self):
        path = ":".join([str(self.packages / "sigconform.jar"), ".", *JUNIT])
        self.said("javac", "-cp", path, *self.folder.glob("*.java"))
        java = ["java", "-cp", path, f"-Djava.io.tmpdir={self.folder}/tmp"]
        example = ["org.junit.platform.console.ConsoleLauncher", "-c", "CodecTest"]
        self.assertIn(" 4 tests successful", self.follow(java + example, java + example + ["-c", "ClientTest"]))
        elsewhere = self.said(shutil.which("java"), *java[1:], "-Dos.arch=riscv64", *example, passes=False, PATH="")
        self.assertIn("This is Linux on riscv64. Install sigconform", elsewhere)

    def test_python(self):
        """test_pipe.py tests the client itself."""
        shutil.copy(ROOT / "tools/dev/tests/planted_bugs.py", self.folder)
        wheel, = self.packages.glob("sigconform-*.whl")
        self.said("/usr/bin/python3", "-m", "pip", "install", "--no-index", "--target", "site", wheel)
        pytest = ["/usr/bin/python3", "-m", "pytest", "-q", "test_codec.py"]
        self.assertIn("1 passed", self.follow(pytest, pytest, PYTHONPATH="site"))
        check = "import platform, sigconform; {}assert sigconform.Sigconform().check(b'').verdict == 'fail'"
        self.said("/usr/bin/python3", "-c", check.format(""), PYTHONPATH=str(wheel))
        elsewhere = self.said("/usr/bin/python3", "-c", check.format("platform.machine = lambda: 'riscv64'; "),
                              passes=False, PYTHONPATH="site", PATH="/absent")
        self.assertIn("no sigconform program for Linux on riscv64", elsewhere)

    @needs("web")
    def test_javascript(self):
        self.put("package.json", "{}")
        self.said("npm", "install", "--save-dev", "--offline", *RELEASE.glob("sigconform-*.tgz"))
        example = ["node", "--test", "codec.test.mjs"]
        self.assertIn("pass 4", self.follow(example, example + ["client.test.mjs"]))
        self.put("typed.mts", 'import { check } from "sigconform";\n'
                              "const passed: string = (await check(new Uint8Array(), { level: 2 })).passed;\n")
        tsc = ROOT / "tools/workbench/node_modules/.bin/tsc"
        wrong = self.said(tsc, "--noEmit", "--strict", "--module", "nodenext", "typed.mts", passes=False)
        self.assertRegex(wrong, r"\Atyped.mts\(2,7\): .* 'boolean' is not assignable to type 'string'.\n\Z")

    def test_csharp(self):
        self.said("mcs", "-out:test.exe", self.packages / "Sigconform.cs", *self.folder.glob("*.cs"))
        program = self.packages / NAMES["linux-x86_64"]
        self.follow(["mono", "test.exe"], ["mono", "test.exe", "all"], SIGCONFORM=str(program))
