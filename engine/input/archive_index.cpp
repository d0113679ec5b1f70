#include "engine/input/archive_index.h"

#include "engine/input/file_names.h"

namespace sigconform {

ArchiveIndex::ArchiveIndex(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget) {
  ArchiveReader reader(input, limits, budget);
  ReadBuffer buffer;
  while (const std::optional<ArchiveMember> member = reader.next()) {
    if (member->kind == ArchiveMember::Kind::folder) continue;
    names_.insert(member->name);
    if (member->kind == ArchiveMember::Kind::link) links_[member->name] = member->link_target;
    const std::string stem(without_extension(member->name));
    if (!is_parameters_name(member->name)) {
      block_stems_.insert(stem);
      continue;
    }
    parameters_names_[stem] = member->name;
    if (member->kind != ArchiveMember::Kind::file) continue;
    buffer.clear();
    std::optional<InputProblem> problem = reader.read_some(buffer, max_parameters_size);
    if (buffer.size() > max_parameters_size) problem = parameters_too_large();
    // What is kept is charged many times over, so that it stays far below the limit for one record.
    budget.spend(buffer.size() * ExpansionBudget::records_allowed);
    parameters_[member->name] = problem ? ParametersFile{{}, problem} : decode_parameters_file(buffer.bytes());
  }
}

std::optional<ParametersFile> ArchiveIndex::parameters_for(const std::string& block_name) const {
  const auto name = parameters_names_.find(without_extension(block_name));
  if (name == parameters_names_.end() || is_parameters_name(block_name)) return std::nullopt;
  const auto found = parameters_.find(resolve(name->second));
  if (found != parameters_.end()) return found->second;
  return ParametersFile{{}, InputProblem::untestable("it does not lead to a .params file in the archive")};
}

bool ArchiveIndex::has_block_for(const std::string& parameters_name) const {
  return block_stems_.contains(without_extension(parameters_name));
}

std::string ArchiveIndex::resolve(std::string name) const {
  constexpr int most_hops = 40;
  for (int hop = 0; hop < most_hops; ++hop) {
    const auto link = links_.find(name);
    if (link == links_.end()) break;
    name = link->second;
  }
  return name;
}

bool ArchiveIndex::is_folder(const std::string& name) const {
  const auto first_within = names_.lower_bound(name + '/');
  return name.empty() || (first_within != names_.end() && first_within->starts_with(name + '/'));
}

}  // namespace sigconform
