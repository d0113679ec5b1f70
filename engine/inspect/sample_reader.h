#pragma once

#include <string>
#include <vector>

#include "engine/decode/record.h"
#include "engine/result/inspection.h"

namespace sigconform {

/// Steps through the samples or events that can be read, all channels at once.
class SampleReader {
 public:
  SampleReader(const Representation& representation, Format format);

  /// The channels that have a value in each sample, in the order of their bytes.
  const std::vector<std::size_t>& channels() const { return channels_; }
  bool has(std::size_t id) const;
  std::size_t count() const { return count_; }

  /// Moves to the first sample, and then to each next one.
  bool next();

  /// From 1.
  std::uint32_t number() const { return number_; }
  std::int64_t stored(std::size_t id) const { return stored_[id]; }
  std::uint8_t event_type() const;

  /// In the channel's unit, or in steps if it has no scale. T counts from the start in the compact formats too.
  double value(std::size_t id) const;

  /// Empty for a channel that has no scale.
  std::string_view unit(std::size_t id) const { return resolution_[id] ? all_channels[id].unit : ""; }

  /// By T, else by DT, else the sample's number.
  double time() const;
  std::string_view time_unit() const;

 private:
  const Representation* representation_;
  Format format_;
  std::vector<std::size_t> channels_;
  std::array<std::optional<double>, channel_count> resolution_{};
  std::array<std::int64_t, channel_count> stored_{};
  std::int64_t summed_t_ = 0;
  std::int64_t summed_dt_ = 0;
  std::size_t count_ = 0;
  std::uint32_t number_ = 0;
};

/// Hands over every sample of a representation, in a form that `encode` reads. Without samples it starts no table.
void export_samples(const Representation& representation, Format format, std::uint64_t record_number,
                    std::uint32_t representation_number, SampleSink& sink);

}  // namespace sigconform
