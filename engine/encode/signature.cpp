#include "engine/encode/signature.h"

#include <algorithm>
#include <cmath>

#include "engine/base/error.h"

namespace sigconform {

std::size_t Signature::sample_count() const {
  std::size_t count = 0;
  for (const std::optional<StoredChannel>& stored : channels) {
    if (stored && !stored->constant) count = std::max(count, stored->values.size());
  }
  return count;
}

std::optional<std::uint16_t> scale_field(double scale) {
  if (!std::isfinite(scale) || scale <= 0) return std::nullopt;
  int exponent = 0;
  const double fraction = std::frexp(scale, &exponent);
  // A fraction that rounds up to 2048 carries into the exponent, as it should.
  const std::int64_t field = std::int64_t{exponent + 15} * 2048 + std::llround(fraction * 4096) - 2048;
  if (field < 0 || field > 0xFFFF) return std::nullopt;
  return static_cast<std::uint16_t>(field);
}

void fill_statistics(Signature& signature) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    std::optional<StoredChannel>& stored = signature.channels[id];
    if (!stored || stored->constant || stored->values.empty() || id == channel::S) continue;
    RoundedMoments moments;
    for (const std::int32_t value : stored->values) moments.add(value);
    stored->mean = moments.mean();
    stored->deviation = moments.deviation();
  }
}

void fill_dynamics(Signature& signature) {
  const std::size_t count = signature.sample_count();
  const auto column = [&](std::size_t id) -> std::span<const std::int32_t> {
    const std::optional<StoredChannel>& stored = signature.channels[id];
    if (stored && stored->values.size() == count) return stored->values;
    if (id == channel::F || id == channel::S) return {};
    throw RunError("processed dynamic data needs a value of " + std::string(all_channels[id].name) +
                   " for every sample");
  };
  Dynamics dynamics = derive_dynamics(
      {column(channel::X), column(channel::Y), column(channel::T), column(channel::F), column(channel::S)},
      signature.window);
  signature.events = std::move(dynamics.events);
  signature.features = dynamics.features;
}

}  // namespace sigconform
