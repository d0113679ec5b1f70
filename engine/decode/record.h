#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/limits.h"
#include "engine/decode/format.h"
#include "engine/decode/representation.h"
#include "engine/decode/tlv.h"

namespace sigconform {

struct GeneralHeader {
  Field identifier, version;
  Field record_length, representation_count, certification;  ///< not in 2007
};

/// A TLV object, with the content that its parent really leaves for it (D5).
struct TlvObject : TlvHeader {
  Field content;
};

/// A compact data block. Where the samples are its whole content, `body` and `extended` are absent.
struct DataBlock {
  TlvObject outer, body, extended;
  Presence extension = Presence::absent;
  bool samples_read_as_objects = false;  ///< a plain body could also be the objects 81 and 82

  const Field& samples() const { return body.tag.presence == Presence::absent ? outer.content : body.content; }
};

/// The parameters object of the compact formats. Its offsets count from its own first byte.
struct Parameters {
  ByteView bytes;
  TlvObject outer;
  std::vector<TlvObject> members;  ///< in order, whatever their tags
  Field descriptions;              ///< the content of the member that holds them
  Field inclusion;
  Channels channels;
  std::optional<std::size_t> described_bytes;  ///< what the descriptions take; nothing if they overrun their member
  Field limits;                                ///< the content of the member that holds the next two
  Field least_samples, greatest_samples;

  /// Descriptions that do not fill their member are misaligned somewhere, so that none can be trusted.
  bool describes_channels() const { return described_bytes == descriptions.size; }
};

/// Where the parts of a representation lie, once its lengths are reconciled with the bytes (D5).
struct Extent {
  std::size_t start = 0;
  std::size_t end = 0;
  std::optional<std::size_t> body_size;  ///< of the samples, events or compressed data; nothing if their end is lost
  std::optional<std::uint8_t> quality_blocks;  ///< if the header states another number
  bool wide_state = false;
  bool missing = false;
};

/// A record's structure. It points into the input. Representations are read one at a time, by RepresentationReader,
/// so that memory does not grow with their number.
struct Record {
  Format format = Format::full;
  ByteView bytes;
  GeneralHeader header;
  DataBlock block;
  std::optional<Parameters> parameters;
  std::vector<Extent> extents;  ///< never empty: a `missing` one stands for all that a cut-off record lacks
  std::size_t representations_found = 0;
  std::size_t trailing_bytes = 0;  ///< after the last representation
  bool cut_off = false;
  bool end_in_doubt = false;
};

/// The bytes of one record, as engine/input hands them over.
struct RecordBytes {
  ByteView bytes;                      ///< a compact block may have its parameters object in front of it
  std::optional<ByteView> parameters;  ///< from elsewhere
  bool parameters_forced = false;      ///< they were named by the user, and count before any in `bytes`
  bool end_in_doubt = false;           ///< nothing states its length, and what follows it could be more samples
};

/// Where the decoder reads headers while it looks for the representations. They are slow to make for each record.
struct LayoutRoom {
  Format format = Format::full;
  Representation header, probe;
};

/// Only the end of the bytes stops it; values are not judged here. `format` comes from identify() or from the user.
Record decode_record(const RecordBytes& input, Format format, const Limits& limits);
Record decode_record(const RecordBytes& input, Format format, const Limits& limits, LayoutRoom& room);

/// Reads a record's representations. The record's limit on decompressed bytes is spent across one reader's calls.
class RepresentationReader {
 public:
  /// Keeps its buffers from one record to the next.
  void open(const Record& record, const Limits& limits);

  /// For an index into Record::extents. The result, and its columns, last until the next call.
  const Representation& read(std::size_t index);

 private:
  void read_compact();
  void read_body(const Extent& extent);
  void read_samples(const Extent& extent, std::size_t offset);
  void read_compressed(const Extent& extent, std::size_t offset);

  const Record* record_ = nullptr;
  Format format_ = Format::full;
  Limits limits_;
  std::size_t budget_ = 0;
  Representation representation_;
  Bytes decompressed_;
};

}  // namespace sigconform
