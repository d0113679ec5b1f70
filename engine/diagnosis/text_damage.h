#pragma once

#include "engine/diagnosis/explanation.h"
#include "engine/diagnosis/trial.h"

namespace sigconform {

/// What happens to a record that is written as text. A reading undoes it before anything else.
class TextDamage {
 public:
  /// The bytes without the damage that the trial assumes. They last until the next call.
  ByteView undo(Trial& trial, ByteView bytes);

  /// Adds the symptoms of the damage, and moves the others to where they lie in the damaged bytes. `start` is where the
  /// record follows its parameters in the undamaged ones.
  void describe(Explanation& explanation, std::size_t start) const;

 private:
  std::size_t damaged_size(std::size_t from, std::size_t to, MistakeSet mistakes) const;

  Bytes single_bytes_;
  Bytes without_returns_;
  ByteView undone_;
  ByteView line_break_;
};

}  // namespace sigconform
