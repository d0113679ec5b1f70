#include "engine/input/record_finder.h"

#include <new>

#include "engine/base/error.h"
#include "engine/input/archive_walk.h"
#include "engine/input/file_names.h"
#include "engine/input/open_file.h"
#include "engine/input/unwrap.h"

namespace sigconform {

struct RecordFinder::State {
  InputOptions options;
  SkipCounts skipped;
  ReadBuffer buffer;
  std::string path;
  std::string_view part;
  const ShareOut* share_out = nullptr;
  SiblingParameters sibling = [this] { return parameters_beside(path); };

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
    if (file.size() > options.limits.max_size) return search_large_file(file, place, visit);
    if (auto problem = file.is_read() ? std::nullopt : file.read_all(buffer, options.limits.max_size)) return problem;
    return search_bytes(buffer.bytes(), place, visit);
  }

  std::optional<InputProblem> search_bytes(ByteView bytes, const InputPlace& place, const Visitor& visit) {
    Search search{options, visit, skipped, ExpansionBudget(bytes.size(), options.limits), path, part, share_out};
    unwrap(search, bytes, place);
    return search.budget.exhausted() ? std::optional(search.budget.problem()) : std::nullopt;
  }

  std::optional<InputProblem> search_large_file(const OpenFile& file, const InputPlace& place, const Visitor& visit) {
    if (auto problem = file.read_head(buffer, archive_head_size)) return problem;
    return search_large_source(ArchiveSource(file), buffer.bytes(), place, visit);
  }

  std::optional<InputProblem> search_large_source(const ArchiveSource& source, ByteView head, const InputPlace& place,
                                                  const Visitor& visit) {
    const std::optional<ArchiveType> kind = archive_type(head);
    if (!kind) return InputProblem::too_large(options.limits.max_size);
    Search search{options, visit, skipped, ExpansionBudget(source.size(), options.limits), path, part, share_out};
    walk_archive(search, source, *kind, place);
    return search.budget.exhausted() ? std::optional(search.budget.problem()) : source.problem();
  }

  template <typename Find>
  static void run(const Visitor& visit, Find find) {
    std::optional<InputProblem> problem;
    try {
      problem = find();
    } catch (const std::bad_alloc&) {
      problem = InputProblem::untestable("there is not enough memory to test it");
    }
    if (problem) visit({.state = problem->state, .cause = std::move(problem->cause)});
  }
};

RecordFinder::RecordFinder(const InputOptions& options) : state_(std::make_unique<State>()) {
  state_->options = options;
}

RecordFinder::~RecordFinder() = default;

void RecordFinder::find_in_file(const InputFile& file, const Visitor& visit, const ShareOut* share_out) {
  state_->share_out = share_out;
  state_->part = file.part != nullptr ? *file.part : std::string_view();
  if (file.part == nullptr) {
    State::run(visit, [&] { return state_->search_file(file, visit); });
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
  State::run(visit_part, [&] { return state_->search_file(file, visit_part); });
  if (!any) {
    throw RunError("there is no " + *file.part + " in " + file.path() + "; check the whole file to see what it holds");
  }
}

void RecordFinder::find_in_memory(ByteView bytes, const Visitor& visit) {
  state_->path = "(memory)";
  state_->part = {};
  state_->share_out = nullptr;
  State::run(visit, [&] {
    return bytes.size() > state_->options.limits.max_size
               ? state_->search_large_source(ArchiveSource(bytes), bytes, {}, visit)
               : state_->search_bytes(bytes, {}, visit);
  });
}

const SkipCounts& RecordFinder::skipped() const { return state_->skipped; }

}  // namespace sigconform
