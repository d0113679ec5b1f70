#pragma once

#include <bit>
#include <cmath>
#include <numeric>

#include "engine/encode/signature.h"

// For tests: an encoder that makes mistakes on purpose. It shares no layout code with the search or with the writer.

namespace sigconform {

namespace mistake {
// clang-format off
enum Kind : std::uint8_t {
  added_returns, utf8_text, line_break, no_terminators, little_endian, little_endian_lengths,
  record_length_without_header, record_length_of_rest, no_certification_flag, length_without_itself,
  length_without_header, zero_date, year_since_1900, day_before_month, no_milliseconds, no_quality_count,
  reversed_inclusion, integer_scale, scale_per_metre, scale_per_millimetre, inverted_scale, unscaled_milliseconds,
  wide_attributes, swapped_range, no_offset, range_without_offset, mean_without_offset, samples_without_offset,
  deviation_with_offset, deviation_of_sample, truncated_statistics, extended_flag_in_lowest_bit,
  unannounced_extended_data, extended_data_without_length, count_2_bytes, count_4_bytes, count_of_bytes,
  wrong_block_tag, padded_length, bare_length, little_endian_samples, channel_after_channel, sample_after_sample,
  differences_without_offset, wide_tip_state, tip_state_in_top_bit, no_extended_length, extended_length_with_itself
};
// clang-format on
}  // namespace mistake

/// The id of each kind, in that order.
// clang-format off
inline constexpr auto mistake_ids = std::to_array<std::string_view>({
    "M-text-mode", "M-utf-8", "M-line-break", "M-no-terminators", "M-little-endian", "M-little-endian-lengths",
    "M-record-length-without-header", "M-record-length-of-rest", "M-no-certification-flag",
    "M-length-without-itself", "M-length-without-header", "M-zero-date", "M-year-since-1900", "M-day-before-month",
    "M-no-milliseconds", "M-no-quality-count", "M-reversed-inclusion", "M-integer-scale", "M-scale-per-metre",
    "M-scale-per-millimetre", "M-inverted-scale", "M-unscaled-milliseconds", "M-wide-attributes", "M-swapped-range",
    "M-no-offset", "M-range-without-offset", "M-mean-without-offset", "M-samples-without-offset",
    "M-deviation-with-offset", "M-deviation-by-n-1", "M-truncated-statistics", "M-extended-flag-in-lowest-bit",
    "M-unannounced-extended-data", "M-extended-data-without-length", "M-count-2-bytes", "M-count-4-bytes",
    "M-count-of-bytes", "M-wrong-block-tag", "M-padded-length", "M-bare-length", "M-little-endian-samples",
    "M-channel-after-channel", "M-sample-after-sample", "M-differences-without-offset", "M-wide-tip-state",
    "M-tip-state-in-top-bit", "M-no-extended-length", "M-extended-length-with-itself"});
// clang-format on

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

class MistakenEncoder {
 public:
  explicit MistakenEncoder(MistakeSet mistakes) : mistakes_(mistakes) {}

  Bytes encode(const SignatureRecord& record) {
    format_ = record.format;
    compact_ = format_info(format_).identifier.empty();
    Bytes plain = compact_ ? compact(record) : headed(record);
    if (makes(mistake::line_break)) plain.push_back('\n');
    Bytes out;
    for (const std::uint8_t byte : plain) {
      if (byte == '\n' && makes(mistake::added_returns)) out.push_back('\r');
      const bool recoded = byte > 127 && makes(mistake::utf8_text);
      if (recoded) out.push_back(byte < 192 ? 0xC2 : 0xC3);
      out.push_back(recoded ? static_cast<std::uint8_t>(128 + byte % 64) : byte);
    }
    return out;
  }

 private:
  bool makes(mistake::Kind kind) const { return has_mistake(mistakes_, kind); }

  void put(Bytes& out, std::int64_t value, std::size_t size, bool reversed = false) const {
    reversed = reversed || makes(mistake::little_endian);
    for (std::size_t i = 0; i < size; ++i)
      out.push_back(static_cast<std::uint8_t>(value >> 8 * (reversed ? i : size - 1 - i)));
  }

  void put_length(Bytes& out, std::size_t value, std::size_t size) const {
    put(out, static_cast<std::int64_t>(value), size, makes(mistake::little_endian_lengths));
  }

  std::int64_t lost_offset(std::size_t id, mistake::Kind alone) const {
    return makes(mistake::no_offset) || makes(alone) ? value_bias(format_, id) : 0;
  }

  std::int64_t scale(std::size_t id, std::uint16_t field) const {
    double value = scale_value(field);
    if (id <= channel::AY && makes(mistake::scale_per_metre)) value *= 1000;
    if (id <= channel::AY && makes(mistake::scale_per_millimetre)) value /= 1000;
    if ((id == channel::T || id == channel::DT) && makes(mistake::unscaled_milliseconds)) value /= 1000;
    if (makes(mistake::inverted_scale)) value = 1 / value;
    return makes(mistake::integer_scale) ? std::llround(value) : scale_field(value).value();
  }

  std::int64_t added_offset(std::size_t id) const {
    return makes(mistake::deviation_with_offset) ? value_bias(format_, id) : 0;
  }

  void put_statistics(Bytes& out, std::size_t id, const StoredChannel& stored, std::size_t size) const {
    const auto count = static_cast<double>(stored.values.size());
    const double mean = std::accumulate(stored.values.begin(), stored.values.end(), 0.0) / count;
    double squares = 0;
    for (const std::int32_t value : stored.values) squares += (value - mean) * (value - mean);
    const double deviation = std::sqrt(squares / (makes(mistake::deviation_of_sample) ? count - 1 : count));
    const double half = makes(mistake::truncated_statistics) ? 0 : 0.5;
    put(out, static_cast<std::int64_t>(std::floor(mean + half)) - lost_offset(id, mistake::mean_without_offset), size);
    put(out, static_cast<std::int64_t>(std::floor(deviation + half)) + added_offset(id), size);
  }

  Bytes descriptions(const Signature& signature) const {
    Bytes out;
    std::int64_t inclusion = 0;
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (signature.channels[id]) inclusion += 1 << (makes(mistake::reversed_inclusion) ? id : 15 - id);
    }
    put(out, inclusion, 2);
    const std::size_t size = compact_ && !makes(mistake::wide_attributes) ? 1 : 2;
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (!signature.channels[id]) continue;
      const StoredChannel& stored = *signature.channels[id];
      put(out,
          (stored.scale ? 128 : 0) + (stored.minimum ? 96 : 0) + (stored.mean ? 24 : 0) + (stored.constant ? 4 : 0), 1);
      if (stored.scale) put(out, scale(id, *stored.scale), 2);
      if (stored.minimum) {
        std::array ends{*stored.minimum, *stored.maximum};
        if (makes(mistake::swapped_range)) std::swap(ends[0], ends[1]);
        for (const std::int32_t end : ends) put(out, end - lost_offset(id, mistake::range_without_offset), size);
      }
      if (stored.mean) put_statistics(out, id, stored, size);
    }
    return out;
  }

  void put_value(Bytes& out, std::size_t id, const std::vector<std::int32_t>& values, std::size_t index) const {
    const std::int64_t factor = id == channel::S && makes(mistake::tip_state_in_top_bit) ? 128 : 1;
    const bool reversed = makes(mistake::little_endian_samples);
    if (format_ == Format::compressed && index != 0) {
      const std::int64_t offset = makes(mistake::differences_without_offset) ? 0 : 32768;
      return put(out, factor * (values[index] - values[index - 1]) + offset, 2, reversed);
    }
    const bool narrow = id == channel::S ? !makes(mistake::wide_tip_state) : compact_;
    put(out, factor * values[index] - lost_offset(id, mistake::samples_without_offset), narrow ? 1 : 2, reversed);
  }

  Bytes samples(const Signature& signature) const {
    const bool by_channel =
        format_ == Format::compressed ? !makes(mistake::sample_after_sample) : makes(mistake::channel_after_channel);
    const std::size_t count = signature.sample_count();
    Bytes out;
    for (std::size_t i = 0; i < count * channel_count; ++i) {
      const std::size_t id = by_channel ? i / count : i % channel_count;
      if (!signature.channels[id] || signature.channels[id]->constant) continue;
      put_value(out, id, signature.channels[id]->values, by_channel ? i % count : i / channel_count);
    }
    return out;
  }

  void put_count(Bytes& out, const Signature& signature, const Bytes& body) const {
    put_length(out, makes(mistake::count_of_bytes) ? body.size() : signature.sample_count(),
               makes(mistake::count_2_bytes) ? 2 : (makes(mistake::count_4_bytes) ? 4 : 3));
  }

  void put_capture(Bytes& out, const Signature& signature) const {
    StoredTime time = signature.capture;
    if (makes(mistake::year_since_1900)) time.year = static_cast<std::uint16_t>(time.year - 1900);
    if (makes(mistake::day_before_month)) std::swap(time.day, time.month);
    if (makes(mistake::zero_date)) time = {0, 0, 0, 0, 0, 0, 0};
    put(out, time.year, 2);
    out.insert(out.end(), {time.month, time.day, time.hour, time.minute, time.second});
    if (!makes(mistake::no_milliseconds)) put(out, time.millisecond, 2);
    put(out, signature.technology, 1);
    put(out, signature.device_vendor, 2);
    put(out, signature.device_type, 2);
    if (!makes(mistake::no_quality_count)) put(out, std::ssize(signature.quality), 1);
    for (const StoredQuality& block : signature.quality) {
      put(out, block.score, 1);
      put(out, block.vendor, 2);
      put(out, block.algorithm, 2);
    }
  }

  /// Returns the events and the features.
  Bytes put_event_header(Bytes& out, const Signature& signature) const {
    for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) {
      put(out, signature.channels[id] ? scale(id, signature.channels[id]->scale.value()) : 0, 2);
    }
    put_length(out, signature.events.size() * (makes(mistake::count_of_bytes) ? 9 : 1), 4);
    put(out, signature.window, 1);
    Bytes body;
    for (const DynamicEvent& event : signature.events) {
      for (const auto& [id, value] : {std::pair(channel::X, event.x), std::pair(channel::Y, event.y),
                                      std::pair(channel::F, event.f), std::pair(channel::T, event.t)}) {
        put_value(body, id, {value}, 0);
      }
      body.push_back(event.type);
    }
    const DynamicFeatures& features = signature.features;
    const std::int64_t lost = lost_offset(channel::X, mistake::mean_without_offset);
    const std::int64_t added = added_offset(channel::X);
    for (const std::int64_t value : std::initializer_list<std::int64_t>{
             features.total_time, features.mean_x - lost, features.mean_y - lost, features.mean_f,
             features.deviation_x + added, features.deviation_y + added, features.deviation_f, features.correlation}) {
      put(body, value, 2);
    }
    return body;
  }

  Bytes representation(const Signature& signature) const {
    Bytes header;
    put_capture(header, signature);
    Bytes body = format_ == Format::processed ? put_event_header(header, signature) : samples(signature);
    if (format_ != Format::processed) {
      append(header, descriptions(signature));
      put_count(header, signature, body);
    }
    if (format_ == Format::compressed) {
      body = compress(signature.container, body);
      header.push_back(static_cast<std::uint8_t>(algorithm_of(signature.container)));
      put_length(header, body.size(), 4);
    }
    const Bytes extended = signature.extended.value_or(Bytes());
    if (!makes(mistake::no_extended_length)) {
      put_length(body, extended.size() + (makes(mistake::extended_length_with_itself) ? 2 : 0), 2);
    }
    append(body, extended);
    Bytes out;
    const std::size_t counted = header.size() + (makes(mistake::length_without_itself) ? 0 : 4);
    put_length(out, body.size() + (makes(mistake::length_without_header) ? 0 : counted), 4);
    append(out, header);
    append(out, body);
    return out;
  }

  void put_2007(Bytes& out, const Signature& signature) const {
    append(out, descriptions(signature));
    const bool announced = signature.extended && !makes(mistake::unannounced_extended_data);
    put(out, 0, 1);
    put(out, announced ? (makes(mistake::extended_flag_in_lowest_bit) ? 1 : 128) : 0, 1);
    const Bytes body = samples(signature);
    put_count(out, signature, body);
    append(out, body);
    if (!signature.extended) return;
    if (!makes(mistake::extended_data_without_length)) put(out, std::ssize(*signature.extended), 2);
    append(out, *signature.extended);
  }

  Bytes headed(const SignatureRecord& record) const {
    Bytes out;
    for (const std::string_view mark : {format_info(format_).identifier, format_info(format_).version}) {
      append(out, as_bytes(mark.substr(0, makes(mistake::no_terminators) ? 3 : 4)));
    }
    if (format_ == Format::full_2007) {
      put_2007(out, record.representations.front());
      return out;
    }
    Bytes rest;
    put_length(rest, record.representations.size(), 2);
    if (!makes(mistake::no_certification_flag)) rest.push_back(0);
    const std::size_t header_rest = rest.size();
    for (const Signature& signature : record.representations) append(rest, representation(signature));
    const std::size_t counted = makes(mistake::record_length_of_rest) ? rest.size() : out.size() + 4 + rest.size();
    put_length(out, makes(mistake::record_length_without_header) ? rest.size() - header_rest : counted, 4);
    append(out, rest);
    return out;
  }

  Bytes object(Bytes out, const Bytes& content) const {
    const std::int64_t length = std::ssize(content);
    const bool bare = length < (makes(mistake::bare_length) ? 256 : 128);
    const std::size_t digits = makes(mistake::padded_length) ? 3 : (length < 256 ? 1 : 2);
    if (!bare || makes(mistake::padded_length)) out.push_back(static_cast<std::uint8_t>(128 + digits));
    put(out, length, digits);
    append(out, content);
    return out;
  }

  Bytes compact(const SignatureRecord& record) const {
    const Signature& signature = record.representations.front();
    const bool old = format_ == Format::compact_2007;
    Bytes members = old ? object({0x81}, descriptions(signature)) : Bytes();
    if (record.greatest_samples) {
      Bytes limits(old ? 0 : 1, record.least_samples);
      put(limits, static_cast<std::int64_t>(*record.greatest_samples), *record.greatest_samples < 256 ? 1 : 2);
      append(members, object({static_cast<std::uint8_t>(old ? 0x82 : 0x81)}, limits));
    }
    if (!old) append(members, object({0x86}, descriptions(signature)));
    Bytes content = samples(signature);
    if (signature.extended) {
      content = object({0x81}, content);
      append(content, object({0x82}, *signature.extended));
    }
    const bool nested = signature.extended.has_value() != makes(mistake::wrong_block_tag);
    Bytes out = object({0xB1}, members);
    append(out, object({static_cast<std::uint8_t>(nested ? 0x7F : 0x5F), 0x2E}, content));
    return out;
  }

  MistakeSet mistakes_;
  Format format_ = Format::full;
  bool compact_ = false;
};

}  // namespace sigconform
