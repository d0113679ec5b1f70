#include <gmock/gmock.h>

#include <map>
#include <set>

#include "engine/base/yaml_document.h"
#include "engine/corpus/corpus.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<CorpusCase> cases_of(const std::string& recipe) {
  const std::string text = "version: 1\nformats: full\nrecipes:\n  - " + recipe;
  const YamlDocument document("mine.yaml", as_bytes(text));
  return build_cases(document.root());
}

CorpusCase made_by(const std::string& actions) {
  return cases_of("{name: a, passes: [b], build: '" + actions + "'}").at(0);
}

TEST(Recipe, GivesEachVariantInEachFormat) {
  const std::vector<CorpusCase> cases = cases_of(
      "{name: month, formats: full/processed, rule: A/B, also: -/C, change: set capture.month $, fails: [13], passes: "
      "[12]}");
  ASSERT_EQ(cases.size(), 4U);
  EXPECT_EQ(cases[0].name, "full/month-13");
  EXPECT_EQ(cases[0].bytes.at(21), 13);
  EXPECT_THAT(cases[0].expected.errors, ElementsAre("A"));
  EXPECT_TRUE(cases[1].conforms());
  EXPECT_THAT(cases[1].expected.passes, ElementsAre("A"));
  EXPECT_THAT(cases[2].expected.errors, ElementsAre("B", "C"));
}

// Written from clause 8, so that the corpus does not rest on the writer and the decoder agreeing.
TEST(Recipe, BuildsTheBytesThatItDescribes) {
  EXPECT_EQ(made_by("samples 2; channels X DT; uniform; X scale 2; X values -1 5; extended AB").bytes,
            from_hex("53444900 30323000 00000034 0001 00"
                     "00000025 07E8030E091A35024D 01 0000 0000 00 8080 808800 84B480 000002 7FFF 8005 0001 AB"));
}

TEST(Recipe, ChangesTheSourceOrTheRecordAlone) {
  const std::string start = "samples 2; channels X T; X values 40 80; ";
  const CorpusCase source_changed = made_by(start + "aside; X times -1; source");
  EXPECT_EQ(source_changed.bytes, made_by(start).bytes);
  EXPECT_EQ(as_text(source_changed.side_files.at(0).bytes), "X,T\n-1,0\n-2,0.01\n");
  EXPECT_THAT(source_changed.arguments, ElementsAre("--source", source_changed.side_files.at(0).path));
  EXPECT_FALSE(source_changed.is_bare());

  const CorpusCase record_changed = made_by(start + "source; X times -1");
  EXPECT_EQ(record_changed.bytes, made_by(start + "X times -1").bytes);
  EXPECT_EQ(as_text(record_changed.side_files.at(0).bytes), "X,T\n1,0\n2,0.01\n");
}

TEST(Recipe, EachDrawingActionChangesTheDrawing) {
  std::set<Bytes> drawings;
  for (const std::string actions :
       {"", " 3", "; seed 2", "; rate 50", "; tremor 0", "; overshoot 40", "; clockwise", "; no_pauses", "; no_hover",
        "; uncalibrated", "; reach 90", "; fault wrong_scale", "; fault wrong_scale; factor 2", "; channels X Y T F"}) {
    EXPECT_TRUE(drawings.insert(made_by("drawing circle" + actions).bytes).second) << actions;
  }
}

TEST(Recipe, AMistakeNamesItsLineAndCause) {
  for (const auto& [actions, cause] : std::map<std::string, std::string>{{"jump 3", "no such action"},
                                                                         {"set colour 1", "no such field"},
                                                                         {"samples many", "'many' is no number"},
                                                                         {"Z plus 1", "Z is not among the channels"},
                                                                         {"append ABC", "not pairs"},
                                                                         {"container rar", "none of bzip2"},
                                                                         {"representation 2", "no such representation"},
                                                                         {"samples 1/2", "one for each format"}}) {
    const std::string message = error_of([text = actions] { made_by(text); });
    EXPECT_THAT(message, HasSubstr("mine.yaml:4: "));
    EXPECT_THAT(message, HasSubstr(cause));
  }
  EXPECT_THAT(error_of([] { cases_of("{name: a, fails: [b]}"); }), HasSubstr("no rule is named"));
}

}  // namespace
}  // namespace sigconform
