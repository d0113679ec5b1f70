"""The probes find each planted bug, through the Python client, and pass the reader and the encoder that have none."""

import csv
import functools
import json
import sys

from planted_bugs import ALGORITHMS, Encoder, Reader
from support import PROGRAM, ROOT, InScratchFolder

sys.path.insert(0, str(ROOT / "tools/kit/python"))
import sigconform  # noqa: E402

# Each bug, and a piece of what must be said of it.
READER_BUGS = {
    "offset": "the offset is not taken off", "twos-complement": "two's complement", "fraction": "is misread",
    "ten-bit-fraction": "is misread", "no-negative-exponent": "constant-force", "no-scale-is-0": "no-scale",
    "signed-T": "an unsigned value is read as a signed one", "signed-F": "ends-of-F", "signed-R": "ends-of-R",
    "unsigned-TY": "gives TY", "greatest-is-unknown": "ends-of-X", "state": "gives S = 1",
    "constant": "on a constant channel", "ignores-constant": "constant-rate", "attributes-in-pairs": "attributes-",
    "first-only": "first representation alone", "first-scale": "first representation's scale", "strict-date": "fields-",
    "signed-quality-count": "quality-blocks-128", "signed-extended-length": "extended-data-32768",
    "short-extended-length": "extended-data-256", "skips-no-extended-data": "extended-data-1",
    "short-sample-count": "samples-65536", "sample-count-as-short": "samples-32768",
    "short-representation-count": "representations-256", "signed-representation-count": "representations-32768",
    "pads-cut-records": "C-reader-rejects", "any-version": "unknown-version"}
COMPRESSED_READER_BUGS = {"differences": "differences are not added up", "byte-differences": "C-reader-values",
                          "short-stream": "samples-65536"}
ENCODER_BUGS = {
    "mirrors-y": "Y is mirrored", "drops-repeats": "repeated-points", "drops-dots": "dots",
    "divides-by-distance": "ZeroDivisionError", "bridges-short-lifts": "short-lifts", "clips-force": "ends-of-ranges",
    "no-negative-x": "ends-of-ranges", "assumes-100-hz": "pause-of-200-ms", "intervals-in-a-byte": "pause-of-2-s",
    "time-as-short": "pause-of-40-s", "refuses-30-s": "refused pen data", "time-wraps": "pause-of-70-s",
    "adds-cut-intervals": "rate-of-133-hz", "fixed-buffer": "time-of-70-s", "short-length": "samples-33000",
    "short-count": "samples-66000", "no-negative-y": "negative-positions"}
STATEMENT = """{supplier: a, product: b, product_version: "1", formats: [full, compressed], channels: [X, Y, T, F, S],
                ranges: {X: [-100, 100], F: [0, 8]}}"""


def pen_in(path):
    return {name: list(map(float, values)) for name, *values in zip(*csv.reader(path.read_text().splitlines()))}


class Probes(InScratchFolder):
    @classmethod
    def setUpClass(cls):
        cls.kit = cls.enterClassContext(sigconform.Sigconform(PROGRAM))

    def exported(self, folder, *options):
        self.run_here(PROGRAM, "corpus", ".", "--probes", "--force", *options)
        inputs = [each["input"] for each in json.loads((self.folder / "probes.json").read_text())["cases"]]
        inputs.sort(key=lambda each: each["size"] > 30_000)
        return [self.folder / each["path"] for each in inputs if each["path"].startswith(folder)]

    def assert_found(self, bugs, paths, output, replay):
        """A whole run for each bug would take minutes. So only probes on which it changes the output are replayed."""
        def outcome(bug, path):
            try:
                return output(bug, path)
            except Exception:
                return None

        right = functools.cache(lambda path: outcome(None, path))
        for bug, words in bugs.items():
            with self.subTest(bug):
                results = (replay(bug, path) for path in paths if outcome(bug, path) != right(path))
                self.assertIn(words, next((each.text for each in results if each.verdict == "fail"), "not found"))

    def test_the_reader_and_the_encoder_without_bugs_pass(self):
        for name in ["full", "compressed"]:
            self.kit.assert_reader(name, Reader(), must_reject=True, algorithms=ALGORITHMS)
        self.kit.assert_encoder(Encoder(), ranges={"X": [-100, 100], "F": [0, 8]}, fail_on="warning")

    def test_each_bug_of_the_reader_is_found(self):
        for name, bugs in [("full", READER_BUGS), ("compressed", COMPRESSED_READER_BUGS)]:
            self.assert_found(bugs, self.exported("reader", "--format", name),
                              lambda bug, path: Reader(bug)(path.read_bytes()),
                              lambda bug, path: self.kit.probe_reader(name, Reader(bug), must_reject=True, replay=path))

    def test_each_bug_of_the_encoder_is_found(self):
        paths = self.exported("encoder", "--format", "full", "--statement", self.put("statement.yaml", STATEMENT))
        pen = functools.cache(pen_in)
        self.assert_found(ENCODER_BUGS, paths, lambda bug, path: Encoder(bug)(pen(path)),
                          lambda bug, path: self.kit.probe_encoder(Encoder(bug), replay=path))

    def test_like_failures_give_one_finding_whose_input_is_shrunk_saved_and_replayed(self):
        saved = self.folder / "saved"
        result = self.kit.probe_reader("full", Reader("signed-T"), save=saved)
        self.assertEqual([each["id"] for each in result.findings], ["C-reader-values"])
        self.assertRegex(result.text, r"like full/ends-of-T: \d+ more probes failed in the same way")
        self.assertIn("rejection: it was not tested", result.text)
        self.assertEqual(len(pen_in(saved / "full-ends-of-T.expected.csv")["T"]), 2)
        self.assertFalse(self.kit.probe_reader("full", Reader("signed-T"), replay=saved))
        self.kit.assert_reader("full", Reader(), replay=saved)

        self.kit.probe_encoder(Encoder("time-as-short"), save=saved)
        self.assertLessEqual(len(pen_in(saved / "pause-of-40-s.csv")["T"]), 4)
        self.assertFalse(self.kit.probe_encoder(Encoder("time-as-short"), replay=saved))
        self.kit.assert_encoder(Encoder(), replay=saved)

    def test_our_own_encoder_and_reader_pass_in_every_format(self):
        for name in ["full", "compressed", "compact", "full-2007", "compact-2007", "processed"]:
            with self.subTest(name):
                self.kit.assert_encoder(lambda pen: self.kit.encode(pen.csv, to=name), fail_on="warning")
                if name not in ["full", "compressed"]:  # another reader reads those above
                    self.kit.assert_reader(name, lambda record: self.kit.inspect(record).answer["samples"])

    def test_a_function_that_does_not_do_its_work_never_passes(self):
        def endless(given):
            return endless(given)

        for reader, words in [(lambda record: {}, "gives 0 samples"), (lambda record: None, "it returned nothing"),
                              (lambda record: {"pressure": [1]}, "'pressure' is not a channel"),
                              (lambda record: {"X": [float("nan")]}, "no finite number"), (endless, "reader crashed")]:
            self.assertIn(words, self.kit.probe_reader("compact", reader).text)
        for encoder, words in [(lambda pen: None, "it returned nothing"), (lambda pen: b"", "C-format"),
                               (lambda pen: 7, "must be bytes, but this is int"), (endless, "encoder crashed")]:
            self.assertIn(words, self.kit.probe_encoder(encoder).text)

    def test_a_reader_that_lacks_algorithms_fails_on_those_alone(self):
        result = self.kit.probe_reader("compressed", Reader(), algorithms=["gzip", "lzw", "ppmd"])
        self.assertEqual([each["path"] for each in result.answer["records"]], ["reader: compressed/lzw"])
        self.assertRegex(result.text, "failed in the same way: compressed/ppmd")
