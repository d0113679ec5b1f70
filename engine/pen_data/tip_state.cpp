#include "engine/pen_data/tip_state.h"

namespace sigconform {

std::vector<Contact> contact_from_plain(std::span<const double> touches, std::span<const double> force,
                                        std::span<const double> strokes) {
  const auto continues = [&](std::size_t i) {
    return i > 0 && i < touches.size() && touches[i - 1] > 0 && touches[i] > 0 &&
           (strokes.empty() || strokes[i] == strokes[i - 1]);
  };
  std::vector<Contact> contact(touches.size(), Contact::air);
  for (std::size_t i = 0; i < touches.size(); ++i) {
    if (touches[i] <= 0) continue;
    if (continues(i)) {
      contact[i] = Contact::held;
    } else if (!continues(i + 1)) {
      contact[i] = Contact::dot;
    } else {
      const bool pressed_before = strokes.empty() && i > 0 && !force.empty() && force[i - 1] > 0;
      contact[i] = pressed_before ? Contact::unsure : Contact::landing;
    }
  }
  return contact;
}

std::vector<Contact> contact_from_state(std::span<const double> state, std::span<const double> force) {
  const auto is_set = [&](std::size_t i) { return i < state.size() && state[i] != 0; };
  const auto is_pressed = [&](std::size_t i) { return i < force.size() && force[i] > 0; };
  std::vector<Contact> contact(state.size(), Contact::air);
  for (std::size_t i = 0; i < state.size(); ++i) {
    const bool pressed_before = i > 0 && is_pressed(i - 1);
    if (is_pressed(i) && !pressed_before && !is_pressed(i + 1)) {
      contact[i] = Contact::dot;
    } else if (is_set(i)) {
      const bool is_lift = pressed_before && !is_pressed(i) && !is_set(i + 1);
      if (!is_lift) contact[i] = Contact::held;
    } else if (is_set(i + 1) && (is_pressed(i) || !is_pressed(i + 1))) {
      contact[i] = Contact::landing;
    }
  }
  return contact;
}

std::vector<double> state_of(std::span<const Contact> contact) {
  std::vector<double> state(contact.size());
  for (std::size_t i = 0; i < state.size(); ++i) {
    const bool is_lone_dot = contact[i] == Contact::dot && i > 0 && contact[i - 1] == Contact::air;
    state[i] = contact[i] == Contact::held || contact[i] == Contact::unsure || is_lone_dot ? 1 : 0;
  }
  return state;
}

bool is_plain_contact(std::span<const double> state, std::span<const double> force) {
  bool any_stroke = false;
  for (std::size_t i = 0; i < force.size(); ++i) {
    if (state[i] == 0 || (i > 0 && state[i - 1] != 0)) continue;
    if (force[i] <= 0 || (i > 0 && force[i - 1] > 0)) return false;
    any_stroke = any_stroke || (i + 1 < state.size() && state[i + 1] != 0);
  }
  return any_stroke;
}

std::size_t unmark_landings(std::vector<double>& state, const std::vector<double>& force) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i + 1 < state.size(); ++i) {
    if (state[i] != 0 || state[i + 1] == 0) continue;
    if (!force.empty() && force[i] <= 0 && force[i + 1] > 0) continue;
    if (i > 0 && state[i - 1] != 0) {
      ++kept;
    } else {
      state[i] = 1;
    }
  }
  return kept;
}

std::vector<std::size_t> contradictions(const std::vector<double>& state, const std::vector<double>& force) {
  std::vector<std::size_t> samples;
  for (std::size_t i = 0; i < force.size(); ++i) {
    const bool is_down = state[i] != 0;
    const bool changes_here = (i > 0 && state[i - 1] != state[i]) || i + 1 == state.size() || state[i + 1] != state[i];
    if (is_down != (force[i] > 0) && !changes_here) samples.push_back(i);
  }
  return samples;
}

}  // namespace sigconform
