#pragma once

#include "engine/pen_data/capture.h"
#include "engine/pen_data/json_tree.h"

namespace sigconform {

/// Finds the one stroke list, list of points or object of columns in a document, at any depth, and reads it. Throws
/// NoPenTable if there is none, and RunError if there are several or one has a fault.
Capture read_json_capture(const std::string& name, const JsonTree& tree, const PenDataOptions& options);

}  // namespace sigconform
