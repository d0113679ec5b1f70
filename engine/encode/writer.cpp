#include "engine/encode/writer.h"

#include "engine/base/error.h"

namespace sigconform {
namespace {

std::uint64_t field_bits(std::int64_t value) { return static_cast<std::uint64_t>(value); }

std::string channel_field(std::size_t id, std::string_view part) {
  return std::string(all_channels[id].name) + "." + std::string(part);
}

std::int64_t value_or_zero(const StoredChannel& stored, std::size_t index) {
  return index < stored.values.size() ? stored.values[index] : 0;
}

void add_description(WrittenBytes& out, Format format, std::size_t id, const StoredChannel& stored) {
  const auto bit = [](bool set, preamble::Bit which) { return set ? unsigned{which} : 0U; };
  out.add_number(channel_field(id, "preamble"),
                 bit(stored.scale.has_value(), preamble::scale) | bit(stored.minimum.has_value(), preamble::minimum) |
                     bit(stored.maximum.has_value(), preamble::maximum) | bit(stored.mean.has_value(), preamble::mean) |
                     bit(stored.deviation.has_value(), preamble::deviation) | bit(stored.constant, preamble::constant) |
                     bit(stored.detrended, preamble::detrended) | bit(stored.reserved, preamble::reserved),
                 1);
  if (stored.scale) out.add_number(channel_field(id, "scale"), *stored.scale, 2);
  const auto attribute = [&](std::string_view name, std::optional<std::int32_t> value) {
    if (value) out.add_number(channel_field(id, name), field_bits(*value), has_byte_values(format) ? 1 : 2);
  };
  attribute("minimum", stored.minimum);
  attribute("maximum", stored.maximum);
  attribute("mean", stored.mean);
  attribute("deviation", stored.deviation);
}

void add_descriptions(WrittenBytes& out, Format format, const Signature& signature) {
  unsigned inclusion = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (signature.channels[id]) inclusion |= inclusion_bit(id);
  }
  out.add_number("representation.inclusion", inclusion, 2);
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (signature.channels[id]) add_description(out, format, id, *signature.channels[id]);
  }
}

void add_samples(WrittenBytes& out, Format format, const Signature& signature) {
  std::vector<std::size_t> varying;
  std::size_t stride = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!signature.channels[id] || signature.channels[id]->constant) continue;
    varying.push_back(id);
    stride += value_width(format, id);
  }
  const std::size_t count = signature.sample_count();
  std::size_t offset = out.bytes.size();
  out.places.push_back({"representation.samples", 0, offset, count * stride});
  if (count == 0) return;
  out.bytes.resize(offset + count * stride);
  for (const std::size_t id : varying) {
    const std::size_t width = value_width(format, id);
    out.places.push_back({channel_field(id, "values"), 0, offset, width, count, stride});
    std::size_t at = offset;
    for (const std::int32_t value : signature.channels[id]->values) {
      if (width == 2) out.bytes[at] = static_cast<std::uint8_t>(field_bits(value) >> 8U);
      out.bytes[at + width - 1] = static_cast<std::uint8_t>(value);
      at += stride;
    }
    offset += width;
  }
}

void add_extended(WrittenBytes& out, const Signature& signature) {
  out.add_number("representation.extended_length", signature.extended ? signature.extended->size() : 0, 2);
  if (signature.extended) out.add_bytes("representation.extended_data", *signature.extended);
}

void add_capture(WrittenBytes& out, const Signature& signature) {
  out.add_number("representation.capture.year", signature.capture.year, 2);
  out.add_number("representation.capture.month", signature.capture.month, 1);
  out.add_number("representation.capture.day", signature.capture.day, 1);
  out.add_number("representation.capture.hour", signature.capture.hour, 1);
  out.add_number("representation.capture.minute", signature.capture.minute, 1);
  out.add_number("representation.capture.second", signature.capture.second, 1);
  out.add_number("representation.capture.millisecond", signature.capture.millisecond, 2);
  out.add_number("representation.technology", signature.technology, 1);
  out.add_number("representation.device_vendor", signature.device_vendor, 2);
  out.add_number("representation.device_type", signature.device_type, 2);
  const std::size_t count = signature.quality.size();
  out.add_number("representation.quality_count", count, 1);
  if (count == 0) return;
  out.places.push_back({"representation.quality.score", 0, out.bytes.size(), 1, count, 5});
  out.places.push_back({"representation.quality.vendor", 0, out.bytes.size() + 1, 2, count, 5});
  out.places.push_back({"representation.quality.algorithm", 0, out.bytes.size() + 3, 2, count, 5});
  for (const StoredQuality& block : signature.quality) {
    out.bytes.push_back(block.score);
    append_big_endian(out.bytes, block.vendor, 2);
    append_big_endian(out.bytes, block.algorithm, 2);
  }
}

void add_compressed(WrittenBytes& out, const Signature& signature) {
  const Bytes data = signature.compressed_data ? *signature.compressed_data
                                               : compress(signature.container, difference_channels(signature));
  out.add_number("representation.algorithm",
                 signature.algorithm.value_or(static_cast<std::uint8_t>(algorithm_of(signature.container))), 1);
  out.add_number("representation.compressed_length", data.size(), 4);
  out.add_bytes("representation.compressed_data", data);
}

void add_dynamics(WrittenBytes& out, const Signature& signature) {
  for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) {
    const std::optional<StoredChannel>& stored = signature.channels[id];
    out.add_number(channel_field(id, "scale"), stored ? stored->scale.value_or(0) : 0, 2);
  }
  const std::size_t count = signature.events.size();
  out.add_number("representation.sample_count", count, 4);
  out.add_number("representation.window", signature.window, 1);
  std::size_t offset = out.bytes.size();
  out.places.push_back({"representation.samples", 0, offset, count * 9});
  if (count > 0) {
    for (const std::size_t id : {channel::X, channel::Y, channel::F, channel::T}) {
      out.places.push_back({channel_field(id, "values"), 0, offset, 2, count, 9});
      offset += 2;
    }
    out.places.push_back({"event.type", 0, offset, 1, count, 9});
  }
  for (const DynamicEvent& event : signature.events) {
    for (const std::int32_t value : {event.x, event.y, event.f, event.t}) {
      append_big_endian(out.bytes, field_bits(value), 2);
    }
    out.bytes.push_back(event.type);
  }
  const DynamicFeatures& features = signature.features;
  out.add_number("features.total_time", field_bits(features.total_time), 2);
  out.add_number("features.mean_x", field_bits(features.mean_x), 2);
  out.add_number("features.mean_y", field_bits(features.mean_y), 2);
  out.add_number("features.mean_f", field_bits(features.mean_f), 2);
  out.add_number("features.deviation_x", field_bits(features.deviation_x), 2);
  out.add_number("features.deviation_y", field_bits(features.deviation_y), 2);
  out.add_number("features.deviation_f", field_bits(features.deviation_f), 2);
  out.add_number("features.correlation", field_bits(features.correlation), 2);
}

WrittenBytes representation_bytes(Format format, const Signature& signature) {
  WrittenBytes out;
  out.add_number("representation.length", 0, 4);
  add_capture(out, signature);
  if (holds_events(format)) {
    add_dynamics(out, signature);
  } else {
    add_descriptions(out, format, signature);
    out.add_number("representation.sample_count", signature.sample_count(), 3);
    if (holds_differences(format)) {
      add_compressed(out, signature);
    } else {
      add_samples(out, format, signature);
    }
  }
  add_extended(out, signature);
  out.set("representation.length", out.bytes.size());
  return out;
}

WrittenBytes identifier_and_version(Format format) {
  WrittenBytes out;
  out.add_bytes("header.identifier", as_bytes(format_info(format).identifier));
  out.add_bytes("header.version", as_bytes(format_info(format).version));
  return out;
}

WrittenBytes headed_record(const SignatureRecord& record) {
  WrittenBytes out = identifier_and_version(record.format);
  out.add_number("header.record_length", 0, 4);
  out.add_number("header.representation_count", record.representations.size(), 2);
  out.add_number("header.certification", 0, 1);
  for (std::size_t i = 0; i < record.representations.size(); ++i) {
    out.add_part(representation_bytes(record.format, record.representations[i]), i + 1);
  }
  out.set("header.record_length", out.bytes.size());
  return out;
}

WrittenBytes full_2007_record(const Signature& signature) {
  WrittenBytes part;
  add_descriptions(part, Format::full_2007, signature);
  part.add_number("representation.reserved", 0, 1);
  part.add_number("representation.body_preamble", signature.extended ? 0x80 : 0, 1);
  part.add_number("representation.sample_count", signature.sample_count(), 3);
  add_samples(part, Format::full_2007, signature);
  if (signature.extended) add_extended(part, signature);
  WrittenBytes out = identifier_and_version(Format::full_2007);
  out.add_part(part, 1);
  return out;
}

std::size_t fewest_bytes(std::uint64_t value) {
  std::size_t size = 1;
  while ((value >>= 8U) != 0) ++size;
  return size;
}

WrittenBytes tlv_object(const std::string& name, unsigned tag, const WrittenBytes& content,
                        std::size_t representation = 0) {
  WrittenBytes out;
  out.add_number(name + ".tag", tag, fewest_bytes(tag));
  const std::uint64_t length = content.bytes.size();
  const std::size_t size = fewest_bytes(length);
  if (length < 0x80) {
    out.add_number(name + ".length", length, 1);
  } else {
    out.add_number(name + ".length", (0x80U | size) << (8 * size) | length, size + 1);
  }
  out.add_part(content, representation);
  return out;
}

WrittenBytes compact_block(Format format, const Signature& signature) {
  WrittenBytes body;
  add_samples(body, format, signature);
  if (!signature.extended) return tlv_object("block", 0x5F2E, body, 1);
  WrittenBytes extended;
  extended.add_bytes("representation.extended_data", *signature.extended);
  WrittenBytes both = tlv_object("block.body", 0x81, body);
  both.add_part(tlv_object("block.extended", 0x82, extended));
  return tlv_object("block", 0x7F2E, both, 1);
}

WrittenBytes compact_parameters(const SignatureRecord& record) {
  const bool old_edition = format_info(record.format).sample_limits == SampleLimits::greatest;
  WrittenBytes descriptions;
  add_descriptions(descriptions, record.format, record.representations.front());
  WrittenBytes members;
  if (old_edition) members.add_part(tlv_object("parameters.descriptions", 0x81, descriptions));
  if (record.greatest_samples) {
    WrittenBytes limits;
    if (!old_edition) limits.add_number("parameters.least_samples", record.least_samples, 1);
    limits.add_number("parameters.greatest_samples", *record.greatest_samples, fewest_bytes(*record.greatest_samples));
    members.add_part(tlv_object("parameters.limits", old_edition ? 0x82 : 0x81, limits));
  }
  if (!old_edition) members.add_part(tlv_object("parameters.descriptions", 0x86, descriptions));
  return tlv_object("parameters", 0xB1, members);
}

}  // namespace

Bytes WrittenRecord::joined() const {
  Bytes bytes = parameters.bytes;
  append(bytes, record.bytes);
  return bytes;
}

WrittenRecord write_record(const SignatureRecord& record) {
  if (has_general_header(record.format)) return {headed_record(record), {}};
  if (record.representations.empty()) {
    throw RunError("a " + std::string(format_info(record.format).name) + " record needs a representation");
  }
  if (!has_parameters(record.format)) return {full_2007_record(record.representations.front()), {}};
  return {compact_block(record.format, record.representations.front()), compact_parameters(record)};
}

Bytes difference_channels(const Signature& signature) {
  const std::size_t count = signature.sample_count();
  Bytes bytes;
  for (std::size_t id = 0; id < channel_count; ++id) {
    const std::optional<StoredChannel>& stored = signature.channels[id];
    if (!stored || stored->constant || count == 0) continue;
    append_big_endian(bytes, field_bits(value_or_zero(*stored, 0)), value_width(Format::compressed, id));
    for (std::size_t i = 1; i < count; ++i) {
      append_big_endian(bytes, field_bits(value_or_zero(*stored, i) - value_or_zero(*stored, i - 1) + 32768), 2);
    }
  }
  return bytes;
}

}  // namespace sigconform
