#include "engine/pen_data/units.h"

#include <numbers>

#include "engine/base/text.h"
#include "engine/decode/channels.h"

namespace sigconform {
namespace {

struct UnitSpellings {
  std::string_view common_unit;
  std::string_view spellings;  ///< in lower case, the usual one first
  double factor;
};

// The lone bytes are the micro and degree signs of the Windows code pages.
constexpr std::array<UnitSpellings, 13> known_units{{
    {"mm", "mm millimetres millimeters", 1},
    {"mm", "cm", 10},
    {"mm", "m metres meters", 1000},
    {"mm", "um µm μm \xB5m", 0.001},
    {"mm", "in inch inches", 25.4},
    {"s", "s sec secs seconds", 1},
    {"s", "ms msec millis milliseconds", 1e-3},
    {"s", "us µs μs \xB5s microseconds", 1e-6},
    {"s", "ns nanoseconds", 1e-9},
    {"N", "n newton newtons", 1},
    {"N", "mn", 1e-3},
    {"deg", "deg degree degrees ° \xB0", 1},
    {"deg", "rad radians", 180 / std::numbers::pi},
}};

bool is_spelling(std::string_view spellings, std::string_view name) {
  for (const std::string_view spelling : split(spellings, ' ')) {
    if (spelling == name) return true;
  }
  return false;
}

/// Takes "/s" or "/s2" off the end of a velocity's or an acceleration's unit.
bool remove_per_second(std::string_view& name, std::size_t id) {
  if (id < channel::VX || id > channel::AY) return true;
  for (const std::string_view ending : split(id <= channel::VY ? "/s" : "/s2 /s^2 /s² /s\xB2", ' ')) {
    if (!name.ends_with(ending)) continue;
    name.remove_suffix(ending.size());
    return true;
  }
  return false;
}

std::string_view base_unit(std::size_t id) { return all_channels[id].unit.substr(0, all_channels[id].unit.find('/')); }

std::optional<double> unit_multiple(std::string_view text) {
  if (text.empty() || text == "+") return 1;
  if (text == "-") return -1;
  const std::size_t slash = text.find('/');
  const std::optional<double> above = parse_number(text.substr(0, slash));
  const std::optional<double> below = slash == std::string_view::npos ? 1 : parse_number(text.substr(slash + 1));
  if (!above || !below || !std::isnormal(*above / *below)) return std::nullopt;
  return *above / *below;
}

}  // namespace

std::optional<PenUnit> parse_unit(std::string_view text, std::size_t id) {
  const std::string lower = lower_case(trim(text));
  if (id == channel::S) {
    if (is_spelling("plain 2007", lower)) return PenUnit{.state = StateMeaning::plain};
    if (lower == "up") return PenUnit{.state = StateMeaning::pen_up};
    if (lower == "stroke") return PenUnit{.state = StateMeaning::stroke_number};
    return is_spelling("2014 raw 0/1 bool -", lower) ? std::optional(PenUnit{}) : std::nullopt;
  }
  const bool plus_sign = lower.starts_with('+');
  // No unit's name starts with one of these.
  const std::size_t name_start = std::min(lower.find_first_not_of("0123456789+-./e"), lower.size());
  const std::optional<double> multiple = unit_multiple(std::string_view(lower).substr(0, name_start));
  if (!multiple || (*multiple < 0 && !all_channels[id].is_signed)) return std::nullopt;
  std::string_view name = trim(std::string_view(lower).substr(name_start));
  const bool is_rate = remove_per_second(name, id);
  if (is_spelling("raw px pixel pixels counts units levels", name)) return PenUnit{*multiple, true, plus_sign};
  if (!is_rate) return std::nullopt;
  for (const UnitSpellings& unit : known_units) {
    if (unit.common_unit == base_unit(id) && is_spelling(unit.spellings, name))
      return PenUnit{*multiple * unit.factor, false, plus_sign};
  }
  return std::nullopt;
}

std::string unit_choices(std::size_t id) {
  if (id == channel::S) {
    return "2014 (0 where the pen lands), plain (1 wherever it touches), up (0 wherever it touches) or stroke (its "
           "number)";
  }
  std::string choices;
  for (const UnitSpellings& unit : known_units) {
    if (unit.common_unit != base_unit(id)) continue;
    std::string name(split(unit.spellings, ' ').front());
    if (id == channel::F) name.back() = 'N';
    choices += name + std::string(all_channels[id].unit.substr(base_unit(id).size())) + ", ";
  }
  return choices + "or raw, each with an optional " + (all_channels[id].is_signed ? "" : "positive ") +
         "factor, as in 0.1" + std::string(all_channels[id].unit);
}

}  // namespace sigconform
