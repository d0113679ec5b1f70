#pragma once

#include "engine/encode/signature.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

enum class Movement : std::uint8_t { lines, circle, still };

/// Each spoils the movements named, and may go unseen in the others.
enum class MovementFault : std::uint8_t {
  none,
  mirrored_x,    ///< lines
  mirrored_y,    ///< lines
  swapped_axes,  ///< lines
  wrong_scale,   ///< lines, circle: both axes by `factor`
  wrong_aspect,  ///< lines, circle: Y alone by `factor`
  missed_lift,   ///< lines
  extra_lift,    ///< lines
  skew,          ///< lines, circle
  retraced,      ///< lines: the first runs far past its end, and back
  not_round,     ///< circle
  not_closed,    ///< circle
  lost_samples,  ///< circle: a quarter of it is one jump
  jitter,        ///< still
};

struct MovementOptions {
  Movement movement = Movement::lines;
  std::uint64_t seed = 1;
  double rate = 100;      ///< samples/s
  double tremor = 0.1;    ///< mm to either side; up to 0.15 stays within D12
  bool pauses = true;     ///< at both ends of each stroke, and once on the way
  bool hover = true;      ///< else the pad reports nothing in the air, and only S shows a lift
  double overshoot = 15;  ///< degrees past the circle's start
  bool clockwise = false;
  std::vector<std::size_t> channels = {channel::X, channel::Y, channel::T, channel::F, channel::S};  ///< of these, DT
  double range = 0;  ///< X and Y are declared to reach this many mm to either side; a resting pen's default is 100
  bool calibrated = true;  ///< else X and Y have no scale
  MovementFault fault = MovementFault::none;
  double factor = 1.25;
};

/// A hand, a rate from 50 to 400 samples/s and a pad that all follow from the seed. There is no fault.
MovementOptions varied_movement(Movement movement, std::uint64_t seed);

/// A made-up hand's level 3B movement (D12), as a pad with steps of 0.01 mm reports it.
PenData simulated_pen_data(const MovementOptions& options);

/// The same in the stored values of `format`. It conforms at levels 1 and 2, whatever its fault.
Signature simulated_signature(Format format, const MovementOptions& options);

}  // namespace sigconform
