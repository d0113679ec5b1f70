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

/// Turns one channel of a recording into the stored values of a format, each within one step of its real value.
///
/// The scale is `forced`, if that is set; else one that is exact, if one fits; else the finest that fits. X and Y move
/// by whole steps where they must. A raw channel gets no scale. It is multiplied to keep its decimals, and is shrunk
/// only for the compact formats. Throws RunError, naming the sample, for a value that does not fit.
StoredChannel quantise(const Recording& recording, std::size_t id, Format format, std::optional<double> forced,
                       EncodeNotes& notes);

/// Makes each stated mean and deviation true, and says which it corrected. One that D6 accepts stays as it is, so that
/// a conforming record keeps its bytes.
void correct_statistics(SignatureRecord& record, EncodeNotes& notes);

}  // namespace sigconform
