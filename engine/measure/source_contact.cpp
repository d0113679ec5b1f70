#include "engine/measure/source_contact.h"

#include <algorithm>

#include "engine/measure/dynamics.h"

namespace sigconform {
namespace {

std::vector<std::int32_t> flags_above(const std::optional<PenColumn>& column, double threshold) {
  std::vector<std::int32_t> flags;
  if (!column) return flags;
  flags.reserve(column->values.size());
  for (const double value : column->values) flags.push_back(value > threshold ? 1 : 0);
  return flags;
}

SourceContact read_contact(std::size_t rows, const std::vector<std::int32_t>& force,
                           const std::vector<std::int32_t>& state) {
  const std::vector<std::int32_t> flat(rows);
  const Dynamics dynamics = derive_dynamics({flat, flat, flat, force, state}, 1);
  const bool by_force = std::find(force.begin(), force.end(), 1) != force.end();
  SourceContact contact{.touches = std::vector<bool>(rows)};
  for (std::size_t i = 0; i < dynamics.events.size(); ++i) {
    if ((dynamics.events[i].type & event_type::pen_down) != 0) contact.downs.push_back(dynamics.samples[i]);
    if ((dynamics.events[i].type & event_type::pen_up) == 0) continue;
    contact.ups.push_back(dynamics.samples[i]);
    for (std::size_t k = contact.downs.back(); k <= contact.ups.back(); ++k) {
      contact.touches[k] = !by_force || force[k] != 0;
    }
  }
  return contact;
}

}  // namespace

bool SourceContact::is_calm(std::size_t sample, std::size_t reach) const {
  if (sample < reach || sample + reach >= touches.size()) return false;
  const auto any_within = [](const std::vector<std::size_t>& events, std::size_t first, std::size_t last) {
    const auto next = std::lower_bound(events.begin(), events.end(), first);
    return next != events.end() && *next <= last;
  };
  return !any_within(downs, sample - reach + 1, sample + reach) && !any_within(ups, sample - reach, sample + reach);
}

std::vector<SourceContact> contact_readings(const PenData& source, std::optional<double> force_resolution) {
  const std::optional<PenColumn>& force = source.columns[channel::F];
  const std::vector<std::int32_t> state = flags_above(source.columns[channel::S], 0);
  std::vector<SourceContact> readings;
  const auto add = [&](const std::vector<std::int32_t>& by_force, const std::vector<std::int32_t>& by_state) {
    SourceContact contact = read_contact(source.rows(), by_force, by_state);
    if (contact.downs.empty() || std::find(readings.begin(), readings.end(), contact) != readings.end()) return;
    readings.push_back(std::move(contact));
  };
  add(flags_above(force, 0), state);
  if (!force) return readings;
  if (!state.empty()) add({}, state);
  for (const double least_steps : {0.0, 0.5 - 1e-9, 1 - 1e-9}) {
    const std::vector<std::int32_t> pressed =
        flags_above(force, force_resolution ? least_steps / *force_resolution : 0);
    if (std::find(pressed.begin(), pressed.end(), 1) == pressed.end()) continue;
    add(pressed, state);
    // Force alone will do only where it shows the lifts, which it does not if the pad reports nothing in the air.
    if (std::find(pressed.begin(), pressed.end(), 0) != pressed.end()) add(pressed, {});
  }
  return readings;
}

}  // namespace sigconform
