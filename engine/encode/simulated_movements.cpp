#include "engine/encode/simulated_movements.h"

#include <algorithm>
#include <numbers>
#include <random>

#include "engine/encode/conversion.h"

namespace sigconform {
namespace {

constexpr double drawn_size = 20;
constexpr double pad_step = 0.01;
constexpr double full_turn = 2 * std::numbers::pi;

/// The standard library's distributions differ between platforms.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : random_(seed) {}
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_() >> 11U) * 0x1p-53;
  }
  bool toss() { return between(0, 1) < 0.5; }

 private:
  std::mt19937_64 random_;
};

struct Spot {
  double x = 0, y = 0;
};

struct PenMoment {
  Spot spot;
  double time = 0;
  bool touches = false;
};

/// The minimum-jerk profile, by which hands speed up and slow down.
double eased(double part) { return part * part * part * (10 - 15 * part + 6 * part * part); }

Spot spot_between(Spot from, Spot to, double part) {
  return {from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
}

class Hand {
 public:
  explicit Hand(const MovementOptions& options) : options_(options), dice_(options.seed) {}

  std::vector<PenMoment> draw() {
    if (options_.movement == Movement::lines) draw_lines();
    if (options_.movement == Movement::circle) draw_circle();
    if (options_.movement == Movement::still) rest();
    return std::move(moments_);
  }

 private:
  bool has(MovementFault fault) const { return options_.fault == fault; }

  template <typename Path>
  void follow(Path path, double from, double to, double seconds, bool touches) {
    const auto count = static_cast<int>(std::max(3.0, seconds * options_.rate));
    for (int i = 1; i <= count; ++i) {
      const double time = static_cast<double>(moments_.size()) / options_.rate;
      Spot spot = path(from + (to - from) * eased(static_cast<double>(i) / count));
      spot.x += options_.tremor * std::sin(full_turn * tremor_x_ * time);
      spot.y += options_.tremor * std::cos(full_turn * tremor_y_ * time);
      moments_.push_back({spot, time, touches});
    }
  }

  template <typename Path>
  void stroke(Path path, double seconds, bool broken = false) {
    const double halt = dice_.between(0.3, 0.7);
    if (options_.pauses) follow(path, 0, 0, dice_.between(0.05, 0.6), true);
    if (options_.pauses || broken) {
      follow(path, 0, halt, seconds * halt, true);
      follow(path, halt, halt, dice_.between(0.05, 1), !broken);
      follow(path, halt, 1, seconds * (1 - halt), true);
    } else {
      follow(path, 0, 1, seconds, true);
    }
    if (options_.pauses) follow(path, 1, 1, dice_.between(0.05, 0.3), true);
  }

  void travel(Spot from, Spot to, bool touches = false) {
    follow([=](double part) { return spot_between(from, to, part); }, 0, 1, dice_.between(0.1, 0.4), touches);
  }

  void draw_lines() {
    const auto slip = [&] { return dice_.between(-0.25, 0.25); };
    const Spot left{-15, -10};
    const Spot right{left.x + drawn_size + slip(), left.y + slip()};
    const Spot bottom{15, -10};
    const Spot top{bottom.x + slip(), bottom.y + drawn_size + slip()};
    const double excursion = has(MovementFault::retraced) ? 0.8 : 0;
    travel({left.x - 2, left.y + 3}, left);
    stroke([=](double part) { return spot_between(left, right, part + excursion * std::sin(part * full_turn / 2)); },
           dice_.between(0.4, 2), has(MovementFault::extra_lift));
    travel(right, bottom, has(MovementFault::missed_lift));
    stroke([=](double part) { return spot_between(bottom, top, part); }, dice_.between(0.4, 2));
    travel(top, {top.x + 2, top.y + 2});
  }

  void draw_circle() {
    const double radius = drawn_size / 2 + dice_.between(-0.15, 0.15);
    const double start = dice_.between(0, full_turn);
    const double turns = has(MovementFault::not_closed) ? 0.88 : 1 + options_.overshoot / 360;
    const auto path = [&](double part) {
      if (has(MovementFault::lost_samples) && part > 0.4 && part < 0.65) part = 0.4;
      const double angle = start + (options_.clockwise ? -1 : 1) * full_turn * turns * part;
      // Dents between the axes leave the width and the height as they are.
      const double dent = has(MovementFault::not_round) ? 1.2 * (1 - std::cos(4 * angle)) : 0;
      return Spot{(radius - dent) * std::cos(angle), (radius - dent) * std::sin(angle)};
    };
    travel({-13, 12}, path(0));
    stroke(path, dice_.between(1, 3));
    travel(path(1), {13, 12});
  }

  /// The pen stands in a holder, so that only the pad's noise moves it.
  void rest() {
    const double noise = has(MovementFault::jitter) ? 3 : 0.03;
    for (int i = 0; i < static_cast<int>(std::max(150.0, 2 * options_.rate)); ++i) {
      moments_.push_back({{dice_.between(-noise, noise), dice_.between(-noise, noise)}, i / options_.rate, true});
    }
  }

  const MovementOptions& options_;
  Dice dice_;
  double tremor_x_ = dice_.between(8, 12);  ///< Hz
  double tremor_y_ = dice_.between(8, 12);
  std::vector<PenMoment> moments_;
};

Spot as_reported(Spot spot, const MovementOptions& options) {
  switch (options.fault) {
    case MovementFault::mirrored_x: return {-spot.x, spot.y};
    case MovementFault::mirrored_y: return {spot.x, -spot.y};
    case MovementFault::swapped_axes: return {spot.y, spot.x};
    case MovementFault::wrong_scale: return {spot.x * options.factor, spot.y * options.factor};
    case MovementFault::wrong_aspect: return {spot.x, spot.y * options.factor};
    case MovementFault::skew: return {spot.x + 0.12 * spot.y, spot.y + 0.12 * spot.x};
    default: return spot;
  }
}

}  // namespace

MovementOptions varied_movement(Movement movement, std::uint64_t seed) {
  Dice dice(~seed);
  MovementOptions options{.movement = movement,
                          .seed = seed,
                          .rate = std::round(dice.between(50, 400)),
                          .tremor = dice.between(0, 0.15),
                          .pauses = dice.toss(),
                          .hover = dice.toss(),
                          .overshoot = dice.between(-8, 45),
                          .clockwise = dice.toss()};
  options.channels = {channel::X, channel::Y, dice.toss() ? channel::T : channel::DT};
  const bool has_state = !options.hover || dice.toss();
  if (has_state) options.channels.push_back(channel::S);
  if (!has_state || dice.toss()) options.channels.push_back(channel::F);
  return options;
}

PenData simulated_pen_data(const MovementOptions& options) {
  const std::vector<PenMoment> moments = Hand(options).draw();
  const double step = options.calibrated ? pad_step : 1;
  PenData data{.name = "drawing"};
  std::array<std::vector<double>, channel_count> values;
  for (std::size_t i = 0; i < moments.size(); ++i) {
    const PenMoment& moment = moments[i];
    if (!moment.touches && !options.hover) continue;
    const Spot spot = as_reported(moment.spot, options);
    const double time = std::round(moment.time * 2000) / 2000;
    values[channel::X].push_back(std::round(spot.x / pad_step) * step);
    values[channel::Y].push_back(std::round(spot.y / pad_step) * step);
    values[channel::DT].push_back(data.lines.empty() ? 0 : time - values[channel::T].back());
    values[channel::T].push_back(time);
    values[channel::F].push_back(moment.touches ? std::round(150 + 50 * std::sin(3 * moment.time)) / 100 : 0);
    values[channel::S].push_back(moment.touches && i != 0 && moments[i - 1].touches ? 1 : 0);
    data.lines.push_back(data.lines.size() + 2);
  }
  for (const std::size_t id : options.channels) {
    if (!values[id].empty()) data.columns[id] = {values[id], id <= channel::Y && !options.calibrated};
  }
  return data;
}

Signature simulated_signature(Format format, const MovementOptions& options) {
  EncodeSettings settings{.format = format};
  double range = options.range == 0 && options.movement == Movement::still ? 100 : options.range;
  if (!options.calibrated) range /= pad_step;
  if (range != 0 && !holds_events(format)) {
    settings.ranges[channel::X] = settings.ranges[channel::Y] = DeviceRange{-range, range};
  }
  return std::move(convert_pen_data(simulated_pen_data(options), settings).record.representations.front());
}

}  // namespace sigconform
