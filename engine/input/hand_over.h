#pragma once

#include "engine/decode/identify.h"
#include "engine/input/search.h"

namespace sigconform {

/// The bytes, with the parameters that the user or the layers around them give.
RecordBytes with_known_parameters(const Search& search, ByteView bytes, const InputPlace& place);

/// Visits one record, once its format and its parameters are settled. `why` tells the log how it was known for one.
void hand_over(Search& search, RecordBytes content, Identity identity, const InputPlace& place, std::string_view why);

}  // namespace sigconform
