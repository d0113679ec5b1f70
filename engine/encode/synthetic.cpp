#include "engine/encode/synthetic.h"

#include "engine/measure/channel_relations.h"

#include <algorithm>
#include <random>

namespace sigconform {
namespace {

/// A made-up device, in two-byte steps and without the bias of signed channels.
struct SyntheticRange {
  double resolution;  ///< steps per common unit
  std::int32_t least, greatest;
  std::int32_t compact_divisor;
};

constexpr std::array<SyntheticRange, channel_count> synthetic_ranges{{
    {40, -1600, 1600, 16},  // X
    {40, -560, 560, 8},     // Y
    {40, 0, 400, 2},        // Z
    {10, -3000, 3000, 32},  // VX
    {10, -3000, 3000, 32},  // VY
    {1, -8000, 8000, 64},   // AX
    {1, -8000, 8000, 64},   // AY
    {1000, 0, 0, 1},        // T
    {1000, 0, 0, 1},        // DT
    {200, 0, 1000, 4},      // F
    {0, 0, 0, 1},           // S
    {10, -600, 600, 8},     // TX
    {10, -600, 600, 8},     // TY
    {10, 0, 3520, 16},      // A
    {10, 0, 880, 4},        // E
    {10, 0, 3520, 16},      // R
}};

constexpr std::int32_t synthetic_interval_ms = 10;

/// Two parabolas that stand in for a sine, since integers are the same everywhere. A turn is 65536; the peak is 16384.
std::int32_t parabolic_wave(std::uint64_t phase) {
  const auto along = static_cast<std::int32_t>(phase & 0x7FFFU);
  const std::int32_t height = along * (0x8000 - along) / 0x4000;
  return (phase & 0x8000U) != 0 ? -height : height;
}

/// Of each stroke's share of the samples, all but the last end with an eighth in the air.
std::vector<bool> synthetic_contact(const SyntheticOptions& options) {
  std::vector<bool> contact(options.samples, true);
  const std::size_t strokes = std::min(options.strokes, options.samples / 8);
  for (std::size_t stroke = 1; stroke < strokes; ++stroke) {
    const std::size_t end = stroke * options.samples / strokes;
    for (std::size_t i = end - options.samples / strokes / 8; i < end; ++i) contact[i] = false;
  }
  return contact;
}

std::vector<std::int32_t> synthetic_timing(Format format, std::size_t id, const std::vector<bool>& contact) {
  const std::size_t count = contact.size();
  const std::size_t duration = std::min<std::size_t>(synthetic_interval_ms * (count - 1), 0xFFFF);
  std::vector<std::int32_t> values(count);
  for (std::size_t i = 0; i < count; ++i) {
    if (id == channel::S) {
      values[i] = static_cast<std::int32_t>(contact[i] && (!s_marks_landing(format) || (i > 0 && contact[i - 1])));
    } else if (i > 0) {
      const bool as_intervals = id == channel::DT || t_is_interval(format);
      values[i] = as_intervals ? synthetic_interval_ms : static_cast<std::int32_t>(i * duration / (count - 1));
    }
  }
  return values;
}

std::vector<std::int32_t> synthetic_motion(std::size_t id, const std::vector<bool>& contact, std::uint64_t seed) {
  std::mt19937_64 random(seed * channel_count + id);  // its output is fixed by the C++ standard; distributions are not
  const std::uint64_t slow_phase = random();
  const std::uint64_t fast_phase = random();
  const std::uint64_t slow_rate = 500 + random() % 500;
  const std::uint64_t fast_rate = 2200 + random() % 1600;
  const SyntheticRange& range = synthetic_ranges[id];
  const auto count = static_cast<std::int64_t>(contact.size());
  std::vector<std::int32_t> values(contact.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    if ((id == channel::F && !contact[i]) || (id == channel::Z && contact[i])) continue;
    const std::int64_t slow = parabolic_wave(slow_phase + i * slow_rate);
    const std::int64_t fast = parabolic_wave(fast_phase + i * fast_rate);
    const std::int64_t swing = id == channel::X
                                   ? 40000 * static_cast<std::int64_t>(i) / count - 20000 + slow / 8 + fast / 4
                                   : (2 * slow + 4 * fast) / 4;
    values[i] = range.least + static_cast<std::int32_t>((swing + 0x8000) * (range.greatest - range.least) / 0x10000);
  }
  return values;
}

/// A velocity or an acceleration follows from the channel whose change it gives, as far as its range allows.
std::vector<std::int32_t> synthetic_values(std::size_t id, const std::vector<bool>& contact, std::uint64_t seed) {
  const std::optional<std::size_t> other = changing_channel(id);
  if (!other) return synthetic_motion(id, contact, seed);
  const std::vector<std::int32_t> changing = synthetic_values(*other, contact, seed);
  const SyntheticRange& range = synthetic_ranges[id];
  const auto per_second =
      static_cast<std::int32_t>(1000 * range.resolution / synthetic_interval_ms / synthetic_ranges[*other].resolution);
  std::vector<std::int32_t> values(changing.size());
  for (std::size_t i = 1; i + 1 < values.size(); ++i) {
    values[i] = std::clamp((changing[i + 1] - changing[i - 1]) * per_second / 2, range.least, range.greatest);
  }
  return values;
}

StoredChannel synthetic_channel(Format format, std::size_t id, const SyntheticOptions& options,
                                const std::vector<bool>& contact) {
  const SyntheticRange& range = synthetic_ranges[id];
  const std::int32_t divisor = has_byte_values(format) ? range.compact_divisor : 1;
  StoredChannel stored;
  if (id == channel::DT && options.constant_dt) {
    stored.constant = true;
    stored.scale = scale_field(range.resolution / synthetic_interval_ms);
    return stored;
  }
  stored.scale = scale_field(range.resolution / divisor * format_unit(format, id));
  if (id == channel::T || id == channel::DT || id == channel::S) {
    stored.values = synthetic_timing(format, id, contact);
    return stored;
  }
  const auto bias = static_cast<std::int32_t>(value_bias(format, id));
  stored.values = synthetic_values(id, contact, options.seed);
  for (std::int32_t& value : stored.values) value = value / divisor + bias;
  if (options.ranges) {
    stored.minimum = range.least / divisor + bias;
    stored.maximum = range.greatest / divisor + bias;
  }
  return stored;
}

}  // namespace

Signature synthetic_signature(Format format, const SyntheticOptions& options) {
  Signature signature;
  signature.capture = {2024, 3, 14, 9, 26, 53, 589};
  signature.technology = 1;
  std::vector<std::size_t> channels = options.channels;
  if (holds_events(format)) channels.insert(channels.end(), {channel::X, channel::Y, channel::T});
  const std::vector<bool> contact = synthetic_contact(options);
  for (const std::size_t id : channels) {
    if (!signature.channels.at(id)) signature.channels[id] = synthetic_channel(format, id, options, contact);
  }
  if (options.statistics) fill_statistics(signature);
  if (holds_events(format)) {
    signature.window = 3;
    fill_dynamics(signature);
  }
  return signature;
}

SignatureRecord synthetic_record(Format format, const SyntheticOptions& options) {
  SignatureRecord record{format};
  SyntheticOptions own = options;
  const std::size_t count = !has_general_header(format) ? 1 : options.representations;
  for (std::size_t i = 0; i < count; ++i, ++own.seed) {
    record.representations.push_back(synthetic_signature(format, own));
  }
  return record;
}

}  // namespace sigconform
