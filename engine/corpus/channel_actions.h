#pragma once

#include "engine/corpus/action.h"
#include "engine/encode/signature.h"

namespace sigconform {

/// The channel that an action's word names.
std::size_t channel_in(const RecipeAction& action, std::size_t index);

/// Applies an action that starts with a channel's name. Its numbers are stored steps, without a signed channel's
/// offset.
void change_channel(const RecipeAction& action, Format format, Signature& signature);

}  // namespace sigconform
