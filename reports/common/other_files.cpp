#include "reports/common/other_files.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/text.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

std::string last_name_of(const RecordResult& record) { return record.name.substr(record.name.find_last_of("/!") + 1); }

std::string ending_of(const std::string& name) { return name.substr(std::min(name.rfind('.'), name.size())); }

/// A glob for the name that is safe between the quotes of any shell, and in YAML.
std::string plain_glob(const std::string& name) {
  const auto is_odd = [](char c) {
    return printable({&c, 1}).size() != 1 || std::string_view("\"'`$\\%![]*").find(c) != std::string_view::npos;
  };
  const auto is_wide = [](char c) { return (static_cast<unsigned char>(c) & 0x80U) != 0; };
  std::string glob;
  for (const char c : name) {
    if (!is_odd(c) || (is_wide(c) && valid_utf8(name) == name)) {
      glob += c;
    } else if (!glob.ends_with('*')) {
      glob += '*';
    }
  }
  return glob;
}

/// Several files share one glob where no record has their ending.
std::vector<std::string> globs_for(const RunResult& run) {
  std::map<std::string, std::set<std::string>> others;
  std::set<std::string> taken{""};
  for (const RecordResult& record : run.records) {
    const std::string name = last_name_of(record);
    if (record.is_other_file) {
      others[ending_of(name)].insert(name);
    } else {
      taken.insert(ending_of(name.substr(0, name.rfind('#'))));
    }
  }
  std::vector<std::string> globs;
  for (const auto& [ending, names] : others) {
    if (names.size() > 1 && !taken.contains(ending)) {
      globs.push_back("\"*" + plain_glob(ending) + "\"");
      continue;
    }
    for (const std::string& name : names) globs.push_back("\"" + plain_glob(name) + "\"");
  }
  return globs;
}

}  // namespace

std::vector<std::string> other_files_lines(const RunResult& run, std::size_t most_names) {
  const RecordTally tally = tally_records(run);
  if (tally.other_files == 0 || tally.other_files == tally.records) return {};
  std::vector<std::string> paths;
  bool any_named = false;
  for (const RecordResult& record : run.records) {
    if (!record.is_other_file) continue;
    paths.push_back(record.path());
    any_named = any_named || std::ranges::count(run.sets.at(record.set).paths, paths.back()) != 0;
  }
  const bool one = paths.size() == 1;
  const std::uint64_t records = tally.records - tally.other_files;
  const std::string passed = records == 1 ? "The record passed. " : fmt::format("All {} records passed. ", records);
  std::vector<std::string> lines{
      fmt::format("{}{} {}: {}", tally.passed == records ? passed : "", count_of(paths.size(), "file"),
                  one ? "is not a record, and makes the run fail" : "are not records, and make the run fail",
                  short_list(paths, most_names))};
  const std::size_t most_globs = std::max<std::size_t>(most_names, 10);
  std::string advice = "add --exclude " + short_list(globs_for(run), most_globs, " --exclude ");
  if (run.campaign) advice = "add to the set in the plan: exclude: [" + short_list(globs_for(run), most_globs) + "]";
  if (any_named) advice = fmt::format("do not name {}; or name the folder, and {}", one ? "it" : "them", advice);
  lines.push_back(fmt::format("To leave {} out, {}", one ? "it" : "them", advice));
  return lines;
}

}  // namespace sigconform
