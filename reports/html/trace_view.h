#pragma once

#include "engine/result/inspection.h"
#include "reports/html/markup.h"

namespace sigconform {

/// The signature with Y upward, and each channel over time. A finding is marked with its number in `findings`, from 1.
void add_trace_view(Element parent, const Trace& trace, const std::vector<Finding>& findings);

}  // namespace sigconform
