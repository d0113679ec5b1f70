"""What the npm package does through Node.js. test_same_results.py holds its results against the ordinary build's."""
import json
import os
import signal
import subprocess
import tarfile
import time

from released import RELEASE, needs, npm_command
from support import BAD_MONTH, GOOD, PROGRAM, InScratchFolder, errors, findings


@needs("web")
class NpmPackage(InScratchFolder):
    def check(self, *arguments, **options):
        return self.run_here(npm_command(), "check", *arguments, **options)

    def test_streams_links_and_names_that_are_not_utf8(self):
        self.check("-", input=BAD_MONTH, code=1)
        self.put(b"pad/\xff.bin", GOOD)
        (self.folder / "pad/broken").symlink_to("absent")
        os.mkfifo(self.folder / "pad/pipe")
        expected = self.run_here(PROGRAM, "check", "pad", "--json", "-", code=3).stdout
        self.assertEqual(self.reported("pad", code=3), json.loads(expected))

    def test_reports_appear_whole_and_never_replace_an_input(self):
        self.put("record.bin", GOOD)
        self.put("report.json", "older").chmod(0o600)
        (self.folder / "link").symlink_to("record.bin")
        for outputs in [["report.json", "--xml", "."], ["link"], ["new", "--xml", "./new"]]:
            self.check("record.bin", "--json", *outputs, code=2)
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()},
                         {"record.bin": GOOD, "link": GOOD, "report.json": b"older"})
        self.check("record.bin", "--json", "report.json", "--xml", "/dev/null")
        self.assertEqual(self.report()["verdict"], "pass")
        self.assertEqual((self.folder / "report.json").stat().st_mode & 0o777, 0o600)

    def test_a_suppliers_program_that_works_fails_crashes_or_hangs(self):
        self.check("--encoder", f"'{PROGRAM}' encode {{source}} -o {{record}}")
        self.assertIn(b"cannot start absent", self.check("--reader", "absent {record}", code=2).stderr)
        for script, limit, words in [("echo sorry; exit 7", "60", "sorry"), ("kill -SEGV $$", "60", "signal 11"),
                                     ("sleep 600", "0.1", "hung")]:
            report = self.reported("--encoder", f"sh -c '{script}' {{source}} {{record}}", "--time-limit", limit,
                                   code=1)
            self.assertEqual(errors(report), {"C-encoder-runs"})
            self.assertIn(words, findings(report)[0]["message"])

    def test_an_interrupt_leaves_nothing_behind(self):
        encoder = "sh -c 'touch started; sleep 600' {source} {record}"
        with subprocess.Popen([npm_command(), "check", "--encoder", encoder, "--time-limit", "600", "--json", "report"],
                              cwd=self.folder, env={**os.environ, "TMPDIR": str(self.folder)},
                              stderr=subprocess.PIPE) as running:
            while running.poll() is None and not (self.folder / "started").exists():
                time.sleep(0.05)
            self.assertEqual(len(os.listdir(self.folder)), 3)
            running.terminate()
            self.assertIn(b"interrupted", running.stderr.read())
        self.assertEqual((running.returncode, os.listdir(self.folder)), (-signal.SIGTERM, ["started"]))

    def test_the_engine_can_be_linked_again(self):
        installed = npm_command().resolve().parent
        self.assertIn("emscripten (", (installed / "THIRD-PARTY-NOTICES.txt").read_text())
        with tarfile.open(RELEASE / "sigconform-relink.tar") as archive:
            archive.extract("relink/web.tar.gz", self.folder)
        self.run_here("tar", "-xf", "relink/web.tar.gz")
        self.run_here("./relink", folder="web")
        script = self.put("web/sigconform.js", (installed / "sigconform.js").read_bytes())
        self.run_here("node", script, "check", "-", input=GOOD)
