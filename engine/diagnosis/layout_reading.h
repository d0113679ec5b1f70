#pragma once

#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

// The first stage of a reading: where each field lies. Each function fills the transcript from the bytes that it
// points to, and is true if every length agrees and every byte has its place.

namespace sigconform {

/// The formats that start with an identifier.
bool read_headed_layout(Trial& trial, Transcript& transcript);

bool read_compact_layout(Trial& trial, Transcript& transcript);

}  // namespace sigconform
