#pragma once

#include <string>

#include "engine/decode/record.h"

// What stored values stand for, in words and real units. None of this judges a value.

namespace sigconform {

/// The first bytes as text in quotes, if they look like text; else empty.
std::string quoted_start(ByteView bytes);

std::string technology_meaning(std::uint64_t value);
std::string inclusion_meaning(std::uint64_t value);
std::string preamble_meaning(std::uint64_t value);
std::string event_type_meaning(std::uint64_t value);

/// One channel's scale, and the values that it gives.
class ChannelMeaning {
 public:
  ChannelMeaning(const Channels& channels, Format format, std::size_t id);

  std::string scale() const;

  /// "13.2 mm", or the number of steps where there is no scale.
  std::string value(std::int64_t stored) const { return amount(stored - bias_); }

  /// For a deviation, which is stored without a signed channel's 32768.
  std::string amount(std::int64_t steps) const;

 private:
  std::optional<double> resolution_;
  std::string_view unit_;
  std::int64_t bias_;
  bool constant_;
};

}  // namespace sigconform
