#pragma once

#include "engine/measure/strokes.h"

namespace sigconform {

// Lengths are in the unit of the strokes, and angles in degrees.

/// A stroke that should run along one axis.
struct LineShape {
  double advance = 0;    ///< end less start, along the axis
  double drift = 0;      ///< the same across it
  double length = 0;     ///< from start to end
  double direction = 0;  ///< anticlockwise from the X axis, -180 to 180
  double band = 0;       ///< the extent across the axis
  double bend = 0;       ///< the extent across the line from start to end
  double retrace = 0;    ///< the farthest that it falls back along the axis
};

LineShape measure_line(const Stroke& stroke, bool upright);

/// Whether a trace of the two lines shows a mirrored or a swapped axis, which no unsteady hand explains (D24). A stray
/// dot or an extra lift does not hide that.
bool shows_wrong_axes(const Strokes& drawing);

/// Strokes that should make a circle. Each part of the way round counts alike, however long the pen stayed there.
struct CircleShape {
  double width = 0, height = 0;       ///< of the bounding box
  double slant = 0;                   ///< by how much the extents along the two diagonals differ
  double centre_x = 0, centre_y = 0;  ///< of the fitted circle
  double diameter = 0;                ///< of the fitted circle
  double scatter = 0;                 ///< the RMS distance from it
  double wobble = 0;                  ///< the part of `scatter` that no oval explains
  double farthest = 0;                ///< the greatest distance from it
  double open_arc = 0;                ///< what no stroke sweeps
  double widest_step = 0;             ///< the greatest angle from one sample of a stroke to the next
};

/// There must be a stroke.
CircleShape measure_circle(const Strokes& drawing);

}  // namespace sigconform
