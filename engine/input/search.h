#pragma once

#include <functional>
#include <optional>
#include <string>

#include "engine/base/debug_log.h"
#include "engine/input/archive_source.h"
#include "engine/input/parameters_file.h"

namespace sigconform {

/// Fetches the .params file beside a block, which is done only for a block that needs it.
using SiblingParameters = std::function<std::optional<ParametersFile>()>;

/// Where some bytes lie within a file, and what the layers around them said.
struct InputPlace {
  std::string member;
  std::size_t depth = 0;
  Inclusion inclusion = Inclusion::named;
  const SiblingParameters* sibling = nullptr;
  std::optional<ByteView> header_parameters;
  Wrapping wrapping;
  std::string_view decoded_from;  ///< "base64", "gzip", ...: the layer just outside, unless the member's name tells
  bool is_volume = false;         ///< by its name, one piece of a split archive, so that damage proves nothing
  bool is_attachment = false;     ///< within a document's value that need not be a record

  InputPlace inside(std::string_view layer) const {
    InputPlace inner = *this;
    ++inner.depth;
    inner.decoded_from = layer;
    return inner;
  }
};

/// Whether a member's name is `outer`, or that of something within it.
inline bool lies_within(std::string_view member, std::string_view outer) {
  return member.starts_with(outer) && (member.size() == outer.size() ||
                                       std::string_view("!#/").find(member[outer.size()]) != std::string_view::npos);
}

/// The search for the records of one file.
struct Search {
  const InputOptions& options;
  const RecordFinder::Visitor& visit;
  SkipCounts& skipped;
  ExpansionBudget budget;
  std::string_view file;                              ///< for the log
  std::string_view part;                              ///< the one member that is asked for; empty for all
  const RecordFinder::ShareOut* share_out = nullptr;  ///< null if no other thread may help
  std::uint64_t answers = 0;

  void answer(const FoundRecord& found) {
    ++answers;
    visit(found);
  }

  /// Once the budget is spent, what fails for that reason is not reported again: the file's limit is, once.
  void report(const InputPlace& place, const InputProblem& problem, ByteView bytes = {}) {
    if (budget.exhausted()) return;
    const InputProblem told =
        place.is_volume && problem.state == FoundRecord::State::no_record ? InputProblem::volume() : problem;
    log(place, [&] { return "no record can be taken from it: " + told.cause; });
    answer({.state = told.state, .member = place.member, .content = {bytes}, .cause = told.cause});
  }

  /// For bytes that are something else than a record. That is a fault unless they are an attachment.
  void report_foreign(const InputPlace& place, const InputProblem& problem, ByteView bytes) {
    if (!place.is_attachment) {
      report(place, problem, bytes);
      return;
    }
    log(place, [&] { return "not examined: " + problem.cause; });
    skipped.bytes.in_known_wrappers += bytes.size();
  }

  /// False, with a report, at the limit of nesting.
  bool may_go_deeper(const InputPlace& place) {
    if (place.depth < options.limits.max_nesting) return true;
    report(place, InputProblem::too_deep(options.limits));
    return false;
  }

  template <typename Text>
  void log(const InputPlace& place, Text text) const {
    log_debug([&] { return std::string(file) + place.member + ": " + text(); });
  }
};

}  // namespace sigconform
