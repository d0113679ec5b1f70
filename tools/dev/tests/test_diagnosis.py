"""What a user is told about mistakes that no list names, alone and beside well-known ones."""
import bz2
import gzip
import json
import math
import random
import statistics
import struct
import subprocess

import jsonschema

import slipping_encoder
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
    (full, {"samples": samples(down=255)}, "not FF"),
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
SLIPS = [
    (full, {"representations": b"\1"}, "the number of representations is written in 1 byte; it takes 2"),
    (full, {"time": bytes([24, 3, 14, 9, 26, 53, 0, 0])}, "the year is written in 1 byte"),
    (full, {"time": bytes.fromhex("2024 03 14 09 26 53 0000")}, "(BCD)"),
    (full, {"identity": b"SDI\x00020"}, "the version is written in 3 bytes"),
    (full, {"identity": "SDI\x00020\0".encode("utf-16-be")}, "are UTF-16 text"),
    (full, {"extended": bytes(4)}, "the extended data length is written in 4 bytes"),
    (full, {"inclusion": b"\x20\xC1"}, "the channel inclusion field is written with its lowest byte first"),
    (full, {"count": (COUNT + 1).to_bytes(3, "big")}, "the number of samples is one too great"),
    (full, {"length": bytes(4)}, "a length is left at 0"),
    (full, {"samples": samples(down=255)}, "S is written as FF"),
    (full, {"deviation": words(round(statistics.pvariance(Y)))}, "is the variance"),
    (processed, {"count": (20).to_bytes(3, "big")}, "the number of events is written in 3 bytes"),
    (processed, {"identity": b"SDI\x00010\0"}, "the identifier holds other bytes"),
    (processed, {"events": events(force_first=False)}, "the values of T and F stand in each other's place"),
    (compressed, {"identity": b"SDI\x00020\0"}, "the identifier holds other bytes"),
    (compressed, {"algorithm": b""}, "the compression algorithm is left out"),
    (compressed, {"size": struct.pack(">I", len(differences()))}, "the compressed length does not agree"),
]


class Diagnosis(InScratchFolder):
    def record(self, content, code=1):
        self.put("record.bin", content)
        return self.reported("record.bin", code=code)["records"][0]

    def repaired(self, *more, code=0):
        return self.run_here(PROGRAM, "encode", "record.bin", "--repair", "-o", "-", *more, code=code).stdout

    def test_the_records_are_sound_without_their_faults(self):
        for content in (full(), compressed(), processed(), compact(b"\x81\xF0")):
            record = self.record(content, code=0)
            self.assertEqual((record["findings"], record["mistakes"]), ([], []))

    def test_a_fault_has_its_hint_alone_and_behind_moved_fields(self):
        for make, changes, words_wanted in VALUE_FAULTS:
            with self.subTest(words_wanted):
                self.put("record.bin", make(**changes))
                report = self.reported("record.bin", "--fail-on", "warning", code=1)
                said = " ".join(each["message"] + each.get("hint", "") for each in findings(report))
                self.assertIn(words_wanted, said)
                named = {each["id"] for each in self.record(make(**changes, **SHIFTING))["mistakes"]}
                self.assertGreaterEqual(named, set(SHIFTING_IDS))

    def test_a_fault_that_no_edit_explains_is_left_in_the_alternative(self):
        record = self.record(full(time=bytes.fromhex("07E8 030E 091A35 01F4"), device=b"\x63\1\x23\0\7", flag=b""))
        first = record["alternatives"][0]
        self.assertEqual(([each["id"] for each in first["mistakes"]], first["conforms"]), (SHIFTING_IDS[:1], False))
        self.assertIn("device technology", " ".join(first["remaining_findings"]))
        self.assertEqual(record["guess"]["remaining_findings"], first["remaining_findings"])
        self.assertFalse(any(each.get("follows_from_mistakes") for each in record["findings"]))
        self.repaired(code=2)

    def test_a_range_that_the_pen_overruns_has_no_cause(self):
        self.assertEqual(self.record(full(range=words(32768 - 2000, 32768 + 255)))["mistakes"], [])

    def test_a_well_known_mistake_that_nothing_confirms_is_not_certain(self):
        half_floats = {"position": struct.pack(">ee", 40, 40), "clock": struct.pack(">e", 1),
                       "force": struct.pack(">e", 1000)}
        for content, code in [(processed(features=words(590, 420, 100, 80, 32768, 32768, 400)), 1),
                              (processed(features=words(590, 0, 0, 0, 0, 0, 0)), 0), (processed(**half_floats), 0)]:
            causes = self.record(content, code=code)["mistakes"]
            self.assertEqual({each["certain"] for each in causes}, {False}, causes)

    def test_an_exponent_without_its_bias_is_among_the_alternatives(self):
        record = self.record(full(x=b"\xE0\x2A\0", y=b"\x88\x2A\0", t=b"\x80\x4F\xA0"), code=0)
        count = len(record["alternatives"])
        self.assertIn(full(), [self.repaired("--alternative", str(number + 1)) for number in range(count)])

    def test_a_slip_gets_a_sentence_from_the_layout_and_is_repaired(self):
        for make, changes, sentence in SLIPS:
            with self.subTest(sentence):
                record = self.record(make(**changes))
                titles = [each["title"] for each in record["mistakes"]] + record.get("same_bytes", [])
                self.assertIn(sentence, " ".join(titles))
                self.assertEqual(self.repaired(), make())

    def test_one_slip_ranks_before_two_well_known_mistakes_that_fit_only_in_part(self):
        record = self.record(full(representations=b"\1"))
        self.assertEqual([each["id"] for each in record["mistakes"]], ["M-field-size"])

    def test_slips_of_other_kinds_are_repaired(self):
        unclosed, backward = GZIP[:-8], gzip.compress(backward_differences())
        for content, meant in ((compact(bytes([0, 0, 0, 240])), compact()),
                               (compact(start=b"\xB1\x0C\x86\x0C"), compact()),
                               (compact(tag=b"\x2E"), compact()), (compact(start=b"\xB1\x0C"), compact()),
                               (compact(arrange=by_channel), compact()), (compact() + bytes(100), compact()),
                               (full() + bytes(500), full()), (full(extended=b"") + bytes(500), full()),
                               (full(count=bytes(3)) + bytes(500), full()),
                               (edition_2007_with_short_count(b"010\0"),
                                edition_2007_with_short_count(b" 10\0").replace(bytes(3) + b"<", bytes(4) + b"<", 1))):
            with self.subTest(content[:24]):
                self.put("record.bin", content)
                self.assertEqual(self.repaired(), meant)
        for changes in ({"algorithm": b"\3", "size": struct.pack(">I", len(GZIP)), "data": GZIP},
                        {"algorithm": b"\2", "size": struct.pack(">I", len(unclosed)), "data": unclosed},
                        {"algorithm": b"\2", "size": struct.pack(">I", len(backward)), "data": backward}):
            self.put("record.bin", compressed(**changes))
            self.assertEqual(gzip.decompress(self.repaired()[compressed().index(b"BZh"):-2]), differences())

    def test_random_slips_never_get_a_wrong_certain_cause(self):
        chance = random.Random(24)
        found = tried = 0
        for index in range(160):
            fields = slipping_encoder.record_fields(slipping_encoder.FORMATS[index % 4], chance)
            slips = dict(slipping_encoder.random_slip(fields, chance) for _ in range(1 + index % 3 // 2))
            meant, lost = slipping_encoder.write(fields), slipping_encoder.lost_bytes(fields, slips)
            self.put("record.bin", slipping_encoder.write(fields, slips))
            said = subprocess.run([PROGRAM, "check", "record.bin", "--json", "-"], cwd=self.folder, capture_output=True)
            record = json.loads(said.stdout)["records"][0]
            is_right = False
            for number in [each["number"] for each in record.get("alternatives", []) if each["conforms"]] or [1]:
                made = subprocess.run([PROGRAM, "encode", "record.bin", "--repair", "--alternative", str(number),
                                       "-o", "-"], cwd=self.folder, capture_output=True).stdout
                is_right |= len(made) == len(meant) and all(
                    a == b or i in lost for i, (a, b) in enumerate(zip(made, meant)))
            self.assertTrue(is_right or not any(each["certain"] for each in record["mistakes"]), (index, slips))
            tried += bool(record["findings"])
            found += is_right
        self.assertGreater(found, 0.7 * tried)

    def test_alternatives_say_what_they_give_and_each_can_be_shown_and_written(self):
        self.put("record.bin", full(device=bytes.fromhex("01 0123")))
        said = self.check("record.bin", "--json", "report.json", "--html", "report.html", code=1).stdout.decode()
        jsonschema.validate(self.report(), json.loads((ROOT / "reports/schemas/report.schema.json").read_text()))
        record = self.report()["records"][0]
        self.assertFalse(any(each["certain"] for each in record["mistakes"]))
        chosen = next(each for each in record["alternatives"] if each["mistakes"][0]["field"] == "device type")
        self.assertIn({"field": "device vendor", "value": "291"}, chosen["values"])
        number = str(chosen["number"])
        self.assertEqual(self.repaired("--alternative", number), full(device=bytes.fromhex("01 0123 0000")))
        for text in (said, (self.folder / "report.html").read_text(),
                     self.run_here(PROGRAM, "inspect", "record.bin", code=1).stdout.decode()):
            self.assertIn(f"lternative {number}: the device type is left out", text)
        shown = self.run_here(PROGRAM, "inspect", "record.bin", "--alternative", number, code=1).stdout.decode()
        self.assertRegex(shown, r"device vendor .* 291")

    def test_other_records_of_the_encoder_choose_between_readings_and_confirm_one(self):
        for index, time in enumerate(("03 0E 09 1A 0001", "0C 1F 17 3B 01F4", "05 02 00 07 0300", "07 19 0C 00 0123")):
            self.put(f"in/{index}.bin", full(time=bytes.fromhex(f"07E8 {time[:11]} 35 0000 {time[11:]}")))
        alone = self.reported("in/0.bin", code=1)["records"][0]
        self.assertFalse(alone["mistakes"][0]["certain"])
        for record in self.reported("in", code=1)["records"]:
            self.assertEqual([(each["id"], each["certain"]) for each in record["mistakes"]], [("M-field-size", True)])

    def test_a_resting_pen_is_not_enlarged_and_its_pen_data_refutes_the_mistake(self):
        self.put("pen.csv", "X (mm),Y (mm),T (s)\n"
                 + "".join(f"{0.02 * math.sin(i / 9):.5f},{0.02 * math.cos(i / 7):.5f},{i / 100}\n"
                           for i in range(200)))
        self.run_here(PROGRAM, "encode", "pen.csv", "-o", "record.bin")
        self.assertEqual([each["certain"] for each in self.reported("record.bin")["records"][0]["mistakes"]], [False])
        self.assertEqual(self.repaired(), (self.folder / "record.bin").read_bytes())
        self.assertEqual(self.reported("record.bin", "--source", "pen.csv")["records"][0]["mistakes"], [])

    def test_a_record_that_is_cut_off_is_not_repaired(self):
        whole = edition_2007_with_short_count(b" 10\0").replace(bytes(3) + b"<", bytes(4) + b"<", 1)
        for content in (whole[:-7], whole[:-1], full()[:-2], compact()[:-4]):
            self.assertFalse(any(each["certain"] for each in self.record(content)["mistakes"]))
            self.repaired(code=2)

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

    def test_the_offset_of_a_cause_counts_the_bytes_of_a_text_transfer(self):
        content = full(inclusion=b"\x20\xC1", time=words(2024) + bytes([10, 14, 9, 26, 53, 0, 0]))
        causes = self.record(content.replace(b"\n", b"\r\n"))["mistakes"]
        self.assertEqual(causes[-1]["offset"], content.index(b"\x20\xC1") + 1)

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
