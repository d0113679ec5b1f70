#pragma once

#include <ostream>

namespace sigconform {

/// In mm.
struct SheetSizes {
  double line_length = 0;
  double circle_diameter = 0;
};

/// The movements of level 3B as an SVG page, true to size, that fits A4 and Letter paper. Throws RunError for a size
/// that does not fit.
void write_sheet(const SheetSizes& sizes, std::ostream& out);

}  // namespace sigconform
