#include <mutex>

#include "engine/input/member_walker.h"
#include "engine/input/search.h"

namespace sigconform {
namespace {

std::optional<InputProblem> walk_in_order(Search& search, const ArchiveInput& input, const InputPlace& place) {
  IndexOnDemand index(input, search.options.limits);
  MemberWalker walker(search, input, index, place);
  std::optional<InputProblem> problem = walker.walk();
  walker.follow_links();
  return problem;
}

/// Lets other threads take slices of a Zip. Damage to the archive, a link and a spent budget each make the result
/// depend on what came before. Then nothing is kept, and the caller walks in order, as it would with one thread.
bool walk_in_slices(Search& search, const ArchiveInput& input, const InputPlace& place) {
  const std::vector<ZipSlice>& slices = input.directory.zip_slices;
  if (search.share_out == nullptr || slices.size() < 2 || !search.part.empty()) return false;
  // Each slice has an end record of its own, so the real one is read here.
  if (ArchiveReader(input, search.options.limits, search.budget).problem()) return false;

  const ArchiveSource untouched = input.source;
  IndexOnDemand index(input, search.options.limits);
  std::mutex mutex;
  ExpansionBudget budget = search.budget;
  Ledger ledger;
  const bool whole = (*search.share_out)(slices.size(), [&](std::size_t number, const RecordFinder::Visitor& visit) {
    const ArchiveSource source = untouched;  // each notes its own failures to read
    Ledger own_ledger;
    Search own{search.options, visit, own_ledger, search.budget, search.file};
    MemberWalker walker(own, {source, input.type, input.directory, &slices[number]}, index, place);
    if (walker.walk() || walker.met_links() || own.budget.exhausted() || source.problem()) return false;
    const std::lock_guard lock(mutex);
    ledger += own_ledger;
    return budget.spend(own.budget.spent() - search.budget.spent());
  });
  if (!whole) {
    search.log(place, [] { return "its members cannot be taken side by side, and are read again in order"; });
    return false;
  }
  search.budget = budget;
  search.ledger += ledger;
  return true;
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
  const std::uint64_t before = search.outcomes();
  search.log(place, [&] {
    return "a " + archive_type_name(type) +
           (is_compressed_stream(type) ? " stream with a tar archive in it" : " archive");
  });
  std::optional<InputProblem> problem;
  if (directory.readable && !walk_in_slices(search, input, place)) problem = walk_in_order(search, input, place);
  if (search.peeked == Holding::record) return;
  const auto take = [&](const Remark& remark, ByteView bytes, const std::string& name) {
    search.take_remark(bytes, place, name, remark.is_unlisted ? Fate::outside_members : Fate::attachment);
  };
  if (auto too_large = visit_remarks(source, directory, search.options.limits, take)) problem = std::move(too_large);
  if (directory.problem) problem = directory.problem;
  if (!problem) problem = check_seven_zip_streams(search, input);
  if (problem) return search.report(place, *problem);
  if (!search.came_to_nothing(place, before)) return;
  if (place.inclusion == Inclusion::members_only) return search.pass_over(place, Fate::excluded, 0);
  search.report_foreign(place, InputProblem::broken("it is an archive with no files, other than hidden ones"), {});
}

/// False if the stream holds a tar archive, which is left for a walk of its members.
bool unwrap_single_file(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  const std::size_t max_size = search.options.limits.max_size;
  ReadBuffer buffer;
  std::optional<InputProblem> problem;
  std::vector<Bytes> remarks;
  {
    UnpackedStream stream(source, type, search.options.limits, search.budget);
    const auto read = [&](std::span<std::uint8_t> room) { return stream.read(room); };
    buffer.fill(archive_head_size, read);
    const std::optional<ArchiveType> inner = archive_type(buffer.bytes());
    if (inner == ArchiveType::tar) return false;
    if (!inner && !stream.problem() && place.inclusion == Inclusion::members_only) {
      search.pass_over(place, Fate::excluded, 0);
      return true;
    }
    buffer.fill(max_size, read);
    problem = buffer.size() > max_size ? InputProblem::too_large(max_size) : stream.problem();
    remarks = stream.take_remarks();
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
  for (std::size_t i = 0; i < remarks.size(); ++i)
    search.take_remark(remarks[i], place, "#header-" + std::to_string(i + 1));
  return true;
}

}  // namespace

void walk_archive(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place) {
  if (!search.open_wrapper(place, source.size())) return;
  if (!is_compressed_stream(type) || !unwrap_single_file(search, source, type, place))
    walk_members(search, source, type, place);
}

}  // namespace sigconform
