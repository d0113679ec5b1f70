"""`sigconform pipe` keeps its protocol, and the Python client looks after its program."""

import base64
import concurrent.futures
import json
import os
import pathlib
import subprocess
import sys

from support import BAD_MONTH, EXAMPLES, GOOD, MONTH, PROGRAM, ROOT, InScratchFolder

sys.path.insert(0, str(ROOT / "tools/kit/python"))
import sigconform  # noqa: E402

PEN = (EXAMPLES / "pen.csv").read_text()


def check_line(record, **keys):
    return json.dumps({"op": "check", "record": base64.b64encode(record).decode(), **keys}).encode()


def children():
    return pathlib.Path(f"/proc/self/task/{os.getpid()}/children").read_text().split()


class Protocol(InScratchFolder):
    def answers(self, lines, *options):
        return self.run_here(PROGRAM, "pipe", *options, input=b"\n".join(lines)).stdout.splitlines()

    def test_an_answer_has_the_id_and_the_reports_records(self):
        good, bad = self.answers([check_line(GOOD, id={"a": [1]}), check_line(BAD_MONTH, id="é")])
        self.assertEqual((json.loads(good)["id"], json.loads(good)["verdict"]), ({"a": [1]}, "pass"))
        reported = self.reported("-", input=BAD_MONTH, code=1)["records"][0]
        del reported["sha256"]
        answer = json.loads(bad)
        self.assertEqual((answer["id"], answer["passed"]), ("é", False))
        self.assertEqual(answer["records"], [reported | {"path": "record"}])
        self.assertTrue(answer["text"].startswith("0x15: error T-11"), answer["text"])

    def test_a_passing_answer_is_small_even_with_pen_data(self):
        record = self.run_here(PROGRAM, "encode", EXAMPLES / "pen.csv", "-o", "-").stdout
        answer, = self.answers([check_line(record, source=PEN)])
        self.assertEqual(json.loads(answer)["records"][0]["levels"]["3"], "partial")
        self.assertLess(len(answer), 1000)

    def test_each_bad_line_gets_an_error_and_the_next_is_served(self):
        bad = {b"": "empty", b"hello": "not valid JSON", b"[1]": "JSON object", b"{}": "'op' must be", b"\xff": "JSON",
               b"[" * 9000: "nested", b"x" * 200_000: "longer than", "{}".encode("utf-16-le"): "UTF-16",
               b'{"op": "check"}': "needs the key 'record'", b'{"op": "check", "record": "a*"}': "not base64",
               b'{"op": "answer", "session": 5}': "no open session", check_line(GOOD)[:-2]: "not valid JSON",
               check_line(GOOD, sorce=PEN): "did you mean 'source'", check_line(GOOD, level=4): "from 1 to 3",
               check_line(GOOD, suite="/dev/stdin"): "plain file", check_line(GOOD, suite="absent"): "absent",
               check_line(GOOD, format="fool"): "there are: full", check_line(GOOD, source="pen.csv"): "data itself"}
        as_on_windows = b"\xef\xbb\xbf" + check_line(GOOD).replace(b"/", b"\\/") + b"\r"
        answers = self.answers([*bad, as_on_windows], "--max-line", "100KB")
        self.assertEqual(len(answers), len(bad) + 1)
        for answer, words in zip(answers, bad.values()):
            self.assertIn(words, json.loads(answer)["error"])
        self.assertTrue(json.loads(answers[-1])["passed"])

    def test_memory_stays_flat(self):
        """The benchmark does this with a million requests."""
        def peak(count):
            lines = [check_line(GOOD), check_line(BAD_MONTH), check_line(GOOD[:count % 97]), b"{"]
            with subprocess.Popen([PROGRAM, "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as pipe:
                for index in range(count):
                    pipe.stdin.write(lines[index % 4] + b"\n")
                    pipe.stdin.flush()
                    pipe.stdout.readline()
                return int(pathlib.Path(f"/proc/{pipe.pid}/status").read_text().split("VmHWM:")[1].split()[0])

        self.assertLess(peak(10_000), peak(300) + 1000)


class Client(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.kit = self.enterContext(sigconform.Sigconform())

    def test_each_kind_of_evidence_and_each_operation(self):
        kit = self.kit
        compact = kit.encode(PEN, to="compact")
        params, block = compact[:2 + compact[1]], compact[2 + compact[1]:]
        self.assertEqual([kit.check(block).verdict, kit.check(block, params=params, source=PEN).verdict],
                         ["inconclusive", "pass"])
        self.assertIn("mirrored", kit.check(compact, source=PEN, units="Y=-1mm").text)
        self.assertFalse(kit.check(GOOD, stimulus="circle"))
        self.assertEqual(kit.check(GOOD, level=3).verdict, "inconclusive")
        self.assertIn("not examined: 40 bytes", kit.check(bytes(range(40)) + GOOD).text)
        absurd = kit.encode(PEN, units="X=100mm,Y=100mm")
        self.assertEqual([kit.check(absurd, strict=each).passed for each in [True, False]], [False, True])
        faulty = (EXAMPLES / "faulty/zeroed-date.bin").read_bytes()
        self.assertRaisesRegex(AssertionError, "(?s)0x13: cause M-zero-date.*repair gives", kit.assert_conforms, faulty)
        kit.assert_conforms(kit.repair(faulty))
        self.assertTrue(kit.inspect(GOOD).answer["samples"].startswith("X (mm),"))
        self.assertRaisesRegex(sigconform.SigconformError, "no key 'stimuli'", kit.check, GOOD, stimuli="lines")

    def test_threads_get_their_own_answers(self):
        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            results = list(pool.map(self.kit.check, [GOOD, BAD_MONTH] * 200))
        self.assertEqual([each.passed for each in results], [True, False] * 200)
        self.assertEqual(results[1].findings[0]["offset"], MONTH)

    def test_a_program_that_dies_is_reported_and_none_is_left(self):
        child, = children()
        os.kill(int(child), 9)
        self.assertRaisesRegex(sigconform.SigconformError, "ended with the code -9", self.kit.check, GOOD)
        self.kit.assert_conforms(GOOD)
        self.kit.close()
        self.assertRaisesRegex(sigconform.SigconformError, "closed", self.kit.check, GOOD)
        dying = self.put("dying", "#!/bin/sh\necho out of luck >&2; exit 9\n")
        dying.chmod(0o755)
        self.assertRaisesRegex(sigconform.SigconformError, "9.\nout of luck", sigconform.Sigconform(dying).check, GOOD)
        self.assertRaisesRegex(sigconform.SigconformError, "SIGCONFORM", sigconform.Sigconform, self.folder / "absent")
        sigconform.Sigconform().check(GOOD)
        self.assertEqual(children(), [])
