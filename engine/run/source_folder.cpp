#include "engine/run/source_folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/input/file_names.h"
#include "engine/input/input_files.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

/// "a.zip!pad/1.bin#2" gives "a.zip/pad/1.bin". A '#' in the name of a file itself is kept.
std::string file_of_record(const std::string& record_path) {
  const std::size_t size = size_of_file_path(record_path);
  std::string inner = record_path.substr(size);
  for (std::size_t at = 0; (at = inner.find('#', at)) != std::string::npos; ++at) {
    const bool is_place =
        inner.compare(at + 1, 1, "/") == 0 || inner.find_first_not_of("#0123456789", at) == std::string::npos;
    if (is_place) inner.resize(at);
  }
  std::ranges::replace(inner, '!', '/');
  return record_path.substr(0, size) + inner;
}

/// The stems that the source of "a.bin.gz" may have, the likeliest first: "a.bin.gz", "a.bin" and "a".
std::vector<std::string> stems_for(const std::string& name) {
  static constexpr std::array packings{".gz", ".bz2", ".xz", ".zst", ".hex", ".b64", ".base64"};
  std::vector<std::string> stems{name, std::string(without_extension(name))};
  if (std::ranges::any_of(packings, [&](const char* ending) { return lower_case(name).ends_with(ending); })) {
    stems.emplace_back(without_extension(stems[1]));
  }
  return stems;
}

/// macOS spells an accented letter with other characters than Windows and Linux do.
std::string folded_stem(std::string_view stem) { return lower_case(composed_name(std::string(stem))); }

/// How many folders, counted from the file upward, have the same names in both paths.
std::size_t shared_folders(const std::string& first, const std::string& second) {
  const std::vector<std::string_view> ours = split(first, '/');
  const std::vector<std::string_view> theirs = split(second, '/');
  const auto parting = std::mismatch(ours.rbegin() + 1, ours.rend(), theirs.rbegin() + 1, theirs.rend()).first;
  return static_cast<std::size_t>(parting - ours.rbegin() - 1);
}

}  // namespace

SourceFolder::SourceFolder(std::string path, PenDataOptions options, const Limits& limits)
    : path_(std::move(path)), options_(std::move(options)), limits_(limits) {
  const std::size_t root_size = path_within(path_, "").size();
  const InputList list = list_input_files({path_}, {});
  for (const InputFile& file : list.files) {
    if (file.kind != InputFile::Kind::regular) continue;
    Source& source = sources_.emplace_back();
    source.name = file.path().substr(root_size);
    try {
      source.sha256 = read(source).sha256;
    } catch (const RunError& error) {
      source.fault = error.what();
    }
    by_stem_.emplace(folded_stem(without_extension(file.name)), &source);
  }
  if (sources_.empty()) throw RunError(fmt::format("the folder {} holds no file of pen data", path_));
  if (paths().empty()) {
    throw RunError(fmt::format("no file in the folder {} can be read as pen data; the first is {}", path_,
                               sources_.front().fault));
  }
}

/// Messages give the name within the folder, so that they stay the same when the folder moves.
PenData SourceFolder::read(const Source& source) const {
  return parse_pen_data(source.name, read_file(path_within(path_, source.name), limits_.max_size), options_);
}

std::vector<std::string> SourceFolder::paths() const {
  std::vector<std::string> paths;
  for (const Source& source : sources_) {
    if (source.fault.empty()) paths.push_back(path_within(path_, source.name));
  }
  return paths;
}

std::map<std::string, std::string> SourceFolder::hashes() const {
  std::map<std::string, std::string> hashes;
  for (const Source& source : sources_) {
    if (source.fault.empty()) hashes.emplace(path_within(path_, source.name), source.sha256);
  }
  return hashes;
}

/// Those that suit the record best. Pen data goes before other files, and then the nearest folder and the exact
/// letters.
std::vector<const SourceFolder::Source*> SourceFolder::candidates_for(const std::string& record_file,
                                                                      const std::string& suffix) const {
  const std::string name = name_part(record_file);
  std::vector<const Source*> best;
  std::tuple<bool, std::size_t, bool> best_rank;
  for (std::string stem : stems_for(name)) {
    stem += suffix;
    const auto [first, end] = by_stem_.equal_range(folded_stem(stem));
    for (auto entry = first; entry != end; ++entry) {
      const Source& source = *entry->second;
      const std::string own_name = name_part(source.name);
      if (!source.fault.empty() && own_name == name) continue;  // the record itself
      const std::tuple rank{source.fault.empty(), shared_folders(source.name, record_file),
                            without_extension(own_name) == stem};
      if (best.empty() || rank > best_rank) best.clear();
      if (!best.empty() && (rank < best_rank || best.back() == &source)) continue;
      best.push_back(&source);
      best_rank = rank;
    }
  }
  return best;
}

/// For "a-1", "a-2" and so on, or "a_1" or "a-01", up to the first that is missing.
std::vector<std::vector<const SourceFolder::Source*>> SourceFolder::numbered_candidates_for(
    const std::string& record_file) const {
  std::vector<std::vector<const Source*>> found;
  for (const auto& [mark, digits] : {std::pair{'-', 1}, {'_', 1}, {'-', 2}, {'_', 2}}) {
    do {
      found.push_back(candidates_for(record_file, fmt::format("{}{:0{}}", mark, found.size() + 1, digits)));
    } while (!found.back().empty());
    found.pop_back();
    if (!found.empty()) break;
  }
  return found;
}

/// Throws RunError with the reason why the record has no source.
void SourceFolder::add_source(const std::vector<const Source*>& candidates, Evidence& evidence) const {
  for (const Source* source : candidates) source->paired = true;
  if (candidates.empty()) throw RunError("the folder of sources has no file with the same name before its ending");
  const Source& source = *candidates.front();
  if (!source.fault.empty()) throw RunError("its source cannot be read: " + source.fault);
  if (candidates.size() > 1) {
    throw RunError(fmt::format("its source may be {} or {}; keep only one of them", source.name, candidates[1]->name));
  }
  const auto data = std::make_shared<const PenData>(read(source));
  if (data->sha256 != source.sha256) throw RunError(fmt::format("its source {} changed during the run", source.name));
  evidence.pairing += fmt::format("{}{} (SHA-256 {})", evidence.source ? "; then " : "", source.name, data->sha256);
  for (const std::string& note : data->reading_notes()) evidence.pairing += "; " + note;
  (evidence.source ? evidence.further_sources.emplace_back() : evidence.source) = data;
}

void SourceFolder::pair(const std::string& record_path, Evidence& evidence) const {
  const std::string file = file_of_record(record_path);
  std::vector<std::vector<const Source*>> found{candidates_for(file, "")};
  if (found[0].empty() || !found[0][0]->fault.empty()) {
    if (auto numbered = numbered_candidates_for(file); !numbered.empty()) found = std::move(numbered);
  }
  const auto start_over = [&](std::string pairing) {
    evidence.source.reset();
    evidence.further_sources.clear();
    evidence.pairing = std::move(pairing);
  };
  start_over("");
  try {
    for (const std::vector<const Source*>& candidates : found) add_source(candidates, evidence);
  } catch (const RunError& error) {
    start_over(error.what());
  }
}

std::vector<std::string> SourceFolder::unpaired() const {
  std::vector<std::string> names;
  for (const Source& source : sources_) {
    if (source.fault.empty() && !source.paired) names.push_back(source.name);
  }
  return names;
}

}  // namespace sigconform
