#include "engine/corpus/action.h"

namespace sigconform {
namespace {

/// The lists of names follow their enumerations.
MovementOptions drawing_in(const RecipeAction& action) {
  const auto movement = static_cast<Movement>(action.choice(1, {"lines", "circle", "still"}));
  if (action.words.size() > 2) return varied_movement(movement, action.whole<std::uint64_t>(2));
  return {.movement = movement};
}

MovementFault fault_in(const RecipeAction& action) {
  return static_cast<MovementFault>(action.choice(
      1, {"none", "mirrored_x", "mirrored_y", "swapped_axes", "wrong_scale", "wrong_aspect", "missed_lift",
          "extra_lift", "skew", "retraced", "not_round", "not_closed", "lost_samples", "jitter"}));
}

bool change_hand(const RecipeAction& action, MovementOptions& drawing) {
  if (action.verb() == "seed") {
    drawing.seed = action.whole<std::uint64_t>(1);
  } else if (action.verb() == "tremor") {
    drawing.tremor = action.number(1);
  } else if (action.verb() == "overshoot") {
    drawing.overshoot = action.number(1);
  } else if (action.verb() == "clockwise") {
    drawing.clockwise = true;
  } else if (action.verb() == "no_pauses") {
    drawing.pauses = false;
  } else {
    return false;
  }
  return true;
}

bool change_pad(const RecipeAction& action, MovementOptions& drawing) {
  if (action.verb() == "fault") {
    drawing.fault = fault_in(action);
  } else if (action.verb() == "factor") {
    drawing.factor = action.number(1);
  } else if (action.verb() == "rate") {
    drawing.rate = action.number(1);
  } else if (action.verb() == "reach") {
    drawing.range = action.number(1);
  } else if (action.verb() == "no_hover") {
    drawing.hover = false;
  } else if (action.verb() == "uncalibrated") {
    drawing.calibrated = false;
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool choose_drawing(const RecipeAction& action, std::optional<MovementOptions>& drawing) {
  if (action.verb() != "drawing") return drawing && (change_hand(action, *drawing) || change_pad(action, *drawing));
  drawing = drawing_in(action);
  return true;
}

}  // namespace sigconform
