#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/corpus_cases.h"

namespace sigconform {
namespace {

/// It holds every shipped rule.
const Rulebook& widest_book() { return shipped_book("best-practice"); }

/// How wide fields are, as the decoder finds them in a record that has them all.
class FieldWidths {
 public:
  explicit FieldWidths(Format format) {
    SyntheticOptions options{.samples = 8, .channels = std::vector<std::size_t>(channel_count)};
    std::iota(options.channels.begin(), options.channels.end(), 0);
    SignatureRecord record = synthetic_record(format, options);
    record.representations[0].quality.emplace_back();
    record.representations[0].extended = Bytes{1};
    for (std::optional<StoredChannel>& stored : record.representations[0].channels) {
      stored->scale = 0x8000;
      stored->minimum = stored->maximum = stored->mean = stored->deviation = 0;
    }
    bytes_ = write_record(record).joined();
    found_ = {.format = format, .content = {.bytes = bytes_}};
    facts_.open(found_, evidence_, {});
    facts_.enter(scope::representation, 0);
  }

  std::uint32_t bits(const SlotUse& use) {
    const std::size_t index = use.member.value_or(0);
    if (use.slot->type != Type::series) return use.slot->locate != nullptr ? use.slot->locate(facts_, index).bits : 0;
    const Value values = use.slot->read(facts_, index);
    return values.is_known() ? values.series().locate(0).bits : 0;
  }

 private:
  Bytes bytes_;
  FoundRecord found_;
  Evidence evidence_;
  RecordFacts facts_;
};

bool accepts_every_value(const std::vector<CheckGroup>& groups, FieldWidths& widths) {
  if (groups.size() != 1 || groups[0].checks.size() != 1) return false;
  const std::optional<Comparison>& comparison = groups[0].checks[0].comparison;
  const std::optional<Interval> accepted = comparison ? comparison->sure_interval() : std::nullopt;
  if (!accepted) return false;
  const std::uint32_t bits = widths.bits(comparison->field());
  return accepted->holds_all_of(bits != 0 ? bits : 64);
}

/// A rule, and a format in which it is shown.
using Showings = std::set<std::pair<std::string, std::optional<Format>>>;

bool is_shown(const Showings& showings, const Rule& rule, Format format) {
  // What is no record has no format, and a rule that needs evidence need not be shown in each.
  if (rule.evidence == 0 && !contains(rule.formats, unknown_format)) return showings.contains({rule.id, format});
  const auto first = showings.lower_bound({rule.id, std::nullopt});
  return first != showings.end() && first->first == rule.id;
}

void expect_shown(const Showings& showings, std::string_view how) {
  // The rules of programs.yaml belong to none of these formats.
  for (const FormatInfo& info : all_formats) {
    FieldWidths widths(info.format);
    for (const Rule& rule : widest_book().rules) {
      if (!contains(rule.formats, static_cast<std::size_t>(info.format))) continue;
      if (accepts_every_value(widest_book().checks_of(rule), widths)) continue;
      EXPECT_TRUE(is_shown(showings, rule, info.format)) << "no " << info.name << " record " << how << " " << rule.id;
    }
  }
}

TEST(Coverage, EveryRuleThatCanFailHasARecordThatFailsIt) {
  Showings showings;
  for (const CorpusCase& entry : corpus_cases()) {
    for (const std::string& id : entry.expected.errors) showings.emplace(id, entry.format);
    for (const std::string& id : entry.expected.warnings) showings.emplace(id, entry.format);
  }
  expect_shown(showings, "fails");
}

TEST(Coverage, EveryRuleThatCanFailHasARecordAtItsBoundary) {
  Showings showings;
  for (const CorpusCase& entry : corpus_cases()) {
    for (const std::string& id : entry.expected.passes) showings.emplace(id, entry.format);
  }
  expect_shown(showings, "passes");
}

// The printed tables have 495. We also hold the two that count quality blocks to the blocks that are there.
TEST(Coverage, AnnexAHas493RowsThatAcceptEveryValue) {
  std::size_t count = 0;
  for (const Format format : {Format::full, Format::compact, Format::compressed}) {
    FieldWidths widths(format);
    for (const Rule& rule : shipped_book("annex-a").rules) {
      if (contains(rule.formats, static_cast<std::size_t>(format)) &&
          accepts_every_value(shipped_book("annex-a").checks_of(rule), widths))
        ++count;
    }
  }
  EXPECT_EQ(count, 493U);
}

/// Those that a rule cites which was tested, and held, on a corpus record of this format.
std::set<std::size_t> requirements_exercised(Format format) {
  const Rulebook& book = shipped_book();
  TestChecker checker(book);
  for (const CorpusCase& entry : corpus_cases()) {
    if (entry.format == format && entry.arguments.empty()) checker.check(entry.bytes);
  }
  const RuleIds passed = checker.passed();
  std::set<std::size_t> exercised;
  for (const Rule& rule : book.rules) {
    if (passed.contains(rule.id)) exercised.insert(rule.requirements.begin(), rule.requirements.end());
  }
  return exercised;
}

TEST(Coverage, EveryRequirementOfLevels1And2IsCitedByARuleThatRuns) {
  const std::vector<Requirement>& requirements = shipped_book().requirements;
  for (const FormatInfo& info : all_formats) {
    const std::set<std::size_t> exercised = requirements_exercised(info.format);
    for (std::size_t i = 0; i < requirements.size(); ++i) {
      const Requirement& requirement = requirements[i];
      if (requirement.level > Level::two || !contains(requirement.formats, static_cast<std::size_t>(info.format)))
        continue;
      EXPECT_TRUE(exercised.contains(i)) << requirement.id << " in " << info.name;
    }
  }
}

}  // namespace
}  // namespace sigconform
