#include "engine/measure/source_features.h"

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// The first reading that rounds to the stored figure stands; until there is one, the nearest.
void offer(std::optional<SourceFeature>& chosen, const Field& stored, double figure, const char* samples) {
  const auto distance = [&](double value) { return std::abs(value - static_cast<double>(stored.value)); };
  if (chosen && (distance(chosen->value) <= 0.5 || distance(chosen->value) <= distance(without_noise(figure)))) return;
  chosen = {without_noise(figure), samples};
}

/// Samples that a feature may cover.
struct Coverage {
  std::vector<bool> holds;
  const char* words;

  std::vector<double> of(const std::vector<double>& values) const {
    std::vector<double> kept;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (holds[i]) kept.push_back(values[i]);
    }
    return kept;
  }
};

/// What "all samples" can mean. The sample of the last pen-up is often in the air, and may count or not.
std::vector<Coverage> all_samples(const SourceContact& contact) {
  const std::size_t count = contact.touches.size();
  std::vector<Coverage> readings{{std::vector<bool>(count, true), "the whole capture"}};
  Coverage signature{std::vector<bool>(count), "the samples from the first pen-down to the last pen-up"};
  for (std::size_t i = contact.downs.front(); i <= contact.ups.back(); ++i) signature.holds[i] = true;
  readings.push_back(signature);
  signature.holds[contact.ups.back()] = contact.touches[contact.ups.back()];
  readings.push_back(std::move(signature));
  return readings;
}

struct ChannelFeatures {
  std::size_t id;
  Field OverallFeatures::*stored_mean, OverallFeatures::*stored_deviation;
  std::optional<SourceFeature> SourceFeatures::*mean, SourceFeatures::*deviation;
};

constexpr std::array<ChannelFeatures, 3> channel_features{{
    {channel::X, &OverallFeatures::mean_x, &OverallFeatures::deviation_x, &SourceFeatures::mean_x,
     &SourceFeatures::deviation_x},
    {channel::Y, &OverallFeatures::mean_y, &OverallFeatures::deviation_y, &SourceFeatures::mean_y,
     &SourceFeatures::deviation_y},
    {channel::F, &OverallFeatures::mean_f, &OverallFeatures::deviation_f, &SourceFeatures::mean_f,
     &SourceFeatures::deviation_f},
}};

void offer_reading(const OverallFeatures& stored, const EventComparison& events, const SourceContact& contact,
                   std::size_t half, SourceFeatures& features) {
  const Coverage touching{contact.touches, "the samples in contact"};
  const std::vector<Coverage> all = all_samples(contact);
  std::array<std::vector<double>, channel_count> columns;
  for (const ChannelFeatures& each : channel_features) {
    if (!events.channels[each.id]) continue;
    const std::vector<double>& values = columns[each.id] = moving_average(events.columns[each.id], half);
    const double mean = mean_of(touching.of(values));
    const double origin =
        events.channels[each.id]->offset + static_cast<double>(value_bias(Format::processed, each.id));
    offer(features.*each.mean, stored.*each.stored_mean, mean + origin, touching.words);
    const auto offer_deviation = [&](double figure, const char* samples) {
      offer(features.*each.deviation, stored.*each.stored_deviation, figure, samples);
    };
    offer_deviation(deviation_of(touching.of(values)), touching.words);
    for (const Coverage& coverage : all) {
      const std::vector<double> covered = coverage.of(values);
      offer_deviation(deviation_of(covered), coverage.words);
      // The formula's mean may be the one that the record states.
      offer_deviation(std::hypot(deviation_of(covered), mean_of(covered) - mean), coverage.words);
    }
  }
  for (const Coverage& coverage : all) {
    offer(features.total_time, stored.total_time, extent_of(coverage.of(events.columns[channel::T])), coverage.words);
    const LineFit line(coverage.of(columns[channel::X]), coverage.of(columns[channel::Y]));
    if (line.correlation)
      offer(features.correlation, stored.correlation, 1000 * (1 + *line.correlation), coverage.words);
  }
}

}  // namespace

SourceFeatures derive_source_features(const Representation& representation, const EventComparison& events) {
  SourceFeatures features;
  for (const std::size_t half : {std::size_t{0}, static_cast<std::size_t>(representation.window.value / 2)}) {
    for (const SourceContact& contact : events.contacts) {
      offer_reading(representation.features, events, contact, half, features);
    }
  }
  return features;
}

}  // namespace sigconform
