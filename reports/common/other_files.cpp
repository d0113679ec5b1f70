#include "reports/common/run_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/text.h"
#include "engine/os/glob.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

/// The paths that globs are held against: that within the folder that was named, and that within each archive.
std::vector<std::string> paths_for_globs(const RunResult& run, const RecordResult& record) {
  const std::string path = record.path();
  std::size_t root = 0;
  for (const std::string& named : run.sets.at(record.set).paths) {
    const std::size_t end = named.ends_with('/') ? named.size() - 1 : named.size();
    if (root == 0 && path.starts_with(named) && path.find_first_of("/!", end) == end) root = end + 1;
  }
  std::vector<std::string> paths;
  for (const std::string_view part : split(std::string_view(path).substr(root), '!')) paths.emplace_back(part);
  return paths;
}

bool hides_a_record(const RunResult& run, const std::string& glob) {
  const std::vector<std::string> globs{glob, glob + "#*"};
  return std::ranges::any_of(run.records, [&](const RecordResult& record) {
    return !record.is_other_file && std::ranges::any_of(paths_for_globs(run, record), [&](const std::string& path) {
      return matches_any_glob(globs, path);
    });
  });
}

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

/// For each file the widest glob that hides no record: by its ending if others share that, by its name, or by its path.
/// Nothing if some file has no such glob. Only the first `most` are tried, as no more are shown.
std::vector<std::string> globs_for(const RunResult& run, std::size_t most) {
  std::map<std::string, std::set<std::string>> by_ending;
  for (const RecordResult& record : run.records) {
    if (!record.is_other_file) continue;
    const std::string path = paths_for_globs(run, record).back();
    by_ending[ending_of(path.substr(path.rfind('/') + 1))].insert(path);
  }
  std::vector<std::string> globs;
  std::set<std::string> added;
  const auto add = [&](const std::string& glob) {
    if (added.contains(glob)) return true;
    if (globs.size() < most && hides_a_record(run, glob)) return false;
    globs.push_back('"' + *added.insert(glob).first + '"');
    return true;
  };
  for (const auto& [ending, paths] : by_ending) {
    if (paths.size() > 1 && !ending.empty() && globs.size() < most && add("*" + plain_glob(ending))) continue;
    for (const std::string& path : paths) {
      if (!add(plain_glob(path.substr(path.rfind('/') + 1))) && !add("./" + plain_glob(path))) return {};
    }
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
  const std::size_t most_globs = std::clamp<std::size_t>(most_names, 10, 50);
  const std::vector<std::string> globs = globs_for(run, most_globs);
  std::string advice = "add --exclude " + short_list(globs, most_globs, " --exclude ");
  if (run.campaign) advice = "add to the set in the plan: exclude: [" + short_list(globs, most_globs) + "]";
  if (globs.empty())
    advice = fmt::format("move {} elsewhere, as a pattern would hide a record too", one ? "it" : "them");
  if (any_named) advice = fmt::format("do not name {}; or name the folder, and {}", one ? "it" : "them", advice);
  lines.push_back(fmt::format("To leave {} out, {}", one ? "it" : "them", advice));
  return lines;
}

}  // namespace sigconform
