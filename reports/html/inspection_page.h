#pragma once

#include <ostream>

#include "engine/result/inspection.h"

namespace sigconform {

/// The field tree beside the hex dump, and the signature drawn. The inspection must have been made `for_page`.
void write_inspection_html(const Inspection& inspection, std::ostream& out);

}  // namespace sigconform
