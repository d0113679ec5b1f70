#include "engine/measure/source_contact.h"

#include <algorithm>

#include "engine/measure/dynamics.h"
#include "engine/measure/figures.h"

namespace sigconform {
namespace {

std::vector<std::int32_t> flags_above(const std::vector<double>& values, double threshold) {
  std::vector<std::int32_t> flags;
  flags.reserve(values.size());
  for (const double value : values) flags.push_back(value > threshold ? 1 : 0);
  return flags;
}

SourceContact read_contact(std::size_t rows, const std::vector<std::int32_t>& force,
                           const std::vector<std::int32_t>& state, std::span<const Contact> told = {}) {
  const std::vector<std::int32_t> flat(rows);
  const Dynamics dynamics = derive_dynamics({flat, flat, flat, force, state, told}, 1);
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

Stretch SourceContact::stretch_at(std::size_t sample, SmoothingScope scope) const {
  const std::size_t end = touches.size() - 1;
  if (scope == SmoothingScope::capture) return {0, end};
  if (sample < downs.front()) return {0, downs.front() - 1};
  if (scope == SmoothingScope::signature) {
    return sample <= ups.back() ? Stretch{downs.front(), ups.back()} : Stretch{ups.back() + 1, end};
  }
  const auto next = static_cast<std::size_t>(std::upper_bound(downs.begin(), downs.end(), sample) - downs.begin());
  const std::size_t up = ups[next - 1];
  const std::size_t last = scope == SmoothingScope::stroke && !touches[up] ? up - 1 : up;
  if (sample <= last) return {downs[next - 1], last};
  return {last + 1, next < downs.size() ? downs[next] - 1 : end};
}

bool SourceContact::has_pen_event(std::size_t first, std::size_t last) const {
  const auto any_within = [&](const std::vector<std::size_t>& events) {
    const auto next = std::lower_bound(events.begin(), events.end(), first);
    return next != events.end() && *next <= last;
  };
  return any_within(downs) || any_within(ups);
}

bool SourceContact::shows_lifts() const {
  return std::none_of(ups.begin(), ups.end() - 1, [&](std::size_t up) { return touches[up]; });
}

std::vector<SourceContact> contact_readings(const PenData& source, std::optional<double> force_resolution,
                                            std::size_t half) {
  const auto values_of = [&](std::size_t id) {
    return source.columns[id] ? source.columns[id]->values : std::vector<double>();
  };
  const std::vector<double> force = values_of(channel::F);
  const std::vector<std::int32_t> state = flags_above(values_of(channel::S), 0);
  std::vector<SourceContact> readings;
  const auto add = [&](SourceContact contact, const char* basis) {
    const auto is_same = [&](const SourceContact& other) {
      return other.downs == contact.downs && other.ups == contact.ups && other.touches == contact.touches;
    };
    if (contact.downs.empty() || std::any_of(readings.begin(), readings.end(), is_same)) return;
    const std::vector<bool>& plainest = readings.empty() ? contact.touches : readings.front().touches;
    contact.starts_in_contact = plainest.front();
    contact.ends_in_contact = plainest.back();
    contact.basis = basis;
    readings.push_back(std::move(contact));
  };
  // An encoder may go by the S of 2014, unless that loses a dot which the source plainly has.
  const auto add_with_state = [&](const std::vector<std::int32_t>& pressed, const char* basis) {
    SourceContact by_state = read_contact(source.rows(), pressed, state);
    const SourceContact told =
        source.tells_contact ? read_contact(source.rows(), pressed, state, source.contact) : by_state;
    add(told, basis);
    if (by_state.downs.size() == told.downs.size()) add(std::move(by_state), basis);
  };
  const char* const by_both = state.empty() ? "F" : "F and S";
  add_with_state(flags_above(force, 0), force.empty() ? "S" : by_both);
  if (force.empty() || readings.empty()) return readings;
  if (!state.empty()) add_with_state({}, "S");
  const std::vector<double> smoothed_force = moving_average(force, half);
  for (const double least_steps : {0.0, 0.5 - 1e-9, 1 - 1e-9}) {
    const double threshold = force_resolution ? least_steps / *force_resolution : 0;
    const std::vector<std::int32_t> pressed = flags_above(force, threshold);
    if (std::find(pressed.begin(), pressed.end(), 1) == pressed.end()) continue;
    add_with_state(pressed, by_both);
    // Force alone will do only where it shows the lifts, which it does not if the pad reports nothing in the air.
    if (std::find(pressed.begin(), pressed.end(), 0) == pressed.end()) continue;
    const SourceContact plain = read_contact(source.rows(), pressed, {});
    add(plain, "F");
    SourceContact smoothed = read_contact(source.rows(), flags_above(smoothed_force, threshold + 1e-9), {});
    smoothed.smoothed = true;
    if (smoothed.downs.size() == plain.downs.size()) add(std::move(smoothed), "the smoothed F");
  }
  return readings;
}

}  // namespace sigconform
