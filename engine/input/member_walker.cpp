#include "engine/input/member_walker.h"

#include <algorithm>

#include "engine/input/file_names.h"
#include "engine/input/unwrap.h"

namespace sigconform {

std::optional<InputProblem> MemberWalker::walk() {
  ArchiveReader reader(input_, limits_, search_.budget);
  while (const std::optional<ArchiveMember> member = reader.next()) take(reader, *member);
  const std::uint64_t listed = input_.slice != nullptr ? input_.slice->entry_count : input_.directory.entry_count;
  if (reader.problem() || reader.members_seen() >= listed) return reader.problem();
  return InputProblem::broken("the archive is damaged: it lists " + count_of(listed, "member") + ", of which " +
                              std::to_string(reader.members_seen()) + " can be found");
}

InputPlace MemberWalker::place_of(const ChosenMember& member) const {
  return {.member = place_.member + "!" + member.name,
          .depth = place_.depth + 1,
          .inclusion = member.inclusion,
          .is_volume = is_volume_name(member.name),
          .is_attachment = place_.is_attachment};
}

void MemberWalker::count_skipped(std::uint64_t& members, const ArchiveMember& member, std::string_view why) {
  constexpr std::uint64_t greatest_size = std::uint64_t{1} << 40U;  // a header may lie, and the sum must not wrap
  search_.log(place_, [&] { return "the member " + member.name + " is skipped, as " + std::string(why); });
  ++members;
  search_.skipped.bytes.in_skipped_members += std::min(member.size, greatest_size);
}

/// Nothing for a member that is passed over, which is then counted.
std::optional<Inclusion> MemberWalker::choose(const ArchiveMember& member) {
  if (!search_.part.empty()) {
    const std::string name = place_.member + "!" + member.name;
    if (lies_within(search_.part, name)) return Inclusion::matched;
    // The user named something else, so this is no part of the input.
    any_chosen_ = any_chosen_ || !lies_within(name, search_.part);
    if (!lies_within(name, search_.part)) return std::nullopt;
  }
  const Selection& selection = search_.options.selection;
  const bool matched = selection.include.empty() || place_.inclusion == Inclusion::matched ||
                       matches_any_glob(selection.include, member.name);
  if (is_hidden_path(member.name)) {
    count_skipped(search_.skipped.hidden, member, "it is hidden");
  } else if (is_parameters_name(member.name) && index().has_block_for(member.name)) {
    ++search_.skipped.parameters;
  } else if (matches_any_glob(selection.exclude, member.name) ||
             (!matched && member.kind != ArchiveMember::Kind::file)) {
    count_skipped(search_.skipped.excluded, member, "--include or --exclude leaves it out");
  } else {
    return matched ? Inclusion::matched : Inclusion::members_only;
  }
  return std::nullopt;
}

void MemberWalker::take(ArchiveReader& reader, const ArchiveMember& member) {
  // Some writers mark a folder in no way, so that only the members within it tell.
  const bool is_empty = member.kind == ArchiveMember::Kind::file && member.size == 0 && input_.directory.zip_directory;
  if (member.kind == ArchiveMember::Kind::folder ||
      (is_empty && !is_hidden_path(member.name) && index().is_folder(member.name))) {
    search_.skipped.bytes.in_known_wrappers += member.size;
    return;
  }
  const std::optional<Inclusion> inclusion = choose(member);
  if (!inclusion) return;
  const ChosenMember chosen{member.name, *inclusion};
  buffer_.clear();
  if (member.kind == ArchiveMember::Kind::link) {
    const std::string target = index().resolve(member.link_target);
    if (index().is_folder(target)) {
      ++search_.skipped.revisited;
      return;
    }
    links_[target].push_back(chosen);
  } else if (member.kind == ArchiveMember::Kind::special) {
    search_.report(place_of(chosen), InputProblem::untestable("it is a pipe, a socket or a device, not a file"));
  } else if (*inclusion == Inclusion::members_only) {
    search_within(reader, member);
  } else {
    open(chosen, reader.read_rest(buffer_, limits_.max_size));
  }
  any_chosen_ = true;
}

/// A member whose start cannot be read may be an archive with members that match, so it is not passed over.
void MemberWalker::search_within(ArchiveReader& reader, const ArchiveMember& member) {
  const ChosenMember chosen{member.name, Inclusion::members_only};
  if (const std::optional<InputProblem> problem = reader.read_some(buffer_, archive_head_size)) {
    open(chosen, problem);
  } else if (archive_type(buffer_.bytes())) {
    open(chosen, reader.read_rest(buffer_, limits_.max_size));
  } else {
    count_skipped(search_.skipped.excluded, member, "--include leaves it out");
  }
}

void MemberWalker::open(const ChosenMember& member, const std::optional<InputProblem>& problem) {
  InputPlace place = place_of(member);
  const SiblingParameters sibling = [&] { return index().parameters_for(member.name); };
  place.sibling = &sibling;
  if (problem) {
    place.is_volume = place_.is_volume;  // the fault lies in the archive, whatever the member is
    search_.report(place, *problem);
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
