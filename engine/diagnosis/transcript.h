#pragma once

#include <vector>

#include "engine/codecs/codecs.h"
#include "engine/decode/channels.h"
#include "engine/diagnosis/mistake.h"
#include "engine/measure/column_stats.h"
#include "engine/result/diagnosis.h"

namespace sigconform {

/// One field, as the encoder wrote it and as it meant it. A field that was left out has the size 0.
struct Piece {
  enum class Kind : std::uint8_t {
    number,
    bytes,       ///< kept as they are
    samples,     ///< or events, or compressed data; `value` is the index of their signature
    length,      ///< of the pieces from `first` up to `last`
    der_length,  ///< likewise
  };

  const char* name = "";
  MistakeSet causes = 0;  ///< why the two differ
  std::uint32_t offset = 0;
  std::uint32_t size = 0;
  std::uint32_t value = 0;  ///< with its bytes in the right order
  std::uint32_t meant = 0;
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  std::uint8_t meant_size = 0;
  Kind kind = Kind::number;
  std::uint8_t channel = channel_count;  ///< if it describes one
  bool corrected = false;                ///< by a guess, with no known mistake as the cause

  void correct(std::uint32_t meant_value, std::uint8_t bytes) {
    meant = meant_value;
    meant_size = bytes;
    corrected = true;
  }

  /// Replaces what an earlier reading made of the field with the mistakes of `group`.
  void restate(std::uint32_t meant_value, MistakeSet group, MistakeSet made) {
    meant = meant_value;
    causes = (causes & ~group) | (meant == value ? 0 : made);
  }
};

/// The bytes that a DER length takes after its first.
inline std::size_t der_digits(std::size_t length) {
  return length < 0x80 ? 0 : (static_cast<std::size_t>(std::bit_width(length)) + 7) / 8;
}

/// An index into Transcript::pieces. No optional field comes first, so 0 means that there is none.
using PieceIndex = std::uint32_t;

struct ReadChannel {
  std::uint8_t id = 0;
  bool constant = false;
  bool detrended = false;
  PieceIndex scale = 0, minimum = 0, maximum = 0, mean = 0, deviation = 0;

  bool is_signed() const { return all_channels[id].is_signed; }
};

/// A channel's values, once the samples are read.
struct ReadValues {
  Column column;  ///< in Transcript::samples
  ColumnStats stats;
  std::array<bool, 2> sums_overflow{};  ///< of differences: as they are, and with the offset added to the first value
};

struct ReadSignature {
  PieceIndex year = 0;  ///< the other parts of the capture time follow it
  PieceIndex algorithm = 0;
  PieceIndex body = 0;
  std::uint32_t count = 0;
  std::uint32_t first_channel = 0;  ///< in Transcript::channels, where they have the order of the samples
  std::uint32_t last_channel = 0;

  ByteView written;  ///< the samples as the encoder arranged them, decompressed if need be
  Container container = Container::bzip2;
  std::size_t samples_offset = 0;  ///< in Transcript::samples
  std::size_t samples_size = 0;
};

/// All fields of a record in order, and where the later stages of a reading find theirs.
struct Layout {
  std::size_t parameter_pieces = 0;  ///< the first pieces lie in the parameters object
  std::vector<Piece> pieces;
  std::vector<ReadChannel> channels;
  std::vector<ReadSignature> signatures;
  bool samples_read_as_objects = false;  ///< that is lawful (D5), but too rare to believe of an encoder with mistakes
  std::optional<MisfitField> misfit;     ///< where the trial's wrong size first shows

  bool has_corrections() const {
    return std::any_of(pieces.begin(), pieces.end(), [](const Piece& piece) { return piece.corrected; });
  }

  void clear() {
    parameter_pieces = 0;
    samples_read_as_objects = false;
    misfit.reset();
    pieces.clear();
    channels.clear();
    signatures.clear();
  }
};

struct KnownRoughness {
  MistakeSet arrangement = 0;
  std::size_t bits = 0;
  bool is_whole = false;  ///< else it is `bits` or more
};

/// A record as one reading understands it.
struct Transcript : Layout {
  Format format = Format::full;
  std::optional<Format> identified;  ///< what the first bytes say; set only for a guess
  ByteView parameters, record;

  std::vector<KnownRoughness> roughness;  ///< of the arrangements tried for this layout
  std::vector<ReadValues> values;         ///< for each of `channels`
  Bytes samples;                          ///< as meant, one sample after another, in the compressed format too
  bool offset_added = false;              ///< to the signed channels in `samples`
  bool scale_too_large = false;           ///< a scale that was meant does not fit its field
  Channels channels_to_measure;           ///< kept only because it is slow to make anew
};

}  // namespace sigconform
