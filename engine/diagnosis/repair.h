#pragma once

#include "engine/diagnosis/explanation.h"
#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

namespace sigconform {

/// Whether the samples change, so that compressed data must be made anew.
bool changes_samples(MistakeSet mistakes);

/// Writes the record that a whole reading found. What no mistake touched is kept byte for byte.
Explanation write_meant_record(const Transcript& transcript, const Assumptions& assumptions);

}  // namespace sigconform
