#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/pen_data/tip_state.h"

namespace sigconform {

/// The bits of an event's type (ISO/IEC 19794-11, Table 7). A `rising` bit marks a turning point of kind 2.
namespace event_type {
enum Bit : std::uint8_t {
  pen_up = 0x01,
  pen_down = 0x02,
  turn_x = 0x04,
  turn_y = 0x08,
  turn_f = 0x10,
  rising_x = 0x20,
  rising_y = 0x40,
  rising_f = 0x80,
};
}  // namespace event_type

struct DynamicEvent {
  std::int32_t x = 0, y = 0, f = 0, t = 0;
  std::uint8_t type = 0;

  bool operator==(const DynamicEvent&) const = default;
};

struct DynamicFeatures {
  std::int32_t total_time = 0;
  std::int32_t mean_x = 0, mean_y = 0, mean_f = 0;
  std::int32_t deviation_x = 0, deviation_y = 0, deviation_f = 0;
  std::int32_t correlation = 0;  ///< 1000 (1 + r), and at least 1 (Table 8); 1000 where X or Y never moves

  bool operator==(const DynamicFeatures&) const = default;
};

/// Stored values, all of one length; `f` and `s` may be empty. S has the meaning of 2014: 0 where the pen lands.
struct DynamicsInput {
  std::span<const std::int32_t> x, y, t, f, s;
  std::span<const Contact> contact;  ///< if it is known, it takes the place of S, which cannot show every dot
};

struct Dynamics {
  std::vector<DynamicEvent> events;  ///< none if the pen never touches
  std::vector<std::size_t> samples;  ///< for each event, the index of its sample
  DynamicFeatures features;
};

/// The events and overall features of ISO/IEC 19794-11, 7.2 and 7.3, for an odd smoothing `window`.
///
/// The pen touches where F is above 0; if it never is, where S says so; with neither, throughout. A pen-up lies on the
/// first sample whose F is 0, or on the stroke's last where there is none. Where S falls to 0 though F does not, a new
/// stroke starts. Turning points count from the first pen-down to the last pen-up, where the whole window fits.
Dynamics derive_dynamics(const DynamicsInput& input, std::size_t window);

/// A mean and a population deviation, rounded half up with no error from floating point.
class RoundedMoments {
 public:
  void add(std::int64_t value) {
    ++count_;
    sum_ += value;
    squares_ += static_cast<Wide>(value) * value;
  }
  std::int32_t mean() const;
  std::int32_t deviation() const;
  double exact_mean() const;
  double exact_deviation() const;

 private:
  using Wide = __int128;
  Wide spread() const { return squares_ * count_ - static_cast<Wide>(sum_) * sum_; }

  std::int64_t count_ = 0;
  std::int64_t sum_ = 0;
  Wide squares_ = 0;
};

}  // namespace sigconform
