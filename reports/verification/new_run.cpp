#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "engine/base/text.h"
#include "reports/verification/other_build.h"

namespace sigconform {
namespace {

/// What a report says, by the thing of which it says it.
using Statements = std::map<std::string, std::string>;

/// Calls `visit` with each thing of which the two do not say the same.
template <typename Visit>
void visit_differences(Statements stored, const Statements& today, Visit visit) {
  for (const auto& entry : today) stored.try_emplace(entry.first);
  for (const auto& [what, was] : stored) {
    const auto found = today.find(what);
    const std::string is = found != today.end() ? found->second : "";
    if (was != is) visit(what, was.empty() ? "nothing" : was, is.empty() ? "nothing" : is);
  }
}

std::set<std::string> program_sets(const StoredJson& report) {
  std::set<std::string> names;
  for (const StoredJson& set : report.at("sets")) {
    if (text_at(set, "origin") == "program") names.insert(text_at(set, "name"));
  }
  return names;
}

/// No version reads these otherwise from the same files.
Statements taken_from_delivery(const StoredJson& report) {
  Statements said;
  for (const StoredJson& entry : report.at("laboratory"))
    said["the laboratory's " + text_at(entry, "name")] = text_at(entry, "text");
  for (const char* key : {"supplier", "product", "product_version", "sha256"}) {
    said[fmt::format("the statement's {}", key)] = text_at(report.value("statement", StoredJson::object()), key);
  }
  said["the suite"] = text_at(report.at("suite"), "name");
  for (const StoredJson& file : report.at("campaign").at("files")) {
    if (file.at("role") == "suite") said["the suite"] += ", with " + text_at(file, "name");
  }
  visit_particulars(Particulars(), [&](const char* key, const auto& /*text*/) {
    said[fmt::format("'{}'", key)] = text_at(report.at("campaign"), key);
  });
  for (const StoredJson& set : report.at("sets")) {
    std::string& text = said[fmt::format("the set '{}'", text_at(set, "name"))];
    text += "origin: " + text_at(set, "origin");
    for (const StoredJson& evidence : set.at("evidence")) {
      if (evidence.at("name") == "source") text += ", with pen data";
      if (evidence.at("name") == "stimulus" || evidence.at("name") == "command")
        text += ", " + text_at(evidence, "text");
    }
  }
  return said;
}

/// Each version has probes of its own for a supplier's program, so their numbers say nothing.
Statements record_verdicts(const StoredJson& report) {
  const std::set<std::string> programs = program_sets(report);
  std::map<std::string, std::map<std::string, std::uint64_t>> counts;
  for (const StoredJson& record : report.at("records")) {
    if (programs.contains(text_at(record, "set"))) continue;
    ++counts[fmt::format("{} in the set '{}'", text_at(record, "sha256"), text_at(record, "set"))]
            [text_at(record, "verdict")];
  }
  Statements said;
  for (const auto& [what, verdicts] : counts) {
    std::vector<std::string> parts;
    for (const auto& [verdict, count] : verdicts)
      parts.push_back(verdict + (count == 1 ? "" : fmt::format(" ({} times)", count)));
    said[what] = join(parts, ", ");
  }
  return said;
}

Statements verdicts_and_counts(const StoredJson& report) {
  Statements said{{"the verdict", text_at(report, "verdict_text")}, {"Annex A alone", text_at(report, "annex_a")}};
  const auto add_levels = [&](const StoredJson& holder, const std::string& of) {
    for (const auto& [level, verdict] : holder.at("levels").items()) {
      said[fmt::format("level {}{}", level, of)] =
          verdict == "pass" || verdict == "fail" ? verdict.get<std::string>() : "not fully tested";
    }
  };
  const std::set<std::string> programs = program_sets(report);
  std::map<std::string, std::map<std::string, std::uint64_t>> of_programs;
  for (const StoredJson& record : report.at("records")) {
    if (!programs.contains(text_at(record, "set"))) continue;
    for (const std::string& of : {std::string(), " in the format " + text_at(record, "format")}) {
      ++of_programs[of]["all"];
      ++of_programs[of][text_at(record, "verdict")];
    }
  }
  const auto add_counts = [&](const StoredJson& holder, const std::string& of) {
    const auto count = [&](const char* key, const char* verdict) {
      return holder.at(key).get<std::uint64_t>() - of_programs[of][verdict];
    };
    said["the number of records" + of] = fmt::format("{} ({} failed, {} inconclusive)", count("records", "all"),
                                                     count("failed", "fail"), count("inconclusive", "inconclusive"));
  };
  add_levels(report, "");
  add_counts(report.at("summary"), "");
  for (const StoredJson& format : report.at("formats")) {
    const std::string of = " in the format " + text_at(format, "name");
    said["the standard" + of] = text_at(format, "standard");
    add_levels(format, of);
    add_counts(format, of);
  }
  return said;
}

Statements results_by_id(const StoredJson& list) {
  Statements said;
  for (const StoredJson& item : list) said[text_at(item, "id")] = text_at(item, "result");
  return said;
}

/// The numbers and the verdicts in a line of a certificate, and what could turn them round.
std::vector<std::string> figures_in(const std::string& line) {
  const std::set<std::string_view> verdicts{"pass",     "passed",       "passes",    "fail",     "failed",
                                            "fails",    "inconclusive", "partial",   "attested", "conform",
                                            "conforms", "certified",    "deviations"};
  std::string letters = lower_case(line);
  std::ranges::replace_if(
      letters, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); }, ' ');
  std::vector<std::string> figures;
  bool any = false;
  for (const std::string_view word : split(letters, ' ')) {
    const bool is_figure = verdicts.contains(word) || word.find_first_of("0123456789") != std::string_view::npos;
    if (is_figure || word == "not" || word == "no" || word == "none") figures.emplace_back(word);
    any = any || is_figure;
  }
  return any ? figures : std::vector<std::string>();
}

class NewRunComparison {
 public:
  NewRunComparison(const std::string& json, const std::string& new_json, Verification& result)
      : stored_(StoredJson::parse(json)), today_(StoredJson::parse(new_json)), result_(result) {}

  void compare_what_was_delivered() {
    visit_differences(
        taken_from_delivery(stored_), taken_from_delivery(today_),
        [&](const std::string& what, const std::string& was, const std::string& is) {
          result_.differs(fmt::format("for {}, the reports have '{}', but the delivery has '{}'", what, was, is));
        });
    const StoredJson& campaign = stored_.at("campaign");
    if (campaign.at("files") == today_.at("campaign").at("files") &&
        campaign.at("sha256") != today_.at("campaign").at("sha256")) {
      result_.differs("the delivery's hash in the reports is not that of its files");
    }
  }

  void compare_verdicts() {
    const std::size_t earlier = result_.problems();
    visit_differences(
        verdicts_and_counts(stored_), verdicts_and_counts(today_),
        [&](const std::string& what, const std::string& was, const std::string& is) { report_change(what, was, is); });
    compare_record_verdicts();
    compare_deviations();
    compare_requirements();
    name_reworded_requirements();
    name_other_figures();
    const bool same = result_.problems() == earlier;
    if (same) result_.agrees("the verdicts and the counts with a new run of the campaign");
    name_rules(same ? Verification::Kind::note : Verification::Kind::changed);
    if (!program_sets(stored_).empty())
      result_.note("not compared: how often the supplier's programs ran, since each version gives them other inputs");
  }

  void compare_record_verdicts() {
    std::map<std::string, std::string> paths;
    for (const StoredJson* report : {&stored_, &today_}) {
      for (const StoredJson& record : report->at("records"))
        paths.emplace(text_at(record, "sha256"), text_at(record, "path"));
    }
    std::size_t count = 0;
    visit_differences(record_verdicts(stored_), record_verdicts(today_),
                      [&](const std::string& what, const std::string& was, const std::string& is) {
                        if (++count <= most_records)
                          report_change(paths[what.substr(0, what.find(' '))] + what.substr(what.find(' ')), was, is);
                      });
    if (count > most_records) result_.changed(fmt::format("and {}", count_of(count - most_records, "more record")));
  }

  void compare_record_hashes() {
    std::set<std::string> delivered;
    for (const StoredJson& record : today_.at("records")) delivered.insert(text_at(record, "sha256"));
    const std::size_t earlier = result_.problems();
    for (const StoredJson& record : stored_.at("records")) {
      if (!delivered.contains(text_at(record, "sha256")))
        result_.differs(text_at(record, "path") + " is not in the delivery as it was tested");
    }
    if (result_.problems() == earlier) compare_record_verdicts();
    if (result_.problems() == earlier)
      result_.agrees("the hash and the verdict of each record with a new run of the campaign");
  }

  /// For a version whose wording we do not know: each sentence that a new certificate lacks is at least shown.
  void compare_certificates(const PageText& page, const PageText& new_page) {
    std::vector<std::string> unknown = page.lines;
    std::vector<std::string> lacking;
    for (const std::string& line : new_page.lines) {
      const auto same = std::ranges::find(unknown, as_the_other_build_says(line));
      if (same != unknown.end()) {
        unknown.erase(same);
      } else {
        lacking.push_back(as_the_other_build_says(line));
      }
    }
    for (const std::string& line : unknown) compare_sentence(line, lacking);
    for (const std::string& line : lacking) {
      if (gives_delivered_text(line)) {
        result_.differs(fmt::format("the certificate leaves out '{}'", line));
      } else {
        result_.note(fmt::format("a new certificate also says '{}'", line));
      }
    }
    if (page.style != new_page.style)
      result_.note("not compared: the certificate's style sheet, which decides how it looks");
  }

  bool is_of_known_release() const { return is_of_release_1_1(stored_); }

 private:
  static constexpr std::size_t most_records = 10;

  void report_change(const std::string& what, const std::string& was, const std::string& is) {
    result_.changed(fmt::format("{}: '{}' in the reports, and '{}' today", what, was, is));
  }

  void compare_deviations() {
    const auto gist = [](const StoredJson& deviation) {
      // A list of the rules that a suite lacks grows with each version.
      const std::string rule = text_at(deviation, "rule");
      return (rule.find(',') == std::string::npos ? rule : "") + '\n' + text_at(deviation, "reason") + '\n' +
             join(figures_in(text_at(deviation, "change")), " ");
    };
    std::multiset<std::string> given;
    for (const StoredJson& deviation : stored_.at("deviations")) given.insert(gist(deviation));
    for (const StoredJson& deviation : today_.at("deviations")) {
      if (!given.extract(gist(deviation)))
        result_.changed("the reports do not give the deviation: " + text_at(deviation, "change"));
    }
    const std::set<std::string> excluded = stored_.at("campaign").at("excluded");
    for (const std::string& name : today_.at("campaign").at("excluded").get<std::vector<std::string>>()) {
      if (!excluded.contains(name)) result_.changed("the reports do not say that the plan excludes " + name);
    }
  }

  /// A row matters if the reports say more in its favour than today's rules do.
  /// A requirement that was passed may now only count as attested, unless it can never be more than that.
  void compare_requirements() {
    std::set<std::string> only_attested;
    for (const StoredJson& row : today_.at("requirements")) {
      if (row.at("level") == "3C") only_attested.insert(text_at(row, "id"));
    }
    std::map<std::tuple<bool, std::string, std::string>, std::vector<std::string>> ids;
    visit_differences(results_by_id(stored_.at("requirements")), results_by_id(today_.at("requirements")),
                      [&](const std::string& id, const std::string& was, const std::string& is) {
                        const bool still_holds = is == "pass" || (is == "attested" && !only_attested.contains(id));
                        const bool matters = is == "fail" || ((was == "pass" || was == "attested") && !still_holds);
                        ids[{matters, was, is}].push_back(id);
                      });
    for (const auto& [change, changed] : ids) {
      const auto& [matters, was, is] = change;
      result_.add(matters ? Verification::Kind::changed : Verification::Kind::note,
                  fmt::format("{}: '{}' in the reports, and '{}' today", join(changed, ", "), was, is));
    }
  }

  void name_reworded_requirements() {
    const auto rows = [](const StoredJson& report) {
      Statements said;
      for (const StoredJson& row : report.at("requirements")) {
        for (const char* key : {"summary", "clause", "level", "optional", "supported", "supported_range"})
          said[text_at(row, "id")] += text_at(row, key) + '\n';
      }
      return said;
    };
    std::vector<std::string> ids;
    visit_differences(rows(stored_), rows(today_),
                      [&](const std::string& id, const auto& /*was*/, const auto& /*is*/) { ids.push_back(id); });
    if (!ids.empty()) result_.note("a new run words the rows of these requirements otherwise: " + join(ids, ", "));
  }

  /// A version may measure in a better way, so another figure is only told of.
  void name_other_figures() {
    const auto figures = [](const StoredJson& report) {
      Statements said;
      for (const StoredJson& record : report.at("records")) {
        for (const StoredJson& figure : record.value("measurements", StoredJson::array())) {
          said[fmt::format("'{}' of {}", text_at(figure, "name"), text_at(record, "path"))] +=
              text_at(figure, "value") + ' ';
        }
      }
      return said;
    };
    std::size_t count = 0;
    visit_differences(
        figures(stored_), figures(today_), [&](const auto& what, const std::string& was, const std::string& is) {
          if (was == "nothing" || is == "nothing" || ++count > most_records) return;
          result_.note(fmt::format("the figure {} is {} in the reports, and {} today", what, trim(was), trim(is)));
        });
    if (count > most_records) result_.note("and " + count_of(count - most_records, "more figure"));
  }

  void name_rules(Verification::Kind kind) {
    std::map<std::string, std::uint64_t> failed_before;
    for (const StoredJson& rule : stored_.at("assertions")) failed_before[text_at(rule, "id")] = rule.at("fail");
    const Statements results = results_by_id(stored_.at("assertions"));
    std::vector<std::string> undecided;
    for (const StoredJson& rule : today_.at("assertions")) {
      const std::string id = text_at(rule, "id");
      const std::uint64_t failed = rule.at("fail");
      if (failed != failed_before[id]) {
        result_.add(kind, fmt::format("the rule {} ({}) gives {} on {} today, and on {} in the reports", id,
                                      text_at(rule, "title"), rule.at("severity") == "error" ? "an error" : "a warning",
                                      count_of(failed, "record"), failed_before[id]));
      } else if (rule.at("result") == "not-tested" && results.contains(id) && results.at(id) == "pass") {
        undecided.push_back(id);
      }
    }
    if (!undecided.empty())
      result_.add(kind, "these rules passed, and cannot be tested today: " + join(id_ranges(undecided), ", "));
    if (kind == Verification::Kind::note) return;
    for (const StoredJson& missing : today_.at("missing_evidence"))
      result_.note("missing today: " + missing.get<std::string>());
  }

  std::string as_the_other_build_says(std::string line) const {
    if (line.find("sigconform") == std::string::npos) return line;
    for (const char* key : {"program_commit", "program_version"}) {
      const std::string ours = text_at(today_, key);
      if (const std::size_t at = line.find(ours); !ours.empty() && at != std::string::npos)
        line.replace(at, ours.size(), text_at(stored_, key));
    }
    return line;
  }

  /// Whether the line is a term with a text of the plan or the statement.
  bool gives_delivered_text(const std::string& line) const {
    return std::ranges::any_of(taken_from_delivery(today_), [&](const auto& entry) {
      return !entry.second.empty() && line.ends_with(": " + single_spaced(printable(single_spaced(entry.second))));
    });
  }

  /// Takes out of `lacking` the line of the new certificate that stands for this one.
  void compare_sentence(const std::string& line, std::vector<std::string>& lacking) {
    const auto colon = [](const std::string& text) { return std::min(text.find(": "), text.size()); };
    const auto same_term = std::ranges::find_if(lacking, [&](const std::string& other) {
      return line.starts_with(other.substr(0, colon(other) + 1)) &&
             (gives_delivered_text(other) || other.ends_with(": not filled in"));
    });
    if (same_term != lacking.end()) {
      result_.differs(fmt::format("the certificate says '{}', but the delivery gives '{}'", line, *same_term));
      lacking.erase(same_term);
      return;
    }
    const std::vector<std::string> figures = figures_in(line);
    const auto reworded = std::ranges::find_if(lacking, [&](const std::string& other) {
      return gives_delivered_text(other) ? line.ends_with(other.substr(colon(other)))
                                         : !figures.empty() && figures_in(other) == figures;
    });
    if (reworded == lacking.end() && !figures.empty()) {
      result_.changed(fmt::format("the certificate says '{}', which a new run does not bear out", line));
      return;
    }
    if (reworded != lacking.end()) lacking.erase(reworded);
    result_.note(fmt::format("not compared: the wording of '{}' on the certificate", line));
  }

  StoredJson stored_;
  StoredJson today_;
  Verification& result_;
};

/// A stored report may lack anything that the comparison asks it for.
template <typename Compare>
void compare_safely(const std::string& json, const std::string& new_json, Verification& result, Compare compare) {
  try {
    NewRunComparison comparison(json, new_json, result);
    compare(comparison);
  } catch (const StoredJson::exception& error) {
    result.differs(fmt::format("report.json is not as any release writes it: {:.200}", error.what()));
  }
}

}  // namespace

void compare_with_new_run(const ReportTexts& reports, const std::string& new_json, const std::string& new_certificate,
                          Verification& result) {
  compare_safely(reports.json, new_json, result, [&](NewRunComparison& comparison) {
    const std::size_t earlier = result.problems();
    comparison.compare_what_was_delivered();
    if (result.problems() == earlier) comparison.compare_verdicts();
    if (result.problems() != earlier) return;
    if (!comparison.is_of_known_release())
      comparison.compare_certificates(read_page_text(reports.certificate), read_page_text(new_certificate));
    result.note(
        "not compared with the new run: the wording of findings and deviations, and the figures that only one version "
        "measures");
    result.note(
        "not compared at all: report.html and junit.xml, apart from their verdicts, their parties and the numbers in "
        "their findings");
  });
}

void compare_records_alone(const std::string& json, const std::string& new_json, Verification& result) {
  compare_safely(json, new_json, result, [](NewRunComparison& comparison) { comparison.compare_record_hashes(); });
}

}  // namespace sigconform
