#include "engine/measure/agreement.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/measure/figures.h"

namespace sigconform {

Footing footing_of(bool has_scale, bool raw_source) {
  if (has_scale) return raw_source ? Footing::raw_source : Footing::calibrated;
  return raw_source ? Footing::proportional : Footing::unscaled;
}

bool source_holds(const PenData& source, std::size_t id) {
  if (id == channel::T || id == channel::DT) return source.columns[channel::T] || source.columns[channel::DT];
  return source.columns[id].has_value();
}

std::optional<PenColumn> source_column(const PenData& source, std::size_t id) {
  if (!source_holds(source, id)) return std::nullopt;
  const bool stands_in = !source.columns[id];
  const std::size_t other_time = id == channel::T ? channel::DT : channel::T;
  PenColumn column = *source.columns[stands_in ? other_time : id];
  std::vector<double>& values = column.values;
  values = scaled_by(std::move(values), 1);
  if (stands_in && id == channel::T) std::partial_sum(values.begin(), values.end(), values.begin());
  if (stands_in || id == channel::T) {
    const double start = values.front();
    for (double& time : values) time -= start;
  }
  if (stands_in && id == channel::DT) std::adjacent_difference(values.begin(), values.end(), values.begin());
  return column;
}

std::vector<double> scaled_by(std::vector<double> values, double factor) {
  for (double& value : values) value = std::clamp(value * factor, -1e30, 1e30);
  return values;
}

double fitting_factor(const std::vector<double>& stored, const std::vector<double>& source, bool free_origin) {
  const double squares = std::inner_product(source.begin(), source.end(), source.begin(), 1e-100);
  const double factor = free_origin ? LineFit(source, stored).slope
                                    : std::inner_product(source.begin(), source.end(), stored.begin(), 0.0) / squares;
  if (factor * (free_origin ? extent_of(source) : greatest_size(source)) < least_telling_extent) return 1;
  const double plain = Agreement::between(stored, source, free_origin).worst;
  const auto error_with = [&](double tried) {
    return Agreement::between(stored, scaled_by(source, tried), free_origin).worst;
  };
  if (plain <= 1) return 1;
  // A power of ten keeps decimals, and is more exact than any fit.
  const double round_factor = std::pow(10, std::round(std::log10(factor)));
  if (error_with(round_factor) <= 1) return round_factor;
  return error_with(factor) < plain ? factor : 1;
}

double scale_rounding(const Field& scale) { return 0.5 / static_cast<double>(2048U + (scale.value & 0x7FFU)); }

double factor_within(double rounding, const std::vector<double>& stored, const std::vector<double>& expected,
                     bool free_origin) {
  const auto error_with = [&](double factor) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (std::size_t i = 0; i < stored.size(); ++i) {
      low = std::min(low, stored[i] - factor * expected[i]);
      high = std::max(high, stored[i] - factor * expected[i]);
    }
    return without_noise(free_origin ? (high - low) / 2 : std::max(high, -low));
  };
  const double plain = error_with(1);
  if (plain <= 1 || plain > 1 + rounding * greatest_size(expected)) return 1;
  // The error has one minimum, so a third of the range can be dropped each time.
  double low = 1 - rounding;
  double high = 1 + rounding;
  while (high - low > 1e-9) {
    const double third = (high - low) / 3;
    if (error_with(low + third) < error_with(high - third)) {
      high -= third;
    } else {
      low += third;
    }
  }
  return error_with(low) <= 1 ? low : 1;
}

Agreement Agreement::of_errors(std::vector<double> errors, bool free_origin) {
  Agreement agreement{.worst = without_noise(free_origin ? extent_of(errors) / 2 : greatest_size(errors))};
  if (free_origin && !errors.empty()) {
    agreement.origin = middle_of(errors);
    agreement.median = median_of(errors);
  }
  for (double& error : errors) error = without_noise(error - agreement.median);
  agreement.errors = std::move(errors);
  return agreement;
}

Agreement Agreement::between(std::vector<double> stored, const std::vector<double>& expected, bool free_origin) {
  for (std::size_t i = 0; i < stored.size(); ++i) stored[i] -= expected[i];
  return of_errors(std::move(stored), free_origin);
}

Agreement closer_of(Agreement first, Agreement second) {
  return second.worst < first.worst ? std::move(second) : std::move(first);
}

void ChannelComparison::weigh_evidence(const std::vector<double>& stored, const std::vector<double>& expected,
                                       bool free_origin) {
  const auto size_of = free_origin ? extent_of : greatest_size;
  std::vector<double> errors = stored;
  for (std::size_t i = 0; i < errors.size(); ++i) {
    errors[i] = free_origin ? (stored[i] - stored[0]) - (expected[i] - expected[0]) : stored[i] - expected[i];
  }
  span = without_noise(extent_of(expected));
  exact = size_of(errors) <= 1e-9 * size_of(expected);
}

void ChannelComparison::fit(const std::vector<double>& stored, const std::vector<double>& expected) {
  const LineFit line(expected, stored);
  factor = line.slope;
  fit_error = without_noise(greatest_size(line.residuals(expected, stored)));
  if (extent_of(stored) >= least_telling_extent) correlation = line.correlation;
}

void ChannelComparison::try_miscodings(const Column& column, std::int64_t bias,
                                       const std::function<Agreement(const std::vector<double>&)>& agree) {
  const auto error_if = [&](auto recode) {
    std::vector<double> values(column.count);
    column.for_each([&](std::size_t i, std::int64_t value) { values[i] = static_cast<double>(recode(value) - bias); });
    return agree(values).worst;
  };
  const bool wide = column.width == 2;
  error_if_shifted = error_if([&](std::int64_t value) { return value ^ (wide ? 0x8000 : 0x80); });
  error_if_swapped =
      error_if([&](std::int64_t value) { return wide ? (value & 0xFF) << 8 | (value >> 8 & 0xFF) : value; });
}

}  // namespace sigconform
