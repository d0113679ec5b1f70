"""What a user is told about faults that are not among the known mistakes, alone and beside known ones."""
import bz2
import gzip
import json
import math
import statistics
import struct

import jsonschema

from support import PROGRAM, ROOT, InScratchFolder, findings

COUNT = 60
X = [32768 + round(600 * math.sin(i / 9)) for i in range(COUNT)]
Y = [32768 + round(150 * math.cos(i / 5)) for i in range(COUNT)]
T = [10 * i for i in range(COUNT)]
S = [0] + [1] * (COUNT - 1)
SCALE_40, SCALE_1000, SCALE_1 = b"\xAA\x00", b"\xCF\xA0", b"\x80\x00"


def words(*values):
    return struct.pack(f">{len(values)}H", *values)


def differences(state=None):
    def after_first(values):
        return words(*(after - before + 32768 for before, after in zip(values, values[1:])))
    return b"".join(words(each[0]) + after_first(each) for each in (X, Y, T)) + b"\0" + (state or after_first(S))


def samples(down=1, more=b""):
    return b"".join(words(x, y, t) + more + bytes([down * s]) for x, y, t, s in zip(X, Y, T, S))


def headed(identity, fields, changes):
    """`changes` has other bytes for any of the fields."""
    fields = {"time": words(2024) + bytes([3, 14, 9, 26, 53]) + words(0), "device": bytes(5), "quality": b"\0",
              **fields, "extended": bytes(2)}
    content = b"".join(changes.get(name, value) for name, value in fields.items())
    rest = changes.get("representations", words(1)) + changes.get("flag", b"\0")
    rest += struct.pack(">I", len(content) + 4) + content
    identity = changes.get("identity", identity)
    return identity + changes.get("length", struct.pack(">I", len(identity) + 4 + len(rest))) + rest


DESCRIBED = {"inclusion": b"\xC1\x20", "x": b"\xE0" + SCALE_40, "range": words(32768 - 2000, 32768 + 2000),
             "y": b"\x88" + SCALE_40, "deviation": words(round(statistics.pstdev(Y))), "t": b"\x80" + SCALE_1000,
             "s": b"\0", "count": COUNT.to_bytes(3, "big")}


def full(**changes):
    return headed(b"SDI\x00020\0", {**DESCRIBED, "samples": samples()}, changes)


def compressed(plain=None, **changes):
    stream = bz2.compress(plain or differences())
    fields = {**DESCRIBED, "algorithm": b"\0", "size": struct.pack(">I", len(stream)), "data": stream}
    return headed(b"SCD\x00020\0", fields, changes)


def events(force_first=True, down=2, up=1):
    types = [down] + [4] * 18 + [up]
    forces = [0] + [300 + 100 * (i % 3) for i in range(18)] + [0]
    return b"".join(words(x, y, *((f, t) if force_first else (t, f))) + bytes([kind])
                    for x, y, f, t, kind in zip(X[::3], Y[::3], forces, T[::3], types))


def processed(**changes):
    fields = {"position": 2 * SCALE_40, "clock": SCALE_1, "force": SCALE_1000, "count": struct.pack(">I", 20),
              "window": b"\3", "events": events(), "features": words(590, 32768, 32768, 400, 420, 100, 80),
              "correlation": words(900)}
    return headed(b"SPD\x00010\0", fields, changes)


def compact(length=b"\x81\xF0", start=b"\xB1\x0E\x86\x0C", tag=b"\x5F\x2E", times=tuple(10 * s for s in S),
            arrange=lambda rows: rows, scale=b"\x88\x00"):
    rows = [[128 + (x - 32768) // 20, 128 + (y - 32768) // 20, t, s] for x, y, t, s in zip(X, Y, times, S)]
    values = b"".join(map(bytes, arrange(rows)))
    return start + b"\xC1\x20" + 2 * (b"\x80" + scale) + b"\x80" + SCALE_1000 + b"\0" + tag + length + values


def by_channel(rows):
    return zip(*rows)


def widened(rows):
    return [words(*row[:3]) + bytes(row[3:]) for row in rows]


def edition_2007_with_short_count(version):
    descriptions = b"\xC1\x20" + 2 * b"\x80\xF9\xC4" + b"\x80" + SCALE_1000 + b"\0"
    return b"SDI\0" + version + descriptions + bytes(2) + words(COUNT) + samples()


def backward_differences():
    def channel(values):
        return words(*(before - after + 32768 for before, after in zip(values, values[1:])))
    return b"".join(words(each[0]) + channel(each) for each in (X, Y, T)) + b"\0" + channel(S)


def differences_by_sample():
    rows = list(zip(X, Y, T, S))
    return samples()[:7] + b"".join(words(*(b - a + 32768 for a, b in zip(*pair))) for pair in zip(rows, rows[1:]))


GZIP = gzip.compress(differences(), mtime=0)


SHIFTING = {"flag": b"", "quality": b""}
SHIFTING_IDS = ["M-no-certification-flag", "M-no-quality-count"]
VALUE_FAULTS = [
    (full, {"time": words(2024) + bytes([0, 14, 9, 26, 53, 0, 0])}, "January is 1"),
    (full, {"time": bytes.fromhex("2024 12 04 09 26 53 0000")}, "(BCD)"),
    (full, {"time": words(24) + bytes([3, 14, 9, 26, 53, 0, 0])}, "write the whole year"),
    (full, {"deviation": words(round(statistics.pvariance(Y)))}, "the variance"),
    (full, {"range": words(32768 - 50, 32768 + 50)}, "seems to be given in mm"),
    (full, {"samples": samples(down=255)}, "not FF"),
    (full, {"device": b"\3" + bytes(4)}, "device technology"),
    (full, {"length": bytes(4)}, "record length"),
    (compressed, {"identity": b"SCD\x00010\0"}, 'has the version "020"'),
    (compressed, {"size": struct.pack(">I", len(differences()))}, "before it was compressed"),
    (compressed, {"plain": differences(state=bytes(COUNT - 1))}, "each S takes 1 byte"),
    (compressed, {"plain": words(*X, *Y, *T) + b"\0" + words(*S[1:])}, "holds the values themselves"),
    (compressed, {"plain": backward_differences()}, "the wrong way round"),
    (processed, {"correlation": struct.pack(">h", -100)}, "1000 times (1 + r)"),
    (processed, {"events": events(force_first=False)}, "X, Y, F and then T"),
    (processed, {"events": events(down=1, up=2), "window": b"\4"}, "seem to be swapped"),
    (processed, {"clock": SCALE_1000, "window": b"\4"}, "the whole signature lasts"),
]
WRONG_SIZES = [
    (full, {"representations": b"\0\0\0\1"}, "number of representations", 4),
    (full, {"time": bytes([24, 3, 14, 9, 26, 53, 0, 0])}, "year", 1),
    (full, {"identity": b"SDI\x00020"}, "version", 3),
    (full, {"extended": bytes(4)}, "extended data length", 4),
    (full, {"samples": samples(more=words(10))}, "each sample", 9),
    (processed, {"count": (20).to_bytes(3, "big")}, "number of events", 3),
    (processed, {"window": b""}, "smoothing window", 0),
    (processed, {"features": words(32768, 32768, 400, 420, 100, 80)}, "total time", 0),
]
WRONG_FIELDS = [
    (compressed, {"identity": b"SDI\x00020\0"}, "compressed", ("identifier", "53444900", "53434400")),
    (processed, {"identity": b"SDI\x00010\0"}, "processed", ("identifier", "53444900", "53504400")),
    (compressed, {"algorithm": b"\3", "size": struct.pack(">I", len(GZIP)), "data": GZIP}, "compressed",
     ("compression algorithm", "03", "02")),
    (full, {"inclusion": b"\x20\xC1"}, "full", ("channel inclusion field", "20C1", "C120")),
]


class Guesses(InScratchFolder):
    def record(self, content, code=1):
        self.put("record.bin", content)
        return self.reported("record.bin", code=code)["records"][0]

    def test_the_records_are_sound_without_their_faults(self):
        for content in (full(), compressed(), processed(), compact(b"\x81\xF0")):
            record = self.record(content, code=0)
            self.assertEqual(record["findings"], [])
            self.assertNotIn("guess", record)

    def test_a_fault_alone_has_its_findings_and_no_guess(self):
        for make, changes, words_wanted in VALUE_FAULTS:
            with self.subTest(words_wanted):
                self.put("record.bin", make(**changes))
                report = self.reported("record.bin", "--fail-on", "warning", code=1)
                said = " ".join(each["message"] + each.get("hint", "") for each in findings(report))
                self.assertIn(words_wanted, said)
                self.assertEqual(report["records"][0]["mistakes"], [])
                self.assertNotIn("guess", report["records"][0])

    def test_a_fault_behind_moved_fields_is_told_in_the_same_round(self):
        for make, changes, words_wanted in VALUE_FAULTS:
            with self.subTest(words_wanted):
                record = self.record(make(**changes, **SHIFTING))
                self.assertEqual(record["mistakes"], [])
                self.assertEqual([each["id"] for each in record["guess"]["mistakes"]], SHIFTING_IDS)
                self.assertIn(words_wanted, " ".join(record["guess"]["remaining_findings"]))
                self.assertFalse(any(each.get("follows_from_mistakes") for each in record["findings"]))

    def test_a_field_of_the_wrong_size_is_found_alone_and_beside_mistakes(self):
        for make, changes, field, size in WRONG_SIZES:
            for more, ids in (({}, []), (SHIFTING, SHIFTING_IDS)):
                with self.subTest(field, ids=ids):
                    guess = self.record(make(**changes, **more))["guess"]
                    self.assertIn((field, size), [(each["field"], each["size"]) for each in guess["wrong_sizes"]])
                    self.assertEqual([each["id"] for each in guess["mistakes"]], ids)

    def test_a_compact_length_that_is_a_plain_number(self):
        guess = self.record(compact(bytes([0, 0, 0, 240])))["guess"]
        self.assertEqual(guess["wrong_sizes"],
                         [{"field": "length of the data block", "offset": 2, "size": 4, "meant_size": 2}])

    def test_a_field_of_the_wrong_size_in_the_parameters_is_placed_there(self):
        content = compact(start=b"\xB1\x0D\x86\x0B")
        content = content[:15] + content[16:]
        self.assertEqual(self.record(content)["guess"]["wrong_sizes"],
                         [{"field": "preamble of S", "offset": 15, "size": 0, "meant_size": 1, "in_parameters": True}])
        self.assertIn("at 0xF of the parameters", self.check("record.bin", code=1).stdout.decode())

    def wrong_fields(self, guess):
        return [(each["field"], each["found"].upper(), each["meant"].upper()) for each in guess["wrong_fields"]]

    def test_a_field_that_hides_the_rest_is_corrected_alone_and_beside_mistakes(self):
        for make, changes, format_name, wrong in WRONG_FIELDS:
            for more, ids in (({}, []), (SHIFTING, SHIFTING_IDS)):
                with self.subTest(wrong, ids=ids):
                    guess = self.record(make(**changes, **more))["guess"]
                    self.assertEqual((guess["format"], self.wrong_fields(guess)), (format_name, [wrong]))
                    self.assertEqual([each["id"] for each in guess["mistakes"]], ids)
                    self.assertEqual(guess["remaining_findings"], [])

    def test_a_wrong_version_or_tag_is_corrected(self):
        for content, format_name, wrong in (
                (edition_2007_with_short_count(b"010\0"), "full-2007", [("version", "30313000", "20313000")]),
                (compact(start=b"\xB1\x0C\x86\x0C"), "compact", [("length of the parameters", "0C", "0E")]),
                (compact(tag=b"\x2E"), "compact", [("tag of the data block", "2E", "5F2E")]),
                (compact(length=b"\0\xF0"), "compact", [("length of the data block", "00F0", "81F0")]),
                (compact(start=b"\xB1\x0C"), "compact",
                 [("tag of the channel descriptions", "", "86"), ("length of the channel descriptions", "", "0C")])):
            with self.subTest(wrong):
                guess = self.record(content)["guess"]
                self.assertEqual((guess["format"], self.wrong_fields(guess)), (format_name, wrong))
                self.assertEqual(guess["remaining_findings"], [])

    def test_a_version_copied_from_the_other_part_stays_inconclusive_with_advice(self):
        self.put("record.bin", processed(identity=b"SPD\x00020\0"))
        self.assertIn("--format processed", self.check("record.bin", code=3).stdout.decode())

    def test_a_compact_time_that_keeps_running_gets_a_warning_and_slow_samples_get_none(self):
        running = self.record(compact(times=[t % 256 for t in T]), code=0)
        self.assertEqual([each["id"] for each in running["findings"]], ["W-time-running"])
        two_rates = self.record(compact(times=[0] + [20] * 29 + [200] * 30), code=0)
        self.assertEqual(two_rates["findings"], [])

    def test_compact_values_that_do_not_fit_a_byte_get_a_hint(self):
        def block(values):
            start = b"\xB1\x08\x86\x06\xC1\x00\x08\x7F\0\0\x5F\x2E\x82" + words(len(values))
            return self.record(start + values)["findings"]
        wrapped = b"".join(bytes([(128 + 6 * i) % 256, 128, 10]) for i in range(100))
        self.assertIn("choose a lower scale", " ".join(each.get("hint", "") for each in block(wrapped)))
        wide = b"".join(words(x, y) + b"\x0A" for x, y in zip(X[:59], Y))
        self.assertIn("each takes 1", " ".join(each.get("hint", "") for each in block(wide)))

    def test_faults_of_order_and_form_get_a_hint_of_their_own(self):
        grouped = {"x": b"\xE0\x88\x80\0" + SCALE_40, "range": words(32768 - 2001, 32768 + 2001), "y": SCALE_40,
                   "t": SCALE_1000, "s": b""}
        for content, words_wanted in (
                (compact(arrange=by_channel), "all values of X seem to come first"),
                (compact(b"\x82" + words(7 * COUNT), arrange=widened), "the values seem to take 2 bytes"),
                (compact(bytes([COUNT])), "this is the number of samples"),
                (compact(b"\x82\xA4\x01", arrange=widened), "right if read little-endian"),
                (compact(start=b"\xB1\x10\x86\x0C"), "count the tag and itself"),
                (compact(start=b"\xB1\x11\x82\x01\x50\x86\x0C"), "82 is a tag of the 2007 edition"),
                (compact(scale=b"\0\x88"), "with its two bytes swapped, the scale gives 2 steps"),
                (compact()[16:] + compact()[:16], "it must come first"),
                (full(time=struct.pack(">QB", 1729175932417, 0)), "milliseconds since 1970"),
                (full(time=struct.pack(">I5x", 1729175932)), "milliseconds since 1970"),
                (full(t=b"\x80\xA0\xCF"), "swapped, the scale is 1000"),
                (full(samples=words(X[0], Y[0], 32768) + samples()[6:]), "only signed channels take that offset"),
                (processed(window=b"", correlation=words(0, 900)), "seems to be left out"),
                (compressed(differences_by_sample()), "may have one sample after another"),
                (full(**grouped), "all preambles seem to stand together"),
                (full(x=b"\xF0" + SCALE_40, range=DESCRIBED["range"] + words(3), samples=samples()[::-1]),
                 "would not with its offset")):
            with self.subTest(words_wanted):
                self.put("record.bin", content)
                report = self.reported("record.bin", "--fail-on", "warning", code=1)
                self.assertIn(words_wanted, " ".join(each.get("hint", "") for each in findings(report)))

    def test_a_guess_shows_what_damage_hides(self):
        bare = compact(start=b"\xB1\x10\x81\x02\x02\x50", arrange=by_channel)
        guess = self.record(bare)["guess"]
        self.assertEqual(guess["wrong_fields"][0]["field"], "tag of the channel descriptions")
        self.assertIn("all values of X seem to come first", " ".join(guess["remaining_findings"]))
        guess = self.record(compressed(differences_by_sample(), identity=b"SDI\x00020\0"))["guess"]
        self.assertEqual([each["id"] for each in guess["mistakes"]], ["M-sample-after-sample"])

    def test_the_offset_of_a_corrected_field_counts_the_bytes_of_a_text_transfer(self):
        content = full(inclusion=b"\x20\xC1", time=words(2024) + bytes([10, 14, 9, 26, 53, 0, 0]))
        guess = self.record(content.replace(b"\n", b"\r\n"))["guess"]
        self.assertEqual(guess["wrong_fields"][0]["offset"], content.index(b"\x20\xC1") + 1)

    def test_an_absurd_scale_or_inclusion_field_gets_a_hint_of_its_own(self):
        for changes, words_wanted in (({"t": b"\x80" + words(1000)}, "the plain integer 1000"),
                                      ({"x": b"\xE0" + words(40)}, "the plain integer 40"),
                                      ({"x": b"\xE0\x54\xCD"}, "not the size of a step"),
                                      ({"inclusion": b"\x20\xC1"}, "if this field is read little-endian"),
                                      ({"inclusion": b"\x04\x83"}, "X is the highest bit")):
            with self.subTest(words_wanted):
                self.put("record.bin", full(**changes))
                report = self.reported("record.bin", "--fail-on", "warning", code=1)
                self.assertIn(words_wanted, " ".join(each.get("hint", "") for each in findings(report)))

    def test_the_reports_of_a_large_batch_are_the_same_on_one_thread_and_on_two(self):
        kinds = [full(), full(**SHIFTING), processed(window=b""), full(deviation=words(3))]
        for index in range(2000):
            self.put(f"in/{index:04}.bin", kinds[index % len(kinds)])
        said = [self.check("in", "--jobs", jobs, "--junit", "junit.xml", *more, code=1).stdout
                for jobs, more in (("1", ["--json", "report.json"]), ("2", []))]
        self.assertIn(b"M-no-quality-count", said[0])
        self.assertEqual(said[0], said[1])

    def test_a_guess_is_shown_as_one_and_repairs_nothing(self):
        for name in ("a.bin", "b.bin"):
            self.put(f"in/{name}", processed(window=b"", **SHIFTING))
        said = self.check("in", "--json", "report.json", "--html", "report.html", code=1).stdout.decode()
        sentence = "the smoothing window is left out, but must take 1 byte"
        self.assertEqual((said.count("only a guess"), said.count(sentence)), (1, 1))
        self.assertLess(said.index(sentence), said.index(" error "))
        self.assertIn(sentence, (self.folder / "report.html").read_text())
        self.assertIn(sentence, self.run_here(PROGRAM, "inspect", "in/a.bin", code=1).stdout.decode())
        jsonschema.validate(self.report(), json.loads((ROOT / "reports/schemas/report.schema.json").read_text()))
        self.run_here(PROGRAM, "encode", "in/a.bin", "--repair", "-o", "meant.bin", code=2)
        self.assertFalse((self.folder / "meant.bin").exists())
