#pragma once

#include "engine/measure/agreement.h"

namespace sigconform {

// A time series against its source (D13).

/// The source must hold the channel, and the record as many values of it as the source has rows. For S, the source
/// needs its `contact`.
ChannelComparison compare_channel(Format format, const Representation& representation, std::size_t id,
                                  const PenData& source);

/// The source's column that is most like a channel, the channel's own aside.
struct Likeness {
  std::size_t id = 0;
  double error = 0;  ///< the worst, in stored steps
};

/// The record must have as many values as the source has rows. Nothing if they barely change.
std::optional<Likeness> likest_other_column(Format format, const Representation& representation, std::size_t id,
                                            const PenData& source);

/// The source's values of a channel that the record calls constant.
struct ConstantComparison {
  double mean = 0;
  double farthest = 0;  ///< from the record's value
  double jitter = 0;    ///< of a clock that keeps to an even pace, which is then the mean: the farthest that it strays
};

/// The source must hold the channel. Nothing for the DT of a single sample.
std::optional<ConstantComparison> compare_constant(double value, std::size_t id, const PenData& source);

}  // namespace sigconform
