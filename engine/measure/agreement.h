#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "engine/decode/representation.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// A channel that changes by fewer stored steps than this has no shape to fit or to recognise.
inline constexpr double least_telling_extent = 8;

/// How a channel's stored values relate to its column of the source.
enum class Footing : std::uint8_t {
  calibrated,    ///< a scale, and real units
  proportional,  ///< no scale, and a raw column: equal up to a positive factor
  unscaled,      ///< no scale, but real units
  raw_source,    ///< a scale, but a raw column
};

Footing footing_of(bool has_scale, bool raw_source);
inline bool is_comparable(Footing footing) {
  return footing == Footing::calibrated || footing == Footing::proportional;
}

/// One channel of the source. Time starts at 0, and T or DT is worked out from the other where it is lacking.
std::optional<PenColumn> source_column(const PenData& source, std::size_t id);
bool source_holds(const PenData& source, std::size_t id);

/// Kept within a range in which no sum of squares overflows.
std::vector<double> scaled_by(std::vector<double> values, double factor);

/// The factor that takes `source` to `stored`; 1 if that does as well or is within a step, or if no positive one is
/// plain.
double fitting_factor(const std::vector<double>& stored, const std::vector<double>& source, bool free_origin);

/// A scale field has 12 significant bits, so the scale that it stands for may be off by up to this share of itself.
double scale_rounding(const Field& scale);

/// The factor within 1 +- `rounding` that takes `expected` to within a step of `stored`. 1 if none is needed, or none
/// does.
double factor_within(double rounding, const std::vector<double>& stored, const std::vector<double>& expected,
                     bool free_origin);

/// Stored less expected values, in stored steps.
struct Agreement {
  std::vector<double> errors;  ///< with a free origin, about their median, so that a few wrong values stand out
  double worst = 0;            ///< with a free origin, about the best one
  double origin = 0;           ///< that best one
  double median = 0;           ///< that median

  static Agreement of_errors(std::vector<double> errors, bool free_origin);
  static Agreement between(std::vector<double> stored, const std::vector<double>& expected, bool free_origin);
};

Agreement closer_of(Agreement first, Agreement second);

/// Intervals, added up from the first sample, against the source's clock. In stored steps.
struct RunningTotal {
  double drift = 0;     ///< the greatest distance between the two
  double duration = 0;  ///< the source's
  double stored_duration = 0;
  double error_if_from_start = 0;  ///< the worst, if each value is the time since the first sample
  bool each_rounded = false;       ///< every interval is the source's, rounded up or down
};

/// One channel against the source, with what each usual mistake would leave of the error.
struct ChannelComparison {
  Footing footing = Footing::calibrated;
  double assumed_factor = 1;         ///< unless calibrated: what the source was multiplied by to suit the record
  double rounded_scale = 1;          ///< the true scale over the one that its field holds (D24)
  std::optional<bool> set_on_lifts;  ///< whether S is 1 on the first sample after each stroke, if that can be told
  Agreement agreement;
  double factor = 0;                  ///< the slope of the stored values over the expected ones
  double fit_error = 0;               ///< the worst error about that line
  std::optional<double> correlation;  ///< nothing if either side barely changes
  double error_if_shifted = 0;        ///< with 32768, or 128, added to each value
  double error_if_swapped = 0;        ///< with the two bytes of each value swapped
  double mean = 0, deviation = 0;     ///< of the expected values, as the record would store them

  double offset = 0;                  ///< what was added to the source's values, where the origin is free
  double span = 0;                    ///< the greatest less the least of the expected values
  bool exact = false;                 ///< rounding lost nothing
  std::optional<RunningTotal> total;  ///< where the channel holds intervals

  /// Sets `span` and `exact`. Unlike the errors, these see a difference however small a part of a step it is.
  void weigh_evidence(const std::vector<double>& stored, const std::vector<double>& expected, bool free_origin);

  void fit(const std::vector<double>& stored, const std::vector<double>& expected);

  /// `agree` takes values without their bias.
  void try_miscodings(const Column& column, std::int64_t bias,
                      const std::function<Agreement(const std::vector<double>&)>& agree);
};

}  // namespace sigconform
