#pragma once

#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

// The stages of a reading that move no field. Each sets what its fields were meant to hold, and is false if they
// contradict the samples or are absurd. docs/mistakes.md states the figures by which that is judged.

namespace sigconform {

/// Needs only the layout.
bool read_dates(Trial& trial, Transcript& transcript);

/// These need the samples, and each needs the one before it.
bool read_offsets(Trial& trial, Transcript& transcript);
bool read_statistics(Trial& trial, Transcript& transcript);
bool read_scales(Trial& trial, Transcript& transcript);

}  // namespace sigconform
