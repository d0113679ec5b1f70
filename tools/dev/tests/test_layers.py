"""The lint for layers finds each kind of breach."""
import shutil
import sys

from support import ROOT, InScratchFolder

BREACHES = [
    ("reports/json/new.cpp", '#include "engine/run/run.h"', "does not let reports use engine/run"),
    ("engine/decode/new.h", '#include "engine/judge/rulebook.h"', "does not let engine/decode use engine/judge"),
    ("engine/decode/new.cpp", "#  include <engine/input/cbeff.h>", "does not let engine/decode use engine/input"),
    ("reports/xml/new.cpp", '#include "reports/json/json_writer.h"', "share only what lies in reports/common"),
    ("engine/run/new.cpp", '#include "engine/testing/helpers.h"', "only tests"),
    ("engine/input/new.cpp", "#include <unistd.h>", "system headers belong in engine/os"),
    ("engine/judge/new.cpp", "#include <zlib.h>", "no library that CMakeLists.txt gives the folder"),
    ("engine/new/new.cpp", '#include "engine/base/text.h"', "gives no layer"),
    ("engine/facts/new.cpp", "bool old = format == Format::full_2007;", "ask format_info()"),
]


class Layers(InScratchFolder):
    def test_each_breach_is_named_with_its_file_and_line(self):
        shutil.copy(ROOT / "CMakeLists.txt", self.folder)
        self.put("reports/json/fine.cpp", '#include <vector>\n#include "engine/result/run_result.h"\n')
        lint = [sys.executable, "-B", ROOT / "tools/dev/layers.py"]
        self.run_here(*lint)
        for path, line, words in BREACHES:
            with self.subTest(line):
                file = self.put(path, f"// new\n{line}\n")
                said = self.run_here(*lint, code=1).stderr.decode()
                file.unlink()
                self.assertIn(f"{path}:2: ", said)
                self.assertIn(words, said)
