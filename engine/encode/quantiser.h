#pragma once

#include "engine/encode/recording.h"

namespace sigconform {

/// Turns one channel of a recording into the stored values of a format, each within one step of its real value.
///
/// The scale is `forced`, if that is set; else one that is exact, if one fits; else the finest that fits. X and Y move
/// by whole steps where they must. A raw channel gets no scale. It is multiplied to keep its decimals, and is shrunk
/// only for the compact formats. Throws RunError, naming the sample, for a value that does not fit.
StoredChannel quantise(const Recording& recording, std::size_t id, Format format, std::optional<double> forced,
                       EncodeNotes& notes);

}  // namespace sigconform
