"""When the machine lets a run down: a clear message, a non-zero exit, and the older reports whole."""
import os
import pathlib
import resource
import signal
import subprocess
import tempfile
import time

from support import BAD_MONTH, GOOD, PROGRAM, InScratchFolder

REPORTS = ["--junit", "junit.xml", "--xml", "report.xml"]


def ends_soon(pid):
    for _ in range(1000):
        try:
            if ") Z " in pathlib.Path("/proc", pid, "stat").read_text():
                return True
        except (FileNotFoundError, ProcessLookupError):
            return True
        time.sleep(0.01)
    return False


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
        for path, cause in [("record/report.json", b"a file of that name is in the way"), (".", b"Is a directory")]:
            self.assertIn(cause, self.check("record", *REPORTS, "--json", path, code=2).stderr)
            self.assert_nothing_changed()

    def into_a_closed_pipe(self, *arguments):
        reading, writing = os.pipe()
        os.close(reading)
        done = subprocess.run([PROGRAM, *arguments], cwd=self.folder, stdout=writing, stderr=subprocess.PIPE)
        os.close(writing)
        self.assertEqual(done.returncode, 2, arguments)
        self.assertIn(b"cannot write to standard output: Broken pipe", done.stderr)

    def test_a_closed_pipe(self):
        for arguments in [["check", "record", "--json", "-", *REPORTS], ["list"], ["inspect", "record"],
                          ["encode", "record", "-o", "-"]]:
            self.into_a_closed_pipe(*arguments)
            self.assert_nothing_changed()

    def test_a_closed_pipe_leaves_no_green_junit(self):
        self.put("bad", BAD_MONTH)
        for arguments, mark in [(["bad"], "<failure"), (["record"], "<error"), (["bad", "--json", "-"], "<error")]:
            self.check("record", *REPORTS)
            self.into_a_closed_pipe("check", *arguments, *REPORTS)
            self.assertIn(mark, (self.folder / "junit.xml").read_text(), arguments)

    def interrupt(self, number, arguments, is_ready, **options):
        def plain_start():
            signal.signal(number, signal.SIG_DFL)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        with subprocess.Popen([PROGRAM, "check", *arguments, *REPORTS], cwd=self.folder, stdin=subprocess.PIPE,
                              stderr=subprocess.PIPE, preexec_fn=plain_start, **options) as running:
            while not is_ready() and running.poll() is None:
                time.sleep(0.01)
            running.send_signal(number)
            running.send_signal(number)
            self.assertIn(b"interrupted", running.stderr.read())
            self.assertEqual(running.wait(), -number)
        self.assert_nothing_changed()

    def test_an_interrupt_leaves_no_unfinished_report_however_many_there_are(self):
        many = [word for index in range(20) for word in ["--json", f"{index}.json"]]
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGALRM, signal.SIGUSR1,
                       signal.SIGXCPU]:
            with self.subTest(number):
                self.interrupt(number, ["-", *many], lambda: len(os.listdir(self.folder)) == 25)

    def test_an_interrupt_leaves_neither_a_suppliers_program_nor_its_folder(self):
        aside = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        script = ("trap '' TERM QUIT; mkdir $0.d; sleep 1000 & "
                  f"echo $$ $! >{aside}/new; mv {aside}/new {aside}/pids; wait")
        for number in [signal.SIGTERM, signal.SIGQUIT]:
            self.interrupt(number, ["--encoder", f'sh -c "{script}" {{source}} {{record}}', "--time-limit", "1000"],
                           (aside / "pids").exists, env={**os.environ, "TMPDIR": str(self.folder)})
            for pid in (aside / "pids").read_text().split():
                self.assertTrue(ends_soon(pid))
            (aside / "pids").unlink()

    def test_a_run_with_nothing_to_check(self):
        self.assertIn(b"absent", self.check("record", "absent", *REPORTS, code=2).stderr)
        self.assertIn(b"no input file", self.check(".", "--include", "*.sdi", "--json", "-", code=2).stderr)
        self.assert_nothing_changed()
