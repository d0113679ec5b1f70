#include "engine/measure/source_turns.h"

#include <algorithm>
#include <cmath>
#include <string_view>

namespace sigconform {
namespace {

bool is_by_stroke(SmoothingScope scope) {
  return scope == SmoothingScope::stroke || scope == SmoothingScope::stroke_with_lift;
}

/// Whether the samples from `first` to `last` lie in the signature, and by stroke, whether no pen event parts them.
bool are_unparted(const SourceContact& contact, bool by_stroke, std::size_t first, std::size_t last) {
  if (first < contact.downs.front() || last > contact.ups.back()) return false;
  const auto holds_all = [&](SmoothingScope scope) { return contact.stretch_at(first, scope).last >= last; };
  return !by_stroke || (holds_all(SmoothingScope::stroke) && holds_all(SmoothingScope::stroke_with_lift));
}

/// The samples on which the window decides a turning point whatever the edge rule.
std::vector<bool> decided_samples(const SourceContact& contact, bool by_stroke, std::size_t half) {
  std::vector<bool> decided(contact.touches.size());
  for (std::size_t i = half + 2; i < decided.size(); ++i) {
    decided[i] = are_unparted(contact, by_stroke, i - half - 2, i + half + 2);
  }
  return decided;
}

/// Where a turning point may not be left out. An encoder may give a pen event alone where both fall together.
std::vector<bool> required_samples(const MarkedChannel& channel, const SourceContact& contact,
                                   std::vector<bool> decided) {
  for (std::size_t i = 0; i < decided.size(); ++i) {
    if (decided[i] && (channel.id == channel::F || contact.has_pen_event(i - 1, i + 1))) decided[i] = false;
  }
  return decided;
}

/// Holds one channel's marks against slopes, where those do not depend on the edge rule.
class InnerMatcher {
 public:
  InnerMatcher(const MarkedChannel& channel, const SourceContact& contact, bool by_stroke)
      : marks_(channel.marks), known_(contact.touches.size()) {
    const std::size_t half = channel.smoother.half();
    required_ = required_samples(channel, contact, decided_samples(contact, by_stroke, half));
    for (std::size_t i = half + 1; i < known_.size(); ++i) {
      known_[i] = are_unparted(contact, by_stroke, i - half - 1, i + half);
    }
  }

  TurnMismatch match(Slopes slopes) const {
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      if (!known_[i]) slopes[i] = slope::unknown;
    }
    return match_turns(marks_, slopes, required_);
  }

  /// Doubt about single values may move a turning point, but does not take many away.
  bool has_enough_marks(const Slopes& example) const {
    return 4 * (marks_.size() + 1) > 3 * match_turns({}, example, required_).unmarked.size();
  }

 private:
  const std::vector<TurnMark>& marks_;
  std::vector<bool> known_, required_;
};

/// Where the window does not fit, rounding the samples can give a slope of under one step any sign.
Slopes slopes_with_edges(const Smoother& smoother, const SourceContact& contact, SmoothingScope scope, EdgeRule rule) {
  Slopes slopes = slopes_by_any_rounding(smoother);
  for (std::size_t i = 1; i < slopes.size(); ++i) {
    const Stretch stretch = contact.stretch_at(i, scope);
    if (smoother.fits(i - 1, stretch) && smoother.fits(i, stretch)) continue;
    const std::optional<double> from = i > stretch.first ? smoother.at(i - 1, stretch, rule) : std::nullopt;
    const std::optional<double> to = smoother.at(i, stretch, rule);
    if (!from || !to) {
      slopes[i] = 0;
    } else if (std::abs(*to - *from) < 2) {
      slopes[i] = slope::unknown;
    } else {
      slopes[i] = *to > *from ? slope::climbs : slope::falls;
    }
  }
  return slopes;
}

/// Without samples in the air, an encoder has to make up the F of 0 that marks a lift, and that makes F turn.
bool is_free_near_lifts(const MarkedChannel& channel, const SourceContact& contact) {
  return channel.id == channel::F && (!contact.shows_lifts() || contact.touches[contact.ups.back()]);
}

class TurnReadingSearch {
 public:
  TurnReadingSearch(const std::vector<MarkedChannel>& channels, const SourceContact& contact)
      : channels_(channels), contact_(contact), half_(channels.front().smoother.half()) {}

  TurnReading run() {
    for (const bool by_stroke : {false, true}) {
      if (by_stroke && contact_.shows_lifts()) break;
      const char* const smoothing = find_smoothing(by_stroke);
      const char* const rounding = smoothing != nullptr ? find_roundings(by_stroke) : nullptr;
      if (rounding != nullptr) return {smoothing, rounding, blind_share(by_stroke), 0, hides_all_turns(by_stroke)};
    }
    return {.doubtful_sample = doubtful_sample_ + 1};
  }

 private:
  bool agrees(const TurnMismatch& mismatch) {
    if (mismatch.count() == 0) return true;
    if (mismatch.count() < fewest_) {
      fewest_ = mismatch.count();
      doubtful_sample_ =
          mismatch.unmarked.empty() ? mismatch.impossible.front()->samples.front() : mismatch.unmarked.front();
    }
    return false;
  }

  const char* find_smoothing(bool by_stroke) {
    std::vector<bool> decided = decided_samples(contact_, false, half_);
    for (std::size_t i = 0; by_stroke && i < decided.size(); ++i) decided[i] = decided[i] && contact_.touches[i];
    for (const SmoothingScope scope : all_smoothing_scopes) {
      if (is_by_stroke(scope) != by_stroke) continue;
      for (const EdgeRule rule : all_edge_rules) {
        const auto fits = [&](const MarkedChannel& channel) {
          return is_free_near_lifts(channel, contact_) ||
                 agrees(match_turns(channel.marks, slopes_with_edges(channel.smoother, contact_, scope, rule),
                                    required_samples(channel, contact_, decided)));
        };
        if (std::all_of(channels_.begin(), channels_.end(), fits)) {
          return by_stroke ? "stroke by stroke" : "across the strokes";
        }
      }
    }
    return nullptr;
  }

  /// Each channel has a step and an origin of its own. Gives the words for the first channel that rounding changes.
  const char* find_roundings(bool by_stroke) {
    const char* words = unrounded_words;
    for (const MarkedChannel& channel : channels_) {
      const InnerMatcher matcher(channel, contact_, by_stroke || is_free_near_lifts(channel, contact_));
      const char* const rounding = find_rounding(channel.smoother, channel.exact, [&](const RoundedSlopes& slopes) {
        return agrees(matcher.match(slopes.possible)) && matcher.has_enough_marks(slopes.example);
      });
      if (rounding == nullptr) return nullptr;
      if (std::string_view(words) == unrounded_words) words = rounding;
    }
    return words;
  }

  /// A long window with rounded averages may leave no turning point at all, and so may an encoder that seeks none.
  bool hides_all_turns(bool by_stroke) const {
    const std::span<const MarkedChannel> positions = std::span(channels_).first(2);
    // Next to a pen event anything may lie, so a mark there shows nothing.
    const auto lies_apart = [&](const TurnMark& mark) {
      return !contact_.has_pen_event(std::max<std::size_t>(mark.samples.front(), 1) - 1, mark.samples.back() + 1);
    };
    if (std::ranges::any_of(positions[0].marks, lies_apart) || std::ranges::any_of(positions[1].marks, lies_apart))
      return false;
    return std::ranges::any_of(positions, [&](const MarkedChannel& channel) {
      const InnerMatcher matcher(channel, contact_, by_stroke);
      const auto has_turns = [&](const RoundedSlopes& slopes) {
        return !matcher.match(slopes.example).unmarked.empty();
      };
      return find_rounding(channel.smoother, channel.exact, has_turns) != nullptr;
    });
  }

  /// Counts only the samples that the window takes away, beyond those that an unsmoothed channel loses too.
  double blind_share(bool by_stroke) const {
    const auto count_decided = [&](std::size_t half) {
      const std::vector<bool> decided = decided_samples(contact_, by_stroke, half);
      return static_cast<double>(std::count(decided.begin(), decided.end(), true));
    };
    return 100 * (count_decided(0) - count_decided(half_)) /
           static_cast<double>(contact_.ups.back() - contact_.downs.front() + 1);
  }

  const std::vector<MarkedChannel>& channels_;
  const SourceContact& contact_;
  std::size_t half_;
  std::size_t fewest_ = SIZE_MAX;
  std::size_t doubtful_sample_ = 0;
};

}  // namespace

TurnMismatch certain_mismatch(const MarkedChannel& channel, const SourceContact& contact) {
  return InnerMatcher(channel, contact, true).match(slopes_by_any_rounding(channel.smoother));
}

TurnReading find_turn_reading(const std::vector<MarkedChannel>& channels, const SourceContact& contact) {
  return TurnReadingSearch(channels, contact).run();
}

}  // namespace sigconform
