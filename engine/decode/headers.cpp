#include "engine/decode/headers.h"

namespace sigconform {
namespace {

template <std::size_t AttributeSize>
void read_channel_description(FieldCursor& cursor, Channel& channel) {
  cursor.read(1, channel.preamble);
  const std::uint64_t bits = channel.preamble.value;
  const Presence if_not_stated = channel.preamble.is_read() ? Presence::absent : Presence::unreadable;
  const auto attribute = [&](preamble::Bit bit, std::size_t size, Field & field) __attribute__((always_inline)) {
    if ((bits & bit) != 0) return cursor.read(size, field);
    field.value = field.offset = field.size = 0;
    field.presence = if_not_stated;
  };
  attribute(preamble::scale, 2, channel.scale);
  attribute(preamble::minimum, AttributeSize, channel.minimum);
  attribute(preamble::maximum, AttributeSize, channel.maximum);
  attribute(preamble::mean, AttributeSize, channel.mean);
  attribute(preamble::deviation, AttributeSize, channel.deviation);
}

void pass_channel_description(FieldCursor& cursor, std::size_t attribute_size, Channel& channel) {
  cursor.read(1, channel.preamble);
  const auto has = [&](preamble::Bit bit) -> std::size_t { return (channel.preamble.value & bit) != 0 ? 1 : 0; };
  cursor.run(2 * has(preamble::scale) + attribute_size * (has(preamble::minimum) + has(preamble::maximum) +
                                                          has(preamble::mean) + has(preamble::deviation)));
}

void read_time_and_device(FieldCursor& cursor, Representation& out) {
  CaptureTime& time = out.capture;
  cursor.read(2, time.year);
  for (Field* part : {&time.month, &time.day, &time.hour, &time.minute, &time.second}) cursor.read(1, *part);
  cursor.read(2, time.millisecond);
  cursor.read(1, out.technology);
  cursor.read(2, out.device_vendor);
  cursor.read(2, out.device_type);
}

void read_capture_details(FieldCursor& cursor, Representation& out, std::optional<std::uint8_t> quality_blocks,
                          Detail detail) {
  constexpr std::size_t time_and_device_size = 14;
  cursor.read(4, out.length);
  if (detail == Detail::all) {
    read_time_and_device(cursor, out);
  } else {
    cursor.run(time_and_device_size);
  }
  cursor.read(1, out.quality_count);
  const std::size_t stated = quality_blocks ? *quality_blocks : as_size(out.quality_count.value);
  if (detail == Detail::sizes) {
    cursor.run(stated * quality_block_size);
    return;
  }
  // One unreadable block stands for all that were out of reach.
  out.quality.resize(cursor.exhausted() ? 1 : std::min(stated, cursor.remaining() / quality_block_size + 1));
  FieldCursor at_hand = cursor;  // a copy can stay in registers
  for (QualityBlock& block : out.quality) {
    at_hand.read(1, block.score);
    at_hand.read(2, block.vendor);
    at_hand.read(2, block.algorithm);
  }
  cursor = at_hand;
}

void read_event_header(FieldCursor& cursor, Representation& representation) {
  for (const channel::Id id : {channel::X, channel::Y, channel::T, channel::F}) {
    representation.channels[id].included = Presence::read;
    representation.channels[id].scale = cursor.number(2);
  }
  representation.sample_count = cursor.number(4);
  representation.window = cursor.number(1);
}

}  // namespace

Field read_channel_descriptions(FieldCursor& cursor, std::size_t attribute_size, Channels& channels, Detail detail) {
  const Field inclusion = cursor.number(2);
  for (std::size_t id = 0; id < channel_count; ++id) {
    Channel& channel = channels[id];
    if (inclusion.is_read() && (inclusion.value & inclusion_bit(id)) == 0) {
      if (channel.included != Presence::absent) channel = {};
      continue;
    }
    channel.included = inclusion.presence;
    if (detail == Detail::sizes) {
      pass_channel_description(cursor, attribute_size, channel);
      continue;
    }
    if (attribute_size == 1) {
      read_channel_description<1>(cursor, channel);
    } else {
      read_channel_description<2>(cursor, channel);
    }
    channel.values = {};
    if (!channel.has(preamble::constant)) channel.values.presence = Presence::unreadable;
  }
  return inclusion;
}

std::size_t sample_size(Format format, const Channels& channels) {
  if (format == Format::processed) return event_size;
  std::size_t size = 0;
  for (std::size_t id = 0; id < channel_count; ++id) size += varies(channels[id]) ? value_width(format, id) : 0;
  return size;
}

void read_representation_header(FieldCursor& cursor, Format format, Representation& representation,
                                std::optional<std::uint8_t> quality_blocks, Detail detail) {
  representation.offset = cursor.position();
  if (format != Format::full_2007) read_capture_details(cursor, representation, quality_blocks, detail);
  if (format == Format::processed) {
    read_event_header(cursor, representation);
  } else {
    representation.inclusion = read_channel_descriptions(cursor, 2, representation.channels, detail);
    if (format == Format::full_2007) {
      representation.reserved = cursor.number(1);
      representation.body_preamble = cursor.number(1);
    }
    representation.sample_count = cursor.number(3);
  }
  if (format == Format::compressed) {
    representation.algorithm = cursor.number(1);
    representation.compressed_length = cursor.number(4);
  }
  representation.header_size = cursor.exhausted() ? 0 : cursor.position() - representation.offset;
  representation.sample_size = sample_size(format, representation.channels);
}

}  // namespace sigconform
