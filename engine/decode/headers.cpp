#include "engine/decode/headers.h"

namespace sigconform {
namespace {

void read_channel_description(FieldCursor& cursor, std::size_t attribute_size, Channel& channel) {
  channel.preamble = cursor.number(1);
  const auto attribute = [&](preamble::Bit bit, std::size_t size) {
    if (!channel.preamble.is_read()) return unreadable_field;
    return channel.has(bit) ? cursor.number(size) : Field{};
  };
  channel.scale = attribute(preamble::scale, 2);
  channel.minimum = attribute(preamble::minimum, attribute_size);
  channel.maximum = attribute(preamble::maximum, attribute_size);
  channel.mean = attribute(preamble::mean, attribute_size);
  channel.deviation = attribute(preamble::deviation, attribute_size);
}

void read_capture_details(FieldCursor& cursor, Representation& representation,
                          std::optional<std::uint8_t> quality_blocks) {
  representation.length = cursor.number(4);
  representation.capture = {cursor.number(2), cursor.number(1), cursor.number(1), cursor.number(1),
                            cursor.number(1), cursor.number(1), cursor.number(2)};
  representation.technology = cursor.number(1);
  representation.device_vendor = cursor.number(2);
  representation.device_type = cursor.number(2);
  representation.quality_count = cursor.number(1);
  // One unreadable block stands for all that were out of reach.
  const std::uint64_t blocks = cursor.exhausted() ? 1 : quality_blocks.value_or(representation.quality_count.value);
  representation.quality.clear();
  for (std::uint64_t i = 0; i < blocks && (i == 0 || !cursor.exhausted()); ++i) {
    representation.quality.push_back({cursor.number(1), cursor.number(2), cursor.number(2)});
  }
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

Field read_channel_descriptions(FieldCursor& cursor, std::size_t attribute_size, Channels& channels) {
  const Field inclusion = cursor.number(2);
  for (std::size_t id = 0; id < channel_count; ++id) {
    Channel& channel = channels[id];
    if (inclusion.is_read() && (inclusion.value & inclusion_bit(id)) == 0) {
      if (channel.included != Presence::absent) channel = {};
      continue;
    }
    channel.included = inclusion.presence;
    read_channel_description(cursor, attribute_size, channel);
    channel.values = {.presence = channel.has(preamble::constant) ? Presence::absent : Presence::unreadable};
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
                                std::optional<std::uint8_t> quality_blocks) {
  representation.offset = cursor.position();
  if (format != Format::full_2007) read_capture_details(cursor, representation, quality_blocks);
  if (format == Format::processed) {
    read_event_header(cursor, representation);
  } else {
    representation.inclusion = read_channel_descriptions(cursor, 2, representation.channels);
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
