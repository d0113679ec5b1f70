#include "engine/measure/figures.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sigconform {

double without_noise(double figure) { return std::round(figure * 1e6) / 1e6 + 0.0; }

std::vector<double> unbiased_values(const Column& column, std::int64_t bias) {
  std::vector<double> values(column.count);
  column.for_each([&](std::size_t index, std::int64_t value) { values[index] = static_cast<double>(value - bias); });
  return values;
}

double mean_of(std::span<const double> values) {
  return values.empty() ? 0 : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double deviation_of(std::span<const double> values) {
  const double mean = mean_of(values);
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return values.empty() ? 0 : std::sqrt(squares / static_cast<double>(values.size()));
}

double median_of(std::vector<double> values) {
  if (values.empty()) return 0;
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

double extent_of(std::span<const double> values) {
  if (values.empty()) return 0;
  const auto ends = std::minmax_element(values.begin(), values.end());
  return *ends.second - *ends.first;
}

double middle_of(std::span<const double> values) {
  return values.empty() ? 0 : *std::min_element(values.begin(), values.end()) + extent_of(values) / 2;
}

double greatest_size(std::span<const double> values) {
  double greatest = 0;
  for (const double value : values) greatest = std::max(greatest, std::abs(value));
  return greatest;
}

bool are_whole(std::span<const double> values) {
  return std::all_of(values.begin(), values.end(),
                     [](double value) { return std::abs(value - std::round(value)) <= 1e-12 * std::abs(value); });
}

LineFit::LineFit(std::span<const double> x, std::span<const double> y) : intercept(mean_of(y)) {
  if (extent_of(x) == 0 || extent_of(y) == 0) return;
  const double mean_x = mean_of(x);
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    xx += (x[i] - mean_x) * (x[i] - mean_x);
    xy += (x[i] - mean_x) * (y[i] - intercept);
    yy += (y[i] - intercept) * (y[i] - intercept);
  }
  if (xx * yy < 1e-100) return;
  slope = xy / xx;
  intercept -= slope * mean_x;
  correlation = xy / std::sqrt(xx * yy);
}

std::vector<double> LineFit::residuals(std::span<const double> x, std::span<const double> y) const {
  std::vector<double> left(y.size());
  for (std::size_t i = 0; i < y.size(); ++i) left[i] = y[i] - intercept - slope * x[i];
  return left;
}

std::vector<double> moving_average(std::span<const double> values, std::size_t half) {
  std::vector<double> averages(values.size());
  double sum = 0;
  std::size_t first = 0;
  std::size_t end = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (; first + half < i; ++first) sum -= values[first];
    for (; end < values.size() && end <= i + half; ++end) sum += values[end];
    averages[i] = sum / static_cast<double>(end - first);
  }
  return averages;
}

}  // namespace sigconform
