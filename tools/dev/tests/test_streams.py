"""What the program inherits from whoever starts it: open streams, and the handling of signals."""
import json
import os
import signal
import subprocess
import time

from support import GOOD, PROGRAM, InScratchFolder, errors

EARLIER = "an earlier line\n"


class Inherited(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.put("record", GOOD)

    def shell(self, line, code=0):
        return self.run_here("bash", "-c", f'"$0" {line}; exit $?', PROGRAM, code=code)

    def test_a_report_is_appended_to_a_stream_under_any_of_its_names(self):
        (self.folder / "link").symlink_to("/dev/fd/5")
        for path, number in [("/dev/stderr", 2), ("/dev/fd/2", 2), ("/proc/self/fd/2", 2), ("/dev/fd/1", 1),
                             ("/dev/fd/5", 5), ("link", 5), ("/dev/./stdout", 1), ("log", 1), ("log", 2)]:
            with self.subTest(path=path, number=number):
                log = self.put("log", EARLIER)
                self.shell(f"check record --json {path} {number}>>log")
                self.assertTrue(log.read_text().startswith(EARLIER))
                self.assertEqual(json.loads(log.read_text().removeprefix(EARLIER))["verdict"], "pass")

    def test_a_report_is_appended_to_the_stream_of_another_process(self):
        with self.put("log", EARLIER).open("a") as log:
            self.check("record", "--json", f"/proc/{os.getpid()}/fd/{log.fileno()}")
        self.assertTrue((self.folder / "log").read_text().startswith(EARLIER + "{"))

    def test_other_commands_append_to_a_stream_without_force(self):
        for command in ["sheet", "statement", "encode record"]:
            log = self.put("log", EARLIER)
            self.shell(f"{command} -o /dev/fd/5 5>>log")
            self.assertTrue(log.read_bytes().startswith(EARLIER.encode()))
            self.assertGreater(log.stat().st_size, 100)

    def test_a_stream_that_was_not_given_is_refused(self):
        for words in ["--json /dev/fd/3 3>&-", "--json /dev/fd/9", "--json /dev/stdin </dev/null"]:
            self.assertIn(b"Bad file descriptor", self.shell(f"check record --junit junit.xml {words}", code=2).stderr)
            self.assertEqual(os.listdir(self.folder), ["record"])
        self.assertIn(b"Bad file descriptor", self.shell("check record --junit junit.xml >&-", code=2).stderr)
        self.assertIn("the run did not finish", (self.folder / "junit.xml").read_text())

    def test_nothing_is_appended_to_an_input(self):
        for line in ["check record --json -", "check . --json -", "inspect record --csv -", "encode record -o -",
                     "statement record"]:
            self.shell(f"{line} >>record", code=2)
            self.assertEqual((self.folder / "record").read_bytes(), GOOD)

    def test_a_report_never_takes_the_place_of_a_closed_stream(self):
        self.shell("check - --json report.json <&-", code=3)
        self.assertIn("Bad file descriptor", (self.folder / "report.json").read_text())
        self.shell("inspect record --json report.json --csv /dev/null 2>&-")
        self.assertIn("records", self.report())

    def test_a_stream_that_does_not_block_gets_all_the_output(self):
        reading, writing = os.pipe()
        os.set_blocking(writing, False)
        with subprocess.Popen([PROGRAM, "list", "--json"], stdout=writing) as running, open(reading, "rb") as output:
            os.close(writing)
            first = output.read(1)
            time.sleep(0.2)
            self.assertGreater(len(json.loads(first + output.read())["assertions"]), 588)
        self.assertEqual(running.returncode, 0)

    def encoder_report(self, body, **options):
        script = self.put("encoder", f'#!/bin/bash\n"{PROGRAM}" encode "$1" -o "$2"\n{body}\n')
        script.chmod(0o755)
        return self.reported("--encoder", "./encoder {source} {record}", code=1, **options)

    def test_a_program_that_fails_is_seen_to_fail_whatever_is_done_with_signals(self):
        for body, prepare in [("exit 1", lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN)),
                              ("kill -ABRT $$", lambda: signal.signal(signal.SIGABRT, signal.SIG_IGN)),
                              ("kill -ABRT $$", lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGABRT]))]:
            self.assertEqual(errors(self.encoder_report(body, preexec_fn=prepare)), {"C-encoder-runs"})

    def test_a_program_cannot_write_to_our_streams(self):
        with self.put("log", EARLIER).open("a") as log:
            self.encoder_report(f"echo forged >&{log.fileno()}", pass_fds=[log.fileno()])
        self.assertEqual((self.folder / "log").read_text(), EARLIER)
