#pragma once

#include <array>

#include "engine/measure/column_stats.h"

namespace sigconform {

/// Columns that lie within the same 16 bytes of each sample, measured side by side in vector registers.
class SampleLanes {
 public:
  static constexpr std::size_t capacity = 8;

  bool takes(const Column& column) const;
  void add(const Column& column) { columns_[size_++] = &column; }
  std::size_t size() const { return size_; }

  /// Measures the first samples and says how many: all but a few, or none on a processor without AVX2.
  std::size_t measure();
  const ColumnStats& stats(std::size_t lane) const { return stats_[lane]; }

 private:
  std::array<const Column*, capacity> columns_{};
  std::array<ColumnStats, capacity> stats_;
  std::size_t size_ = 0;
};

}  // namespace sigconform
