#include "engine/facts/column_series.h"

#include <algorithm>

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

void ColumnSeries::scan(const std::function<void(std::size_t, double)>& visit) const {
  std::int64_t previous = 0;
  column_->for_each([&](std::size_t index, std::int64_t value) {
    if (index != 0 || !(steps_ || skips_first_)) visit(index, static_cast<double>(value - previous));
    if (steps_) previous = value;
  });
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

void ComputedSeries::scan(const std::function<void(std::size_t, double)>& visit) const {
  for (std::size_t i = 0; i < values_.size(); ++i) visit(i, values_[i]);
}

Location ComputedSeries::locate(std::size_t index) const {
  Location location = places_.locate(index);
  location.bits = 0;
  return location;
}

}  // namespace sigconform
