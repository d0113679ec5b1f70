#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <tuple>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/baseline/baseline.h"
#include "engine/os/paths.h"
#include "engine/result/report_format.h"

namespace sigconform {
namespace {

using Entry = nlohmann::ordered_json;

std::string one_line(const Entry& entry) { return entry.dump(-1, ' ', true); }

Entry entry_of(const Finding& finding) {
  Entry entry{{"id", finding.words->id}, {"severity", name_of(finding.severity)}};
  if (!finding.words->field.empty()) entry["field"] = finding.words->field;
  if (finding.in_parameters) entry["in_parameters"] = true;
  const Place& place = finding.place;
  for (const auto& [key, number] : {std::pair{"representation", place.representation},
                                    {"quality_block", place.quality_block},
                                    {"sample", place.sample},
                                    {"event", place.event}}) {
    if (number != 0) entry[key] = number;
  }
  if (!place.channel.empty()) entry["channel"] = place.channel.text();
  if (finding.count != 1) entry["count"] = finding.count;
  return entry;
}

/// One item to a line, so that a change to the file is easy to review.
void write_list(std::string_view key, const std::vector<Entry>& items, std::ostream& out) {
  out << ",\n \"" << key << "\":[";
  for (const Entry& item : items) out << (&item == items.data() ? "\n  " : ",\n  ") << one_line(item);
  out << ']';
}

void write_record(const RunResult& run, const RecordResult& record, const std::string& set, const std::string& path,
                  std::ostream& out) {
  Entry head{{"path", path}, {"format", run.formats[record.format].name}};
  if (!set.empty()) head["set"] = set;
  if (record.hashed) head["sha256"] = hex_digits(record.sha256);
  const std::string text = one_line(head);
  out << std::string_view(text).substr(0, text.size() - 1);
  std::vector<Entry> items;
  for (const Finding& finding : record.more().findings) items.push_back(entry_of(finding));
  write_list("findings", items, out);
  items.clear();
  for (const OmittedFindings& omitted : record.more().omitted) {
    const RuleResult& rule = run.rules[omitted.rule];
    items.push_back({{"id", rule.id}, {"severity", name_of(rule.severity)}, {"count", omitted.count}});
  }
  if (!items.empty()) write_list("omitted", items, out);
  items.clear();
  for (const Untested& untested : record.more().untested) {
    std::vector<std::string> ids;
    ids.reserve(untested.rules.size());
    for (const std::uint32_t rule : untested.rules) ids.push_back(run.rules[rule].id);
    items.push_back({{"reason", valid_utf8(untested.reason)}, {"rules", id_ranges(ids)}});
  }
  if (!items.empty()) write_list("not_tested", items, out);
  out << '}';
}

}  // namespace

void write_baseline(const RunResult& run, std::ostream& out) {
  const PathFrame frame = path_frame_of(run);
  std::vector<std::tuple<std::string, std::string, const RecordResult*>> faulty;
  std::set<std::string> folders;
  bool any_gap = false;
  for (const RecordResult& record : run.records) {
    const std::string path = frame.from_working_folder(valid_utf8(record.path()));
    folders.insert(folder_part(path));
    if (record.more().findings.empty()) continue;
    faulty.emplace_back(record.set < run.sets.size() ? valid_utf8(run.sets[record.set].name) : "", path, &record);
    any_gap = any_gap || !record.more().untested.empty();
  }
  std::stable_sort(faulty.begin(), faulty.end(), [](const auto& a, const auto& b) {
    return std::tie(std::get<0>(a), std::get<1>(a)) < std::tie(std::get<0>(b), std::get<1>(b));
  });

  out << R"({"kind":)" << one_line(baseline_mark) << R"(,"baseline_version":)" << baseline_version
      << ",\n\"program_version\":" << one_line(program_version()) << ",\n\"record_count\":" << count_records(run)
      << ",\n\"root\":" << one_line(frame.root);
  const auto is_outside = [](const std::string& folder) { return folder.starts_with("..") || is_rooted(folder); };
  if (std::ranges::any_of(folders, is_outside)) out << ",\n\"working_folder\":" << one_line(frame.working_folder);
  out << ",\n\"folders\":" << one_line(folders);
  // Which rules were asked for matters only for a record that could not be tested in full.
  std::vector<std::string> asked;
  for (const RuleResult& rule : run.rules) {
    if (any_gap && rule.pass + rule.fail + rule.not_applicable + rule.not_tested > rule.not_asked)
      asked.push_back(rule.id);
  }
  out << ",\n\"asked\":" << one_line(id_ranges(asked)) << ",\n\"records\":[";
  std::string_view separator = "\n";
  for (const auto& [set, path, record] : faulty)
    write_record(run, *record, set, path, out << std::exchange(separator, ",\n"));
  out << "]}\n";
}

}  // namespace sigconform
