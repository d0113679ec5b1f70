#pragma once

#include <string>
#include <vector>

#include "engine/input/record_finder.h"

namespace sigconform {

struct RepairedRecord {
  Bytes parameters;  ///< the compact formats
  Bytes record;
  std::vector<std::string> notes;  ///< each thing that was changed
};

/// The record that the encoder meant, by the default suite. A record that conforms and has no mistake is given back as
/// it is. Throws RunError, with the reason, if there is no single answer.
RepairedRecord repair_record(const std::string& name, const FoundRecord& found, const Limits& limits);

}  // namespace sigconform
