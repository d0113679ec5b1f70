#pragma once

#include "engine/corpus/action.h"
#include "engine/corpus/corpus.h"

namespace sigconform {

/// One variant of a recipe in one format, before anything is built.
struct CaseDraft {
  CorpusCase result;  ///< all but the bytes and what the actions add
  std::vector<RecipeAction> actions;
};

/// docs/corpus.md describes the form.
std::vector<CaseDraft> read_recipes(const YamlNode& root);

}  // namespace sigconform
