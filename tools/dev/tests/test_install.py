"""What `cmake --install` and the Debian package give, used from another folder."""
import io
import json
import os
import pathlib
import subprocess
import zipfile
from concurrent.futures import ThreadPoolExecutor

from support import GOOD, PROGRAM, ROOT, InScratchFolder, findings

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
        for program in ["consumer/encoder_test", "consumer/released_test"]:
            self.assertRegex(self.run_here(program).stdout, rb"\[  PASSED  \] [1-9]")
        self.assert_library_and_command_line_agree()

    def ask_library(self, requests):
        lines = "".join("".join(word + "\t" for word in request) + "\n" for request in requests)
        said = self.run_here(self.folder / "consumer/examine", input=lines.encode(), folder="corpus").stdout
        return said.decode(errors="replace").split("\n")[:-1]

    def assert_library_and_command_line_agree(self):
        self.run_here(PROGRAM, "corpus", "corpus")
        cases = json.loads((self.folder / "corpus/manifest.json").read_text())["cases"]
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("a.bin", GOOD)
            archive.writestr(".hidden", "ten bytes.")
        self.put("corpus/skips.zip", packed.getvalue())
        self.put("corpus/mistaken", GOOD[:8] + GOOD[8:12][::-1] + GOOD[12:])
        cases += [{"record": {"path": path}, "arguments": [], "side_files": []} for path in ["skips.zip", "mistaken"]]

        # Each case gets a run of its own, since in a batch other records help to choose a cause.
        def run(case):
            command = [PROGRAM, "check", case["record"]["path"], *case["arguments"], "--json", "-"]
            report = subprocess.run(command, cwd=self.folder / "corpus", capture_output=True).stdout
            return json.loads(report[:report.index(b',\n"assertions"')] + b"}")

        def request(case):
            beside = [file["path"] for file in case["side_files"] if file["path"].endswith(".params")]
            return [case["record"]["path"], *(["--params", *beside] if beside else []), *case["arguments"]]

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            reports = list(pool.map(run, cases))
        answers = self.ask_library(map(request, cases))
        for case, report, answer in zip(cases, reports, answers, strict=True):
            verdict = ["pass", "fail", "inconclusive"].index(report["verdict"])
            expected = [f"{verdict} {report['not_examined']['bytes']}"]
            expected += [f"{each['id']} {each['message']}" for each in findings(report)]
            expected += [f"{each['id']} {each['certain']:d}" for record in report["records"]
                         for each in record.get("mistakes", [])]
            self.assertEqual(answer, "\t".join(expected), case["record"]["path"])
        self.assertEqual(answers[-2], "0 10")
        self.assertIn("M-little-endian-lengths 1", answers[-1])

        shown = "\n".join(self.ask_library([["mistaken", "--show", "yes"]]))
        self.assertRegex(shown, r"(?s)cause M-little-endian-lengths.*\nfail .*that the causes explain")
        self.assertNotIn("error T-", shown)
        self.put("corpus/unsure", GOOD[:12] + GOOD[13:])
        self.assertIn("this is not certain", "\n".join(self.ask_library([["unsure", "--show", "yes"]])))

        repaired, refused = self.ask_library([["mistaken", "--repair", "yes"], ["manifest.json", "--repair", "yes"]])
        self.assertEqual(bytes(map(int, repaired.split())), GOOD)
        self.assertIn("cannot be repaired", refused)

    def test_the_debian_package(self):
        self.run_here("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "package")
        [package] = self.folder.glob("package/sigconform_*.deb")
        depends = self.run_here("dpkg-deb", "--field", package, "Depends").stdout.decode()
        for library in ["libarchive13", "libbz2", "liblzma5", "libnettle", "libpugixml", "libyaml-cpp", "zlib1g"]:
            self.assertIn(library, depends)
        self.run_here("dpkg-deb", "--extract", package, "root")
        self.assert_complete(self.folder / "root/usr")
        notices = (self.folder / "root/usr/share/doc/sigconform/THIRD-PARTY-NOTICES.txt").read_text()
        for library in ["libcli11-dev", "libfast-float-dev", "libfmt-dev", "libutfcpp-dev", "nlohmann-json3-dev"]:
            self.assertIn(f"=\n{library} (", notices)
