"""Runs the tests of the workbench's state, which need the released engine but no browser."""
from released import RELEASE, needs
from support import ROOT, InScratchFolder

WORKBENCH = ROOT / "tools/workbench"


@needs("web")
class State(InScratchFolder):
    def test_the_state_of_the_page(self):
        sources = sorted(WORKBENCH.glob("state/tests/*.test.ts"))
        self.run_here(WORKBENCH / "node_modules/.bin/esbuild", *sources, "--bundle", "--platform=node", "--outdir=.")
        for source in sources:
            with self.subTest(source.name):
                self.run_here("node", self.folder / source.with_suffix(".js").name, folder=ROOT,
                              env={"WORKBENCH_PAGE": str(RELEASE / "sigconform.html")})
