#pragma once

#include <cstddef>
#include <span>

#include "engine/decode/representation.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// The rows of a source that one representation was made from (D24). All comparisons go against these.
struct SourceRows {
  PenData data;                                     ///< a time series' always has `contact`, if the source shows it
  std::size_t capture_first = 0, capture_rows = 0;  ///< the capture within the source, which may hold several
  std::size_t left_before = 0, left_after = 0;      ///< rows of the capture that the record leaves out at its ends
  std::size_t stride = 1;                           ///< it keeps every nth
  bool state_from_force = false;                    ///< the source has no S, so F stands in
};

/// `counts` has the number of samples of each representation that shares the source, and `index` is this one's place
/// there. If no honest choice of rows gives the record's samples, it is the whole capture.
SourceRows match_source_rows(Format format, const Representation& representation, const PenData& source,
                             std::span<const std::size_t> counts, std::size_t index);

}  // namespace sigconform
