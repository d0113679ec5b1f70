#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// One parser, and what must hold whatever it is given. `run` throws BrokenProperty where something does not.
struct FuzzTarget {
  std::string name;
  std::function<void(ByteView)> run;
  std::function<std::vector<Bytes>()> seeds;
};

class BrokenProperty : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// Each decoder, and the input forms.
std::vector<FuzzTarget> record_targets();

/// Expressions, tables, pen data, and the other files that users write.
std::vector<FuzzTarget> text_targets();

/// The search for an encoder's mistakes, and the walk of an edited layout.
std::vector<FuzzTarget> diagnosis_targets();

/// The reader of `sigconform pipe`.
FuzzTarget pipe_target();

inline std::vector<FuzzTarget> fuzz_targets() {
  std::vector<FuzzTarget> targets = record_targets();
  for (FuzzTarget& target : text_targets()) targets.push_back(std::move(target));
  for (FuzzTarget& target : diagnosis_targets()) targets.push_back(std::move(target));
  targets.push_back(pipe_target());
  return targets;
}

}  // namespace sigconform
