#pragma once

#include <functional>
#include <optional>
#include <string>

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

  InputPlace inside(std::string_view layer) const {
    InputPlace inner = *this;
    ++inner.depth;
    inner.decoded_from = layer;
    return inner;
  }
};

/// The search for the records of one file.
struct Search {
  const InputOptions& options;
  const RecordFinder::Visitor& visit;
  SkipCounts& skipped;
  ExpansionBudget budget;

  /// Once the budget is spent, what fails for that reason is not reported again: the file's limit is, once.
  void report(const InputPlace& place, const InputProblem& problem, ByteView bytes = {}) const {
    if (budget.exhausted()) return;
    visit({.state = problem.state, .member = place.member, .content = {bytes}, .cause = problem.cause});
  }
};

}  // namespace sigconform
