"""The README and the manual stay true: their commands run, their output is real, and their links lead somewhere.

A page's fenced blocks are taken in order, in a scratch copy of the project. In an `sh` block each command must exit
with 0, or with N if it ends in `# exit N`. A `console` block also shows the output, where a line `...` stands for any
lines. A block whose first line is `# file: NAME` is saved under that name.
"""
import os
import re
import shutil

from support import PROGRAM, ROOT, InScratchFolder

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
GENERATED = {"rules": "rule-reference.md", "fields": "field-reference.md", "decisions": "decisions.md"}


def commands_in(language, block):
    """Yields each command, with the output that is shown for it, if any."""
    block = block.replace("\\\n", "")
    if language == "sh":
        yield from ((line, None) for line in block.splitlines() if line and not line.startswith("#"))
    elif language == "console":
        yield from (part.split("\n", 1) for part in re.split(r"^\$ ", block, flags=re.M)[1:])


class Manual(InScratchFolder):
    def prepare(self, name):
        for folder in ["assertions", "suites", "corpus"]:
            shutil.copytree(ROOT / folder, self.folder / name / folder)
        # This very test runs under tools/test, after the build that tools/run would start.
        self.put(f"{name}/tools/test", "#!/bin/sh\n").chmod(0o755)
        (self.folder / name / "tools/run").symlink_to(PROGRAM)

    def follow(self, page):
        self.prepare(page.stem)
        path = os.path.dirname(PROGRAM) + os.pathsep + os.environ["PATH"]
        for language, block in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), flags=re.M | re.S):
            if name := re.match(r"# file: (\S+)\n", block):
                self.put(f"{page.stem}/{name[1]}", block)
            for command, shown in commands_in(language, block):
                code = re.search(r"# exit (\d+)$", command)
                done = self.run_here("bash", "-o", "pipefail", "-c", command, code=int(code[1]) if code else 0,
                                     folder=page.stem, env={"PATH": path})
                if shown is not None:
                    lines = ["(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines()]
                    self.assertRegex(done.stdout.decode(), "^" + "".join(lines) + r"\Z")

    def test_the_commands_of_each_page(self):
        for page in PAGES:
            with self.subTest(page.name):
                self.follow(page)

    def test_the_generated_pages_are_current(self):
        for kind, name in GENERATED.items():
            current = self.run_here(PROGRAM, "list", "--reference", kind).stdout
            self.assertEqual((ROOT / "docs" / name).read_bytes(), current,
                             f"run: tools/run list --reference {kind} > docs/{name}")

    def test_links_lead_somewhere_and_the_readme_lists_every_page(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]*))?\)", page.read_text()):
                linked = page.parent / (target or page.name)
                self.assertTrue(linked.exists(), (page.name, target))
                headings = re.findall(r"^#+ (.*)", linked.read_text(), flags=re.M) if anchor else [""]
                anchors = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
                self.assertIn(anchor, anchors, page.name)
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())

    def test_each_commands_help_has_an_example_and_the_manual_has_each_option(self):
        manual = "".join(page.read_text() for page in PAGES)
        names = re.findall(r"^  ([a-z]+)  +[A-Z]", self.run_here(PROGRAM, "--help").stdout.decode(), flags=re.M)
        self.assertEqual(len(names), 12)
        for name in names:
            text = self.run_here(PROGRAM, name, "--help").stdout.decode()
            self.assertRegex(text, rf"Examples?:\n  sigconform {name}")
            options = re.findall(r"^  (?:-\w,)?(--[a-z-]+)", text, flags=re.M)
            self.assertEqual([option for option in options if not re.search(option + r"\b", manual)], [], name)
