#pragma once

#include "engine/encode/recording.h"
#include "engine/encode/writer.h"

namespace sigconform {

struct Conversion {
  SignatureRecord record;
  WrittenRecord written;
  EncodeNotes notes;
};

// Both give a conforming record, or throw RunError with the place and the cause.

Conversion convert_pen_data(PenData data, const EncodeSettings& settings);

/// Stored values are kept as they are within one format, and between full and compressed, unless the settings say
/// otherwise. A processed record's events are copied unseen. `name` is for messages.
Conversion convert_record(const std::string& name, SignatureRecord input, const EncodeSettings& settings);

}  // namespace sigconform
