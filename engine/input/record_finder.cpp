#include "engine/input/record_finder.h"

#include <new>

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
  SiblingParameters sibling = [this] { return parameters_beside(path); };

  std::optional<InputProblem> open(const InputFile& input, OpenFile& file) const {
    switch (input.kind) {
      case InputFile::Kind::regular: return file.open(path.c_str());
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
                           .sibling = input.kind == InputFile::Kind::regular ? &sibling : nullptr};
    if (file.size() > options.limits.max_size) return search_large_file(file, place, visit);
    if (auto problem = file.read_all(buffer, options.limits.max_size)) return problem;
    return search_bytes(buffer.bytes(), place, visit);
  }

  std::optional<InputProblem> search_bytes(ByteView bytes, const InputPlace& place, const Visitor& visit) {
    Search search{options, visit, skipped, ExpansionBudget(bytes.size(), options.limits)};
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
    Search search{options, visit, skipped, ExpansionBudget(source.size(), options.limits)};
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

void RecordFinder::find_in_file(const InputFile& file, const Visitor& visit) {
  State::run(visit, [&] { return state_->search_file(file, visit); });
}

void RecordFinder::find_in_memory(ByteView bytes, const Visitor& visit) {
  State::run(visit, [&] {
    return bytes.size() > state_->options.limits.max_size
               ? state_->search_large_source(ArchiveSource(bytes), bytes, {}, visit)
               : state_->search_bytes(bytes, {}, visit);
  });
}

const SkipCounts& RecordFinder::skipped() const { return state_->skipped; }

}  // namespace sigconform
