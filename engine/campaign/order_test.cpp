// The order of channels, rules, records and sets changes no result.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numeric>
#include <random>
#include <set>

#include "engine/base/embedded.h"
#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/base/text.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

using Results = std::multiset<std::string>;

const std::string example = "corpus/campaign/";

/// With the seed 0, nothing moves.
class Shuffler {
 public:
  explicit Shuffler(unsigned seed) : random_(seed), moves_(seed != 0) {}

  template <typename Items>
  Items operator()(Items items) {
    if (moves_) std::shuffle(items.begin(), items.end(), random_);
    return items;
  }

 private:
  std::mt19937 random_;
  bool moves_;
};

std::string as_yaml(const YamlNode& node, Shuffler& shuffled, std::string_view key = {}) {
  std::vector<std::string> parts;
  if (node.is_map()) {
    for (const auto& [name, value] : node.entries()) {
      parts.push_back(name.string() + ": " + as_yaml(value, shuffled, name.text()));
    }
    return "{" + join(parts, ", ") + "}";
  }
  if (node.is_list()) {
    for (const YamlNode& item : node.items()) parts.push_back(as_yaml(item, shuffled));
    return "[" + join(key == "rules" || key == "tables" ? shuffled(parts) : parts, ",\n") + "]";
  }
  std::string quoted = "'";
  for (const char c : node.text()) quoted += c == '\'' ? "''" : std::string(1, c);
  return quoted + "'";
}

std::string write_suite(const TemporaryFolder& folder, Shuffler& shuffled) {
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with("suites/") && !file.path.starts_with("assertions/")) continue;
    folder.write(std::string(file.path), as_yaml(file.yaml(), shuffled));
  }
  return folder.path("suites/default.yaml");
}

std::shared_ptr<const PenData> source_with_columns_moved(const TemporaryFolder& folder, Shuffler& shuffled) {
  const Bytes table = read_file(example + "pen-data/writing.csv", std::size_t{1} << 20U);
  const std::vector<std::string_view> lines = split(trim(as_text(table)), '\n');
  std::vector<std::size_t> order(split(lines[0], ',').size());
  std::iota(order.begin(), order.end(), 0);
  order = shuffled(order);
  std::string text;
  for (const std::string_view line : lines) {
    const std::vector<std::string_view> cells = split(line, ',');
    for (const std::size_t column : order)
      text += fmt::format("{}{}", cells[column], column == order.back() ? '\n' : ',');
  }
  return std::make_shared<const PenData>(read_pen_data(folder.write("source.csv", text), {}, {}));
}

void write_damaged_records(const TemporaryFolder& folder) {
  std::mt19937 random(7);
  for (std::size_t i = 0; i < 60; ++i) {
    const Format format = all_formats[i % all_formats.size()].format;
    Bytes bytes = write_record(synthetic_record(format, {.seed = i, .samples = 40})).joined();
    for (std::size_t flips = i % 4; flips > 0; --flips) bytes[8 + random() % 72] ^= static_cast<std::uint8_t>(random());
    if (i % 7 == 0) bytes.resize(bytes.size() * 2 / 3);
    folder.write(fmt::format("damaged/{}", i), bytes);
  }
}

Results results_of(const RunResult& run) {
  const auto levels = [](const std::array<Verdict, 3>& of) {
    return fmt::format("{} {} {}", name_of(of[0]), name_of(of[1]), name_of(of[2]));
  };
  Results results{fmt::format("run {} {} {} {}", name_of(run.verdict), name_of(run.annex_a), levels(run.levels),
                              run.deviations.size())};
  for (const FormatResult& format : run.formats) {
    results.insert(fmt::format("{} {} {}", format.name, name_of(format.verdict), levels(format.levels)));
  }
  for (const RuleResult& rule : run.rules) {
    results.insert(fmt::format("{} {} {} {} {} {}", rule.id, name_of(rule.result), rule.pass, rule.fail,
                               rule.not_applicable, rule.not_tested));
  }
  for (const RequirementResult& row : run.requirements)
    results.insert(fmt::format("{} {}", row.id, name_of(row.result)));
  for (const RecordResult& record : run.records) {
    const std::string name = run.sets[record.set].name + " " + record.name;
    results.insert(
        fmt::format("{} {} {} {}", name, name_of(record.verdict), name_of(record.annex_a), levels(record.levels)));
    for (const Finding& finding : record.more().findings) {
      results.insert(
          fmt::format("{} {} {} {} {}", name, finding.words->id, finding.offset, finding.place.text(), finding.count));
    }
    for (const Untested& untested : record.more().untested) {
      for (const std::uint32_t rule : untested.rules) results.insert(name + " untested " + run.rules[rule].id);
    }
  }
  return results;
}

RunResult run_shuffled(unsigned seed, bool with_faults) {
  Shuffler shuffled(seed);
  const TemporaryFolder folder;
  CampaignPlan plan = read_campaign_plan(example + "plan.yaml", {});
  plan.sets[0].source = source_with_columns_moved(folder, shuffled);
  if (with_faults) {
    write_damaged_records(folder);
    plan.sets.push_back({.name = "damaged", .paths = {folder.path("damaged")}});
    plan.sets.push_back({.name = "wrong source", .paths = {example + "circle"}, .source = plan.sets[0].source});
    plan.sets.push_back({.name = "wrong drawing", .paths = {example + "lines"}, .stimulus = evidence::circle});
  }
  Run run({.suite = seed == 0 ? "default" : write_suite(folder, shuffled),
           .level = 3,
           .jobs = 1,
           .statement = plan.statement,
           .certifies = true});
  for (const RecordSet& set : shuffled(plan.sets)) {
    InputList list = list_input_files(set.paths, {});
    list.files = shuffled(list.files);
    run.begin_set(set);
    run.check_files(std::move(list));
  }
  return run.finish();
}

TEST(Order, OfRulesRecordsSetsAndColumnsChangesNoResult) {
  for (const bool with_faults : {false, true}) {
    const RunResult plain = run_shuffled(0, with_faults);
    ASSERT_EQ(plain.verdict, with_faults ? Verdict::fail : Verdict::pass);
    for (unsigned seed = 1; seed <= 3; ++seed) {
      EXPECT_THAT(results_of(run_shuffled(seed, with_faults)), testing::ContainerEq(results_of(plain))) << seed;
    }
  }
}

// A format fixes the order of its channels, so the outcomes are dealt to the channels in another order instead.
TEST(Order, OfChannelsChangesNoResult) {
  const Bytes record = write_record(synthetic_record(Format::full, {.samples = 40})).joined();
  const std::vector<std::string> names{"X", "Y", "T", "F", "S"};
  const std::vector<std::string> outcomes{"true", "false", "untested('why')", "channel.Z.first > 0"};
  const TemporaryFolder folder;
  const auto results = [&](const std::vector<std::string>& dealt, const std::string& severity) {
    std::string each = "true";
    std::string checks;
    for (std::size_t i = 0; i < names.size(); ++i) {
      each = fmt::format("if(channel.name == '{}', {}, {})", names[i], dealt[i], each);
      checks += fmt::format("{{holds: \"{}\"}}, ", dealt[i]);
    }
    folder.write("own.yaml", fmt::format("rules: [{{id: A, level: 2, severity: {0}, holds: \"{1}\"}},\n"
                                         "{{id: B, level: 1, severity: {0}, each: representation, checks: [{2}]}}]",
                                         severity, each, checks));
    sigconform::Run run({.suite = folder.write("suite.yaml", "tables: [own.yaml]")});
    run.begin_set({});
    run.check_bytes("record", record);
    const RunResult result = run.finish();
    return std::tuple(result.verdict, result.levels, result.rules.end()[-2].result, result.rules.back().result);
  };
  std::mt19937 random(11);
  std::set<Verdict> verdicts;
  for (unsigned seed = 1; seed <= 24; ++seed) {
    std::vector<std::string> dealt(names.size());
    for (std::string& outcome : dealt) outcome = outcomes[random() % outcomes.size()];
    const std::string severity = seed % 3 == 0 ? "error" : "warning";
    const auto first = results(dealt, severity);
    EXPECT_EQ(results(Shuffler(seed)(dealt), severity), first) << join(dealt, ", ");
    verdicts.insert(std::get<0>(first));
  }
  EXPECT_EQ(verdicts.size(), 3U);
}

}  // namespace
}  // namespace sigconform
