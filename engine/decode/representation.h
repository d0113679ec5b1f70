#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/codecs/codecs.h"
#include "engine/decode/channels.h"
#include "engine/decode/column.h"
#include "engine/decode/field.h"

namespace sigconform {

struct CaptureTime {
  Field year, month, day, hour, minute, second, millisecond;
};

struct QualityBlock {
  Field score, vendor, algorithm;
};

/// In the compact formats, the description's offsets are those of the parameters object. Part 11 has the channels X,
/// Y, T and F, with no preamble, and its events' values as their columns; a scale of 0 there means none.
struct Channel {
  Presence included = Presence::absent;
  Field preamble, scale, minimum, maximum, mean, deviation;
  Column values;  ///< absent for a constant channel. In the compact formats T counts from the previous sample

  bool has(preamble::Bit bit) const { return preamble.is_read() && (preamble.value & bit) != 0; }
};

using Channels = std::array<Channel, channel_count>;

struct OverallFeatures {
  Field total_time, mean_x, mean_y, mean_f, deviation_x, deviation_y, deviation_f, correlation;
};

/// What the bytes hold, beside what the length fields say (D5). Nothing where it could not be told.
struct Found {
  std::optional<std::size_t> bytes;
  std::optional<double> samples;  ///< or events; not whole where the bytes end within one
  std::optional<std::size_t> compressed_bytes;
  std::optional<std::size_t> extended_bytes;
};

/// The compressed data of one representation.
struct Payload {
  Decompression stream;
  std::size_t size = 0;           ///< decompressed
  std::size_t expected_size = 0;  ///< by the header
  std::size_t spare_bytes = 0;    ///< in the compressed data, after the end of its stream
  bool whole_samples = false;     ///< it is the difference channels of some number of samples
};

/// One signature, in any format. What a format lacks is absent. The compact and 2007 formats hold exactly one.
struct Representation {
  Field length;
  CaptureTime capture;
  Field technology, device_vendor, device_type, quality_count;
  std::vector<QualityBlock> quality;
  Field inclusion;
  Channels channels;
  Field reserved, body_preamble;                        ///< 2007
  Field sample_count;                                   ///< Part 11: the number of events
  Field algorithm, compressed_length, compressed_data;  ///< compressed
  std::optional<Payload> payload;                       ///< compressed, if the data is all there
  Field window;                                         ///< Part 11
  Column event_types;                                   ///< Part 11
  OverallFeatures features;                             ///< Part 11
  Field samples;                                        ///< the bytes of all samples or events; not when compressed
  Field extended_length, extended_data;

  Found found;
  std::size_t offset = 0;
  std::size_t header_size = 0;  ///< 0 unless the header is whole
  std::size_t sample_size = 0;  ///< the bytes of one sample or event, by the descriptions
  bool wide_state = false;      ///< the lengths agree only if S takes 2 bytes, and the columns are read so
  bool missing = false;         ///< it lies wholly beyond the end of a cut-off record
  std::string obstacle;         ///< why its unreadable fields are so

  /// Stored steps per common unit (channels.h); nothing for an uncalibrated channel.
  std::optional<double> resolution(Format format, std::size_t id) const {
    const Field& scale = channels[id].scale;
    if (!scale.is_read() || (format == Format::processed && scale.value == 0)) return std::nullopt;
    return scale_value(scale.value) / format_unit(format, id);
  }
};

}  // namespace sigconform
