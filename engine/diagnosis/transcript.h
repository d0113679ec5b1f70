#pragma once

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "engine/codecs/codecs.h"
#include "engine/diagnosis/edit.h"
#include "engine/measure/column_stats.h"

// One reading of a record: its bytes, taken as what an encoder with some edits of the layout has written.

namespace sigconform {

/// Bit i stands for Transcript::edits[i].
using EditBits = std::uint32_t;

/// An index into Transcript::pieces. No field that can be absent comes first, so 0 means that there is none.
using PieceIndex = std::uint32_t;

/// One field, as the encoder wrote it and as it meant it.
struct Piece {
  const LayoutPart* part = nullptr;
  std::uint32_t offset = 0;
  std::uint32_t size = 0;          ///< with any padding; 0 if it was left out
  std::uint64_t value = 0;         ///< as meant. A length holds what it states, and samples their signature's index
  EditBits edits = 0;              ///< why the two differ
  PieceIndex first = 0, last = 0;  ///< of a length: the pieces that it counts, without `last`
  std::uint8_t channel = no_channel;
};

struct ReadChannel {
  PieceIndex scale = 0, minimum = 0, maximum = 0, mean = 0, deviation = 0;
  double steps_per_unit = 0;  ///< the scale as meant, which its field may not be able to hold
  std::uint8_t preamble = 0;
};

struct ReadSignature {
  std::array<ReadChannel, channel_count> channels;
  unsigned varying = 0;  ///< inclusion bits
  std::size_t count = 0;
  PieceIndex body = 0, total_time = 0, correlation = 0;
  ByteView written;                    ///< the samples as the encoder arranged them, decompressed if need be
  ByteView stream;                     ///< compressed data that a repair can keep, if the samples stay as they are
  std::optional<Container> container;  ///< nothing unless it could be decompressed
};

// How unlikely a reading is, in about bits. An edit has its own cost. A value adds some of these.
namespace surprise {
inline constexpr int slight = 3;
inline constexpr int odd = 6;     ///< an honest record can well have it
inline constexpr int absurd = 8;  ///< from here on, a reading cannot be certain
inline constexpr int fault = 13;  ///< it breaks a rule, as one damaged byte could make it do
inline constexpr int gross = 20;  ///< no single damaged byte is likely to give it
}  // namespace surprise

/// Where a kind of field first occurs, and how the reading stood there.
struct Opening {
  PieceIndex piece = 0;
  FieldSet fields = 0;
  FieldSet earlier = 0;
  int cost = 0;
  int unknowns = 0;
};

struct Transcript {
  Format format = Format::full;
  ByteView bytes;  ///< in the compact formats, the parameters and then the data block
  Edits edits;     ///< those that were given, and then those that the fields have shown
  FieldSet edited = 0;
  EditBits shown = 0;  ///< the edits that have changed something
  std::vector<Piece> pieces;
  std::vector<ReadSignature> signatures;
  std::vector<Opening> openings;
  PieceIndex block = 0;  ///< the tag of the data block

  int cost = 0;      ///< of the edits and the surprises
  int surprise = 0;  ///< the sum
  int worst = 0;     ///< the greatest one
  FieldSet blamed = 0;
  int unlisted = 0;  ///< edits that are not well known
  int faults = 0;    ///< in the headers

  bool is_whole = false;  ///< each byte has its place, and each length agrees
  bool ran_out = false;
  bool has_lost_value = false;
  std::optional<std::int64_t> excess;  ///< the bytes that there are, less those that the record says it has

  void note(int bits, FieldSet fields) {
    if (bits == 0) return;
    cost += bits;
    surprise += bits;
    worst = std::max(worst, bits);
    blamed |= fields;
  }

  /// Calls visit(edit, its bit) for each that is made to the field.
  template <typename Visit>
  void for_edits(field::Id id, std::size_t channel, Visit visit) const {
    for (std::size_t i = 0; (edited >> id & 1U) != 0 && i < edits.size(); ++i) {
      if (edits[i]->touches(id, channel)) visit(*edits[i], EditBits{1} << i);
    }
  }

  /// The bit of such an edit, or 0.
  EditBits made(Change change, field::Id id, std::size_t channel = no_channel) const {
    EditBits found = 0;
    for_edits(id, channel, [&](const Edit& edit, EditBits bit) { found |= edit.change == change ? bit : 0; });
    return found;
  }

  void mark(Piece& piece, EditBits bits) {
    piece.edits |= bits;
    shown |= bits;
  }

  /// Gives a field another meant value, and marks the edits if that changes it.
  void restate(Piece& piece, std::uint64_t value, EditBits bits) {
    if (std::exchange(piece.value, value) != value) mark(piece, bits);
  }
};

/// How an encoder lays out the bytes of one field.
struct WrittenForm {
  std::size_t size = 0;
  std::size_t padding = 0;
  EditBits resized = 0;
  EditBits reversed = 0;

  WrittenForm(const Transcript& transcript, field::Id id, std::size_t own_size, std::size_t channel);

  std::size_t room() const { return size + padding; }

  /// The number at `at` as a field of `own_size` bytes holds it. Nothing if it does not fit, or if padding is not 0.
  std::optional<std::uint64_t> read(const std::uint8_t* at, std::size_t own_size, bool is_signed) const;
};

/// What one pass over a column's meant values gives.
struct ColumnFigures {
  std::uint8_t channel = no_channel;
  ColumnStats stats;
  std::int64_t first = 0, last = 0;
  std::int64_t later_least = 0, later_greatest = 0;  ///< without the first value
  std::int64_t greatest_step = 0;
  double mean_bend = 0;  ///< how much each step differs from the one before
  bool fits = true;      ///< each value fits its field
};

/// What the readings of one record share, and the work that is left for them.
struct Workspace {
  struct Stream {
    Decompression outcome;
    Bytes output;
    std::size_t room = 0;  ///< that the output was given
  };

  Limits limits;
  std::int64_t work_left = 0;  ///< a unit is about the work of reading one field
  std::map<std::tuple<const std::uint8_t*, std::size_t, std::uint64_t>, Stream> streams;
  std::map<std::vector<std::uintptr_t>, std::vector<ColumnFigures>> figures;
  std::map<std::pair<Container, Bytes>, Bytes> compressed;
  bool has_decompressed = false;

  const Stream& decompressed(std::uint64_t algorithm, ByteView data, std::size_t most);
};

/// Walks the layout under the transcript's edits. It stops at a contradiction, or once the cost is above `limit`.
void read_fields(Transcript& transcript, int limit, Workspace& workspace);

/// The bytes that so many samples take, as the encoder arranges them.
std::size_t written_size(const Transcript& transcript, const ReadSignature& signature, std::size_t count);

/// For each column, in the order of the layout. They last as long as the workspace's figures.
const std::vector<ColumnFigures>& figures_of(const Transcript& transcript, const ReadSignature& signature,
                                             Workspace& workspace);

/// The samples as the standard arranges them, before any compression.
Bytes meant_samples(const Transcript& transcript, const ReadSignature& signature);

/// For a field that can be judged by itself.
int surprise_of(const Piece& piece);

/// Notes what is odd in the samples, and in the fields that describe them.
void weigh_content(Transcript& transcript, Workspace& workspace);

}  // namespace sigconform
