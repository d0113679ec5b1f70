#include "engine/measure/strokes.h"

#include <algorithm>

#include "engine/measure/dynamics.h"
#include "engine/measure/figures.h"

namespace sigconform {
namespace {

const char* position_obstacle(const Channel& x, const Channel& y) {
  const bool lacks_x = x.values.presence == Presence::absent;
  const bool lacks_y = y.values.presence == Presence::absent;
  if (lacks_x && lacks_y) return "the record has no values of X and Y, so the movement cannot be measured";
  if (lacks_x) return "the record has no values of X, so the movement cannot be measured";
  if (lacks_y) return "the record has no values of Y, so the movement cannot be measured";
  if (x.has(preamble::detrended) || y.has(preamble::detrended)) {
    return "the linear trend was removed from X or Y, so the movement cannot be measured";
  }
  return nullptr;
}

void stretch_to_square(Strokes& drawing) {
  double width = 0;
  double height = 0;
  for (const Stroke& stroke : drawing.strokes) {
    width = std::max(width, extent_of(stroke.x));
    height = std::max(height, extent_of(stroke.y));
  }
  if (width == 0 || height == 0) return;
  drawing.y_step = width / height;
  for (Stroke& stroke : drawing.strokes) {
    for (double& y : stroke.y) y *= drawing.y_step;
  }
}

}  // namespace

Stroke Strokes::joined() const {
  Stroke all;
  for (const Stroke& stroke : strokes) {
    all.x.insert(all.x.end(), stroke.x.begin(), stroke.x.end());
    all.y.insert(all.y.end(), stroke.y.begin(), stroke.y.end());
  }
  return all;
}

Strokes find_strokes(Format format, const Representation& representation) {
  const Channels& channels = representation.channels;
  const bool by_state = channels[channel::S].values.presence != Presence::absent;
  const Column& contact =
      holds_events(format) ? representation.event_types : channels[by_state ? channel::S : channel::F].values;
  Strokes found{.obstacle = position_obstacle(channels[channel::X], channels[channel::Y]),
                .shows_contact = contact.presence != Presence::absent};
  const Column& column_x = channels[channel::X].values;
  const Column& column_y = channels[channel::Y].values;
  found.readable = found.obstacle == nullptr && column_x.is_read() && column_y.is_read() &&
                   column_x.count == column_y.count &&
                   (!found.shows_contact || (contact.is_read() && contact.count == column_x.count));
  if (!found.readable) return found;

  const std::optional<double> resolution_x = representation.resolution(format, channel::X);
  const std::optional<double> resolution_y = representation.resolution(format, channel::Y);
  if (resolution_x && resolution_y) {
    found.calibrated = true;
    found.x_step = 1 / *resolution_x;
    found.y_step = 1 / *resolution_y;
  }
  const std::vector<double> x = unbiased_values(column_x, value_bias(format, channel::X));
  const std::vector<double> y = unbiased_values(column_y, value_bias(format, channel::Y));
  const std::vector<std::int64_t> pressed = contact.values();
  // S may still be 1 on the first sample after a stroke (D24), where the pen is already on its way.
  const std::vector<std::int64_t> force = channels[channel::F].values.values();
  const auto is_lift = [&](std::size_t i) {
    return force.size() == x.size() && i > 0 && force[i] == 0 && force[i - 1] > 0 && pressed[i - 1] > 0 &&
           (i + 1 == x.size() || pressed[i + 1] == 0);
  };
  const auto touches = [&](std::size_t i) { return !found.shows_contact || (pressed[i] > 0 && !is_lift(i)); };
  const auto add = [&](std::size_t i) {
    found.strokes.back().x.push_back(x[i] * found.x_step);
    found.strokes.back().y.push_back(y[i] * found.y_step);
  };
  bool is_down = false;
  for (std::size_t i = 0; holds_events(format) && i < x.size(); ++i) {
    const bool lands = (pressed[i] & event_type::pen_down) != 0;
    if (lands) found.strokes.emplace_back();
    if (lands || is_down) add(i);
    is_down = (lands || is_down) && (pressed[i] & event_type::pen_up) == 0;
  }
  for (std::size_t i = 0; !holds_events(format) && i < x.size(); ++i) {
    if (!touches(i)) continue;
    if (i == 0 || !touches(i - 1)) {
      found.strokes.emplace_back();
      if (i != 0 && by_state && s_marks_landing(format)) add(i - 1);
    }
    add(i);
  }
  if (!found.calibrated && (resolution_x || resolution_y || has_byte_values(format))) stretch_to_square(found);
  return found;
}

}  // namespace sigconform
