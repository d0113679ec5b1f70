#include "engine/facts/column_series.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace sigconform {

ColumnSeries ColumnSeries::without_first() const {
  ColumnSeries rest = *this;
  rest.skips_first_ = true;
  return rest;
}

Series::Summary ColumnSeries::summary() const {
  Summary summary{.count = column_->count, .complete = column_->is_read(), .scope = scope_};
  if (summary.count == 0) return summary;
  summary.low = static_cast<double>(steps_ ? -stats_->greatest_fall : stats_->least);
  summary.high = static_cast<double>(steps_ ? stats_->greatest - stats_->least : stats_->greatest);
  if (steps_ || skips_first_) --summary.count;
  return summary;
}

void ColumnSeries::scan(const Visitor& visit) const {
  std::array<double, 256> block;
  const std::size_t start = steps_ || skips_first_ ? 1 : 0;
  std::size_t first = start;
  std::size_t size = 0;
  std::int64_t previous = 0;
  Column(*column_).for_each([&](std::size_t index, std::int64_t value) {
    block[size] = static_cast<double>(value - previous);
    if (steps_) previous = value;
    if (index < start || ++size < block.size()) return;
    visit(first, block);
    first += std::exchange(size, 0);
  });
  visit(first, std::span(block).first(size));
}

std::optional<SeriesFault> ColumnSeries::find_outside(Interval allowed) const {
  constexpr double far = 0x1p62;
  const auto low = static_cast<std::int64_t>(std::clamp(std::ceil(allowed.low), -far, far));
  const auto high = static_cast<std::int64_t>(std::clamp(std::floor(allowed.high), -far, far));
  if (steps_ || column_->differences || low > high) return std::nullopt;
  const Column column = *column_;
  // With no branch, which the values of a misread record would make hard to foresee.
  const auto is_outside = [low, span = static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low)](
                              std::int64_t value) { return static_cast<std::uint64_t>(value - low) > span; };
  std::uint64_t count = 0;
  column.for_each([&](std::size_t /*index*/, std::int64_t value) { count += is_outside(value) ? 1 : 0; });
  std::size_t first = skips_first_ ? 1 : 0;
  if (count != 0 && skips_first_ && is_outside(column.at(0))) --count;
  if (count == 0) return SeriesFault{};
  while (!is_outside(column.at(first))) ++first;
  return SeriesFault{first, static_cast<double>(column.at(first)), count};
}

Location ColumnSeries::locate(std::size_t index) const {
  const std::uint32_t bits = steps_ ? 0 : 8U * column_->width;
  if (column_->differences) return {column_->offset, container_size_, false, bits};
  return {column_->offset + static_cast<std::uint32_t>(index) * column_->stride, column_->width, false, bits};
}

Series::Summary ComputedSeries::summary() const {
  Summary summary = places_.summary();
  summary.count = values_.size();
  if (values_.empty()) return summary;
  const auto [low, high] = std::minmax_element(values_.begin(), values_.end());
  summary.low = *low;
  summary.high = *high;
  return summary;
}

void ComputedSeries::scan(const Visitor& visit) const { visit(0, values_); }

Location ComputedSeries::locate(std::size_t index) const {
  Location location = places_.locate(index);
  location.bits = 0;
  return location;
}

}  // namespace sigconform
