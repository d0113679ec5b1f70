#pragma once

#include <ostream>

#include "engine/result/inspection.h"

namespace sigconform {

void write_inspection_text(const Inspection& inspection, bool colour, std::ostream& out);

}  // namespace sigconform
