#include "engine/input/archive_walk.h"

#include <map>

#include "engine/input/archive_directory.h"
#include "engine/input/archive_index.h"
#include "engine/input/file_names.h"
#include "engine/input/unwrap.h"

namespace sigconform {
namespace {

class MemberWalker {
 public:
  MemberWalker(Search& search, const ArchiveInput& input, const InputPlace& place)
      : search_(search), limits_(search.options.limits), input_(input), place_(place) {}

  void walk(const ArchiveDirectory& directory) {
    std::optional<InputProblem> problem = directory.problem;
    if (directory.readable) {
      ArchiveReader reader(input_, limits_, search_.budget);
      while (const std::optional<ArchiveMember> member = reader.next()) take(reader, *member);
      if (!problem) problem = reader.problem();
      if (!problem && reader.members_seen() < directory.entry_count) {
        problem = InputProblem::broken("the archive is damaged: it lists " + count_of(directory.entry_count, "member") +
                                       ", of which " + std::to_string(reader.members_seen()) + " can be found");
      }
    }
    if (!problem) problem = check_streams(SevenZipChecksums(directory.seven_zip_streams));
    search_.skipped.bytes.in_known_wrappers += directory.unexamined_bytes;
    follow_links();
    if (!problem && !any_chosen_ && search_.skipped.excluded == excluded_before_) {
      if (place_.inclusion == Inclusion::members_only) {
        ++search_.skipped.excluded;
      } else {
        problem = InputProblem::broken("it is an archive with no files, hidden ones aside");
      }
    }
    if (problem) search_.report(place_, *problem);
  }

 private:
  struct ChosenMember {
    std::string name;
    Inclusion inclusion;
  };

  const ArchiveIndex& index() {
    if (!index_) index_.emplace(input_, limits_, search_.budget);
    return *index_;
  }

  /// A 7z stream's checksum covers members that are passed over too, so it takes a pass of its own. Few writers state
  /// one.
  std::optional<InputProblem> check_streams(SevenZipChecksums checksums) {
    constexpr std::size_t piece = std::size_t{64} << 10U;
    if (!checksums.any_stated()) return std::nullopt;
    ArchiveReader reader(input_, limits_, search_.budget);
    while (const std::optional<ArchiveMember> member = reader.next()) {
      // libarchive has read a link's target already.
      if (member->kind == ArchiveMember::Kind::link) {
        return InputProblem::untestable("the 7z archive holds a link, so its streams' checksums cannot be checked");
      }
      do {
        buffer_.clear();
        if (std::optional<InputProblem> problem = reader.read_some(buffer_, piece)) return problem;
        checksums.add(buffer_.bytes());
      } while (buffer_.size() > piece);
    }
    if (checksums.any_wrong()) return InputProblem::broken("the 7z archive is damaged: a stream's checksum is wrong");
    return reader.problem();
  }

  void count_skipped(std::uint64_t& members, std::uint64_t size) {
    constexpr std::uint64_t greatest_size = std::uint64_t{1} << 40U;  // a header may lie, and the sum must not wrap
    ++members;
    search_.skipped.bytes.in_skipped_members += std::min(size, greatest_size);
  }

  /// Nothing for a member that is passed over, which is then counted.
  std::optional<Inclusion> choose(const ArchiveMember& member) {
    const Selection& selection = search_.options.selection;
    const bool matched = selection.include.empty() || place_.inclusion == Inclusion::matched ||
                         matches_any_glob(selection.include, member.name);
    if (is_hidden_path(member.name)) {
      count_skipped(search_.skipped.hidden, member.size);
    } else if (is_parameters_name(member.name) && index().has_block_for(member.name)) {
      ++search_.skipped.parameters;
    } else if (matches_any_glob(selection.exclude, member.name) ||
               (!matched && member.kind != ArchiveMember::Kind::file)) {
      count_skipped(search_.skipped.excluded, member.size);
    } else {
      return matched ? Inclusion::matched : Inclusion::members_only;
    }
    return std::nullopt;
  }

  InputPlace place_of(const ChosenMember& member) const {
    return {.member = place_.member + "!" + member.name, .depth = place_.depth + 1, .inclusion = member.inclusion};
  }

  void take(ArchiveReader& reader, const ArchiveMember& member) {
    if (member.kind == ArchiveMember::Kind::folder) {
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
      search_within(reader, chosen, member.size);
    } else {
      open(chosen, reader.read_rest(buffer_, limits_.max_size));
    }
    any_chosen_ = true;
  }

  /// A member whose start cannot be read may be an archive with members that match, so it is not passed over.
  void search_within(ArchiveReader& reader, const ChosenMember& member, std::uint64_t size) {
    if (const std::optional<InputProblem> problem = reader.read_some(buffer_, archive_head_size)) {
      open(member, problem);
    } else if (archive_type(buffer_.bytes())) {
      open(member, reader.read_rest(buffer_, limits_.max_size));
    } else {
      count_skipped(search_.skipped.excluded, size);
    }
  }

  void open(const ChosenMember& member, const std::optional<InputProblem>& problem) {
    InputPlace place = place_of(member);
    const SiblingParameters sibling = [&] { return index().parameters_for(member.name); };
    place.sibling = &sibling;
    if (problem) {
      search_.report(place, *problem);
    } else {
      unwrap(search_, buffer_.bytes(), place);
    }
  }

  /// One more pass tests each link's target under the link's name, as unpacking the archive would.
  void follow_links() {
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
                       InputProblem::untestable("it is a link to " + target + ", which is no file in the archive"));
      }
    }
  }

  Search& search_;
  const Limits& limits_;
  ArchiveInput input_;
  const InputPlace& place_;
  std::optional<ArchiveIndex> index_;
  std::map<std::string, std::vector<ChosenMember>> links_;  ///< by target
  ReadBuffer buffer_;
  bool any_chosen_ = false;
  std::uint64_t excluded_before_ = search_.skipped.excluded;
};

/// False if the stream holds a tar archive, which is left for a walk of its members.
bool unwrap_single_file(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  const std::size_t max_size = search.options.limits.max_size;
  ReadBuffer buffer;
  std::optional<InputProblem> problem;
  {
    UnpackedStream stream(source, type, search.options.limits, search.budget);
    const auto read = [&](std::span<std::uint8_t> room) { return stream.read(room); };
    buffer.fill(archive_head_size, read);
    const std::optional<ArchiveType> inner = archive_type(buffer.bytes());
    if (inner == ArchiveType::tar) return false;
    if (!inner && !stream.problem() && place.inclusion == Inclusion::members_only) {
      ++search.skipped.excluded;
      return true;
    }
    buffer.fill(max_size, read);
    problem = buffer.size() > max_size ? InputProblem::too_large(max_size) : stream.problem();
  }
  const std::string layer = archive_type_name(type);
  if (problem) {
    search.report(place, source.problem().value_or(*problem));
  } else {
    unwrap(search, buffer.bytes(), place.inside(layer));
  }
  return true;
}

}  // namespace

void walk_archive(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  if (place.depth >= search.options.limits.max_nesting) {
    search.report(place, InputProblem::too_deep(search.options.limits));
  } else if (!is_compressed_stream(type) || !unwrap_single_file(search, source, type, place)) {
    const ArchiveDirectory directory = read_archive_directory(source, type, search.options.limits);
    MemberWalker(search, {source, type, directory.zip_directory}, place).walk(directory);
  }
}

}  // namespace sigconform
