#pragma once

#include "engine/encode/signature.h"
#include "engine/encode/written_bytes.h"

namespace sigconform {

/// The places are named as follows, where C stands for a channel's name.
///
///   header.          identifier, version, record_length, representation_count, certification
///   representation.  length, capture.{year, month, day, hour, minute, second, millisecond}, technology, device_vendor,
///                    device_type, quality_count, quality.{score, vendor, algorithm}, inclusion, reserved,
///                    body_preamble, sample_count (Part 11: of events), algorithm, compressed_length, compressed_data,
///                    window, samples (all of their bytes), extended_length, extended_data
///   C.               preamble, scale, minimum, maximum, mean, deviation, values (Part 11: the events')
///   event.           type
///   features.        total_time, mean_x, mean_y, mean_f, deviation_x, deviation_y, deviation_f, correlation
///   block.           tag, length, body.{tag, length}, extended.{tag, length}
///   parameters.      tag, length, limits.{tag, length}, least_samples, greatest_samples, descriptions.{tag, length}
struct WrittenRecord {
  WrittenBytes record;      ///< in the compact formats, the data block
  WrittenBytes parameters;  ///< the compact formats; it also holds the inclusion field and the descriptions

  /// The parameters, if any, and then the record.
  Bytes joined() const;
};

/// Writes what the model says, whether it conforms or not, with true lengths and counts. A number that is too large
/// for its field keeps its lowest bytes.
WrittenRecord write_record(const SignatureRecord& record);

/// What the compressed format compresses (ISO/IEC 19794-7:2014, 10.3).
Bytes difference_channels(const Signature& signature);

}  // namespace sigconform
