#pragma once

#include "engine/operations/check.h"
#include "engine/operations/record_files.h"

namespace sigconform {

struct RepairRequest {
  RecordInput records;
  EvidenceRequest evidence;     ///< helps to choose between readings
  std::size_t alternative = 0;  ///< which of the record's alternatives to write, from 1; or 0
  RecordFiles files;
};

/// The record that the encoder meant, by the default suite. A record that conforms and has no mistake is given back as
/// it is. Throws RunError, with the reason, if there is no such record that conforms.
MadeRecord repair(const RepairRequest& request);

}  // namespace sigconform
