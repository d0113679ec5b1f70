#include "engine/decode/parameters.h"

#include "engine/decode/headers.h"

namespace sigconform {
namespace {

// The standards name two. The last one that is read takes all that is left, so that none can hide behind it.
constexpr std::size_t most_members = 64;

bool is_member_tag(std::uint64_t tag) { return tag == 0x81 || tag == 0x82 || tag == 0x86; }

/// Where channel descriptions that start at `offset` end; nothing if they overrun the bytes.
std::optional<std::size_t> descriptions_end(ByteView bytes, std::size_t offset) {
  FieldCursor cursor(bytes, offset);
  Channels channels;
  read_channel_descriptions(cursor, 1, channels);
  return cursor.exhausted() ? std::nullopt : std::optional(cursor.position());
}

/// Whether members that start at `offset` fill the bytes exactly.
bool members_fill(ByteView bytes, std::size_t offset) {
  for (std::size_t i = 0; i < most_members && offset < bytes.size(); ++i) {
    const TlvHeader member = read_tlv_header(bytes, offset);
    if (!member.length.is_read()) return false;
    offset = member.declared_end();
  }
  return offset == bytes.size();
}

bool is_last_member_at(ByteView bytes, std::size_t offset) {
  const TlvHeader member = read_tlv_header(bytes, offset);
  return is_member_tag(member.tag.value) && member.length.is_read() && member.declared_end() == bytes.size();
}

/// The surest landmark: the tag of the 2014 descriptions, and content that ends with the bytes.
bool are_last_descriptions_at(ByteView bytes, std::size_t offset) {
  const TlvHeader member = read_tlv_header(bytes, offset);
  return member.tag.value == parameter_tags(Format::compact).descriptions &&
         member.content_offset() + 2 < bytes.size() && descriptions_end(bytes, member.content_offset()) == bytes.size();
}

std::optional<std::size_t> find_last_descriptions(ByteView bytes, std::size_t offset) {
  for (; offset < bytes.size(); ++offset) {
    if (is_last_member_at(bytes, offset) && are_last_descriptions_at(bytes, offset)) return offset;
  }
  return std::nullopt;
}

/// A member that we do not know is believable if its tag is context-specific, as ours are, and its length in DER form.
bool may_follow_member(ByteView bytes, std::size_t offset) {
  if (offset >= bytes.size()) return offset == bytes.size();
  const TlvHeader next = read_tlv_header(bytes, offset);
  return is_member_tag(next.tag.value) || ((bytes[offset] & 0xC0U) == 0x80 && next.is_der());
}

std::size_t true_member_end(ByteView bytes, const TlvHeader& member) {
  constexpr std::size_t nowhere = SIZE_MAX;
  const std::size_t described =
      member.tag.value == 0x82 ? nowhere : descriptions_end(bytes, member.content_offset()).value_or(nowhere);
  const std::size_t declared = member.length.is_read() ? member.declared_end() : bytes.size() + 1;
  const bool ends_well = declared == bytes.size() || is_last_member_at(bytes, declared);
  if ((described == declared && ends_well) || are_last_descriptions_at(bytes, declared)) return declared;
  const std::optional<std::size_t> landmark = find_last_descriptions(bytes, member.content_offset());
  if (landmark && *landmark < declared) return *landmark;
  if (described == declared || (described == bytes.size() && !ends_well && !landmark)) return described;
  if (described != nowhere && is_last_member_at(bytes, described)) return described;
  const bool rest_fills = members_fill(bytes, declared);
  if (rest_fills && may_follow_member(bytes, declared)) return declared;
  for (std::size_t offset = member.content_offset(); offset < bytes.size(); ++offset) {
    if (is_last_member_at(bytes, offset)) return offset;
  }
  return rest_fills && member.length.value != 0 ? declared : bytes.size();
}

/// Whether members fill the bytes exactly, with whole descriptions among them. Then no length is in question, whatever
/// the content of another member looks like.
bool members_are_sound(ByteView bytes, std::size_t offset, std::uint8_t descriptions_tag) {
  bool described = false;
  while (offset < bytes.size()) {
    const TlvHeader member = read_tlv_header(bytes, offset);
    if (!member.is_der() || member.tag.value == 0) return false;
    offset = member.declared_end();
    if (member.tag.value == descriptions_tag && descriptions_end(bytes, member.content_offset()) == offset) {
      described = true;
    }
  }
  return described && offset == bytes.size();
}

void read_members(Parameters& parameters, Format format) {
  static_cast<TlvHeader&>(parameters.outer) = read_tlv_header(parameters.bytes, 0, 1);
  TlvObject& outer = parameters.outer;
  FieldCursor cursor(parameters.bytes, outer.content_offset());
  outer.content = cursor.run(cursor.remaining());
  if (!outer.content.is_read()) return;
  // Bytes after an object that is whole in itself make its length untrue, but are no members.
  ByteView bytes = parameters.bytes;
  if (outer.length.is_read() && outer.declared_end() < bytes.size() && !members_fill(bytes, outer.content_offset()) &&
      members_fill(bytes.first(outer.declared_end()), outer.content_offset())) {
    bytes = bytes.first(outer.declared_end());
  }
  const bool sound = members_are_sound(bytes, outer.content_offset(), parameter_tags(format).descriptions);
  for (std::size_t offset = outer.content_offset(); offset < bytes.size();) {
    TlvObject member{read_tlv_header(bytes, offset), unreadable_field};
    offset = bytes.size();
    if (member.encoded_length.is_read()) {
      if (parameters.members.size() + 1 < most_members) {
        offset = sound ? member.declared_end() : true_member_end(bytes, member);
      }
      member.content = FieldCursor(bytes, member.content_offset()).run(offset - member.content_offset());
    }
    parameters.members.push_back(member);
  }
}

Field content_of(const Parameters& parameters, std::uint8_t tag) {
  for (const TlvObject& member : parameters.members) {
    if (member.tag.value == tag) return member.content;
  }
  return {};
}

void read_limits(Parameters& parameters, Format format) {
  FieldCursor cursor(parameters.bytes.first(parameters.limits.end()), parameters.limits.offset);
  if (cursor.remaining() != 0 && format_info(format).sample_limits == SampleLimits::least_and_greatest)
    parameters.least_samples = cursor.number(1);
  if (cursor.remaining() == 0) return;
  const ByteView digits = parameters.bytes.subspan(cursor.position(), cursor.remaining());
  parameters.greatest_samples = cursor.run(digits.size());
  std::uint64_t value = 0;
  for (const std::uint8_t digit : digits) value = std::min(value << 8U | digit, std::uint64_t{1} << 48U);
  parameters.greatest_samples.value = value;
}

}  // namespace

Parameters decode_parameters(ByteView bytes, Format format) {
  Parameters parameters{.bytes = bytes};
  read_members(parameters, format);
  parameters.descriptions = content_of(parameters, parameter_tags(format).descriptions);
  parameters.limits = content_of(parameters, parameter_tags(format).limits);
  if (parameters.descriptions.is_read()) {
    FieldCursor cursor(bytes.first(parameters.descriptions.end()), parameters.descriptions.offset);
    parameters.inclusion = read_channel_descriptions(cursor, 1, parameters.channels);
    if (!cursor.exhausted()) parameters.described_bytes = cursor.position() - parameters.descriptions.offset;
  }
  if (parameters.limits.is_read()) read_limits(parameters, format);
  return parameters;
}

Format edition_of_parameters(ByteView bytes) {
  if (decode_parameters(bytes, Format::compact).describes_channels()) return Format::compact;
  const Parameters as_2007 = decode_parameters(bytes, Format::compact_2007);
  if (content_of(as_2007, parameter_tags(Format::compact).descriptions).presence != Presence::absent) {
    return Format::compact;
  }
  if (as_2007.limits.presence != Presence::absent) return Format::compact_2007;

  // A lone 81 holds the descriptions of 2007, which may be faulty, or the sample limits of 2014. Those take 3 bytes for
  // the largest block, so a longer object is read as limits only if nothing in it looks like descriptions.
  constexpr std::size_t likely_limits_size = 4;
  constexpr std::size_t longest_limits_size = 9;
  const bool has_x = as_2007.channels[channel::X].included == Presence::read;
  const bool has_y = as_2007.channels[channel::Y].included == Presence::read;
  const std::size_t size = as_2007.descriptions.size;
  const bool descriptions = size <= likely_limits_size
                                ? as_2007.describes_channels() && has_x && has_y
                                : as_2007.describes_channels() || has_x || has_y || size > longest_limits_size;
  return descriptions ? Format::compact_2007 : Format::compact;
}

}  // namespace sigconform
