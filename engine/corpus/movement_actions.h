#pragma once

#include <optional>

#include "engine/corpus/action.h"
#include "engine/encode/simulated_movements.h"

namespace sigconform {

/// Applies `drawing`, or an action that qualifies it. False for any other action.
bool choose_drawing(const RecipeAction& action, std::optional<MovementOptions>& drawing);

}  // namespace sigconform
