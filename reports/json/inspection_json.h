#pragma once

#include <ostream>

#include "engine/result/inspection.h"

namespace sigconform {

void write_inspection_json(const Inspection& inspection, std::ostream& out);

}  // namespace sigconform
