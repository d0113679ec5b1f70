#include "engine/corpus/action.h"

#include <fmt/format.h>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// In steps. Pen data counts T from the first sample, and has the S of 2014, which is 0 where the pen lands.
std::int64_t source_steps(Format format, std::size_t id, const StoredChannel& stored, std::size_t row) {
  if (stored.constant) return 1;
  std::int64_t value = stored.values[row] - value_bias(format, id);
  if (id == channel::S && !s_marks_landing(format) && (row == 0 || stored.values[row - 1] == 0)) return 0;
  for (std::size_t i = 0; i < row && id == channel::T && t_is_interval(format); ++i) value += stored.values[i];
  return value;
}

}  // namespace

std::string source_text(Format format, const Signature& signature) {
  std::vector<std::vector<std::string>> rows(signature.sample_count() + 1);
  for (std::size_t id = 0; id < channel_count; ++id) {
    const std::optional<StoredChannel>& stored = signature.channels[id];
    if (!stored) continue;
    const double resolution = stored->scale ? scale_value(*stored->scale) / format_unit(format, id) : 1;
    rows[0].emplace_back(all_channels[id].name);
    for (std::size_t row = 1; row < rows.size(); ++row) {
      const auto steps = static_cast<double>(source_steps(format, id, *stored, row - 1));
      rows[row].push_back(fmt::format("{:.7g}", steps / resolution));
    }
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) text += join(row, ",") + "\n";
  return text;
}

}  // namespace sigconform
