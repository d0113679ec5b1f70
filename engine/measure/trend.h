#pragma once

#include "engine/decode/representation.h"

namespace sigconform {

/// How many stored steps a line fitted to a channel rises or falls from the first sample to the last. An encoder may
/// fit against time or against the sample's number, so this is the less of the two. The columns must have been read.
double remaining_trend(Format format, const Representation& representation, std::size_t id);

}  // namespace sigconform
