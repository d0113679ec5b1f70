#include "reports/common/run_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>

#include "engine/base/text.h"
#include "reports/common/claim_wording.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

using Lines = std::vector<std::string>;

Lines suite_lines(const RunResult& run) {
  std::map<std::string, std::uint64_t> by_origin;
  for (const RuleResult& rule : run.rules) ++by_origin[run.suite.tables[rule.table].origin];
  Lines parts;
  for (const auto& [origin, words] :
       {std::pair{"standard", "from Annex A"}, {"sigconform", "of sigconform's own"}, {"user", "of the user's own"}}) {
    if (by_origin[origin] != 0) parts.push_back(count_of(by_origin[origin], "rule") + " " + words);
  }
  Lines lines{fmt::format("{}, up to level {}: {}", run.suite.name, run.level, join(parts, ", "))};
  if (run.fail_on == Severity::warning) lines.emplace_back("warnings count as failures");
  return lines;
}

Lines evidence_lines(const RunResult& run, bool of_programs) {
  Lines lines;
  for (const SetInfo& set : run.sets) {
    if ((std::ranges::count(set.evidence, "command", &NamedText::name) != 0) != of_programs) continue;
    for (const NamedText& evidence : set.evidence) {
      lines.push_back((set.name.empty() ? "" : set.name + ": ") + evidence.name + ": " + evidence.text);
    }
  }
  return lines;
}

/// Names under headings, in the order in which the headings first came.
class Grouping {
 public:
  void add(const std::string& heading, const std::string& name) {
    const auto place = places_.emplace(heading, groups_.size());
    if (place.second) groups_.emplace_back(heading, Lines{});
    groups_[place.first->second].second.push_back(name);
  }

  Lines lines(std::size_t most_names) const {
    Lines lines;
    for (const auto& [heading, names] : groups_) lines.push_back(short_list(names, most_names) + ": " + heading);
    return lines;
  }

 private:
  std::map<std::string, std::size_t> places_;
  std::vector<std::pair<std::string, Lines>> groups_;
};

Lines declaration_lines(const StatementInfo& statement, std::size_t most_names) {
  Grouping lines;
  for (const Declaration& declared : statement.declarations) {
    if (declared.result == Result::pass) {
      lines.add("used by a record", declared.text);
    } else if (declared.result == Result::not_tested) {
      lines.add(declared.is_requirement ? "undecided" : "used by no record", declared.text);
    } else {
      lines.add(std::string(name_of(declared.result)), declared.text);
    }
  }
  return lines.lines(most_names);
}

Lines untested_lines(const RunResult& run, std::size_t most_names) {
  Grouping rules;
  for (const RuleResult& rule : run.rules) {
    if (rule.result == Result::not_tested) rules.add(rule.reason, rule.id);
  }
  return rules.lines(most_names);
}

Lines attested_lines(const RunResult& run, std::size_t most_names) {
  Grouping attested;
  for (const RequirementResult& requirement : run.requirements) {
    if (requirement.result == Result::attested)
      attested.add(
          requirement.level == Level::three_c ? "confirmed by the supplier, and not tested" : requirement.reason,
          requirement.id);
  }
  return attested.lines(most_names);
}

Lines container_lines(const RunResult& run) {
  Lines parts;
  for (const NamedCount& container : containers_met(run)) {
    parts.push_back(fmt::format("{} ({})", container.name, count_of(container.count, "record")));
  }
  return parts.empty() ? parts : Lines{join(parts, ", ")};
}

}  // namespace

std::vector<NamedText> run_notes(const RunResult& run, std::size_t most) {
  std::vector<NamedText> notes;
  const auto add_each = [&](const char* label, const auto& items, const auto& text_of, std::size_t limit) {
    for (std::size_t i = 0; i < std::min(limit, items.size()); ++i) {
      notes.push_back({label, printable(text_of(items[i]))});
    }
    if (items.size() > limit) notes.push_back({label, fmt::format("and {} more", items.size() - limit)});
  };
  const auto add = [&](const char* label, const Lines& lines, std::size_t limit = std::string::npos) {
    add_each(label, lines, std::identity(), limit);
  };
  const std::size_t most_names = std::max<std::size_t>(most / 2, 3);
  const auto named = [](const NamedText& entry) { return entry.name + ": " + entry.text; };
  add_each("Laboratory", run.laboratory, named, std::string::npos);
  if (run.statement) {
    const StatementInfo& info = *run.statement;
    add("Statement", {fmt::format("{} {} by {} ({})", info.product, info.product_version, info.supplier, info.path)});
    add("Declared", declaration_lines(info, most_names));
  }
  if (run.campaign) {
    add("Delivery", {fmt::format("{}, SHA-256 {}", count_of(run.campaign->files.size(), "file"), run.campaign->sha256),
                     "the plan's SHA-256 is " + run.campaign->files.front().sha256});
    add("Certificate", {run.campaign->id});
  }
  add("Suite", suite_lines(run));
  const std::string basis = basis_text(run);
  const std::size_t stop = basis.find(". ") + 1;
  add("Basis", {basis.substr(0, stop), basis.substr(stop + 1)});
  add_each("Changed", run.suite.changes, change_text, std::string::npos);
  add("Evidence", evidence_lines(run, false), most);
  add("Evidence", evidence_lines(run, true));
  for (const SetInfo& set : run.sets) {
    if (!set.unpaired_sources.empty()) add("Unused", {unpaired_text(set, std::max<std::size_t>(most, 10))});
  }
  add("Attested", attested_lines(run, most_names));
  add("Not tested", untested_lines(run, most_names), most);
  if (run.campaign) {
    add("Assumed", run.campaign->assumptions);
    add("Outvoted", run.campaign->outvoted, most);
    add_each("Doubts", run.campaign->doubts, doubt_text, most);
    if (const std::string unnamed = unnamed_text(run.campaign->unnamed); !unnamed.empty()) add("In no set", {unnamed});
  }
  add("Notes", run.notes);
  add_each("Claims", run.claims, claim_text, std::string::npos);
  if (const std::string untested = untested_levels_text(run); !untested.empty()) add("Claims", {untested});
  add("Missing", run.missing_evidence);
  if (const std::string skipped = skipped_text(run.skipped); !skipped.empty()) add("Skipped", {skipped});
  if (const std::string bytes = unexamined_text(run.skipped); !bytes.empty()) add("Not examined", {bytes});
  add("Containers", container_lines(run));
  if (run.baseline) {
    add("Baseline", {baseline_text(*run.baseline)});
    add_each("Fixed", run.baseline->mended, former_text, most);
    add_each("Unconfirmed", run.baseline->unconfirmed, former_text, most);
  }
  add("Other files", other_files_lines(run, std::max<std::size_t>(most, 5)));
  return notes;
}

}  // namespace sigconform
