#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/probes/probe.h"

namespace sigconform {

/// Proposes ever smaller forms of a probe, each with a stretch of its representations, channels, samples, quality
/// blocks or extended data taken out. Long stretches come first.
class Shrinker {
 public:
  explicit Shrinker(const ProgramProbe& probe);

  /// Nothing once no more can be taken out. A proposal need not conform.
  std::optional<ProgramProbe> propose();
  /// Later proposals are smaller than the last one.
  void keep_proposal();

 private:
  /// Only one of the two is filled.
  struct Model {
    SignatureRecord record;
    SampleTable pen;
  };

  std::size_t size() const;
  Model without(std::size_t from) const;
  void plan_stretches(std::size_t length);

  ProgramProbe label_;  ///< without its input
  Model model_;
  Model proposed_;
  std::size_t part_ = 0;
  std::size_t length_ = 0;
  std::vector<std::size_t> starts_;  ///< of the stretches of that length that are still to try, the next one last
};

}  // namespace sigconform
