"""Each word of a command line means what was typed."""
import json
import re

from support import BAD_MONTH, GOOD, PROGRAM, InScratchFolder

ODD_NAMES = ["[2024]", "[a,b]", "[]", "[[x]]", "{}", "%%", "++", "a,b", "a=b", "'q'", '"q"', " a ", "list", "-1", "@a"]


class Arguments(InScratchFolder):
    def paths(self, *arguments, code=0):
        return [each["path"] for each in json.loads(self.check("--json", "-", *arguments, code=code).stdout)["records"]]

    def refusal(self, *arguments):
        return self.run_here(PROGRAM, *arguments, code=2).stderr.decode()

    def test_brackets_are_part_of_a_name(self):
        self.put("2024/record", GOOD)
        self.put("[2024]/record", BAD_MONTH)
        self.assertEqual(self.paths("[2024]", code=1), ["[2024]/record"])
        self.assertIn("[R13]", self.refusal("explain", "[R13]"))

    def test_odd_names_arrive_whole_as_inputs(self):
        for name in ODD_NAMES:
            self.put(name, GOOD)
        self.assertEqual(self.paths(*ODD_NAMES), ODD_NAMES)
        for name in ODD_NAMES:
            with self.subTest(name):
                self.assertEqual(self.paths(name), [name])
                self.run_here(PROGRAM, "inspect", name)
                self.run_here(PROGRAM, "statement", name)

    def test_odd_names_arrive_whole_as_values(self):
        self.put("in/record", GOOD)
        self.check("in", *[word for name in ODD_NAMES for word in ["--junit", name]])
        self.assertEqual({path.name for path in self.folder.iterdir()}, {"in", *ODD_NAMES})
        self.put("in/a", BAD_MONTH)
        self.assertEqual(self.paths("in", "--exclude", "[a-c]"), ["in/record"])

    def test_two_dashes_end_the_options_anywhere(self):
        for name in ["a", "b", "--help", "--", "-q"]:
            self.put(name, GOOD)
        self.assertEqual(self.paths("a", "--", "b"), ["a", "b"])
        self.assertEqual(self.paths("a", "-j1", "b", "--", "--help", "--", "-q"), ["a", "b", "--help", "--", "-q"])
        self.assertEqual(self.paths("a", "--"), ["a"])
        self.run_here(PROGRAM, "explain", "R13", "--", "R14")
        self.run_here(PROGRAM, "encode", "-o", "out", "--", "--help")
        self.assertIn("'b' is one argument too many", self.refusal("inspect", "a", "--", "b"))

    def test_no_option_of_any_command_takes_a_value_that_was_not_meant_for_it(self):
        self.put("record", GOOD)
        listing = self.run_here(PROGRAM, "--help").stdout.decode().split("Subcommands:")[1].split("\n\n")[0]
        tried = 0
        for command in re.findall(r"^  (\w+)", listing, re.M):
            text = self.run_here(PROGRAM, command, "--help").stdout.decode()
            for option, kind in re.findall(r"^  (?:-\w,)?(--[\w-]+) (?!Excludes|Needs)(\S+)", text, re.M):
                with self.subTest(command=command, option=option):
                    self.assertIn("needs a value", self.refusal(command, option, "--help"))
                    if kind != "TEXT":
                        self.assertIn("is empty", self.refusal(command, f"{option}=", "record"))
                    tried += 1
        self.assertGreater(tried, 60)
        self.assertIn("is empty", self.refusal("check", "record", "--source", ""))
        self.assertIn("is empty", self.refusal("check", "record", ""))
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()}, {"record": GOOD})

    def test_a_value_may_look_like_an_option_after_an_equals_sign(self):
        self.put("record", GOOD)
        self.check("record", "--json=--html", "-qj", "2")
        self.assertTrue((self.folder / "--html").exists())

    def test_numbers_are_decimal(self):
        self.put("record", GOOD + bytes(20000))
        for size, words in [("0100", "100 bytes"), ("010K", "10 KiB"), ("0x1B", "27 bytes")]:
            self.assertIn(words, self.check("record", "--max-size", size, code=3).stdout.decode())
        self.assertIn("no record 10", self.refusal("inspect", "record", "--record", "010"))
        for option, value in [("--time-limit", "nan"), ("--max-size", "K"), ("--max-size", "-1"), ("--jobs", "1.5")]:
            self.assertIn(option, self.refusal("check", "record", option, value))
        self.assertIn("--max-size", self.refusal("encode", "record", "-o", "-", "--max-size", "-1"))

    def test_an_unknown_option_gets_a_suggestion(self):
        self.assertIn("did you mean '--junit'", self.refusal("check", "record", "--juint", "a.xml"))
