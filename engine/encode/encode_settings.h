#pragma once

#include <utility>

#include "engine/encode/signature.h"
#include "engine/pen_data/channel_settings.h"

namespace sigconform {

/// What a user asks for, in the words of the command line. Empty: as the input has it.
struct EncodeWords {
  std::string to, algorithm;
  std::string scale, range, rate, sample_limits;
  std::string capture_time, technology, device;
  std::vector<std::string> quality;
};

/// A device's range in the common unit. With neither end, no range is to be stated.
struct DeviceRange {
  std::optional<double> least, greatest;
};

/// What is not set stays as the input has it.
struct EncodeSettings {
  Format format = Format::full;
  std::optional<Container> container;
  std::array<std::optional<double>, channel_count> scales;  ///< steps per common unit
  std::array<std::optional<DeviceRange>, channel_count> ranges;
  bool uniform = false;        ///< a constant DT takes the place of T and DT
  std::optional<double> rate;  ///< samples/s; without it, measured
  std::optional<std::pair<std::uint8_t, std::uint64_t>> sample_limits;
  std::optional<StoredTime> capture;
  std::optional<std::uint8_t> technology;
  std::optional<std::pair<std::uint16_t, std::uint16_t>> device;
  std::optional<std::vector<StoredQuality>> quality;
  std::optional<bool> statistics;
  std::optional<Bytes> extended;  ///< empty: none
  std::optional<std::uint8_t> window;
  std::optional<std::size_t> representation;  ///< from 1
};

/// Throws RunError, naming the option.
EncodeSettings parse_request(const EncodeWords& request);

/// The format of that name. Throws RunError, starting with `option`.
Format require_format(std::string_view name, std::string_view option);

}  // namespace sigconform
