#include "engine/input/member_walker.h"

#include <algorithm>

#include "engine/input/file_names.h"
#include "engine/os/glob.h"

namespace sigconform {

std::optional<InputProblem> MemberWalker::walk() {
  ArchiveReader reader(input_, limits_, search_.budget);
  std::size_t remarks = 0;
  const auto take_remarks = [&] {
    for (const Bytes& remark : reader.take_remarks())
      search_.take_remark(remark, place_, "#header-" + std::to_string(++remarks));
  };
  while (const std::optional<ArchiveMember> member = reader.next()) {
    take(reader, *member);
    take_remarks();
    if (search_.peeked == Holding::record) return std::nullopt;
  }
  take_remarks();
  const std::uint64_t listed = input_.slice != nullptr ? input_.slice->entry_count : input_.directory.entry_count;
  if (reader.problem() || reader.members_seen() >= listed) return reader.problem();
  return InputProblem::broken("the archive is damaged: it lists " + count_of(listed, "member") + ", of which " +
                              std::to_string(reader.members_seen()) + " can be found");
}

InputPlace MemberWalker::place_of(const ChosenMember& member) const {
  return {.member = place_.member + "!" + member.name,
          .depth = place_.depth + 1,
          .inclusion = member.inclusion,
          .wrapping = {.unknown_header_size = place_.wrapping.unknown_header_size,
                       .unexamined_bytes = place_.wrapping.unexamined_bytes},
          .is_volume = is_volume_name(member.name)};
}

void MemberWalker::pass_over(const ArchiveMember& member, Fate fate) {
  constexpr std::uint64_t greatest_size = std::uint64_t{1} << 40U;  // a header may lie, and the sum must not wrap
  const bool is_side_file = fate == Fate::excluded && is_hidden_path(member.name);
  search_.pass_over(place_of({member.name, {}}), is_side_file ? Fate::side_file : fate,
                    std::min(member.size, greatest_size));
}

/// Nothing for a member that the user leaves out.
std::optional<Inclusion> MemberWalker::choose(const ArchiveMember& member) {
  if (!search_.part.empty()) {
    const std::string name = place_.member + "!" + member.name;
    if (lies_within(search_.part, name)) return Inclusion::matched;
    // The user named something else, so this is no part of the input.
    if (!lies_within(name, search_.part)) return std::nullopt;
  }
  const Selection& selection = search_.options.selection;
  const bool matched = selection.include.empty() || place_.inclusion == Inclusion::matched ||
                       matches_any_glob(selection.include, member.name);
  if (is_parameters_name(member.name) && index().is_used(member.name)) {
    pass_over(member, Fate::parameters);
  } else if (matches_any_glob(selection.exclude, member.name) ||
             (!matched && member.kind != ArchiveMember::Kind::file)) {
    pass_over(member, Fate::excluded);
  } else {
    return matched ? Inclusion::matched : Inclusion::members_only;
  }
  return std::nullopt;
}

void MemberWalker::take(ArchiveReader& reader, const ArchiveMember& member) {
  const bool is_hidden = is_hidden_path(member.name);
  // Some writers mark a folder in no way, so that only the members within it tell.
  const bool is_empty = member.kind == ArchiveMember::Kind::file && member.size == 0 && input_.directory.zip_directory;
  if (member.kind == ArchiveMember::Kind::folder || (is_empty && !is_hidden && index().is_folder(member.name))) {
    if (member.size != 0) pass_over(member, Fate::outside_members);
    return;
  }
  const std::optional<Inclusion> inclusion = choose(member);
  if (!inclusion) return;
  const ChosenMember chosen{member.name, *inclusion};
  if (member.kind == ArchiveMember::Kind::file) {
    take_file(reader, member, *inclusion);
  } else if (is_hidden) {
    pass_over(member, Fate::side_file);
  } else if (member.kind == ArchiveMember::Kind::special) {
    search_.report(place_of(chosen), InputProblem::untestable("it is a pipe, a socket or a device, not a file"));
  } else if (const std::string target = index().resolve(member.link_target); index().is_folder(target)) {
    pass_over(member, Fate::revisited);
  } else if (!search_.peeked) {
    links_[target].push_back(chosen);
  }
}

void MemberWalker::take_file(ArchiveReader& reader, const ArchiveMember& member, Inclusion inclusion) {
  buffer_.clear();
  std::optional<InputProblem> problem;
  if (inclusion == Inclusion::members_only) {
    // A member whose start cannot be read may be an archive with members that match, so it is not passed over.
    problem = reader.read_some(buffer_, archive_head_size);
    if (!problem && !archive_type(buffer_.bytes())) return pass_over(member, Fate::excluded);
  }
  open({member.name, inclusion}, problem ? problem : reader.read_rest(buffer_, limits_.max_size));
}

void MemberWalker::open(const ChosenMember& member, const std::optional<InputProblem>& problem) {
  InputPlace place = place_of(member);
  const SiblingParameters sibling = [&] { return index().parameters_for(member.name); };
  place.sibling = &sibling;
  if (problem) {
    place.is_volume = place_.is_volume;  // the fault lies in the archive, whatever the member is
    search_.report(place, *problem);
  } else if (is_hidden_path(member.name) && !lies_within(search_.part, place.member)) {
    search_.unwrap_or_pass_over(buffer_.bytes(), place, Fate::side_file);
  } else {
    unwrap(search_, buffer_.bytes(), place);
  }
}

void MemberWalker::follow_links() {
  if (links_.empty()) return;
  ArchiveReader reader(input_, limits_, search_.budget);
  while (const std::optional<ArchiveMember> member = links_.empty() ? std::nullopt : reader.next()) {
    if (member->kind != ArchiveMember::Kind::file) continue;
    const auto links = links_.extract(member->name);
    if (links.empty()) continue;
    buffer_.clear();
    const std::optional<InputProblem> problem = reader.read_rest(buffer_, limits_.max_size);
    for (const ChosenMember& link : links.mapped()) {
      if (search_.budget.spend(buffer_.size())) open(link, problem);
    }
  }
  for (const auto& [target, links] : links_) {
    for (const ChosenMember& link : links) {
      search_.report(place_of(link),
                     InputProblem::untestable("it is a link to " + target + ", which is not a file in the archive"));
    }
  }
}

}  // namespace sigconform
