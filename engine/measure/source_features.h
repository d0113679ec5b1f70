#pragma once

#include "engine/measure/source_events.h"

namespace sigconform {

/// The overall features of a source (ISO/IEC 19794-11, 7.3), as a record would store them, but unrounded. Where
/// encoders may differ, each is the figure that is nearest to the record's. Nothing where the source has none.
struct SourceFeatures {
  std::optional<double> total_time, mean_x, mean_y, mean_f, deviation_x, deviation_y, deviation_f, correlation;
};

SourceFeatures derive_source_features(const Representation& representation, const EventComparison& events);

}  // namespace sigconform
