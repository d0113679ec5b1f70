"""What `cmake --install` and the Debian package give, used from another folder."""
import pathlib

from support import PROGRAM, ROOT, InScratchFolder

BUILD = pathlib.Path(PROGRAM).parent


class Installed(InScratchFolder):
    def assert_complete(self, prefix):
        program = prefix / "bin/sigconform"
        shared = prefix / "share/sigconform"
        self.run_here(program, "check", shared / "examples/good", "--junit", "junit.xml", "--xml", "report.xml")
        self.run_here(program, "check", shared / "examples/faulty", "--suite", shared / "suites/default.yaml", code=1)
        self.run_here("xmllint", "--noout", "--schema", shared / "schemas/report.xsd", "report.xml")
        self.run_here(program, "campaign", shared / "campaign/plan.yaml")
        self.assertNotIn(bytes(ROOT), program.read_bytes())
        self.assertIn(r"\-\-stimulus", (prefix / "share/man/man1/sigconform.1").read_text())

        def completions(*words):
            script = f"""source "$0"; COMP_WORDS=("$@"); COMP_CWORD={len(words)}
                         _sigconform "$1" "${{@: -1}}" "${{@: -2:1}}"; echo "${{COMPREPLY[@]}}" """
            completion = prefix / "share/bash-completion/completions/sigconform"
            return self.run_here("bash", "-c", script, completion, program, *words).stdout.decode().split()

        self.assertEqual(completions("c"), ["check", "corpus", "campaign"])
        self.assertEqual(completions("check", "--ju"), ["--junit", "--junit-by"])
        self.assertEqual(completions("check", "--stimulus", "l"), ["lines"])
        self.assertEqual(completions("explain", "C-mea"), ["C-mean"])

    def test_a_separate_project_links_the_installed_library(self):
        self.run_here("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.assert_complete(prefix)
        self.run_here("cmake", "-S", ROOT / "tools/dev/tests/consumer", "-B", "consumer", "-G", "Ninja",
                      f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_CXX_FLAGS=-Wall -Wconversion -Werror")
        self.run_here("cmake", "--build", "consumer")
        self.assertIn(b"[  PASSED  ] 5 tests", self.run_here("consumer/encoder_test").stdout)

    def test_the_debian_package(self):
        self.run_here("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "package")
        [package] = self.folder.glob("package/sigconform_*.deb")
        depends = self.run_here("dpkg-deb", "--field", package, "Depends").stdout.decode()
        for library in ["libarchive13", "libbz2", "liblzma5", "libnettle", "libpugixml", "libyaml-cpp", "zlib1g"]:
            self.assertIn(library, depends)
        self.run_here("dpkg-deb", "--extract", package, "root")
        self.assert_complete(self.folder / "root/usr")
