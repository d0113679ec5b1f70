#include "engine/decode/body_fit.h"

#include "engine/decode/headers.h"

namespace sigconform {

BodyFit::BodyFit(ByteView bytes, Format format, const Representation& header)
    : bytes_(bytes),
      format_(format),
      header_(header),
      body_(header.offset + header.header_size),
      unit_(format == Format::compressed ? 1 : header.sample_size),
      declared_(
          as_size(format == Format::compressed ? header.compressed_length.value : header.sample_count.value * unit_)),
      has_extended_length_(format != Format::full_2007 || (header.body_preamble.value & extended_data_announced) != 0),
      tail_((format == Format::processed ? features_size : 0) + (has_extended_length_ ? extended_length_size : 0)) {}

std::optional<std::size_t> BodyFit::end_for(std::size_t body_size) const {
  std::size_t end = body_ + body_size + tail_;
  if (end > bytes_.size()) return std::nullopt;
  if (has_extended_length_) end += *big_endian_at(bytes_, end - extended_length_size, extended_length_size);
  return end <= bytes_.size() ? std::optional(end) : std::nullopt;
}

std::optional<std::size_t> BodyFit::exact_fit(std::size_t end) const {
  if (unit_ == 0 || end < body_ + tail_ || end > bytes_.size()) return std::nullopt;
  const std::size_t room = end - body_ - tail_;
  if (!has_extended_length_) return room % unit_ == 0 ? std::optional(room) : std::nullopt;
  const std::uint8_t* const last_place = bytes_.data() + end - extended_length_size;
  const std::size_t most = std::min<std::size_t>(room, 0xFFFF);
  for (std::size_t extended = room % unit_; extended <= most; extended += unit_) {
    if (two_bytes_at(last_place - extended) == extended) return room - extended;
  }
  return std::nullopt;
}

bool BodyFit::has_wide_state(std::size_t end) const {
  const std::size_t count = as_size(header_.sample_count.value);
  if (format_ == Format::compressed || !varies(header_.channels[channel::S]) || count == 0) return false;
  if (end_for(declared_ + count) != end) return false;
  // So few samples can look this way by chance, and then a wrong count is the simpler reading.
  if (count < 8 && count % unit_ == 0) return false;
  const auto* const state = header_.channels.begin() + channel::S;
  const std::size_t before = 2 * static_cast<std::size_t>(std::count_if(header_.channels.begin(), state, varies));
  for (std::size_t i = 0; i < count; ++i) {
    if (*big_endian_at(bytes_, body_ + i * (unit_ + 1) + before, 2) > 1) return false;
  }
  return true;
}

Extent BodyFit::within(std::size_t end) const {
  Extent extent{.start = header_.offset, .end = end};
  if (end_for(declared_) == end) {
    extent.body_size = declared_;
  } else if (has_wide_state(end)) {
    extent.body_size = declared_ + header_.sample_count.value;
    extent.wide_state = true;
  } else {
    extent.body_size = exact_fit(end);
    if (!extent.body_size && body_ + declared_ <= end) extent.body_size = declared_;
  }
  return extent;
}

}  // namespace sigconform
