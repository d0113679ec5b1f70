#pragma once

#include "engine/operations/records.h"

namespace sigconform {

/// What `encode` and `repair` give.
struct MadeRecord {
  Bytes parameters;  ///< the compact formats
  Bytes record;
  std::vector<std::string> notes;  ///< what was changed or left out, and what `check` will warn of
};

/// Where a record that is made goes. With no names, it is only returned.
struct RecordFiles {
  std::string record;
  std::string parameters;  ///< empty: they go in front of the block
  bool force = false;      ///< replace files that exist

  /// Throws RunError if one of them is among `inputs`, or is in the way.
  void guard(const std::vector<std::string>& inputs) const;

  /// A compact block may have taken its parameters from the file beside it, so that is an input too.
  void guard_parameters_beside(const Input& input) const;

  /// Both files appear whole, or neither does.
  void write(const MadeRecord& made) const;
};

}  // namespace sigconform
