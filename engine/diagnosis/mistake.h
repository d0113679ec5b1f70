#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

namespace sigconform {

/// The ways in which the search can read a record differently. assertions/mistakes.yaml gives each its id and words.
namespace mistake {
enum Kind : std::uint8_t {
  added_returns,
  utf8_text,
  line_break,
  no_terminators,
  little_endian,
  little_endian_lengths,
  record_length_without_header,
  record_length_of_rest,
  no_certification_flag,
  length_without_itself,
  length_without_header,
  zero_date,
  year_since_1900,
  day_before_month,
  no_milliseconds,
  no_quality_count,
  reversed_inclusion,
  integer_scale,
  scale_per_metre,
  scale_per_millimetre,
  inverted_scale,
  unscaled_milliseconds,
  wide_attributes,
  swapped_range,
  no_offset,
  range_without_offset,
  mean_without_offset,
  samples_without_offset,
  deviation_with_offset,
  deviation_of_sample,
  truncated_statistics,
  extended_flag_in_lowest_bit,
  unannounced_extended_data,
  extended_data_without_length,
  count_2_bytes,
  count_4_bytes,
  count_of_bytes,
  wrong_block_tag,
  padded_length,
  bare_length,
  little_endian_samples,
  channel_after_channel,
  sample_after_sample,
  differences_without_offset,
  wide_tip_state,
  tip_state_in_top_bit,
  no_extended_length,
  extended_length_with_itself,
};
}  // namespace mistake

inline constexpr std::size_t mistake_count = mistake::extended_length_with_itself + 1;

/// What the YAML calls each kind, under the key `reading`.
inline constexpr std::array<std::string_view, mistake_count> mistake_readings{
    "added_returns",
    "utf8_text",
    "line_break",
    "no_terminators",
    "little_endian",
    "little_endian_lengths",
    "record_length_without_header",
    "record_length_of_rest",
    "no_certification_flag",
    "length_without_itself",
    "length_without_header",
    "zero_date",
    "year_since_1900",
    "day_before_month",
    "no_milliseconds",
    "no_quality_count",
    "reversed_inclusion",
    "integer_scale",
    "scale_per_metre",
    "scale_per_millimetre",
    "inverted_scale",
    "unscaled_milliseconds",
    "wide_attributes",
    "swapped_range",
    "no_offset",
    "range_without_offset",
    "mean_without_offset",
    "samples_without_offset",
    "deviation_with_offset",
    "deviation_of_sample",
    "truncated_statistics",
    "extended_flag_in_lowest_bit",
    "unannounced_extended_data",
    "extended_data_without_length",
    "count_2_bytes",
    "count_4_bytes",
    "count_of_bytes",
    "wrong_block_tag",
    "padded_length",
    "bare_length",
    "little_endian_samples",
    "channel_after_channel",
    "sample_after_sample",
    "differences_without_offset",
    "wide_tip_state",
    "tip_state_in_top_bit",
    "no_extended_length",
    "extended_length_with_itself",
};

/// Bit i stands for mistake::Kind i.
using MistakeSet = std::uint64_t;

template <typename... Kinds>
constexpr MistakeSet set_of(Kinds... kinds) {
  return (... | (MistakeSet{1} << kinds));
}

constexpr bool has_mistake(MistakeSet set, std::size_t kind) { return (set >> kind & 1U) != 0; }

template <typename Visitor>
void for_each_mistake(MistakeSet set, Visitor visit) {
  for (; set != 0; set &= set - 1) visit(static_cast<mistake::Kind>(std::countr_zero(set)));
}

}  // namespace sigconform
