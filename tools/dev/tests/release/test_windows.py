"""What differs on Windows, under Wine. Drive Z: is the root of this machine."""
import json
import os
import pathlib
import pty
import signal
import subprocess
import time

from released import FILES, LAUNCHER, needs
from support import BAD_MONTH, GOOD, PROGRAM, ROOT, InScratchFolder, errors, findings

NAME = "подпись é 署名 😀"


def is_running(word):
    for path in pathlib.Path("/proc").glob("[0-9]*/cmdline"):
        try:
            if word in path.read_bytes().split(b"\0"):
                return True
        except OSError:
            pass
    return False


def soon(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.05)
    return condition()


@needs("windows")
class Windows(InScratchFolder):
    def setUp(self):
        super().setUp()
        self.command = [LAUNCHER, FILES["windows"]]
        self.drive_path = "Z:" + str(self.folder).replace("/", "\\")

    def check(self, *arguments, **options):
        return self.run_here(*self.command, "check", *arguments, **options)

    def paths(self, *arguments, **options):
        return [each["path"] for each in self.reported(*arguments, **options)["records"]]

    def test_paths_with_any_letters_backslashes_and_drives(self):
        self.put(f"{NAME}/sub/{NAME}.bin", GOOD)
        inside = f"{NAME}/sub/{NAME}.bin"
        self.assertEqual(self.paths(f"{NAME}\\"), [inside])
        self.assertEqual(self.paths(f".\\{NAME}\\sub"), [f"./{inside}"])
        for start in [self.drive_path, "\\\\?\\" + self.drive_path]:
            self.assertEqual(self.paths(f"{start}\\{NAME}"), [f"Z:{self.folder}/{inside}"])
        self.put(f"{NAME}/old/bad.bin", BAD_MONTH)
        self.check(NAME, "--exclude", "old\\*", "--json", f"{self.drive_path}\\{NAME}\\{NAME}.json")
        self.assertEqual(json.loads((self.folder / NAME / f"{NAME}.json").read_text())["verdict"], "pass")

    def test_a_path_longer_than_260_characters(self):
        deep = "/".join(["d" * 100] * 4)
        self.put(f"{deep}/a.bin", GOOD)
        self.assertEqual(self.paths("d" * 100, "--junit", f"{deep}/junit.xml"), [f"{deep}/a.bin"])

    def test_a_baseline_holds_however_the_path_is_spelled_and_on_linux(self):
        self.put(f"{NAME}/bad.bin", BAD_MONTH)
        self.check(f"{self.drive_path}\\{NAME}", "--json", f"{NAME}.json", code=1)
        self.check(NAME, "--baseline", f"{NAME}.json")
        self.run_here(PROGRAM, "check", NAME, "--baseline", f"{NAME}.json")

    def test_a_suite_names_another_by_a_windows_path(self):
        self.put("record", GOOD)
        self.put(f"{NAME}/{NAME}.yaml", "version: 1\nextends: default\n")
        self.put("own/suite.yaml", f"version: 1\nextends: {self.drive_path}\\{NAME}\\{NAME}.yaml\n")
        self.check("record", "--suite", "own\\suite.yaml")

    def test_wildcards(self):
        for name in ["a/É1.SDI", "a/é2.sdi", "b/é3.sdi", "a/[1].bin"]:
            self.put(name, GOOD)
        for name in ["a/x.sdix", "a/.hidden.sdi", "b/Thumbs.db"]:
            self.put(name, "no record")
        self.assertEqual(self.paths("a\\*.sdi"), ["a/É1.SDI", "a/é2.sdi"])
        self.assertEqual(self.paths("?\\é?.sdi", "a\\[1]*"), ["a/É1.SDI", "a/é2.sdi", "b/é3.sdi", "a/[1].bin"])
        self.assertEqual(self.paths(f"{self.drive_path}\\b\\*.*"), [f"Z:{self.folder}/b/é3.sdi"])
        self.assertIn(b"*.absent", self.check("a\\*.sdi", "*.absent", code=2).stderr)
        self.run_here(*self.command, "inspect", "b\\*.sdi")

    def test_standard_input_and_output_are_binary(self):
        extended = self.put("extended", b"\n\r\n\x1a\0").name
        record = self.run_here(*self.command, "encode", "-", "--extended", extended, "-o", "-", input=GOOD).stdout
        self.assertTrue(record.endswith(b"\n\r\n\x1a\0"))
        self.check("-", input=record)
        with self.put("record", record).open("rb") as file:
            self.check("-", stdin=file)

    def test_a_console_gets_colour_and_any_letters(self):
        self.put("подпись.bin", BAD_MONTH)
        self.assertNotIn(b"\x1b", self.check("подпись.bin", code=1).stdout)

        def on_console(**env):
            ours, theirs = pty.openpty()
            shown = b""
            with subprocess.Popen([*self.command, "check", "подпись.bin"], cwd=self.folder, stdin=theirs, stdout=theirs,
                                  stderr=theirs, env={**os.environ, "NO_COLOR": "", **env}):
                os.close(theirs)
                try:
                    while piece := os.read(ours, 4096):
                        shown += piece
                except OSError:
                    os.close(ours)
            return shown.decode()

        self.assertIn("подпись.bin", on_console())
        self.assertRegex(on_console(), r"\[(1;)?31m")
        self.assertNotRegex(on_console(NO_COLOR="1"), r"\[(1;)?31m")

    def test_reports_appear_whole_and_never_replace_an_input(self):
        self.put("record.bin", GOOD)
        self.put("report.json", "older")
        self.check("record.bin", "--json", "report.json", "--xml", ".", code=2)
        self.check("record.bin", "--json", "RECORD.BIN", code=2)
        self.check("record.bin", "--json", "new.txt", "--xml", "NEW.TXT", code=2)
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()},
                         {"record.bin": GOOD, "report.json": b"older"})
        self.check("record.bin", "--json", "report.json", "--xml", "NUL")
        self.assertEqual(self.report()["verdict"], "pass")
        self.assertEqual(len(os.listdir(self.folder)), 2)

    def test_our_own_program_passes_as_encoder_and_through_a_batch_file(self):
        (self.folder / NAME).mkdir()
        (self.folder / NAME / "ours.exe").symlink_to(FILES["windows"])
        self.check("--encoder", f'"{self.drive_path}\\{NAME}\\ours.exe" encode {{source}} -o {{record}}')
        (self.folder / "ours.exe").symlink_to(FILES["windows"])
        self.put("a b/encode.bat", "@ours.exe encode %1 -o %2\r\n")
        self.check("--encoder", "'a b\\encode.bat' {source} {record}")
        self.put("name.bat", "@echo %0\r\n@exit 1\r\n")
        report = self.reported("--encoder", "name.bat {source} {record}", code=1)
        self.assertIn(f"{self.folder.name}\\name.bat", findings(report)[0]["message"])
        for absent in ["absent", "absent.bat"]:
            self.assertIn(b"cannot start absent", self.check("--reader", absent + " {record}", code=2).stderr)

    def build_supplier(self):
        self.run_here("x86_64-w64-mingw32-gcc-posix", pathlib.Path(__file__).with_name("supplier.c"), "-o", "supplier")

    def test_two_folders_with_one_id_are_both_checked(self):
        self.put("drive/a/twin/good.bin", GOOD)
        self.put("drive/b/twin/bad.bin", BAD_MONTH)
        self.build_supplier()
        self.run_here("gcc", "-shared", "-fPIC", pathlib.Path(__file__).with_name("virtual_drive.c"), "-o", "drive.so")
        env = {"LD_PRELOAD": str(self.folder / "drive.so")}
        for folder in ("drive/a/twin", "drive/b/twin"):
            self.assertEqual(self.run_here(LAUNCHER, "./supplier.exe", "id-of", folder, env=env).stdout, b"42")
        self.assertEqual(self.paths("drive", code=1, env=env), ["drive/a/twin/good.bin", "drive/b/twin/bad.bin"])

    def test_a_suppliers_program_that_fails_crashes_or_hangs(self):
        self.build_supplier()
        for arguments, limit, words in [("echo 'a \"b\" c\\' C:\\d '' 'e&f'", 60,
                                         '-1; it said: <a "b" c\\><C:\\d><><e&f>'),
                                        ("crash", 60, "crashed with signal 11"), ("abort", 60, "abort() gives"),
                                        ("hang", 2, "hung")]:
            report = self.reported("--encoder", f".\\supplier {arguments} {{source}} {{record}}", "--time-limit",
                                   str(limit), code=1)
            self.assertEqual(errors(report), {"C-encoder-runs"})
            self.assertIn(words, findings(report)[0]["message"])
        self.assertTrue((self.folder / "started").exists())
        self.assertTrue(soon(lambda: not is_running(b"child-of-the-supplier")))
        report = self.reported("--reader", "supplier wait {record}", "--format", "full-2007", "--time-limit", "0.1",
                               code=1)
        self.assertEqual(errors(report), {"C-reader-survives"})

    def test_an_interrupt_leaves_nothing_behind(self):
        def temporary_folders():
            return set(ROOT.glob("build-release/wine/drive_c/users/*/Temp/sigconform-*"))

        self.build_supplier()
        earlier = temporary_folders()
        with subprocess.Popen([*self.command, "check", "--reader", "supplier hang {record}", "--time-limit", "100",
                               "--json", "report.json"], cwd=self.folder, stderr=subprocess.PIPE,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as running:
            started = soon((self.folder / "started").exists)
            meanwhile = (started, len(os.listdir(self.folder)), len(temporary_folders() - earlier))
            running.send_signal(signal.SIGINT)
            self.assertIn(b"interrupted", running.stderr.readline() + running.stderr.readline())
        self.assertEqual(meanwhile, (True, 3, 1))
        self.assertEqual(sorted(os.listdir(self.folder)), ["started", "supplier.exe"])
        self.assertEqual(temporary_folders(), earlier)
        self.assertTrue(soon(lambda: not is_running(b"child-of-the-supplier")))
