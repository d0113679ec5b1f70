#include "engine/input/archive_walk.h"

#include <mutex>

#include "engine/input/member_walker.h"
#include "engine/input/unwrap.h"

namespace sigconform {
namespace {

/// What came of a pass over all members.
struct WalkOutcome {
  std::optional<InputProblem> problem;
  bool any_chosen = false;
};

WalkOutcome walk_in_order(Search& search, const ArchiveInput& input, const InputPlace& place) {
  IndexOnDemand index(input, search.options.limits);
  MemberWalker walker(search, input, index, place);
  std::optional<InputProblem> problem = walker.walk();
  walker.follow_links();
  return {std::move(problem), walker.any_chosen()};
}

/// Lets other threads take slices of a Zip. Damage to the archive, a link and a spent budget each make the result
/// depend on what came before. Then nothing is kept or returned, and the caller walks in order, as it would with one
/// thread.
std::optional<WalkOutcome> walk_in_slices(Search& search, const ArchiveInput& input, const InputPlace& place) {
  const std::vector<ZipSlice>& slices = input.directory.zip_slices;
  if (search.share_out == nullptr || slices.size() < 2 || !search.part.empty()) return std::nullopt;
  // Each slice has an end record of its own, so the real one is read here.
  if (ArchiveReader(input, search.options.limits, search.budget).problem()) return std::nullopt;

  const ArchiveSource untouched = input.source;
  IndexOnDemand index(input, search.options.limits);
  std::mutex mutex;
  WalkOutcome outcome;
  ExpansionBudget budget = search.budget;
  SkipCounts skipped;
  std::uint64_t answers = 0;
  const bool whole = (*search.share_out)(slices.size(), [&](std::size_t number, const RecordFinder::Visitor& visit) {
    const ArchiveSource source = untouched;  // each notes its own failures to read
    SkipCounts own_skipped;
    Search own{search.options, visit, own_skipped, search.budget, search.file};
    MemberWalker walker(own, {source, input.type, input.directory, &slices[number]}, index, place);
    if (walker.walk() || walker.met_links() || own.budget.exhausted() || source.problem()) return false;
    const std::lock_guard lock(mutex);
    outcome.any_chosen = outcome.any_chosen || walker.any_chosen();
    skipped += own_skipped;
    answers += own.answers;
    return budget.spend(own.budget.spent() - search.budget.spent());
  });
  if (!whole) {
    search.log(place, [] { return "its members cannot be taken side by side, and are read again in order"; });
    return std::nullopt;
  }
  search.budget = budget;
  search.skipped += skipped;
  search.answers += answers;
  return outcome;
}

/// A 7z stream's checksum covers members that are passed over too, so it takes a pass of its own. Few writers state
/// one.
std::optional<InputProblem> check_seven_zip_streams(Search& search, const ArchiveInput& input) {
  constexpr std::size_t piece = std::size_t{64} << 10U;
  SevenZipChecksums checksums(input.directory.seven_zip_streams);
  if (!checksums.any_stated()) return std::nullopt;
  ArchiveReader reader(input, search.options.limits, search.budget);
  ReadBuffer buffer;
  while (const std::optional<ArchiveMember> member = reader.next()) {
    // libarchive has read a link's target already.
    if (member->kind == ArchiveMember::Kind::link) {
      return InputProblem::untestable("the 7z archive holds a link, so its streams' checksums cannot be checked");
    }
    do {
      buffer.clear();
      if (std::optional<InputProblem> problem = reader.read_some(buffer, piece)) return problem;
      checksums.add(buffer.bytes());
    } while (buffer.size() > piece);
  }
  if (!checksums.any_wrong()) return reader.problem();
  return input.directory.excuse.value_or(
      InputProblem::broken("the 7z archive is damaged: a stream's checksum is wrong"));
}

void walk_members(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  const ArchiveDirectory directory = read_archive_directory(source, type, search.options.limits);
  const ArchiveInput input{source, type, directory};
  const std::uint64_t excluded_before = search.skipped.excluded;
  search.log(place, [&] {
    return "a " + archive_type_name(type) +
           (is_compressed_stream(type) ? " stream with a tar archive in it" : " archive");
  });
  WalkOutcome outcome;
  if (directory.readable) {
    std::optional<WalkOutcome> shared = walk_in_slices(search, input, place);
    outcome = shared ? std::move(*shared) : walk_in_order(search, input, place);
  }
  search.skipped.bytes.in_known_wrappers += directory.unexamined_bytes;
  std::optional<InputProblem> problem = directory.problem ? directory.problem : outcome.problem;
  if (!problem) problem = check_seven_zip_streams(search, input);
  if (problem) {
    search.report(place, *problem);
  } else if (!outcome.any_chosen && search.skipped.excluded == excluded_before) {
    if (place.inclusion == Inclusion::members_only) {
      ++search.skipped.excluded;
    } else {
      search.report_foreign(place, InputProblem::broken("it is an archive with no files, other than hidden ones"), {});
    }
  }
}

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
    search.log(place, [&] { return "a " + layer + " stream that gives " + count_of(buffer.size(), "byte"); });
    InputPlace inner = place.inside(layer);
    inner.is_volume = false;
    unwrap(search, buffer.bytes(), inner);
  }
  return true;
}

}  // namespace

void walk_archive(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  if (!search.may_go_deeper(place)) return;
  if (!is_compressed_stream(type) || !unwrap_single_file(search, source, type, place))
    walk_members(search, source, type, place);
}

}  // namespace sigconform
