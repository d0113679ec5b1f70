#pragma once

#include "engine/base/bytes.h"

// The signs by which a peek knows a damaged record. A document may hold thousands of digests, keys and tokens, and
// none of them may be taken for a record by chance. So each test is stricter than that for a file.

namespace sigconform {

/// Whether the first bytes are nearly those of an identifier and a version: one may be wrong or lost, the terminators
/// may be missing, and their order and letter case may be any.
bool has_near_header(ByteView bytes);

/// For bytes that are no text. It also knows a record that is cut off, or has lost its header or its tag.
bool starts_like_record(ByteView bytes);

/// For bytes that start with the tag of a data block, or with a parameters object.
bool is_like_compact_record(ByteView bytes);

/// Whether the start of a record stands anywhere in the bytes, as it is or in a common encoding.
bool quotes_record(ByteView bytes);

}  // namespace sigconform
