#pragma once

#include <vector>

#include "engine/judge/value.h"
#include "engine/measure/column_stats.h"

namespace sigconform {

/// A channel's stored values, or the steps from each to the next.
class ColumnSeries : public Series {
 public:
  ColumnSeries() = default;
  /// `container_size` is that of the compressed data, if the values lie in it.
  ColumnSeries(const Column& column, const ColumnStats& stats, std::size_t scope, std::uint32_t container_size,
               bool steps)
      : column_(&column), stats_(&stats), scope_(scope), container_size_(container_size), steps_(steps) {}

  /// The same, but that the first value is held to nothing.
  ColumnSeries without_first() const;

  Summary summary() const override;
  void scan(const Visitor& visit) const override;
  std::optional<SeriesFault> find_outside(Interval allowed) const override;
  Location locate(std::size_t index) const override;

 private:
  const Column* column_ = nullptr;
  const ColumnStats* stats_ = nullptr;
  std::size_t scope_ = 0;
  std::uint32_t container_size_ = 0;
  bool steps_ = false;
  bool skips_first_ = false;
};

/// One computed figure for each sample, placed at that sample of another series.
class ComputedSeries : public Series {
 public:
  ComputedSeries() = default;
  ComputedSeries(std::vector<double> values, ColumnSeries places)
      : values_(std::move(values)), places_(std::move(places)) {}

  Summary summary() const override;
  void scan(const Visitor& visit) const override;
  Location locate(std::size_t index) const override;

 private:
  std::vector<double> values_;
  ColumnSeries places_;
};

}  // namespace sigconform
