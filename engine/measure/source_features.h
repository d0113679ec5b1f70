#pragma once

#include "engine/measure/source_events.h"

namespace sigconform {

/// One overall feature of a source, as a record would store it, but unrounded. Where encoders may differ, it is the
/// figure that suits the record's.
struct SourceFeature {
  double value = 0;
  const char* samples = "";  ///< which it covers, in words
};

/// ISO/IEC 19794-11, 7.3. Nothing where the source has none.
struct SourceFeatures {
  std::optional<SourceFeature> total_time, mean_x, mean_y, mean_f, deviation_x, deviation_y, deviation_f, correlation;
};

SourceFeatures derive_source_features(const Representation& representation, const EventComparison& events);

}  // namespace sigconform
