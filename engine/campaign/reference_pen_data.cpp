#include "engine/campaign/reference_pen_data.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr double reference_interval = 0.01;
constexpr std::size_t samples_in_air = 6;

struct Script {
  std::string_view name;
  std::size_t samples;
  std::size_t strokes;
  double loops;
};

constexpr std::array<Script, 3> scripts{
    {{"short", 60, 1, 2.3}, {"three-strokes", 330, 3, 9.4}, {"long", 1500, 6, 31.7}}};

constexpr std::array<DeclaredRange, channel_count> usual_ranges{{{10, 70},
                                                                 {8, 33},
                                                                 {0, 5},
                                                                 {-90, 120},
                                                                 {-110, 80},
                                                                 {-900, 700},
                                                                 {-600, 1000},
                                                                 {},
                                                                 {},
                                                                 {0.4, 2.5},
                                                                 {},
                                                                 {-30, 40},
                                                                 {-45, 20},
                                                                 {100, 170},
                                                                 {40, 75},
                                                                 {10, 200}}};

/// The usual range, narrowed or moved to lie within all that the statement declares.
DeclaredRange range_for(std::size_t id, const Statement* statement) {
  DeclaredRange range = usual_ranges[id];
  for (std::size_t format = 0; statement != nullptr && format < all_formats.size(); ++format) {
    const std::optional<DeclaredRange>& declared = statement->ranges[format][id];
    if (!declared || !statement->claimed.has(all_formats[format].format)) continue;
    if (range.minimum >= declared->minimum && range.maximum <= declared->maximum) continue;
    const double margin = (declared->maximum - declared->minimum) / 10;
    const double low = declared->minimum + margin;
    range = {low, low + std::min(range.maximum - range.minimum, 8 * margin)};
  }
  return range;
}

double value_at(const Script& script, std::size_t id, std::size_t index, const DeclaredRange& range) {
  const std::size_t period = script.samples / script.strokes;
  const std::size_t phase = index % period;
  const std::size_t lift = period - samples_in_air;
  if (id == channel::T) return static_cast<double>(index) * reference_interval;
  if (id == channel::S) return phase >= 1 && phase <= lift ? 1 : 0;  // 7.8: 0 on landing, 1 on lifting
  if ((id == channel::F && phase >= lift) || (id == channel::Z && phase < lift)) return 0;
  const double progress = static_cast<double>(index) / static_cast<double>(script.samples);
  const auto shift = static_cast<double>(id);
  const double angle =
      6.283185307179586 * script.loops * progress * (1 + (id > channel::Y ? 0.07 * shift : 0)) + 1.4 * shift;
  const double wave = 0.5 + 0.35 * std::sin(angle) + 0.15 * std::sin(0.37 * angle + shift);
  const double share = id == channel::X ? 0.8 * progress + 0.2 * wave : wave;
  return range.minimum + share * (range.maximum - range.minimum);
}

}  // namespace

std::vector<ReferencePenData> reference_pen_data(const Statement* statement) {
  std::vector<std::size_t> ids;
  std::vector<std::string> header;
  for (std::size_t id = 0; id < channel_count; ++id) {
    const bool wanted = statement != nullptr ? (statement->claimed.channels & inclusion_bit(id)) != 0
                                             : id <= channel::Y || id == channel::F || id == channel::S;
    if (id == channel::DT || (id != channel::T && !wanted)) continue;
    ids.push_back(id);
    header.emplace_back(all_channels[id].name);
  }
  std::vector<ReferencePenData> files;
  for (const Script& script : scripts) {
    std::string csv = join(header, ",") + "\n";
    for (std::size_t index = 0; index < script.samples; ++index) {
      for (const std::size_t id : ids) {
        const double value = value_at(script, id, index, range_for(id, statement));
        csv += fmt::format("{:.{}f}{}", value, id == channel::S ? 0 : 2, id == ids.back() ? '\n' : ',');
      }
    }
    files.push_back({std::string(script.name), csv});
  }
  return files;
}

}  // namespace sigconform
