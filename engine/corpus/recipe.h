#pragma once

#include "engine/corpus/corpus.h"
#include "engine/corpus/step.h"

namespace sigconform {

/// One variant of a recipe in one format, before anything is built.
struct CaseDraft {
  CorpusCase result;  ///< all but the bytes and what the steps add
  std::vector<RecipeStep> steps;
};

/// docs/corpus.md describes the form.
std::vector<CaseDraft> read_recipes(const YamlNode& root);

}  // namespace sigconform
