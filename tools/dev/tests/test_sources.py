"""A folder of sources, and a source that has no times."""
import gzip
import json
import math
import zipfile

from support import PROGRAM, InScratchFolder


def pen_data(turns, times=True):
    rows = [f"{20 * math.sin(turns * i / 30):.2f},{i / 4:.2f}" + (f",{i / 100:.2f}" if times else "")
            for i in range(60)]
    return "\n".join(["X,Y,T" if times else "X,Y", *rows]) + "\n"


class Sources(InScratchFolder):
    def make(self, record, source, turns):
        self.put(source, pen_data(turns))
        self.put(record, self.run_here(PROGRAM, "encode", source, "-o", "-").stdout)

    def verdicts(self, *arguments, code=0):
        return {record["path"]: record["verdict"] for record in self.reported(*arguments, code=code)["records"]}

    def test_each_record_has_its_own_and_the_rest_are_named(self):
        for name, turns in [("a", 1), ("b", 2), ("c", 3), ("d", 4)]:
            self.make(f"pad/{name}.bin", f"pen/{name}.csv", turns)
        self.put("pen/b.csv", pen_data(5))
        (self.folder / "pen/c.csv").rename(self.folder / "pen/spare.csv")
        (self.folder / "pen/d.csv").rename(self.folder / "pen/D.TXT")
        report = self.reported("pad", "--source", "pen", code=1)
        self.assertEqual([record["verdict"] for record in report["records"]], ["pass", "fail", "inconclusive", "pass"])
        self.assertEqual(report["sets"][0]["sources_without_record"], ["spare.csv"])
        self.assertIn("source: a.csv (SHA-256 ", json.dumps(report["records"][0]["measurements"]))
        self.assertIn(b"1 source has no record: spare.csv", self.check("pad", "--source", "pen", code=1).stdout)

    def test_a_numbered_file_is_the_source_of_one_representation(self):
        self.make("one.bin", "pen/a-1.csv", 1)
        self.make("two.bin", "pen/a-2.csv", 2)
        first, second = ((self.folder / name).read_bytes() for name in ("one.bin", "two.bin"))
        body = first[15:] + second[15:]
        self.put("a.bin", first[:8] + (15 + len(body)).to_bytes(4, "big") + b"\0\2\0" + body)
        self.assertIn(b"a source file of its own", self.check("a.bin", "--source", "pen").stdout)
        self.put("pen/a-3.csv", pen_data(3))
        self.assertIn(b"not one for each representation", self.check("a.bin", "--source", "pen", code=3).stdout)
        (self.folder / "pen/a-3.csv").replace(self.folder / "pen/a-2.csv")
        self.check("a.bin", "--source", "pen", code=1)

    def test_sources_beside_their_records(self):
        self.make("pad/a.bin", "pad/a.csv", 1)
        self.put("pad/b.bin", b"SDI")
        self.assertEqual(self.verdicts("pad", "--source", "pad", code=1), {"pad/a.bin": "pass", "pad/b.bin": "fail"})
        self.assertIn(b"no report may replace it",
                      self.check("pad", "--source", "pad", "--json", "pad/a.csv", code=2).stderr)

    def test_the_nearest_folder_decides_and_a_tie_is_inconclusive(self):
        self.make("pad/ann/1.bin", "pen/ann/1.csv", 1)
        self.make("pad/bob/1.bin", "pen/bob/1.csv", 2)
        self.check("pad", "--source", "pen")
        self.put("pen/bob/1.txt", pen_data(2))
        self.assertIn(b"may be bob/1.csv or bob/1.txt", self.check("pad", "--source", "pen", code=3).stdout)

    def test_records_in_archives_and_wrappers(self):
        self.make("a.bin", "pen/a.csv", 1)
        self.make("b.bin", "pen/b.csv", 2)
        with zipfile.ZipFile(self.folder / "pad.zip", "w") as archive:
            archive.writestr("in/a.json", json.dumps({"signature": (self.folder / "a.bin").read_bytes().hex()}))
            archive.writestr("in/b.bin.gz", gzip.compress((self.folder / "b.bin").read_bytes()))
        self.assertEqual(list(self.verdicts("pad.zip", "--source", "pen").values()), ["pass", "pass"])

    def test_a_source_that_cannot_be_read_stops_only_its_record(self):
        self.make("pad/a.bin", "pen/a.csv", 1)
        self.make("pad/b.bin", "pen/b.csv", 2)
        self.put("pen/b.csv", pen_data(2).replace("0.25", "oops", 1))
        self.assertRegex(self.check("pad", "--source", "pen", code=3).stdout, b"its source cannot be read: b.csv:3")
        self.put("pen/a.csv", "nothing")
        self.assertIn(b"no file in the folder pen", self.check("pad", "--source", "pen", code=2).stderr)

    def test_a_plan_with_a_folder_and_a_rate_can_be_verified_elsewhere(self):
        self.make("d/pad/a.bin", "timed.csv", 1)
        self.put("d/pen/a.csv", pen_data(1, times=False))
        for rate, verdict, code in [(200, "fail", 1), (100, "pass", 3)]:
            self.put("d/plan.yaml", f"laboratory: L\nsets: [{{records: pad, source: pen, rate: {rate}}}]")
            self.run_here(PROGRAM, "campaign", "d", "--out", ".", code=code)
            self.assertEqual(self.report()["records"][0]["verdict"], verdict)
        (self.folder / "d").rename(self.folder / "moved")
        self.run_here(PROGRAM, "verify", ".", "--plan", "moved")
        self.put("moved/pen/a.csv", pen_data(2, times=False))
        self.assertIn(b"pen/a.csv (source)", self.run_here(PROGRAM, "verify", ".", "--plan", "moved", code=1).stdout)

    def test_a_rate_needs_a_source_without_times(self):
        self.make("a.bin", "a.csv", 1)
        for more, cause in [(["--rate", "100"], b"not given"), (["--source", "a.csv", "--rate", "0"], b"not a number"),
                            (["--source", "a.csv", "--rate", "100"], b"times of its own")]:
            self.assertIn(cause, self.check("a.bin", *more, code=2).stderr)
