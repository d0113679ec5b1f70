#pragma once

#include "engine/encode/recording.h"
#include "engine/encode/writer.h"

namespace sigconform {

// What no choice of scale can fix. Each throws RunError with the place, the cause, and the option that helps.

/// The capture time, the device and the quality blocks.
void refuse_bad_details(const Signature& signature, const std::string& name);

/// Channels that the format cannot do without, time that runs backward, and samples outside their range.
void refuse_bad_recording(const Recording& recording, Format format);

/// Stored values, and their differences, that their fields cannot hold.
void refuse_bad_values(const Signature& signature, Format format, const SamplePlaces& places);

/// Counts and lengths that the format does not allow.
void refuse_bad_sizes(const SignatureRecord& record, const WrittenRecord& written, const std::string& name);

}  // namespace sigconform
