#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/codecs/codecs.h"
#include "engine/decode/channels.h"
#include "engine/decode/record.h"
#include "engine/measure/dynamics.h"

namespace sigconform {

/// A channel's description and samples, as stored: a signed channel's values include 32768, or 128.
struct StoredChannel {
  std::optional<std::uint16_t> scale;  ///< the field; see scale_field()
  std::optional<std::int32_t> minimum, maximum, mean, deviation;
  bool constant = false;  ///< its values are not written
  bool detrended = false;
  bool reserved = false;
  std::vector<std::int32_t> values;  ///< in the compact formats, T counts from the previous sample

  bool operator==(const StoredChannel&) const = default;
};

/// All ones: unknown.
struct StoredTime {
  std::uint16_t year = 0xFFFF;
  std::uint8_t month = 0xFF, day = 0xFF, hour = 0xFF, minute = 0xFF, second = 0xFF;
  std::uint16_t millisecond = 0xFFFF;

  bool operator==(const StoredTime&) const = default;
};

struct StoredQuality {
  std::uint8_t score = 0;
  std::uint16_t vendor = 0, algorithm = 0;

  bool operator==(const StoredQuality&) const = default;
};

/// One representation. A format writes the members that it has fields for, and passes over the rest.
struct Signature {
  StoredTime capture;
  std::uint8_t technology = 0;
  std::uint16_t device_vendor = 0, device_type = 0;
  std::vector<StoredQuality> quality;
  std::array<std::optional<StoredChannel>, channel_count> channels;  ///< Part 11 takes only four scales from these
  std::optional<Bytes> extended;  ///< 2007 and the compact formats announce it if it is set, even empty

  Container container = Container::bzip2;  ///< compressed
  std::optional<std::uint8_t> algorithm;   ///< compressed: in place of the container's number
  std::optional<Bytes> compressed_data;    ///< compressed: in place of the compressed samples

  std::uint8_t window = 1;           ///< Part 11
  std::vector<DynamicEvent> events;  ///< Part 11
  DynamicFeatures features;          ///< Part 11

  /// The length of the longest column. A shorter one is written with zeros after its end.
  std::size_t sample_count() const;

  bool operator==(const Signature&) const = default;
};

/// A record in stored values. Nothing here need conform.
struct SignatureRecord {
  Format format = Format::full;
  std::vector<Signature> representations;  ///< the compact and 2007 formats write the first alone

  /// The compact formats. The limits object is written if `greatest_samples` is set; 2007 has no least number.
  std::uint8_t least_samples = 0;
  std::optional<std::uint64_t> greatest_samples;

  bool operator==(const SignatureRecord&) const = default;
};

/// Sets the true mean and deviation of each channel that has values, S aside.
void fill_statistics(Signature& signature);

/// Sets the Part 11 events and features from the columns X, Y, T, F and S and the window. X, Y and T must have values.
/// `contact`, if the pen data told it, takes the place of S.
void fill_dynamics(Signature& signature, std::span<const Contact> contact = {});

/// The model of a record, whether its values conform or not. Throws RunError, starting with `name`, if a part cannot be
/// read, or if the record is not laid out as its content demands.
SignatureRecord load_record(const std::string& name, const RecordBytes& input, Format format,
                            const Limits& limits = {});

}  // namespace sigconform
