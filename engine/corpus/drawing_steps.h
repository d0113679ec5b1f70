#pragma once

#include <optional>

#include "engine/corpus/step.h"
#include "engine/encode/drawings.h"

namespace sigconform {

/// Applies `drawing`, or a step that qualifies it. False for any other step.
bool choose_drawing(const RecipeStep& step, std::optional<DrawingOptions>& drawing);

}  // namespace sigconform
