#pragma once

#include "engine/corpus/step.h"
#include "engine/encode/signature.h"

namespace sigconform {

/// A record while its recipe's steps work on its values.
struct RecipeModel {
  SignatureRecord record;
  std::optional<std::size_t> chosen;  ///< the one representation that steps apply to, from 0
  std::optional<Bytes> event_types;
  std::optional<SignatureRecord> set_aside;  ///< the record, while steps work on its source alone
  std::string source;                        ///< pen data, if a step took it
  std::string source_path;
};

/// Builds made-up writing or a drawing, and applies the steps that work on values. It removes those from `steps`.
RecipeModel build_model(Format format, std::vector<RecipeStep>& steps);

}  // namespace sigconform
