#include "engine/campaign/delivered_files.h"

#include <map>
#include <set>

#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/input/parameters_file.h"
#include "engine/input/unpack_archive.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

std::set<std::string> members_taken(const InputFile& archive, const Selection& selection, const Limits& limits) {
  std::set<std::string> members;
  RecordFinder({.selection = selection, .limits = limits}).find_in_file(archive, [&](const FoundRecord& found) {
    members.insert(found.member);
  });
  return members;
}

}  // namespace

std::string sha256_of_file(const std::string& path) {
  File file;
  if (!file_status(path).is(FileKind::regular) || file.open_to_read(path.c_str(), File::Wait::no) != 0) return {};
  Bytes block(std::size_t{1} << 14U);
  ReadResult got;
  const Digest digest = sha256_of_pieces([&] {
    got = file.read(block);
    return ByteView(block).first(got.size);
  });
  return got.error == 0 ? hex_digits(digest) : "";
}

std::vector<DeliveredFile> hash_delivered_files(const CampaignPlan& plan, const Rulebook& book,
                                                const std::vector<InputList>& lists) {
  std::map<std::string, DeliveredFile> files;
  // A file that has been read already has the hash of that reading.
  const auto add = [&](const std::string& path, const char* role, const std::string& hash = {}) {
    const std::string name = name_in_delivery(plan, path);
    if (!files.contains(name))
      files.emplace(name, DeliveredFile{name, role, hash.empty() ? sha256_of_file(path) : hash});
  };
  if (plan.statement) add(plan.statement->path, "statement", plan.statement->sha256);
  for (const std::vector<Table>* tables : {&book.tables, &book.suite_files}) {
    for (const Table& table : *tables) {
      if (!table.built_in) add(table.path, "suite", table.sha256);
    }
  }
  for (std::size_t i = 0; i < plan.sets.size(); ++i) {
    const RecordSet& set = plan.sets[i];
    if (set.parameters) add(set.parameters_path, "parameters", plan.notes[i].parameters_sha256);
    if (set.source) add(plan.notes[i].source_path, "source", set.source->sha256);
    if (!set.sources) continue;
    for (const auto& [path, hash] : set.sources->hashes()) add(path, "source", hash);
  }
  for (const InputList& list : lists) {
    for (const InputFile& file : list.files) {
      add(file.path(), "records");
      // A file that is named alone may have parameters that no listing met.
      if (list.ledger.count(Fate::parameters) == 0 && !file.folder->empty()) continue;
      if (const std::optional<std::string> beside = parameters_path_beside(file.path())) add(*beside, "parameters");
    }
  }
  std::vector<DeliveredFile> delivered{{name_in_delivery(plan, plan.path), "plan", plan.sha256}};
  files.erase(delivered.front().name);
  for (auto& entry : files) delivered.push_back(std::move(entry.second));
  return delivered;
}

std::vector<std::string> excluded_names(const CampaignPlan& plan, const InputList& all,
                                        const std::vector<InputList>& lists, const std::vector<DeliveredFile>& read,
                                        const Limits& limits) {
  std::set<std::string_view> read_names;
  for (const DeliveredFile& file : read) read_names.insert(file.name);
  std::multimap<std::string, std::pair<const InputFile*, const Selection*>> readings;
  for (std::size_t set = 0; set < lists.size(); ++set) {
    for (const InputFile& file : lists[set].files)
      readings.insert({name_in_delivery(plan, file.path()), {&file, &plan.sets[set].selection}});
  }
  std::vector<std::string> excluded;
  for (const InputFile& file : all.files) {
    const std::string name = name_in_delivery(plan, file.path());
    if (!read_names.contains(name)) {
      excluded.push_back(name);
      continue;
    }
    if (file.kind != InputFile::Kind::regular || !starts_as_archive(file.path())) continue;
    std::set<std::string> members = members_taken(file, {}, limits);
    for (auto [reading, end] = readings.equal_range(name); reading != end; ++reading) {
      const auto [listed, selection] = reading->second;
      for (const std::string& taken : members_taken(*listed, *selection, limits)) members.erase(taken);
    }
    for (const std::string& member : members) excluded.push_back(name + member);
  }
  return excluded;
}

}  // namespace sigconform
