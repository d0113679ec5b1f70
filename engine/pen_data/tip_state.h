#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace sigconform {

// S has two meanings. Plainly, as in 2007, it is 1 wherever the pen touches. In 2014 (7.8) it is 0 on the sample where
// the pen lands too. `force` is the F channel, or empty; it decides what S alone leaves open.

/// What one sample is to the pen (D24).
enum class Contact : std::uint8_t {
  air,
  landing,  ///< the first of a stroke
  held,     ///< a later one
  dot,      ///< the only one
  unsure,   ///< it could be the first of its stroke or a later one, so S may have either value
};

inline bool starts_stroke(Contact contact) { return contact == Contact::landing || contact == Contact::dot; }

/// From values that are above 0 where the pen touches. A change in `strokes`, which may be empty, starts a stroke too.
std::vector<Contact> contact_from_plain(std::span<const double> touches, std::span<const double> force,
                                        std::span<const double> strokes = {});

/// From the S of 2014.
std::vector<Contact> contact_from_state(std::span<const double> state, std::span<const double> force);

/// The S of 2014. A dot has 1 after a sample in the air, since it would vanish otherwise. Anywhere else a 1 would join
/// it to the sample before.
std::vector<double> state_of(std::span<const Contact> contact);

/// Whether S is 1 from the first sample with a force in every stroke, which the S of 2014 never is.
bool is_plain_contact(std::span<const double> state, std::span<const double> force);

/// From the plain meaning to that of 2014.
inline void mark_landings(std::vector<double>& state, const std::vector<double>& force) {
  state = state_of(contact_from_plain(state, force));
}

/// From the meaning of 2014 to the plain one. A landing that directly follows the stroke before keeps its 0, since
/// nothing else shows the lift. Returns how many did.
std::size_t unmark_landings(std::vector<double>& state, const std::vector<double>& force);

/// The samples on which only one of S, with the meaning of 2014, and `force` shows contact. Either may lead by one
/// sample where the pen lands or lifts.
std::vector<std::size_t> contradictions(const std::vector<double>& state, const std::vector<double>& force);

}  // namespace sigconform
