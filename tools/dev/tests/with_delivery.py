"""A scratch copy of the example campaign."""
import json
import shutil

from support import PROGRAM, ROOT, InScratchFolder


class WithDelivery(InScratchFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "corpus/campaign", self.folder / "delivery")

    def edit(self, name, old, new):
        text = (self.folder / name).read_text()
        self.assertIn(old, text)
        self.put(name, text.replace(old, new))

    def campaign(self, plan="delivery", *more, code=0, **options):
        """It runs by the real clock."""
        self.run_here(PROGRAM, "campaign", plan, "--out", self.folder / "out", *more, code=code,
                      env={"SOURCE_DATE_EPOCH": ""}, **options)
        return json.loads((self.folder / "out/report.json").read_text())

    def verify(self, *more, plan="delivery/plan.yaml", reports="out", code=0, **options):
        return self.run_here(PROGRAM, "verify", reports, "--plan", plan, *more, code=code, **options).stdout.decode()

    def refusal(self, plan):
        return self.run_here(PROGRAM, "campaign", plan, code=2).stderr.decode()
