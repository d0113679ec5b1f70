#include "engine/input/archive_index.h"

#include "engine/input/file_names.h"

namespace sigconform {

ArchiveIndex::ArchiveIndex(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget) {
  ArchiveReader reader(input, limits, budget);
  ReadBuffer buffer;
  while (const std::optional<ArchiveMember> member = reader.next()) {
    if (member->kind == ArchiveMember::Kind::folder) continue;
    const bool is_new = names_.insert(member->name).second;
    if (member->kind == ArchiveMember::Kind::link) links_[member->name] = member->link_target;
    if (!is_parameters_name(member->name)) continue;
    if (!is_new) repeated_.insert(member->name);
    parameters_names_[std::string(without_extension(member->name))] = member->name;
    if (member->kind != ArchiveMember::Kind::file) continue;
    buffer.clear();
    std::optional<InputProblem> problem = reader.read_some(buffer, max_parameters_size);
    if (buffer.size() > max_parameters_size) problem = parameters_too_large();
    // What is kept is charged many times over, so that it stays far below the limit for one record.
    budget.spend(buffer.size() * ExpansionBudget::records_allowed);
    parameters_[member->name] = problem ? ParametersFile{{}, problem} : decode_parameters_file(buffer.bytes());
  }
  if (!parameters_.empty()) find_uses(input, limits, budget);
}

void ArchiveIndex::find_uses(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget) {
  ArchiveReader reader(input, limits, budget);
  ReadBuffer buffer;
  while (const std::optional<ArchiveMember> member = reader.next()) {
    const std::optional<ParametersFile> parameters = parameters_for(member->name);
    if (!parameters || member->kind == ArchiveMember::Kind::folder) continue;
    const std::string& name = parameters_names_.find(without_extension(member->name))->second;
    if (repeated_.contains(name)) continue;
    buffer.clear();
    if (reader.read_rest(buffer, limits.max_size)) buffer.clear();
    if (uses_parameters(buffer.bytes(), *parameters, limits, budget)) used_.insert(name);
  }
}

std::optional<ParametersFile> ArchiveIndex::parameters_for(const std::string& block_name) const {
  const auto name = parameters_names_.find(without_extension(block_name));
  if (name == parameters_names_.end() || is_parameters_name(block_name)) return std::nullopt;
  const auto found = parameters_.find(resolve(name->second));
  if (found != parameters_.end()) return found->second;
  return ParametersFile{{}, InputProblem::untestable("it does not lead to a .params file in the archive")};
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
