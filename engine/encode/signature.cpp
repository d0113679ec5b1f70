#include "engine/encode/signature.h"

#include <algorithm>

#include "engine/base/error.h"

namespace sigconform {

std::size_t Signature::sample_count() const {
  std::size_t count = 0;
  for (const std::optional<StoredChannel>& stored : channels) {
    if (stored && !stored->constant) count = std::max(count, stored->values.size());
  }
  return count;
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

void fill_dynamics(Signature& signature, std::span<const Contact> contact) {
  const std::size_t count = signature.sample_count();
  const auto column = [&](std::size_t id) -> std::span<const std::int32_t> {
    const std::optional<StoredChannel>& stored = signature.channels[id];
    if (stored && stored->values.size() == count) return stored->values;
    if (id == channel::F || id == channel::S) return {};
    throw RunError("processed dynamic data needs a value of " + std::string(all_channels[id].name) +
                   " for every sample");
  };
  Dynamics dynamics = derive_dynamics(
      {column(channel::X), column(channel::Y), column(channel::T), column(channel::F), column(channel::S), contact},
      signature.window);
  signature.events = std::move(dynamics.events);
  signature.features = dynamics.features;
}

}  // namespace sigconform
