#include <algorithm>
#include <cmath>

#include "engine/diagnosis/value_reading.h"

namespace sigconform {
namespace {

constexpr MistakeSet unit_mistakes = set_of(mistake::scale_per_metre, mistake::scale_per_millimetre);
constexpr MistakeSet form_mistakes = set_of(mistake::integer_scale, mistake::inverted_scale);
constexpr MistakeSet scale_mistakes = unit_mistakes | form_mistakes | set_of(mistake::unscaled_milliseconds);

// Beyond these a record is absurd.
constexpr double widest_writing = 1000;     // mm
constexpr double narrowest_writing = 1;     // mm, unless the pen rests
constexpr double finest_device = 500;       // steps a millimetre; with finer ones, no pen is taken to be at rest
constexpr double slowest_clock = 0.1;       // steps a second
constexpr double fastest_clock = 1e6;       // steps a second
constexpr double longest_interval = 0.25;   // seconds between samples, on average
constexpr std::size_t least_averaged = 16;  // samples
constexpr double greatest_angle = 2 * 360;  // degrees

// A mistake of scale is named only if it gives writing of a usual size, with like steps in X and Y.
constexpr double least_usual_width = 5;
constexpr double greatest_usual_width = 300;
constexpr double greatest_step_ratio = 16;

// A field below this stands for less than 1/256, which no device has and most integers give.
constexpr std::uint32_t least_likely_field = 0x4000;

// Integers up to 2047 lie below this. No likely size of a step does, unless it is given in metres.
constexpr std::uint32_t least_inverted_field = 0x0800;

/// The field was rounded, so of the scales that give it when inverted, this takes one with few digits.
double scale_before_inversion(std::uint32_t field) {
  const double scale = 1 / scale_value(field);
  const double third_digit = std::pow(10, std::floor(std::log10(scale)) - 2);
  for (const double step : {third_digit, third_digit / 10}) {
    const double rounded = std::round(scale / step) * step;
    if (scale_field(1 / rounded) == field) return rounded;
  }
  return scale;
}

/// A fast clock ticks a round number of times in a second.
bool is_likely_clock(std::uint32_t ticks) { return ticks <= 2000 || ticks % 1000 == 0 || ticks == 32768; }

class ScaleReading {
 public:
  ScaleReading(Trial& trial, Transcript& transcript) : trial_(trial), transcript_(transcript) {}

  bool read() {
    transcript_.scale_too_large = false;
    for (const ReadSignature& signature : transcript_.signatures) {
      if (!read_signature(signature)) return false;
    }
    // An integer is often plausible in both byte orders, and a compact record has no other sign of the order.
    if (has_parameters(transcript_.format) && trial_.made(mistake::integer_scale) &&
        trial_.made(mistake::little_endian)) {
      trial_.doubt(mistake::little_endian);
    }
    return true;
  }

 private:
  struct Axis {
    double resolution = 0;
    double span = 0;  ///< mm
  };

  /// Steps for each common unit, as the encoder meant them.
  double restate(const ReadChannel& read) {
    Piece& piece = transcript_.pieces[read.scale];
    const double unit = format_unit(transcript_.format, read.id);
    const mistake::Kind wrong_unit = unit > 1 ? mistake::scale_per_millimetre : mistake::scale_per_metre;
    const bool integer = trial_.makes(mistake::integer_scale);
    // The scales of a compact record are near 1, so they are seldom absurd when they are inverted.
    const bool inverted = !integer && !has_parameters(transcript_.format) && trial_.makes(mistake::inverted_scale);
    if (inverted && piece.value < least_inverted_field && unit <= 1) return 0;
    double scale = integer ? piece.value : (inverted ? scale_before_inversion(piece.value) : scale_value(piece.value));
    MistakeSet made = trial_.made_of(form_mistakes);
    if (read.id <= channel::AY && !inverted && trial_.makes(wrong_unit)) {
      scale = unit > 1 ? scale * 1000 : scale / 1000;
      made |= set_of(wrong_unit);
    }
    const bool counts_time = (read.id == channel::T || read.id == channel::DT) && !read.constant;
    if (counts_time && scale == 1 && !holds_events(transcript_.format) &&
        trial_.makes(mistake::unscaled_milliseconds)) {
      scale = 1000;
      made |= set_of(mistake::unscaled_milliseconds);
    }
    const std::optional<std::uint16_t> field = made != 0 ? scale_field(scale) : piece.value;
    transcript_.scale_too_large = transcript_.scale_too_large || !field;
    piece.restate(field.value_or(0xFFFF), scale_mistakes, made);
    return scale / unit;
  }

  bool read_signature(const ReadSignature& signature) {
    std::array<Axis, 2> axes;
    std::size_t scales = 0;
    std::size_t absurd_as_written = 0;
    for (std::size_t i = signature.first_channel; i < signature.last_channel; ++i) {
      const ReadChannel& read = transcript_.channels[i];
      if (read.scale == 0) continue;
      const ColumnStats& stats = transcript_.values[i].stats;
      const double resolution = restate(read);
      if (resolution == 0 ||
          !trial_.bears(is_plausible(read, stats, signature.count, resolution), other_fault::resolution))
        return false;
      const std::uint32_t written = transcript_.pieces[read.scale].value;
      bool absurd = written < least_likely_field;
      if (read.id <= channel::Y && stats.count != 0) {
        const auto steps = static_cast<double>(stats.greatest - stats.least);
        axes[read.id] = {resolution, steps / resolution};
        absurd = absurd || steps / scale_value(written) * format_unit(transcript_.format, read.id) > widest_writing;
      }
      const bool is_time = read.id == channel::T || read.id == channel::DT;
      const double clock = scale_value(written) / format_unit(transcript_.format, read.id);
      if (is_time && trial_.made(mistake::integer_scale) && (clock >= slowest_clock || !is_likely_clock(written))) {
        return false;
      }
      ++scales;
      absurd_as_written += absurd ? 1 : 0;
    }
    // One absurd scale among sound ones is one damaged byte.
    if (trial_.made(mistake::integer_scale) && absurd_as_written < std::min<std::size_t>(scales, 2)) return false;
    if (trial_.made(mistake::inverted_scale) && absurd_as_written < 2) return false;
    const bool plausible = has_plausible_size(axes[0], axes[1]);
    // A mistake of scale must give a plausible size, also in a guess.
    return trial_.made_of(form_mistakes | unit_mistakes) != 0 ? plausible
                                                              : trial_.bears(plausible, other_fault::writing_size);
  }

  double steps_between_samples(const ReadChannel& time, const ColumnStats& stats) const {
    if (time.constant) return 1;
    if (time.id == channel::DT || t_is_interval(transcript_.format)) return stats.mean();
    return static_cast<double>(stats.greatest - stats.least) / static_cast<double>(stats.count);
  }

  bool is_plausible(const ReadChannel& read, const ColumnStats& stats, std::size_t count, double resolution) const {
    if (read.id == channel::T || read.id == channel::DT) {
      const bool averaged =
          count >= least_averaged && (read.constant || stats.count != 0) && !holds_events(transcript_.format);
      return resolution >= slowest_clock && resolution <= fastest_clock &&
             (!averaged || steps_between_samples(read, stats) <= longest_interval * resolution);
    }
    if (read.id < channel::TX || stats.count == 0) return true;
    const std::int64_t zero = value_bias(transcript_.format, read.id);
    return static_cast<double>(std::max(stats.greatest - zero, zero - stats.least)) / resolution <= greatest_angle;
  }

  bool has_plausible_size(const Axis& x, const Axis& y) const {
    const Axis& wider = x.span >= y.span ? x : y;
    const double finer = std::max(x.resolution, y.resolution);
    const double coarser = std::min(x.resolution, y.resolution);
    if (wider.span > widest_writing) return false;
    if (wider.span > 0 && wider.span < narrowest_writing && finer >= finest_device) return false;
    // In a compact record, the scales are the only evidence of the byte order.
    const bool rests_on_size = trial_.made_of(unit_mistakes | set_of(mistake::inverted_scale)) != 0 ||
                               (trial_.made_of(set_of(mistake::little_endian, mistake::integer_scale)) != 0 &&
                                has_parameters(transcript_.format));
    const bool uneven = coarser != 0 && finer > greatest_step_ratio * coarser;
    if (!rests_on_size) return !uneven || !trial_.made(mistake::integer_scale);
    if (uneven || wider.span < least_usual_width || wider.span > greatest_usual_width) return false;
    // The jitter of a resting pen would also pass for writing, a thousand times enlarged.
    return !trial_.made(mistake::scale_per_metre) || wider.span * wider.resolution >= 64;
  }

  Trial& trial_;
  Transcript& transcript_;
};

}  // namespace

bool read_scales(Trial& trial, Transcript& transcript) { return ScaleReading(trial, transcript).read(); }

}  // namespace sigconform
