#pragma once

#include "engine/decode/representation.h"

namespace sigconform {

/// The bytes that the difference channels of so many samples take (10.3.3.2, D8).
std::size_t difference_bytes(const Channels& channels, std::size_t samples);

/// How many samples make difference channels of exactly this size. With no varying channel, any number does: `stated`.
std::optional<std::size_t> samples_in_differences(const Channels& channels, std::size_t size, std::size_t stated);

/// Decompresses the data of a representation whose header is whole, and charges that to `budget`.
Payload unpack_payload(const Representation& header, ByteView data, const Limits& limits, std::size_t& budget,
                       Bytes& output);

}  // namespace sigconform
