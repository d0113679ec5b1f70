#include "engine/corpus/drawing_steps.h"

namespace sigconform {
namespace {

/// The lists of names follow their enumerations.
DrawingOptions drawing_in(const RecipeStep& step) {
  const auto movement = static_cast<Movement>(step.choice(1, {"lines", "circle", "still"}));
  if (step.words.size() > 2) return varied_drawing(movement, step.whole<std::uint64_t>(2));
  return {.movement = movement};
}

DrawingFault fault_in(const RecipeStep& step) {
  return static_cast<DrawingFault>(
      step.choice(1, {"none", "mirrored_x", "mirrored_y", "swapped_axes", "wrong_scale", "wrong_aspect", "missed_lift",
                      "extra_lift", "skew", "retraced", "not_round", "not_closed", "lost_samples", "jitter"}));
}

bool change_hand(const RecipeStep& step, DrawingOptions& drawing) {
  if (step.verb() == "seed") {
    drawing.seed = step.whole<std::uint64_t>(1);
  } else if (step.verb() == "tremor") {
    drawing.tremor = step.number(1);
  } else if (step.verb() == "overshoot") {
    drawing.overshoot = step.number(1);
  } else if (step.verb() == "clockwise") {
    drawing.clockwise = true;
  } else if (step.verb() == "no_pauses") {
    drawing.pauses = false;
  } else {
    return false;
  }
  return true;
}

bool change_pad(const RecipeStep& step, DrawingOptions& drawing) {
  if (step.verb() == "fault") {
    drawing.fault = fault_in(step);
  } else if (step.verb() == "factor") {
    drawing.factor = step.number(1);
  } else if (step.verb() == "rate") {
    drawing.rate = step.number(1);
  } else if (step.verb() == "reach") {
    drawing.range = step.number(1);
  } else if (step.verb() == "no_hover") {
    drawing.hover = false;
  } else if (step.verb() == "uncalibrated") {
    drawing.calibrated = false;
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool choose_drawing(const RecipeStep& step, std::optional<DrawingOptions>& drawing) {
  if (step.verb() != "drawing") return drawing && (change_hand(step, *drawing) || change_pad(step, *drawing));
  drawing = drawing_in(step);
  return true;
}

}  // namespace sigconform
