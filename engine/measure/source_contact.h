#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engine/measure/smoothing.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// Which samples an encoder smooths together.
enum class SmoothingScope : std::uint8_t {
  capture,
  signature,         ///< from the first pen-down to the last pen-up
  stroke,            ///< the samples in contact, stroke by stroke
  stroke_with_lift,  ///< and the sample of the pen-up
};

inline constexpr std::array all_smoothing_scopes{SmoothingScope::capture, SmoothingScope::signature,
                                                 SmoothingScope::stroke, SmoothingScope::stroke_with_lift};

/// One reading of where the pen touches in a source. It has at least one stroke.
struct SourceContact {
  std::vector<std::size_t> downs, ups;  ///< the samples of the pen events, in pairs
  std::vector<bool> touches;
  bool starts_in_contact = false, ends_in_contact = false;  ///< by the first reading: no pen event need lie there
  bool smoothed = false;
  const char* basis = "";  ///< what it goes by, in words

  /// That which holds the sample. What lies between or around those of the scope makes stretches too.
  Stretch stretch_at(std::size_t sample, SmoothingScope scope) const;

  /// Whether a pen event lies on one of the samples from `first` to `last`.
  bool has_pen_event(std::size_t first, std::size_t last) const;

  /// Whether a sample in the air follows each stroke but the last.
  bool shows_lifts() const;
};

/// Each way in which an encoder may read it: by F, by S or by both, with a force below one stored step counted as
/// contact or not, and by F after a moving average over 2 * half + 1 samples, if that loses no stroke. That of
/// derive_dynamics() comes first. None if the pen never touches.
std::vector<SourceContact> contact_readings(const PenData& source, std::optional<double> force_resolution,
                                            std::size_t half);

}  // namespace sigconform
