#include "engine/measure/source_features.h"

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

void offer(std::optional<double>& nearest, const Field& stored, double figure) {
  const auto value = static_cast<double>(stored.value);
  if (!nearest || std::abs(figure - value) < std::abs(*nearest - value)) nearest = settled(figure);
}

std::vector<double> where_touching(const std::vector<double>& values, const SourceContact& contact) {
  std::vector<double> kept;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (contact.touches[i]) kept.push_back(values[i]);
  }
  return kept;
}

}  // namespace

SourceFeatures derive_source_features(const Representation& representation, const EventComparison& events) {
  const OverallFeatures& stored = representation.features;
  SourceFeatures features;
  const std::vector<double>& times = events.steps[channel::T];
  offer(features.total_time, stored.total_time, times.back() - times.front());
  for (const SourceContact& contact : events.contacts) {
    offer(features.total_time, stored.total_time, times[contact.ups.back()] - times[contact.downs.front()]);
    offer(features.total_time, stored.total_time, extent_of(where_touching(times, contact)));
  }
  for (const std::size_t half : {std::size_t{0}, static_cast<std::size_t>(representation.window.value / 2)}) {
    const auto add_axis = [&](std::size_t id, const Field& mean, std::optional<double>& nearest_mean,
                              const Field& deviation, std::optional<double>& nearest_deviation) {
      std::vector<double> values = moving_average(events.steps[id], half);
      if (!events.channels[id]) return values;
      const Agreement& agreement = events.channels[id]->agreement;
      const auto bias = static_cast<double>(value_bias(Format::processed, id));
      for (const SourceContact& contact : events.contacts) {
        const std::vector<double> touching = where_touching(values, contact);
        for (const double origin : {agreement.origin, agreement.median})
          offer(nearest_mean, mean, mean_of(touching) + origin + bias);
        offer(nearest_deviation, deviation, deviation_of(touching));
      }
      return values;
    };
    const std::vector<double> x =
        add_axis(channel::X, stored.mean_x, features.mean_x, stored.deviation_x, features.deviation_x);
    const std::vector<double> y =
        add_axis(channel::Y, stored.mean_y, features.mean_y, stored.deviation_y, features.deviation_y);
    add_axis(channel::F, stored.mean_f, features.mean_f, stored.deviation_f, features.deviation_f);
    if (const std::optional<double> r = LineFit(x, y).correlation)
      offer(features.correlation, stored.correlation, 1000 * (1 + *r));
  }
  return features;
}

}  // namespace sigconform
