#pragma once

#include "engine/corpus/action.h"
#include "engine/encode/signature.h"

namespace sigconform {

/// A record while its recipe's actions work on its values.
struct RecipeModel {
  SignatureRecord record;
  std::optional<std::size_t> chosen;  ///< the one representation that actions apply to, from 0
  std::optional<Bytes> event_types;
  std::optional<SignatureRecord> set_aside;  ///< the record, while actions work on its source alone
  std::string source;                        ///< pen data, if an action took it
  std::string source_path;
};

/// Builds made-up writing or a drawing, and applies the actions that work on values. It removes those from `actions`.
RecipeModel build_model(Format format, std::vector<RecipeAction>& actions);

}  // namespace sigconform
