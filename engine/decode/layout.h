#pragma once

#include "engine/decode/record.h"
#include "engine/decode/representation.h"

namespace sigconform {

/// Finds the representations of a full, compressed or Part 11 record whose general header has been read, reconciling
/// its lengths with each other and with the bytes (D5). Time is linear in the record's size, however damaged it is.
void lay_out_representations(Record& record, const Limits& limits, LayoutRoom& room);

/// The same for the one body of a 2007 full record.
void lay_out_2007(Record& record);

/// Whether a representation starts at `offset` whose length agrees with its content.
bool is_consistent_representation(ByteView bytes, Format format, std::size_t offset);

/// Where a record that is followed by other data ends, by its own structure.
struct RecordEnd {
  std::size_t offset = 0;
  std::size_t sample_size = 0;  ///< if only the number of samples says so, as in the 2007 edition
};

RecordEnd structural_end(ByteView bytes, Format format);

/// The bytes that the difference channels of so many samples take (10.3.3.2, D8).
std::size_t difference_bytes(const Channels& channels, std::size_t samples);

/// How many samples make difference channels of exactly this size. With no varying channel, any number does: `stated`.
std::optional<std::size_t> samples_in_differences(const Channels& channels, std::size_t size, std::size_t stated);

/// Decompresses the data of a representation whose header is whole, and charges that to `budget`.
Payload unpack_payload(const Representation& header, ByteView data, const Limits& limits, std::size_t& budget,
                       Bytes& output);

}  // namespace sigconform
