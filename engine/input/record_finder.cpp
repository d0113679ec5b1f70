#include "engine/input/record_finder.h"

#include <new>
#include <utility>

#include "engine/base/error.h"
#include "engine/input/file_names.h"
#include "engine/input/open_file.h"
#include "engine/input/search.h"

namespace sigconform {

struct RecordFinder::State {
  InputOptions options;
  Ledger ledger;
  ReadBuffer buffer;
  std::string path;
  std::string_view part;
  const ShareOut* share_out = nullptr;
  SiblingParameters sibling = [this] { return parameters_beside(path, options); };
  std::optional<Holding> peeked;  ///< set during a peek

  std::optional<InputProblem> open(const InputFile& input, OpenFile& file) {
    switch (input.kind) {
      case InputFile::Kind::regular: return file.open_or_read(path.c_str(), buffer, options.limits.max_size);
      case InputFile::Kind::standard_input: return file.open_standard_input();
      case InputFile::Kind::named_special: return file.open_named(path.c_str());
      case InputFile::Kind::found_special: return special_file_problem(path.c_str());
      case InputFile::Kind::unreadable_folder: break;
    }
    return InputProblem::untestable("the folder cannot be read: " + system_cause(input.error_number));
  }

  std::optional<InputProblem> search_file(const InputFile& input, const Visitor& visit) {
    path.assign(*input.folder).append(input.name);
    OpenFile file;
    if (auto problem = open(input, file)) return problem;
    const InputPlace place{.inclusion = input.inclusion,
                           .sibling = input.kind == InputFile::Kind::regular ? &sibling : nullptr,
                           .is_volume = is_volume_name(path)};
    const bool is_large = file.size() > options.limits.max_size;
    if (!file.is_read()) {
      auto problem =
          is_large ? file.read_head(buffer, archive_head_size) : file.read_all(buffer, options.limits.max_size);
      if (problem) return problem;
    }
    const ArchiveSource source = is_large ? ArchiveSource(file) : ArchiveSource(buffer.bytes());
    if (options.is_as_hashed && !options.is_as_hashed(path, source.digest())) return InputProblem::not_as_hashed();
    if (auto problem = search_source(source, buffer.bytes(), place, visit)) return problem;
    return file.is_read() ? std::nullopt : file.check_unchanged();
  }

  /// Past the limit of size, only an archive is read, and `bytes` need be no more than its head.
  std::optional<InputProblem> search_source(const ArchiveSource& source, ByteView bytes, const InputPlace& place,
                                            const Visitor& visit) {
    Search search{options, visit, ledger,    ExpansionBudget(source.size(), options.limits),
                  path,    part,  share_out, peeked};
    if (source.size() <= options.limits.max_size) {
      unwrap(search, bytes, place);
    } else if (const std::optional<ArchiveType> type = archive_type(bytes)) {
      walk_archive(search, source, *type, place);
    } else {
      return InputProblem::too_large(options.limits.max_size);
    }
    peeked = search.peeked;
    if (!search.budget.exhausted()) return source.problem();
    if (peeked == Holding::nothing) peeked = Holding::unknown;
    return search.budget.problem();
  }

  template <typename Find>
  void run(const Visitor& visit, Find find) {
    std::optional<InputProblem> problem;
    try {
      problem = find();
    } catch (const std::bad_alloc&) {
      problem = InputProblem::untestable("there is not enough memory to test it");
    }
    if (!problem || peeked) return;
    ledger.enter(Fate::judged, 0);
    visit({.state = problem->state, .cause = std::move(problem->cause)});
  }
};

RecordFinder::RecordFinder(const InputOptions& options) : state_(std::make_unique<State>()) {
  state_->options = options;
}

RecordFinder::~RecordFinder() = default;

void RecordFinder::find_in_file(const InputFile& file, const Visitor& visit, const ShareOut* share_out) {
  state_->share_out = share_out;
  state_->part = file.part != nullptr ? *file.part : std::string_view();
  if (file.part == nullptr || state_->peeked) {
    state_->run(visit, [&] { return state_->search_file(file, visit); });
    return;
  }
  bool any = false;
  const Visitor visit_part = [&](const FoundRecord& found) {
    // A fault of what holds the part is reported with it.
    const bool holds_it = found.state != FoundRecord::State::record && lies_within(*file.part, found.member);
    if (!holds_it && !lies_within(found.member, *file.part)) return;
    any = true;
    visit(found);
  };
  state_->run(visit_part, [&] { return state_->search_file(file, visit_part); });
  if (!any) {
    throw RunError("there is no " + *file.part + " in " + file.path() + "; check the whole file to see what it holds");
  }
}

void RecordFinder::find_in_memory(ByteView bytes, const Visitor& visit) {
  state_->path.clear();
  state_->part = {};
  state_->share_out = nullptr;
  state_->run(visit, [&] { return state_->search_source(ArchiveSource(bytes), bytes, {}, visit); });
}

Holding RecordFinder::peek(const InputFile& file) {
  state_->peeked = Holding::nothing;
  find_in_file(file, {});
  return std::exchange(state_->peeked, std::nullopt).value_or(Holding::nothing);
}

Holding RecordFinder::peek(ByteView bytes) {
  state_->peeked = Holding::nothing;
  find_in_memory(bytes, {});
  return std::exchange(state_->peeked, std::nullopt).value_or(Holding::nothing);
}

const Ledger& RecordFinder::ledger() const { return state_->ledger; }

}  // namespace sigconform
