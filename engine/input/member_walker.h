#pragma once

#include <map>

#include "engine/input/archive_index.h"
#include "engine/input/search.h"

namespace sigconform {

/// Chooses among the members of an archive, or of a slice of one, and unwraps those that it takes.
class MemberWalker {
 public:
  MemberWalker(Search& search, const ArchiveInput& input, IndexOnDemand& index, const InputPlace& place)
      : search_(search), limits_(search.options.limits), input_(input), index_(index), place_(place) {}

  /// Returns what was wrong with the archive itself. Links are only noted.
  std::optional<InputProblem> walk();

  /// One more pass tests each link's target under the link's name, as unpacking the archive would.
  void follow_links();

  bool met_links() const { return !links_.empty(); }

 private:
  struct ChosenMember {
    std::string name;
    Inclusion inclusion;
  };

  const ArchiveIndex& index() { return index_.get(search_.budget); }
  InputPlace place_of(const ChosenMember& member) const;
  void pass_over(const ArchiveMember& member, Fate fate);
  std::optional<Inclusion> choose(const ArchiveMember& member);
  void take(ArchiveReader& reader, const ArchiveMember& member);
  void take_file(ArchiveReader& reader, const ArchiveMember& member, Inclusion inclusion);
  void open(const ChosenMember& member, const std::optional<InputProblem>& problem);

  Search& search_;
  const Limits& limits_;
  ArchiveInput input_;
  IndexOnDemand& index_;
  const InputPlace& place_;
  std::map<std::string, std::vector<ChosenMember>> links_;  ///< by target
  ReadBuffer buffer_;
};

}  // namespace sigconform
