#include "reports/csv/csv_writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "engine/base/text.h"

namespace sigconform {

void CsvWriter::start_table(std::uint64_t record, std::uint32_t representation,
                            const std::vector<std::string>& headings) {
  if (tables_++ != 0) out_ << fmt::format("\n# record {} representation {}\n", record, representation);
  out_ << join(headings, ",") << '\n';
}

void CsvWriter::add_row(std::span<const double> values) {
  // Twelve digits are far finer than a stored step, yet hide the noise of dividing by a scale.
  fmt::memory_buffer line;
  fmt::format_to(std::back_inserter(line), "{:.12g}\n", fmt::join(values, ","));
  out_.write(line.data(), static_cast<std::streamsize>(line.size()));
}

}  // namespace sigconform
