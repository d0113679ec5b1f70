#pragma once

#include "engine/corpus/step.h"
#include "engine/encode/signature.h"

namespace sigconform {

/// The channel that a step's word names.
std::size_t channel_in(const RecipeStep& step, std::size_t index);

/// Applies a step that starts with a channel's name. Its numbers are stored steps, without a signed channel's offset.
void change_channel(const RecipeStep& step, Format format, Signature& signature);

}  // namespace sigconform
