#pragma once

#include "engine/corpus/action.h"
#include "engine/corpus/corpus.h"
#include "engine/encode/writer.h"

namespace sigconform {

/// Applies the actions that work on fields, and then those that work on the whole file, and gives `result` its bytes.
/// Lengths stay as they were written. Fields are those of `representation`, from 1.
void apply_byte_actions(const std::vector<RecipeAction>& actions, WrittenRecord written, std::size_t representation,
                        CorpusCase& result);

}  // namespace sigconform
