#include "engine/measure/event_placement.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// Bounds the search among samples that share one time, so that it stays linear.
constexpr std::size_t most_samples_an_event = 128;

constexpr double one_step = 1 + 1e-6;

template <typename Visit>
void for_each_average(const Smoother& smoother, std::size_t sample, const SourceContact& contact, Visit visit) {
  bool whole_window_seen = false;
  for (const SmoothingScope scope : all_smoothing_scopes) {
    const Stretch stretch = contact.stretch_at(sample, scope);
    if (smoother.fits(sample, stretch)) {
      if (!whole_window_seen) visit(*smoother.at(sample, stretch, EdgeRule::no_value));
      whole_window_seen = true;
      continue;
    }
    for (const EdgeRule rule : all_edge_rules) {
      if (const std::optional<double> average = smoother.at(sample, stretch, rule)) visit(*average);
    }
  }
}

/// A pen event may hold an F of 0, whatever its sample has.
bool is_force_of_pen_event(const EventChannel& channel, std::size_t event, std::size_t sample,
                           const SourceContact& contact) {
  return channel.id == channel::F && channel.stored[event] == 0 && contact.has_pen_event(sample, sample);
}

/// An origin that would suit one event.
using Ballot = std::pair<double, std::size_t>;

/// Rounding spreads the ballots for the true origin over one stored step.
OriginVote count_ballots(std::vector<Ballot> ballots, std::size_t events) {
  std::sort(ballots.begin(), ballots.end());
  std::vector<std::size_t> in_reach(events);
  OriginVote best;
  std::size_t voters = 0;
  std::size_t first = 0;
  for (const auto& [origin, event] : ballots) {
    if (in_reach[event]++ == 0) ++voters;
    for (; origin - ballots[first].first > one_step; ++first) {
      if (--in_reach[ballots[first].second] == 0) --voters;
    }
    if (voters > best.events) best = {(ballots[first].first + origin) / 2, voters};
  }
  return best;
}

}  // namespace

EventSamples samples_by_time(const std::vector<double>& event_times, const std::vector<double>& sample_times) {
  std::vector<double> rising(sample_times.size());
  std::partial_sum(sample_times.begin(), sample_times.end(), rising.begin(),
                   [](double a, double b) { return std::max(a, b); });
  const auto first_from = [&](double time) {
    return static_cast<std::size_t>(std::lower_bound(rising.begin(), rising.end(), time) - rising.begin());
  };
  EventSamples samples;
  for (const double time : event_times) {
    std::size_t first = first_from(time - one_step);
    std::size_t end = first_from(time + one_step);
    if (first == end) {
      const bool earlier_is_nearer =
          first == rising.size() || (first > 0 && time - rising[first - 1] < rising[first] - time);
      first -= earlier_is_nearer ? 1 : 0;
      end = first + 1;
    }
    std::vector<std::size_t>& near = samples.emplace_back(std::min(end - first, most_samples_an_event));
    std::iota(near.begin(), near.end(), first + (end - first - near.size()) / 2);
  }
  return samples;
}

OriginVote vote_on_origin(const EventChannel& channel, const EventSamples& samples, const SourceContact& contact) {
  OriginVote best;
  for (const bool with_averages : {false, true}) {
    std::vector<Ballot> ballots;
    for (std::size_t event = 0; event < samples.size(); ++event) {
      const auto cast = [&](double value) {
        const double origin = channel.stored[event] - value;
        if (channel.id != channel::F || std::abs(origin) <= one_step) ballots.emplace_back(origin, event);
      };
      for (const std::size_t sample : samples[event]) {
        cast(is_force_of_pen_event(channel, event, sample, contact) ? 0 : channel.source.values()[sample]);
        if (with_averages) for_each_average(channel.source, sample, contact, cast);
      }
    }
    const OriginVote vote = count_ballots(std::move(ballots), samples.size());
    if (vote.events > best.events) best = vote;
    if (best.events == samples.size()) break;
  }
  if (channel.id == channel::F) best.origin = 0;
  return best;
}

double nearest_value(const EventChannel& channel, std::size_t event, std::size_t sample, const SourceContact& contact,
                     bool may_be_plain) {
  const double stored = channel.stored[event] - channel.origin;
  double nearest = may_be_plain ? channel.source.values()[sample] : HUGE_VAL;
  if (std::abs(nearest - stored) <= 0.5) return nearest;
  for_each_average(channel.source, sample, contact, [&](double average) {
    if (std::abs(average - stored) < std::abs(nearest - stored)) nearest = average;
  });
  return nearest;
}

std::vector<std::size_t> narrow_by_values(EventSamples& samples, const std::vector<EventChannel>& channels,
                                          const SourceContact& contact) {
  std::vector<std::size_t> likest;
  for (std::size_t event = 0; event < samples.size(); ++event) {
    // For each sample: by how much it misses the tolerance, and how far its plain values are.
    std::vector<std::tuple<double, double, std::size_t>> ranked;
    for (const std::size_t sample : samples[event]) {
      double excess = 0;
      double plain_distance = 0;
      for (const EventChannel& channel : channels) {
        const double stored = channel.stored[event] - channel.origin;
        if (is_force_of_pen_event(channel, event, sample, contact)) continue;
        excess += std::max(0.0, std::abs(stored - nearest_value(channel, event, sample, contact, true)) - one_step);
        plain_distance += std::abs(stored - channel.source.values()[sample]);
      }
      ranked.emplace_back(without_noise(excess), plain_distance, sample);
    }
    const auto best = *std::min_element(ranked.begin(), ranked.end());
    likest.push_back(std::get<2>(best));
    samples[event].clear();
    for (const auto& [excess, plain_distance, sample] : ranked) {
      if (excess == std::get<0>(best)) samples[event].push_back(sample);
    }
  }
  return likest;
}

}  // namespace sigconform
