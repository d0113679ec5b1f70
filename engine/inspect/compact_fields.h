#pragma once

#include "engine/inspect/representation_fields.h"

namespace sigconform {

std::vector<FieldNode> parameters_fields(const Parameters& parameters, Format format);

std::vector<FieldNode> data_block_fields(const Record& record, const Representation& representation,
                                         const SampleChoice& choice);

}  // namespace sigconform
