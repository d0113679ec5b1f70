#include "engine/inspect/meanings.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/measure/dynamics.h"

namespace sigconform {

std::string quoted_start(ByteView bytes) {
  const std::string_view text = as_text(bytes).substr(0, 60);
  const auto legible = std::count_if(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; });
  if (text.empty() || 4 * static_cast<std::size_t>(legible) < 3 * text.size()) return "";
  return fmt::format("\"{}\"{}", printable(text), text.size() < bytes.size() ? "..." : "");
}

std::string technology_meaning(std::uint64_t value) {
  switch (value) {
    case 0: return "unknown";
    case 1: return "electromagnetic";
    case 2: return "semiconductor";
    case 4: return "pen with acceleration sensors";
    case 8: return "pen with optical sensors";
    default: return fmt::format("{}, which names no technology", value);
  }
}

std::string inclusion_meaning(std::uint64_t value) {
  std::vector<std::string> names;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if ((value & inclusion_bit(id)) != 0) names.emplace_back(all_channels[id].name);
  }
  return names.empty() ? "no channel" : join(names, ", ");
}

std::string preamble_meaning(std::uint64_t value) {
  constexpr std::array bits{"scale",     "minimum",  "maximum",   "mean",
                            "deviation", "constant", "detrended", "reserved bit"};
  std::vector<std::string> names;
  for (std::size_t i = 0; i < bits.size(); ++i) {
    if ((value & 0x80U >> i) != 0) names.emplace_back(bits[i]);
  }
  return names.empty() ? "no attribute" : join(names, ", ");
}

std::string event_type_meaning(std::uint64_t value) {
  std::vector<std::string> names;
  if ((value & event_type::pen_down) != 0) names.emplace_back("pen-down");
  if ((value & event_type::pen_up) != 0) names.emplace_back("pen-up");
  const auto turn = [&](std::string_view name, event_type::Bit turns, event_type::Bit rising) {
    if ((value & turns) != 0) {
      names.push_back(fmt::format("{} turns (kind {})", name, (value & rising) != 0 ? 2 : 1));
    } else if ((value & rising) != 0) {
      names.push_back(fmt::format("a kind for {} without its turn", name));
    }
  };
  turn("X", event_type::turn_x, event_type::rising_x);
  turn("Y", event_type::turn_y, event_type::rising_y);
  turn("F", event_type::turn_f, event_type::rising_f);
  return names.empty() ? "no type" : join(names, ", ");
}

ChannelMeaning::ChannelMeaning(const Channels& channels, Format format, std::size_t id)
    : unit_(all_channels[id].unit), bias_(value_bias(format, id)), constant_(channels[id].has(preamble::constant)) {
  Representation described;
  described.channels[id] = channels[id];
  resolution_ = described.resolution(format, id);
}

std::string ChannelMeaning::scale() const {
  if (!resolution_) return "unknown";
  if (unit_.empty()) return number_text(*resolution_);
  const std::string steps = fmt::format("{} steps per {}", number_text(*resolution_), unit_);
  return constant_ ? fmt::format("{}, so always {}", steps, amount(1)) : steps;
}

std::string ChannelMeaning::amount(std::int64_t steps) const {
  if (!resolution_ || unit_.empty()) return std::to_string(steps);
  return fmt::format("{} {}", number_text(static_cast<double>(steps) / *resolution_), unit_);
}

}  // namespace sigconform
