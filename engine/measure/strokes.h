#pragma once

#include <vector>

#include "engine/decode/representation.h"

namespace sigconform {

/// The positions of one stroke's samples. It has at least one.
struct Stroke {
  std::vector<double> x, y;
};

/// Where the pen touched in one representation (D12). In Part 11, the events from each pen-down to its pen-up.
struct Strokes {
  bool readable = false;
  const char* obstacle = nullptr;  ///< why not, unless damage is the cause
  bool shows_contact = false;      ///< S or F has values; if neither has, all samples make one stroke
  bool calibrated = false;         ///< X and Y both have a scale: positions are in mm, and else in stored steps
  double x_step = 1, y_step = 1;   ///< one stored step, in the unit of the positions
  std::vector<Stroke> strokes;

  /// All strokes, one after the other.
  Stroke joined() const;
};

/// With no scale, a step is taken to be as long in Y as in X. Not so if just one has a scale, or in the compact
/// formats, where each may have been divided to fit a byte: Y is then stretched until the longest strokes along the two
/// axes are equally long.
Strokes find_strokes(Format format, const Representation& representation);

}  // namespace sigconform
