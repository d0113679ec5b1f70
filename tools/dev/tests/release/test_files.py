"""The files of a release: they need nothing else, and come with what their libraries' licences ask for."""
import json
import os
import re
import shutil
import tarfile
import zipfile

from released import FILES, LAUNCHER, RELEASE, needs
from support import GOOD, PROGRAM, ROOT, InScratchFolder

DLLS_OF_WINDOWS = {"advapi32.dll", "kernel32.dll", "msvcrt.dll", "shell32.dll", "user32.dll"}
TRIPLETS = {"linux-x86_64": "x86_64-linux-gnu", "linux-aarch64": "aarch64-linux-gnu", "windows": "x86_64-w64-mingw32"}


class Files(InScratchFolder):
    @needs("linux-x86_64")
    def test_the_linux_program_runs_in_a_root_that_holds_nothing_else(self):
        shutil.copy(FILES["linux-x86_64"], self.folder / "sigconform")
        self.put("record.txt", GOOD.hex().encode("utf-16"))
        with zipfile.ZipFile(self.folder / "batch.zip", "w") as archive:
            archive.writestr("подпись.bin", GOOD)
        as_root = [] if os.geteuid() == 0 else ["unshare", "--map-root-user"]

        def alone(*arguments, **options):
            return self.run_here(*as_root, "/usr/sbin/chroot", ".", "/sigconform", *arguments, **options).stdout

        report = json.loads(alone("check", "record.txt", "batch.zip", "--json", "-", "--html", "report.html"))
        self.assertEqual([each["path"] for each in report["records"]], ["record.txt", "batch.zip!подпись.bin"])
        pen = alone("inspect", "-", "--csv", "-", input=GOOD).decode().encode("utf-16")
        alone("check", "-", input=alone("encode", "-", "-o", "-", input=pen))
        alone("encode", "record.txt", "--to", "compressed", "--algorithm", "ppmd", "-o", "-", env={"TMPDIR": "/"})

    def test_no_program_needs_a_library_that_the_system_may_lack(self):
        for system, file in FILES.items():
            headers = self.run_here(f"{TRIPLETS[system]}-objdump", "--private-headers", file).stdout.decode()
            self.assertNotRegex(headers, r"\b(NEEDED|INTERP)\b")
            self.assertLessEqual(set(re.findall(r"dll name: (\S+)", headers.lower())), DLLS_OF_WINDOWS)

    def test_the_containerfile_needs_no_buildkit(self):
        text = (RELEASE / "Containerfile").read_text()
        self.assertNotRegex(text, r"(?m)^(COPY --|RUN |# syntax)")
        self.assertIn("--userns=keep-id", text)

    def test_the_checksums_cover_every_file(self):
        listed = self.run_here("sha256sum", "--check", "SHA256SUMS", folder=RELEASE).stdout.decode()
        self.assertEqual(set(re.findall(r"(.*): OK", listed)), set(os.listdir(RELEASE)) - {"SHA256SUMS"})
        self.assertRegex(listed, r"sigconform_.*\.deb")

    def test_each_program_can_be_linked_again_and_its_libraries_have_notices(self):
        notices = (RELEASE / "THIRD-PARTY-NOTICES.txt").read_text()
        self.assertIn("GNU LESSER GENERAL PUBLIC LICENSE", notices)
        with tarfile.open(RELEASE / "sigconform-relink.tar") as archive:
            archive.extractall(self.folder)
        for package in ["nettle", "glibc"]:
            self.assertTrue(list(self.folder.glob(f"relink/{package}_*.orig.tar.*")))
        for system, file in FILES.items():
            self.run_here("tar", "-xf", f"relink/{system}.tar.gz")
            for library in (self.folder / system).glob("*.a"):
                if not library.name.startswith("libsigconform"):
                    self.assertRegex(notices, rf"=\n{library.stem.removeprefix('lib')} \(")
            self.run_here("./relink", folder=system)
            linked = next((self.folder / system).glob("sigconform*")).rename(self.folder / file.name)
            # Also in what is stripped later, since the program's build id is a hash of all of it.
            self.assertFalse(bytes(ROOT) in linked.read_bytes(), "a build in another folder would differ")
            self.assertEqual(self.run_here(LAUNCHER, linked, "--version").stdout,
                             self.run_here(PROGRAM, "--version").stdout)
