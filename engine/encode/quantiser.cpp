#include "engine/encode/conversion.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr double step_tolerance = 1e-6;
constexpr double widest_difference = 32767;
constexpr double ample_steps_per_mm = 100;

struct StepSpan {
  double low = 0, high = 0;
  double widest_jump = 0;
};

StepSpan span_of(const std::vector<double>& values) {
  if (values.empty()) return {};
  StepSpan span{values[0], values[0]};
  for (std::size_t i = 1; i < values.size(); ++i) {
    span = {std::min(span.low, values[i]), std::max(span.high, values[i]),
            std::max(span.widest_jump, std::abs(values[i] - values[i - 1]))};
  }
  return span;
}

/// Resolutions here are steps per common unit, and steps are without the bias of signed channels.
class Quantiser {
 public:
  Quantiser(const Recording& recording, std::size_t id, Format format, EncodeNotes& notes)
      : places_(recording.places),
        real_(*recording.channels[id]),
        id_(id),
        name_(all_channels[id].name),
        format_(format),
        notes_(notes),
        least_(-static_cast<double>(value_bias(format, id))),
        greatest_(least_ + (has_byte_values(format) ? 0xFF : 0xFFFF)) {}

  /// For a raw channel: the least power of ten that keeps its decimals. A factor that the user gave is kept to.
  double factor_for_decimals() const {
    constexpr double greatest_factor = 1e9;
    double factor = 1;
    const auto is_whole = [&](double value) {
      return std::abs(value * factor - std::round(value * factor)) <= 4 * real_.noise * factor;
    };
    while (real_.grid == 1 && factor < greatest_factor &&
           !std::all_of(real_.values.begin(), real_.values.end(), is_whole)) {
      factor *= 10;
    }
    return factor;
  }

  /// For a raw channel: `wanted`, or the next factor below it that fits.
  double raw_factor_within(double wanted) const {
    if (has_byte_values(format_)) {
      if (shift_that_fits(steps_at(wanted), wanted)) return wanted;
      const double finest = std::min(finest_resolution(), wanted);
      return finest > 1 ? std::floor(finest) : 1 / std::ceil(1 / finest);
    }
    const auto fits = [&](double factor) {
      const std::vector<double> steps = steps_at(factor);
      return shift_that_fits(steps, factor) && span_of(steps).widest_jump <= widest_difference;
    };
    while (wanted > 1 && !fits(wanted)) wanted /= 10;
    return wanted;
  }

  StoredChannel run(std::optional<double> forced, double raw_factor) {
    if (forced && (real_.raw || real_.constant)) {
      throw RunError(
          fmt::format("--scale: {} is {}, so its scale cannot be chosen", name_, real_.raw ? "raw" : "constant"));
    }
    if (real_.constant) return constant_channel();
    double resolution = raw_factor;
    if (!real_.raw) resolution = forced ? storable(*forced) : chosen_resolution();
    const std::vector<double> steps = steps_at(resolution);
    const std::optional<double> shift = shift_that_fits(steps, resolution);
    if (!shift) refuse_misfit(steps, resolution);
    StoredChannel stored{.scale = real_.raw ? std::nullopt : field_of(resolution), .detrended = real_.detrended};
    stored.values.reserve(steps.size());
    for (const double step : steps) stored.values.push_back(static_cast<std::int32_t>(step - *shift - least_));
    state_range(stored, resolution, *shift);
    note_losses(steps, resolution, *shift);
    return stored;
  }

 private:
  bool origin_is_free() const { return id_ == channel::X || id_ == channel::Y; }
  bool time_as_intervals() const { return id_ == channel::T && t_is_interval(format_); }
  std::string amount(double value) const {
    return number_text(value) + " " + std::string(real_.raw ? "raw units" : all_channels[id_].unit);
  }

  std::optional<std::uint16_t> field_of(double resolution) const {
    const std::optional<std::uint16_t> field = scale_field(resolution * format_unit(format_, id_));
    return holds_events(format_) && field == 0 ? std::nullopt : field;
  }

  double resolution_of(std::uint64_t field) const { return scale_value(field) / format_unit(format_, id_); }

  double storable(double resolution) const {
    if (const std::optional<std::uint16_t> field = field_of(resolution)) return resolution_of(*field);
    throw RunError(fmt::format("{}: {} cannot have {} steps per {}; the {} format allows {} to {}", places_.name, name_,
                               number_text(resolution), all_channels[id_].unit, format_info(format_).name,
                               number_text(resolution_of(1)), number_text(resolution_of(0xFFFF))));
  }

  StoredChannel constant_channel() const {
    if (real_.raw) return {.constant = true};
    const double resolution = storable(real_.grid);
    if (std::abs(resolution / real_.grid - 1) > 1e-9) {
      notes_.push_back(fmt::format("the constant {} is rounded from {} to {}", name_, amount(1 / real_.grid),
                                   amount(1 / resolution)));
    }
    return {.scale = field_of(resolution), .constant = true};
  }

  /// Time is rounded as a running total, so that its intervals do not drift. Rounding neither lifts the pen nor takes
  /// an angle past its limit.
  std::vector<double> steps_at(double resolution) const {
    std::vector<double> steps = real_.values;
    if (id_ == channel::DT) std::partial_sum(steps.begin(), steps.end(), steps.begin());
    const double limit = id_ == channel::A || id_ == channel::R ? 360 : 90;
    for (double& step : steps) {
      const double value = step;
      step = std::round(value * resolution);
      if (id_ == channel::F && value > 0) step = std::max(step, 1.0);
      if (id_ >= channel::TX && !real_.raw && std::abs(value) <= limit + real_.noise &&
          std::abs(step) > limit * resolution) {
        step -= std::copysign(1, step);
      }
    }
    if (id_ == channel::DT || time_as_intervals()) std::adjacent_difference(steps.begin(), steps.end(), steps.begin());
    return steps;
  }

  /// Rounded outward, so that the samples stay inside.
  DeviceRange range_at(double resolution) const {
    DeviceRange range;
    if (real_.range.least) range.least = std::floor(*real_.range.least * resolution + step_tolerance);
    if (real_.range.greatest) range.greatest = std::ceil(*real_.range.greatest * resolution - step_tolerance);
    return range;
  }

  StepSpan with_required(StepSpan span, const DeviceRange& range) const {
    if (!real_.range_required) return span;
    return {std::min(span.low, range.least.value_or(span.low)), std::max(span.high, range.greatest.value_or(span.high)),
            span.widest_jump};
  }

  std::optional<double> shift_that_fits(const std::vector<double>& steps, double resolution) const {
    const StepSpan span = with_required(span_of(steps), range_at(resolution));
    if (span.low >= least_ && span.high <= greatest_) return 0;
    if (!origin_is_free() || !(span.high - span.low <= greatest_ - least_)) return std::nullopt;
    return span.low + std::ceil((span.high - span.low) / 2);
  }

  /// Below this, a wild value or a wrong unit is likelier than a wish for so coarse a record.
  double coarsest() const {
    return (id_ == channel::AX || id_ == channel::AY ? 1.0 / 64 : 1) / (has_byte_values(format_) ? 256 : 1);
  }

  /// The coarsest decimal refinement of the input's grid that holds every value, and the coarsest grid of all.
  std::vector<double> exact_grids() const {
    constexpr int most_decimals = 6;
    double grid = real_.grid;
    for (int decimals = 0; decimals <= most_decimals; ++decimals, grid *= 10) {
      const double tolerance = std::min(step_tolerance + real_.noise * grid, 0.01);
      std::int64_t divisor = 0;
      const bool whole = std::all_of(real_.values.begin(), real_.values.end(), [&](double value) {
        const double step = std::round(value * grid);
        if (!(std::abs(step) < 1e15) || std::abs(value * grid - step) > tolerance) return false;
        divisor = std::gcd(divisor, static_cast<std::int64_t>(step));
        return true;
      });
      if (whole) return {grid, grid / static_cast<double>(std::max<std::int64_t>(divisor, 1))};
    }
    return {};
  }

  std::optional<double> exact_resolution() const {
    std::optional<double> shifted;
    for (const double grid : exact_grids()) {
      for (const double multiple : {1, 10, 100, 1000}) {
        const std::optional<std::uint16_t> field = field_of(grid * multiple);
        if (!field || std::abs(resolution_of(*field) / (grid * multiple) - 1) > 1e-12) continue;
        const double resolution = resolution_of(*field);
        if (resolution < std::min(coarsest(), real_.grid)) continue;
        const std::vector<double> steps = steps_at(resolution);
        const std::optional<double> shift = shift_that_fits(steps, resolution);
        if (!shift || (holds_differences(format_) && span_of(steps).widest_jump > widest_difference)) break;
        if (*shift == 0) return resolution;
        if (!shifted) shifted = resolution;
        break;
      }
    }
    return shifted;
  }

  /// With a step or two to spare for rounding. Infinite if every value is 0.
  double finest_resolution() const {
    std::vector<double> values = real_.values;
    if (time_as_intervals()) std::adjacent_difference(values.begin(), values.end(), values.begin());
    const StepSpan span = with_required(span_of(values), real_.range);
    const auto room_for = [](double steps, double extent) { return extent > 0 ? steps / extent : HUGE_VAL; };
    double finest = room_for(greatest_ - 1, std::max(span.high, least_ < 0 ? -span.low : 0));
    if (origin_is_free() && (has_byte_values(format_) || finest < ample_steps_per_mm)) {
      const double centred = room_for(greatest_ - least_ - 2, span.high - span.low);
      if (finest < resolution_of(0xFFFF)) finest = std::max(finest, centred);
    }
    // A full record gets the same scale as a compressed one, so that it can become one.
    if (!has_byte_values(format_)) finest = std::min(finest, room_for(widest_difference - 1, span.widest_jump));
    return finest;
  }

  double chosen_resolution() const {
    if (const std::optional<double> exact = exact_resolution()) return *exact;
    const double finest = std::clamp(finest_resolution(), coarsest(), resolution_of(0xFFFF));
    const std::uint64_t field = field_of(finest).value_or(1);
    return resolution_of(resolution_of(field) > finest && field > 1 ? field - 1 : field);
  }

  [[noreturn]] void refuse_misfit(const std::vector<double>& steps, double resolution) const {
    double middle = 0;
    if (origin_is_free() && !steps.empty()) {
      std::vector<double> sorted = steps;
      std::sort(sorted.begin(), sorted.end());
      middle = sorted[sorted.size() / 2];
    }
    const std::string room =
        fmt::format("in steps of {}, the {} format holds {} to {}", amount(1 / resolution), format_info(format_).name,
                    number_text((least_ + middle) / resolution), amount((greatest_ + middle) / resolution));
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (steps[i] - middle >= least_ && steps[i] - middle <= greatest_) continue;
      const double value = real_.values[i] - (time_as_intervals() && i > 0 ? real_.values[i - 1] : 0);
      const bool negative = least_ == 0 && value < 0;
      throw RunError(fmt::format("{}: {}{} is {}, and {}", places_.of(i), time_as_intervals() ? "the step of " : "",
                                 name_, amount(value), negative ? "cannot be negative" : "does not fit: " + room));
    }
    throw RunError(fmt::format("--range: the range of {} does not fit: {}", name_, room));
  }

  void state_range(StoredChannel& stored, double resolution, double shift) const {
    const DeviceRange range = range_at(resolution);
    if (holds_events(format_) || (!range.least && !range.greatest)) return;
    if (time_as_intervals() || range.least.value_or(shift) - shift < least_ ||
        range.greatest.value_or(shift) - shift > greatest_) {
      notes_.push_back(fmt::format("dropped the device range of {}, which does not fit", name_));
      return;
    }
    if (range.least) stored.minimum = static_cast<std::int32_t>(*range.least - shift - least_);
    if (range.greatest) stored.maximum = static_cast<std::int32_t>(*range.greatest - shift - least_);
  }

  void note_losses(std::vector<double> steps, double resolution, double shift) const {
    if (time_as_intervals()) std::partial_sum(steps.begin(), steps.end(), steps.begin());
    double worst = 0;
    for (std::size_t i = 0; i < steps.size(); ++i)
      worst = std::max(worst, std::abs(steps[i] / resolution - real_.values[i]));
    if (real_.raw && resolution > 1) {
      notes_.push_back(
          fmt::format("{0} is multiplied by {1} to keep its decimals, and has no scale to say so; --units {0}={1}raw "
                      "gives every record that factor",
                      name_, number_text(resolution)));
    } else if (real_.raw && resolution < 1) {
      notes_.push_back(fmt::format("{} is divided by {} to fit a byte, and has no scale to say so", name_,
                                   number_text(1 / resolution)));
    }
    if (worst > real_.noise + step_tolerance / resolution) {
      notes_.push_back(fmt::format("{} is rounded to steps of {}, and off by up to {}", name_, amount(1 / resolution),
                                   amount(worst)));
    }
    if (shift != 0) notes_.push_back(fmt::format("{} is moved by {} to fit", name_, amount(-shift / resolution)));
  }

  const SamplePlaces& places_;
  const RealChannel& real_;
  std::size_t id_;
  std::string_view name_;
  Format format_;
  EncodeNotes& notes_;
  double least_, greatest_;
};

/// Raw X and Y share their factor, so that the shape is kept.
double raw_factor_for(const Recording& recording, std::size_t id, Format format, EncodeNotes& notes) {
  std::vector<Quantiser> alike;
  for (std::size_t other = 0; other < channel_count; ++other) {
    const std::optional<RealChannel>& real = recording.channels[other];
    const bool goes_with = other == id || (other <= channel::Y && id <= channel::Y);
    if (goes_with && real && real->raw && !real->constant) alike.emplace_back(recording, other, format, notes);
  }
  double factor = 1;
  for (const Quantiser& each : alike) factor = std::max(factor, each.factor_for_decimals());
  for (const Quantiser& each : alike) factor = each.raw_factor_within(factor);
  return factor;
}

}  // namespace

StoredChannel quantise(const Recording& recording, std::size_t id, Format format, std::optional<double> forced,
                       EncodeNotes& notes) {
  return Quantiser(recording, id, format, notes)
      .run(forced, recording.channels[id]->raw ? raw_factor_for(recording, id, format, notes) : 1);
}

}  // namespace sigconform
