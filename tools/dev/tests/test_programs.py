"""--encoder and --reader with real child processes: our own commands, and ones that lie, crash and hang."""
import pathlib
import shlex
import time

from support import PROGRAM, ROOT, InScratchFolder, errors, findings

OURS = shlex.quote(PROGRAM)


class Programs(InScratchFolder):
    def script(self, body, arguments):
        self.put("the program", f"#!/bin/sh\n{body}\n").chmod(0o755)
        return f"'./the program' {arguments}"

    def encoder(self, body, *more, code):
        return self.reported("--encoder", self.script(body, "{source} {record}"), *more, code=code)

    def reader(self, body, *more, code):
        return self.reported("--reader", self.script(body, "{record}"), "--format", "full-2007", *more, code=code)

    def assert_ended(self, pid_file):
        status = pathlib.Path("/proc", (self.folder / pid_file).read_text().strip(), "stat")

        def runs():
            try:
                return ") Z " not in status.read_text()
            except (FileNotFoundError, ProcessLookupError):
                return False

        for _ in range(200):
            if runs():
                time.sleep(0.05)
        self.assertFalse(runs())

    def test_our_encoder_passes_at_levels_1_to_3a_with_its_parameters_beside_the_record(self):
        report = self.encoder(f'{OURS} encode "$1" --to compact -o "$2" --params-out "${{2%.bin}}.params"', code=0)
        self.assertEqual([each["format"] for each in report["records"][:6]], ["program", "compact"] * 3)
        self.assertTrue(any(row["level"] == "3A" and row["pass"] > 10 for row in report["assertions"]))

    def test_an_encoder_that_mirrors_y_fails_even_if_it_rewrites_its_source(self):
        body = f'{OURS} encode "$1" --units Y=-1mm -o "$2" && {OURS} inspect "$2" --csv - >"$1"'
        report = self.encoder(body, code=1)
        self.assertEqual(errors(report), {"C-source-values"})
        self.assertIn("mirrored", findings(report)[0]["message"])

    def test_an_encoder_that_only_counts_the_rows_and_writes_zeros_does_not_pass(self):
        zeros = """awk 'NR == 1 {print "X,Y,T,F"; next} {print "0,0,0,0"}' "$1" >zeros.csv"""
        coarse = "--scale X=0.001,Y=0.001,T=0.001,F=0.001"
        for name in ["full", "compressed", "compact-2007"]:
            for options in ["", coarse, "--units X=raw,Y=raw,T=raw,F=raw"]:
                with self.subTest(name=name, options=options):
                    body = f'{zeros} && {OURS} encode zeros.csv --to {name} {options} -o "$2"'
                    report = self.encoder(body, "--replay", ROOT / "corpus/examples/pen.csv", code=3 if options else 1)
                    self.assertLessEqual(errors(report), {"C-source-values"})

    def test_an_encoder_that_writes_no_record_fails(self):
        for body, rule, words in [("true", "C-encoder-runs", "wrote no record"),
                                  ('mkfifo "$2"', "C-encoder-runs", "wrote no record"),
                                  ("echo no key >&2; exit 4", "C-encoder-runs", "exited with 4; it said: no key"),
                                  ("kill -SEGV $$", "C-encoder-runs", "crashed with signal 11"),
                                  ('echo hello >"$2"', "C-format", "")]:
            with self.subTest(body):
                report = self.encoder(body, code=1)
                self.assertEqual(errors(report), {rule})
                self.assertIn(words, findings(report)[0]["message"])

    def test_a_hanging_encoder_is_ended_with_its_children(self):
        report = self.encoder("trap '' TERM; sleep 1000 & echo $! >child; wait", "--time-limit", "0.5", code=1)
        self.assertEqual([each["message"] for each in findings(report)],
                         ["the encoder hung, and was ended after 0.5 s"])
        self.assert_ended("child")

    def test_our_reader_passes(self):
        report = self.reported("--reader", f"{OURS} check --quiet {{record}}", "--format", "full-2007")
        counts = {row["id"]: row["pass"] for row in report["assertions"]}
        self.assertGreater(counts["C-reader-accepts"], 0)
        self.assertGreater(counts["C-reader-survives"], counts["C-reader-accepts"])

    def test_a_reader_must_accept_good_records_and_survive_bad_ones(self):
        self.assertEqual(errors(self.reader("exit 1", code=1)), {"C-reader-accepts"})
        self.assertEqual(errors(self.reader(f'{OURS} check "$1" || kill -ABRT $$', code=1)), {"C-reader-survives"})

    def test_a_reader_that_keeps_hanging_is_given_up_and_the_rest_is_not_tested(self):
        report = self.reader("exec yes", "--time-limit", "0.1", code=1)
        verdicts = [each["verdict"] for each in report["records"]]
        self.assertEqual(verdicts, ["fail"] + ["inconclusive"] * (len(verdicts) - 1))
        self.assertIn("4 more probes failed in the same way", str(report["sets"]))
        self.assertGreater(len(verdicts), 5)

    def test_rejection_is_demanded_or_else_reported_as_not_tested(self):
        rows = {row["id"]: row for row in self.reader("true", code=0)["assertions"]}
        self.assertEqual(rows["C-reader-rejects"]["result"], "not-tested")
        report = self.reader("true", "--must-reject", code=1)
        self.assertEqual([each["id"] for each in findings(report)], ["C-reader-rejects"])

    def test_a_finding_quotes_the_first_lines_of_standard_error_and_the_last(self):
        report = self.reader('seq 9; echo "no $1" >&2; seq 5000 >&2; exit 1', code=1)
        self.assertEqual([each["message"].split("; ")[1] for each in findings(report)],
                         ["it said: no full-2007-usual.bin | 1 | 2 | ... | 5000"])

    def test_jobs_run_at_once_and_change_no_report(self):
        meeting = 'touch "${1##*/}.here"; until [ $(ls *.here | wc -l) -ge 3 ]; do sleep 0.01; done; exit 1'
        together = self.encoder(meeting, "--jobs", "3", code=1)
        self.assertEqual(findings(together)[0]["message"], "the encoder exited with 1")
        self.assertEqual(together, self.encoder(meeting, code=1))

    def test_a_readers_values_are_compared_shrunk_saved_and_replayed(self):
        self.put("statement.yaml", "{supplier: a, product: b, product_version: c, formats: [compressed], "
                                   "channels: [X, Y, T], algorithms: [deflate]}")
        ours = f"{OURS} inspect {{record}} --csv {{samples}}"
        self.check("--reader", ours, "--statement", "statement.yaml", "--jobs", "2")
        spoiled = self.script(f'{OURS} inspect "$1" --csv - | sed "s/^-//" >"$2"', "{record} {samples}")
        self.check("--reader", spoiled, "--format", "compact", "--jobs", "2", "--save-probes", "saved", code=1)
        self.assertLess((self.folder / "saved/compact-usual.bin").stat().st_size, 40)
        self.check("--reader", spoiled, "--replay", "saved", code=1)
        self.check("--reader", ours, "--replay", "saved")
        for body in ["true", ': >"$2"', 'cp "$1" "$2"', "printf 'X,Y,T\\n1,2,0\\n' >\"$2\""]:
            report = self.reported("--reader", self.script(body, "{record} {samples}"), "--replay", "saved", code=1)
            self.assertEqual(errors(report), {"C-reader-values"})

    def test_file_names_arrive_whole_and_nothing_is_left_behind(self):
        temporary = self.folder / "a b;$(touch owned)'"
        temporary.mkdir()
        command = self.script('test $# = 1 && test -f "$1"', "{record}")
        self.check("--reader", command, "--format", "full-2007", env={"TMPDIR": str(temporary)})
        self.assertEqual(sorted(path.name for path in self.folder.rglob("*")), [temporary.name, "the program"])

    def test_a_command_that_cannot_run_exits_with_2(self):
        for command, cause in [("./absent {record}", "cannot start ./absent"), ("cat", "needs {record}"),
                               ("cat {record} | wc", "without a shell")]:
            self.assertIn(cause, self.check("--reader", command, code=2).stderr.decode())
