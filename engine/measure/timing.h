#pragma once

#include <optional>
#include <vector>

#include "engine/decode/representation.h"

namespace sigconform {

/// The milliseconds from each sample's predecessor to it (0 for the first), by whichever of T and DT has a scale.
/// Nothing if neither has. The columns must have been read.
std::optional<std::vector<double>> sample_intervals(Format format, const Representation& representation);

/// Samples a second, by the median interval, so that pauses between strokes do not count. Nothing for fewer than two
/// samples, or if no time passes.
std::optional<double> sampling_rate(std::vector<double> intervals);

}  // namespace sigconform
