#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/decode/column.h"

namespace sigconform {

/// Rounded to millionths, so that floating point cannot push a figure past a limit that it lies on.
double without_noise(double figure);

/// A column's stored values less `bias`.
std::vector<double> unbiased_values(const Column& column, std::int64_t bias);

// These give 0 for no values.
double mean_of(std::span<const double> values);
double deviation_of(std::span<const double> values);  ///< divided by N
double median_of(std::vector<double> values);
double extent_of(std::span<const double> values);  ///< the greatest less the least
double middle_of(std::span<const double> values);  ///< halfway between those two
double greatest_size(std::span<const double> values);

/// Whether each is a whole number, errors of floating point aside.
bool are_whole(std::span<const double> values);

/// The least-squares line through pairs of values.
struct LineFit {
  double slope = 0;
  double intercept = 0;
  std::optional<double> correlation;  ///< nothing if either side never changes

  LineFit(std::span<const double> x, std::span<const double> y);
  std::vector<double> residuals(std::span<const double> x, std::span<const double> y) const;
};

/// The centred moving average over 2 * half + 1 values; near the ends, over those that there are.
std::vector<double> moving_average(std::span<const double> values, std::size_t half);

}  // namespace sigconform
