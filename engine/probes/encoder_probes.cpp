#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/probes/probe.h"

namespace sigconform {
namespace {

/// How a made-up signature is written. Times are in microseconds.
struct Script {
  enum class Hand : std::uint8_t { writes, repeats_points, rests, reaches_ends, passes_zero };

  std::string_view name;
  std::string_view subject;
  std::size_t samples;
  std::size_t strokes;
  double loops;
  Hand hand = Hand::writes;
  std::int64_t interval = 10'000;
  std::int64_t pause = 0;  ///< more time before the second stroke, in which the device gives no samples
  std::size_t in_air = 6;  ///< samples after each stroke
  bool has_dots = false;   ///< every second stroke has one sample
};

constexpr double usual_interval = static_cast<double>(Script().interval) / 1e6;

constexpr std::array<Script, 3> ordinary_scripts{{
    {"short", "there is one short stroke", 60, 1, 2.3},
    {"three-strokes", "there are three strokes", 330, 3, 9.4},
    {"long", "there are six strokes in 15 s", 1500, 6, 31.7},
}};

// The times lie past 127, 255, 32,767 and 65,535 ms, and the counts past those numbers of samples.
constexpr std::array<Script, 16> edge_scripts{{
    {"negative-positions", "X and Y lie on both sides of zero", 200, 2, 4.6, Script::Hand::passes_zero},
    {.name = "dots",
     .subject = "some strokes have one sample",
     .samples = 210,
     .strokes = 7,
     .loops = 5.2,
     .has_dots = true},
    {"repeated-points", "some points come three times, while time goes on", 240, 2, 3.1, Script::Hand::repeats_points},
    {"resting-pen", "the pen rests for most of the time, from the start and until the end", 300, 1, 4.3,
     Script::Hand::rests},
    {"ends-of-ranges", "each channel reaches both ends of its range", 400, 2, 0, Script::Hand::reaches_ends},
    {.name = "short-lifts",
     .subject = "the pen lifts for one sample",
     .samples = 120,
     .strokes = 4,
     .loops = 3.3,
     .in_air = 1},
    {.name = "long-hover",
     .subject = "the pen hovers for 3 s",
     .samples = 800,
     .strokes = 2,
     .loops = 7.7,
     .in_air = 300},
    {"pause-of-200-ms", "there is no sample for 0.2 s", 120, 2, 3.4, Script::Hand::writes, 10'000, 190'000},
    {"pause-of-2-s", "there is no sample for 2 s", 120, 2, 3.5, Script::Hand::writes, 10'000, 1'990'000},
    {"pause-of-40-s", "there is no sample for 40 s", 400, 2, 8.6, Script::Hand::writes, 10'000, 39'990'000},
    {"pause-of-70-s", "there is no sample for 70 s", 400, 2, 8.7, Script::Hand::writes, 10'000, 69'990'000},
    {"time-of-40-s", "the signature takes 40 s", 4001, 8, 61.3},
    {"time-of-70-s", "the signature takes 70 s", 7001, 10, 97.9},
    {"rate-of-133-hz", "the samples are 7.5 ms apart", 400, 2, 8.1, Script::Hand::writes, 7'500},
    {"samples-33000", "there are 33,000 samples, 1 ms apart", 33'000, 6, 53.1, Script::Hand::writes, 1'000},
    {"samples-66000", "there are 66,000 samples, 0.5 ms apart", 66'000, 6, 59.3, Script::Hand::writes, 500},
}};

constexpr std::array<DeclaredRange, channel_count> usual_ranges{{
    {10, 70},      // X
    {8, 33},       // Y
    {0, 5},        // Z
    {-90, 120},    // VX
    {-110, 80},    // VY
    {-900, 700},   // AX
    {-600, 1000},  // AY
    {},            // T
    {},            // DT
    {0.4, 2.5},    // F
    {},            // S
    {-30, 40},     // TX
    {-45, 20},     // TY
    {100, 170},    // A
    {40, 75},      // E
    {10, 200},     // R
}};

const std::optional<DeclaredRange>& declared_range(const ProbeScope& scope, Format format, std::size_t id) {
  return scope.ranges[static_cast<std::size_t>(format)][id];
}

/// The usual range, narrowed or moved to lie within all that is declared.
DeclaredRange range_for(std::size_t id, const ProbeScope& scope) {
  DeclaredRange range = usual_ranges[id];
  for (const Format format : scope.formats) {
    const std::optional<DeclaredRange>& declared = declared_range(scope, format, id);
    if (!declared || (range.minimum >= declared->minimum && range.maximum <= declared->maximum)) continue;
    const double margin = (declared->maximum - declared->minimum) / 10;
    const double low = declared->minimum + margin;
    range = {low, low + std::min(range.maximum - range.minimum, 8 * margin)};
  }
  return range;
}

bool touches(const Script& script, std::size_t index) {
  const std::size_t period = script.samples / script.strokes;
  const std::size_t phase = index % period;
  if (index / period >= script.strokes) return false;
  if (script.has_dots && index / period % 2 == 1) return phase == period / 2;
  return phase < period - script.in_air;
}

/// Where a channel is, between the ends of its range.
double share_at(const Script& script, std::size_t id, std::size_t index) {
  const auto shift = static_cast<double>(id);
  // To drop these must not look like keeping every nth sample, which a record may do.
  const bool is_repeated = script.hand == Script::Hand::repeats_points && index % 7 < 3;
  double progress = static_cast<double>(index - (is_repeated ? index % 7 : 0)) / static_cast<double>(script.samples);
  if (script.hand == Script::Hand::rests) progress = std::clamp(3 * progress - 1, 0.0, 1.0);
  if (script.hand == Script::Hand::reaches_ends) {
    // The wave is cut off at both ends, and stays there long enough to be met with the pen down and up.
    return std::clamp(0.5 + 0.7 * std::sin(2 * std::numbers::pi * progress * (2.3 + 0.11 * shift) + shift), 0.0, 1.0);
  }
  const double angle =
      2 * std::numbers::pi * script.loops * progress * (1 + (id > channel::Y ? 0.07 * shift : 0)) + 1.4 * shift;
  const double wave = 0.5 + 0.35 * std::sin(angle) + 0.15 * std::sin(0.37 * angle + shift);
  return id == channel::X ? 0.8 * progress + 0.2 * wave : wave;
}

double value_at(const Script& script, std::size_t id, std::size_t index, const DeclaredRange& range) {
  if (id == channel::T) {
    const std::int64_t pause = index >= script.samples / script.strokes ? script.pause : 0;
    return static_cast<double>(static_cast<std::int64_t>(index) * script.interval + pause) / 1e6;
  }
  if (id == channel::S) return index > 0 && touches(script, index - 1) ? 1 : 0;  // 7.8: 0 on landing, 1 on lifting
  if (id == (touches(script, index) ? channel::Z : channel::F)) return 0;
  const double span = range.maximum - range.minimum;
  const double least = id == channel::F ? std::max(range.minimum, span / 20) : range.minimum;  // the pen touches
  const double value = range.minimum + share_at(script, id, index) * span;
  return std::min(std::max(std::round(value * 100) / 100 + 0.0, least), range.maximum);
}

ProgramProbe written_as(const Script& script, const ProbeScope& scope, const EncoderHabits& habits) {
  const unsigned usual =
      inclusion_bit(channel::X) | inclusion_bit(channel::Y) | inclusion_bit(channel::F) | inclusion_bit(channel::S);
  const unsigned channels = (scope.channels ? *scope.channels : usual) | inclusion_bit(channel::T);
  SampleTable pen;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (id == channel::DT || (channels & inclusion_bit(id)) == 0) continue;
    DeclaredRange range = range_for(id, scope);
    if (script.hand == Script::Hand::reaches_ends) range = declared_range(scope, habits.format, id).value_or(range);
    if (script.hand == Script::Hand::passes_zero && id <= channel::Y && !declared_range(scope, habits.format, id)) {
      const double half = (range.maximum - range.minimum) / 2;
      range = {-half, half};
    }
    for (std::size_t index = 0; index < script.samples; ++index) pen[id].push_back(value_at(script, id, index, range));
  }
  return pen_probe(std::string(script.name), std::string(script.subject), std::move(pen));
}

/// The least and the greatest time between two samples, in seconds and rid of the noise of subtracting.
DeclaredRange intervals_of(const SampleTable& pen) {
  const std::vector<double>& times = pen[channel::T];
  DeclaredRange range{HUGE_VAL, 0};
  for (std::size_t i = 1; i < times.size(); ++i) {
    const double interval = std::round((times[i] - times[i - 1]) * 1e6) / 1e6;
    range = {std::min(range.minimum, interval), std::max(range.maximum, interval)};
  }
  return range;
}

}  // namespace

ProgramProbe pen_probe(std::string name, std::string subject, SampleTable pen) {
  const std::string csv = csv_text(pen);
  return {ProgramProbe::Kind::pen_data, std::move(name), std::move(subject), Bytes(csv.begin(), csv.end()),
          std::move(pen)};
}

bool is_possible(const SampleTable& pen, const ProbeScope& scope, const EncoderHabits& habits) {
  const DeclaredRange intervals = intervals_of(pen);
  if (habits.constant_rate && intervals != DeclaredRange{usual_interval, usual_interval}) return false;
  const std::optional<DeclaredRange>& of_t = declared_range(scope, habits.format, channel::T);
  const std::optional<DeclaredRange>& of_dt = declared_range(scope, habits.format, channel::DT);
  return (!of_t || (t_is_interval(habits.format) ? intervals.maximum : pen[channel::T].back()) <= of_t->maximum) &&
         (!of_dt || (intervals.minimum >= of_dt->minimum && intervals.maximum <= of_dt->maximum));
}

bool fits(const SampleTable& pen, const EncoderHabits& habits) {
  const DeclaredRange intervals = intervals_of(pen);
  const std::vector<double>& times = pen[channel::T];
  if (times.empty()) return true;
  if (intervals.minimum < usual_interval) return false;
  if (holds_differences(habits.format) && intervals.maximum > 32.767) return false;
  if (!has_byte_values(habits.format)) return times.back() - times.front() <= 65.535;
  std::size_t values = 0;
  for (const std::vector<double>& column : pen) values += column.size();
  return intervals.maximum <= 0.255 && values <= 0xFFFF;
}

std::vector<ProgramProbe> ordinary_pen_probes(const ProbeScope& scope) {
  const EncoderHabits habits{scope.formats.front()};
  std::vector<ProgramProbe> probes;
  for (const Script& script : ordinary_scripts) {
    ProgramProbe probe = written_as(script, scope, habits);
    if (probes.empty() || is_possible(probe.pen, scope, habits)) probes.push_back(std::move(probe));
  }
  return probes;
}

std::vector<ProgramProbe> edge_pen_probes(const ProbeScope& scope, const EncoderHabits& habits) {
  std::vector<Script> scripts(edge_scripts.begin(), edge_scripts.end());
  const std::optional<DeclaredRange>& time = declared_range(scope, habits.format, channel::T);
  if (time && !t_is_interval(habits.format) && time->maximum >= 1 && time->maximum <= 700) {
    scripts.push_back({"longest-time", "T reaches the end of its declared range",
                       static_cast<std::size_t>(time->maximum * 100) + 1, 3, 1.9 * time->maximum});
  }
  std::vector<ProgramProbe> probes;
  for (const Script& script : scripts) {
    ProgramProbe probe = written_as(script, scope, habits);
    if (is_possible(probe.pen, scope, habits)) probes.push_back(std::move(probe));
  }
  return probes;
}

}  // namespace sigconform
