#include <gmock/gmock.h>

#include "reports/terminal/terminal_writer.h"
#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string shown(const RunResult& run, const TerminalStyle& style = {}) {
  std::ostringstream out;
  write_terminal(run, style, out);
  return out.str();
}

TEST(TerminalReport, PrintsAFindingAsACompilerWould) {
  EXPECT_THAT(shown(rich_run()),
              testing::StartsWith("pad/0042.sdi:0x15: error T-11 (R13, level 1, clause 8.3.2.3) [new]\n"
                                  "  representation 1: capture month is 0\n"
                                  "  hint: use all ones\n"));
}

TEST(TerminalReport, ShowsTheCircumstances) {
  const std::string text = shown(rich_run());
  for (const char* part :
       {"sample 7: a channel varies is 0 (the first of 12 samples)", "40 more findings of T-11",
        "no parameters (not tested: C-mean)", "line length 20.5 mm (allowed: 19 to 21)", "width not measured\n",
        "2 rules of sigconform's own", "(T-4) are missing there, and were reconstructed",
        "W-old: left out (agreed with the <customer>)", "stimulus: circle", "T-282: needs --stimulus lines",
        "channel F: used by no record", "a record of the lines", "2 hidden or system files", "zlib (1 record)",
        "1 new finding, 1 known, 1 fixed", "pad/gone.sdi: T-4 at sample 2 (it vanished)", "Annex A       pass",
        "fail (3 records: 1 passed, 1 failed, 1 inconclusive; 1 warning)"}) {
    EXPECT_THAT(text, HasSubstr(part));
  }
}

TEST(TerminalReport, HasEscapeSequencesOnlyForColour) {
  EXPECT_THAT(shown(rich_run()), Not(HasSubstr("\x1B")));
  const std::string coloured = shown(rich_run(), {.colour = true});
  EXPECT_THAT(coloured, HasSubstr("\x1B[1;31merror\x1B[0m"));
  EXPECT_THAT(coloured, HasSubstr(awkward_name_shown));
}

TEST(TerminalReport, CapsABigRunWithoutHidingErrorsBehindWarnings) {
  RunResult run = empty_run();
  for (int i = 0; i < 200; ++i) {
    add_record(run, "r" + std::to_string(i));
    add_finding(run, i < 100 ? flat : mean);
  }
  add_finding(run, month);
  const std::string text = shown(run);
  EXPECT_THAT(text, HasSubstr("r100:0x15: error"));
  EXPECT_THAT(text, HasSubstr("Not shown: 61 errors, 85 warnings."));
  EXPECT_THAT(text, testing::ContainsRegex("100  error +C-mean.*1  error +T-11.*100  warning +W-flat"));
  EXPECT_THAT(shown(run, {.verbose = true}), AllOf(HasSubstr("r199:0x15"), Not(HasSubstr("Not shown"))));
  EXPECT_THAT(shown(run, {.quiet = true}), AllOf(HasSubstr("100 failed"), Not(HasSubstr("0x15"))));
}

}  // namespace
}  // namespace sigconform::test_runs
