#include <cmath>

#include "engine/diagnosis/value_reading.h"

namespace sigconform {
namespace {

constexpr MistakeSet statistics_mistakes =
    set_of(mistake::deviation_with_offset, mistake::deviation_of_sample, mistake::truncated_statistics);

bool rounds_to(double figure, double stated) { return std::abs(figure - stated) <= 0.5; }

std::uint32_t rounded(double figure) { return static_cast<std::uint32_t>(std::lround(figure)); }

class StatisticsReading {
 public:
  StatisticsReading(Trial& trial, Transcript& transcript) : trial_(trial), transcript_(transcript) {}

  bool read() {
    for (std::size_t i = 0; i < transcript_.channels.size(); ++i) {
      const ReadChannel& read = transcript_.channels[i];
      if (read.deviation != 0 && !trial_.bears(take_off_offset(read), other_fault::deviation)) return false;
      const ColumnStats& own = transcript_.values[i].stats;
      if (own.count == 0) continue;
      if (holds_events(transcript_.format)) {
        if (!trial_.bears(is_near_events(read, own), other_fault::mean)) return false;
      } else if (!trial_.bears(read.mean == 0 || mean(read, own), other_fault::mean) ||
                 !trial_.bears(read.deviation == 0 || deviation(read, own), other_fault::deviation)) {
        return false;
      }
    }
    // An encoder that drops the fraction of one mean drops that of all, and likewise with deviations.
    if ((cut_down_ & rounded_up_) != 0) return false;
    // One damaged sample moves the figures of its own channel, and can make them look rounded in another way.
    for (const auto& [kind, channels] : {std::pair(mistake::deviation_of_sample, divided_by_less_),
                                         std::pair(mistake::truncated_statistics, truncated_)}) {
      if (trial_.made(kind) && std::popcount(channels) < 2) trial_.doubt(kind);
    }
    return true;
  }

 private:
  bool take_off_offset(const ReadChannel& read) {
    Piece& piece = transcript_.pieces[read.deviation];
    const auto offset = static_cast<std::uint32_t>(value_bias(transcript_.format, read.id));
    const bool added = read.is_signed() && piece.value >= offset;
    const bool agrees = !read.is_signed() || trial_.agrees(mistake::deviation_with_offset, added);
    piece.restate(piece.value - (added && agrees ? offset : 0), statistics_mistakes,
                  set_of(mistake::deviation_with_offset));
    return agrees;
  }

  /// The figures of Part 11 cover samples that the record does not hold.
  bool is_near_events(const ReadChannel& read, const ColumnStats& events) const {
    constexpr std::int64_t far = 0x4000;
    if (!read.is_signed()) return true;
    const std::int64_t mean = transcript_.pieces[read.mean].meant;
    return mean > events.least - far && mean < events.greatest + far;
  }

  /// A figure may be that of all representations together (D6).
  const ColumnStats& of_record(std::size_t id) {
    if (!totals_) {
      totals_.emplace();
      for (std::size_t i = 0; i < transcript_.channels.size(); ++i) {
        (*totals_)[transcript_.channels[i].id].merge(transcript_.values[i].stats);
      }
    }
    return (*totals_)[id];
  }

  bool mean(const ReadChannel& read, const ColumnStats& own) {
    Piece& piece = transcript_.pieces[read.mean];
    piece.causes &= ~statistics_mistakes;
    const double stated = piece.meant;
    const bool lawful = rounds_to(own.mean(), stated) || rounds_to(of_record(read.id).mean(), stated);
    if (!trial_.makes(mistake::truncated_statistics)) return lawful;
    const auto zero = static_cast<double>(value_bias(transcript_.format, read.id));
    for (const double figure : {own.mean(), of_record(read.id).mean()}) {
      if (stated != std::floor(figure) && stated != std::trunc(figure - zero) + zero) continue;
      piece.meant = rounded(figure);
      if (piece.meant != stated) piece.causes |= set_of(mistake::truncated_statistics);
      if (!lawful) truncated_ |= 1U << read.id;
      if (!lawful) cut_down_ |= preamble::mean;
      return true;
    }
    rounded_up_ |= preamble::mean;
    return lawful;
  }

  static bool is_lawful_deviation(const ColumnStats& stats, double stated) {
    const double exact = stats.deviation();
    return rounds_to(exact, stated) || rounds_to(std::hypot(exact, stats.mean() - std::round(stats.mean())), stated);
  }

  bool deviation(const ReadChannel& read, const ColumnStats& own) {
    Piece& piece = transcript_.pieces[read.deviation];
    const double stated = piece.meant;
    const bool lawful = is_lawful_deviation(own, stated) || is_lawful_deviation(of_record(read.id), stated);
    const bool by_less = trial_.makes(mistake::deviation_of_sample);
    const bool truncates = trial_.makes(mistake::truncated_statistics);
    if (!by_less && !truncates) return lawful;
    for (const ColumnStats* stats : {&own, &of_record(read.id)}) {
      const auto count = static_cast<double>(stats->count);
      const double exact = stats->deviation();
      const double figure = by_less && count > 1 ? exact * std::sqrt(count / (count - 1)) : exact;
      if (!rounds_to(figure, stated) && !(truncates && stated == std::floor(figure))) continue;
      piece.meant = rounded(exact);
      if (stated != std::floor(figure)) rounded_up_ |= preamble::deviation;
      if (piece.meant == stated) return true;
      const bool too_great = stated > exact;
      piece.causes |= set_of(too_great ? mistake::deviation_of_sample : mistake::truncated_statistics);
      if (!lawful) (too_great ? divided_by_less_ : truncated_) |= 1U << read.id;
      if (!lawful && !too_great) cut_down_ |= preamble::deviation;
      return true;
    }
    return lawful && !by_less;
  }

  Trial& trial_;
  Transcript& transcript_;
  std::optional<ChannelStats> totals_;
  unsigned divided_by_less_ = 0;  ///< a bit for each channel that shows it
  unsigned truncated_ = 0;
  unsigned cut_down_ = 0;  ///< the preamble's bit for each kind of figure that was
  unsigned rounded_up_ = 0;
};

}  // namespace

bool read_statistics(Trial& trial, Transcript& transcript) { return StatisticsReading(trial, transcript).read(); }

}  // namespace sigconform
