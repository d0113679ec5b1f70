#pragma once

#include <ostream>

#include "engine/result/inspection.h"

namespace sigconform {

/// Writes numbers under our own headings, so no cell can be a formula. Each further representation is a table of its
/// own, after an empty line and a line that names it, which keeps a reader from taking two signatures for one.
class CsvWriter : public SampleSink {
 public:
  explicit CsvWriter(std::ostream& out) : out_(out) {}

  void start_table(std::uint64_t record, std::uint32_t representation,
                   const std::vector<std::string>& headings) override;
  void add_row(std::span<const double> values) override;
  std::uint64_t tables() const { return tables_; }

 private:
  std::ostream& out_;
  std::uint64_t tables_ = 0;
};

}  // namespace sigconform
