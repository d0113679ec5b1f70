#pragma once

#include "engine/input/document_blocks.h"
#include "engine/input/search.h"
#include "engine/input/unknown_wrapper.h"

// Each of these unwraps the parts of one wrapper, counts what it passes over, and reports the wrapper's own faults.

namespace sigconform {

void walk_cbeff(Search& search, ByteView bytes, const InputPlace& place);

/// `kind` is "XML" or "JSON".
void walk_document(Search& search, std::string_view kind, const DocumentContent& content, ByteView bytes,
                   const InputPlace& place);

void walk_unknown_wrapper(Search& search, const UnknownWrapper& wrapper, const InputPlace& place);

}  // namespace sigconform
