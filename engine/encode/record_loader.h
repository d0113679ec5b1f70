#pragma once

#include "engine/decode/record.h"
#include "engine/encode/signature.h"

namespace sigconform {

/// The model of a record, whether its values conform or not. Throws RunError, starting with `name`, if a part cannot be
/// read, or if the record is not laid out as its content demands.
SignatureRecord load_record(const std::string& name, const RecordBytes& input, Format format,
                            const Limits& limits = {});

}  // namespace sigconform
