"""--reader with {samples}: a reader passes only if it gives the values that the record holds."""
import shlex

from support import PROGRAM, ROOT, InScratchFolder, errors, findings

READER = shlex.quote(str(ROOT / "tools/dev/tests/mistaken_reader.py"))
PROBES = {"full": 9, "compressed": 16, "compact": 8, "full-2007": 8, "compact-2007": 8, "processed": 3}


class ReaderValues(InScratchFolder):
    def reader(self, command, name="full", code=1):
        """The records whose values count come first. To save time, the many others are accepted unread."""
        self.put("count", "0\n")
        self.put("reader.sh", f"read n <count; echo $((n + 1)) >count; [ $n -lt {PROBES[name]} ] || exit 0; {command}")
        return self.reported("--reader", "sh reader.sh {record} {samples}", "--format", name, code=code)

    def mistaken(self, mistake, name="full", code=1):
        return self.reader(f'/usr/bin/python3 -I {READER} {mistake} "$1" "$2"', name, code)

    def passes(self, report):
        return next(row["pass"] for row in report["assertions"] if row["id"] == "C-reader-values")

    def test_our_own_reader_passes_in_every_format(self):
        for name, probes in PROBES.items():
            with self.subTest(name):
                report = self.reader(f'{shlex.quote(PROGRAM)} inspect "$1" --csv "$2"', name, code=0)
                self.assertEqual(self.passes(report), probes)

    def test_another_honest_reader_passes(self):
        self.assertEqual(self.passes(self.mistaken("none", code=0)), PROBES["full"])

    def test_a_reader_that_lacks_two_algorithms_fails_on_those_alone(self):
        report = self.mistaken("none", "compressed")
        self.assertEqual([record["path"] for record in report["records"] if record["verdict"] != "pass"],
                         ["reader: compressed/lzw", "reader: compressed/ppmd"])

    def test_each_usual_mistake_fails_and_is_named(self):
        for mistake, name, words in [
            ("offset", "full", "offset is not taken off"), ("twos-complement", "full", "two's complement"),
            ("fraction", "full", "is misread"), ("differences", "compressed", "differences are not added up"),
            ("constant", "full", "on a constant channel"), ("state", "full", "gives S = 1"),
            ("first-only", "full", "first representation alone"),
            ("first-scale", "full", "first representation's scale"),
        ]:
            with self.subTest(mistake):
                said = [each["message"] + each.get("hint", "") for each in findings(self.mistaken(mistake, name))
                        if each["id"] == "C-reader-values"]
                self.assertIn(words, "".join(said))

    def test_a_reader_that_only_exits_with_0_or_writes_anything_fails(self):
        for command in ["true", ': >"$2"', 'cp "$1" "$2"', "printf 'X,Y,T\\n1,2,0\\n' >\"$2\""]:
            report = self.reader(command, "full-2007")
            self.assertEqual((errors(report), self.passes(report)), ({"C-reader-values"}, 0))
