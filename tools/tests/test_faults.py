"""When the machine lets a run down: a clear message, a non-zero exit, and the older reports whole."""
import os
import resource
import signal
import subprocess
import time

from support import GOOD, PROGRAM, InScratchFolder

REPORTS = ["--junit", "junit.xml", "--xml", "report.xml"]


class Faults(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.put("record", GOOD)
        self.put("junit.xml", "older")
        self.put("report.xml", "older")

    def assert_nothing_changed(self):
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()},
                         {"record": GOOD, "junit.xml": b"older", "report.xml": b"older"})

    def test_a_full_disk_under_one_report_keeps_the_others_back(self):
        done = self.check("record", *REPORTS, "--json", "/dev/full", code=2)
        self.assertIn(b"cannot write /dev/full: No space left on device", done.stderr)
        self.assert_nothing_changed()

    def test_a_report_that_runs_out_of_room_halfway(self):
        done = self.check("record", *REPORTS, code=2,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000)))
        self.assertIn(b"cannot write junit.xml: File too large", done.stderr)
        self.assert_nothing_changed()

    def test_an_unwritable_report(self):
        for path, cause in [("no/folder.json", b"No such file or directory"), (".", b"Is a directory")]:
            self.assertIn(cause, self.check("record", *REPORTS, "--json", path, code=2).stderr)
            self.assert_nothing_changed()

    def test_a_closed_pipe(self):
        for arguments in [["check", "record", *REPORTS], ["check", "record", "--json", "-"], ["list"],
                          ["inspect", "record"], ["encode", "record", "-o", "-"]]:
            reading, writing = os.pipe()
            os.close(reading)
            done = subprocess.run([PROGRAM, *arguments], cwd=self.folder, stdout=writing, stderr=subprocess.PIPE)
            os.close(writing)
            self.assertEqual(done.returncode, 2, arguments)
            self.assertIn(b"cannot write to standard output: Broken pipe", done.stderr)
            self.assert_nothing_changed()

    def test_an_interrupt(self):
        for number in [signal.SIGINT, signal.SIGTERM]:
            with subprocess.Popen([PROGRAM, "check", "-", *REPORTS], cwd=self.folder, stdin=subprocess.PIPE,
                                  stderr=subprocess.PIPE,
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as running:
                while len(list(self.folder.iterdir())) < 5 and running.poll() is None:
                    time.sleep(0.01)
                time.sleep(0.1)
                running.send_signal(number)
                self.assertIn(b"interrupted", running.stderr.read())
                self.assertEqual(running.wait(), -number)
            self.assert_nothing_changed()

    def test_a_run_with_nothing_to_check(self):
        self.assertIn(b"absent", self.check("record", "absent", *REPORTS, code=2).stderr)
        self.assertIn(b"no input file", self.check(".", "--include", "*.sdi", "--json", "-", code=2).stderr)
        self.assert_nothing_changed()
