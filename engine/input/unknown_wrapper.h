#pragma once

#include <optional>
#include <vector>

#include "engine/decode/identify.h"
#include "engine/input/problem.h"

namespace sigconform {

struct EmbeddedRecord {
  std::size_t offset = 0;
  RecordBytes content;
  Identity identity;
};

/// The records within bytes whose own structure we do not know (D17).
struct UnknownWrapper {
  std::vector<EmbeddedRecord> records;
  std::size_t unexamined_bytes = 0;
  std::optional<InputProblem> problem;  ///< a limit
};

/// The innermost values, if the bytes are one whole DER or BER sequence or string; otherwise none.
std::vector<ByteView> der_values(ByteView bytes);

/// Searches to the end of the bytes, but not within a record. It finds nothing in what bears the marks of an archive:
/// a record there is a stored member of a damaged one, which must not pass.
UnknownWrapper search_unknown_wrapper(ByteView bytes);

}  // namespace sigconform
