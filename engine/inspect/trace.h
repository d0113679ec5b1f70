#pragma once

#include "engine/decode/record.h"
#include "engine/result/inspection.h"

namespace sigconform {

/// One pass over the samples, keeping a few thousand points at most. `number` counts from 1.
Trace trace_of(const Representation& representation, Format format, std::uint32_t number,
               const std::vector<Finding>& findings);

}  // namespace sigconform
