#pragma once

#include <functional>

#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

// The first stage of a reading: where each field lies. Each function fills the transcript from the bytes that it
// points to, which *fits* if every length agrees and every byte has its place.

namespace sigconform {

/// For the formats that start with an identifier. Calls `visit` for each reading that follows from the trial. `room` is
/// only a buffer.
void read_headed_layouts(Explorer& explorer, Trial& trial, Transcript& transcript, Layout& room,
                         const std::function<void(Trial&, bool fits)>& visit);

bool read_compact_layout(Trial& trial, Transcript& transcript);

}  // namespace sigconform
