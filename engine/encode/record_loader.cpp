#include "engine/encode/signature.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

template <typename Number>
void take_field(const Field& field, Number& target) {
  if (field.is_read()) target = static_cast<Number>(field.value);
}

template <typename Number>
void take_field(const Field& field, std::optional<Number>& target) {
  if (field.is_read()) target = static_cast<Number>(field.value);
}

Bytes bytes_of_field(ByteView bytes, const Field& field) {
  const ByteView part = field.is_read() ? bytes.subspan(field.offset, field.size) : ByteView{};
  return {part.begin(), part.end()};
}

StoredChannel loaded_channel(const Channel& from) {
  StoredChannel stored{.constant = from.has(preamble::constant),
                       .detrended = from.has(preamble::detrended),
                       .reserved = from.has(preamble::reserved)};
  take_field(from.scale, stored.scale);
  take_field(from.minimum, stored.minimum);
  take_field(from.maximum, stored.maximum);
  take_field(from.mean, stored.mean);
  take_field(from.deviation, stored.deviation);
  stored.values.reserve(from.values.count);
  from.values.for_each([&](std::size_t /*index*/, std::int64_t value) {
    // Summed differences can run far out of range, and must not wrap back into it.
    stored.values.push_back(static_cast<std::int32_t>(std::clamp<std::int64_t>(value, -0x1000000, 0x1000000)));
  });
  return stored;
}

void load_dynamics(const Representation& from, Signature& signature) {
  take_field(from.window, signature.window);
  from.event_types.for_each([&](std::size_t i, std::int64_t type) {
    const auto at = [&](std::size_t id) { return static_cast<std::int32_t>(from.channels[id].values.at(i)); };
    signature.events.push_back(
        {at(channel::X), at(channel::Y), at(channel::F), at(channel::T), static_cast<std::uint8_t>(type)});
  });
  for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) {
    signature.channels[id] = StoredChannel{};
    if (from.channels[id].scale.value != 0) take_field(from.channels[id].scale, signature.channels[id]->scale);
  }
  DynamicFeatures& features = signature.features;
  take_field(from.features.total_time, features.total_time);
  take_field(from.features.mean_x, features.mean_x);
  take_field(from.features.mean_y, features.mean_y);
  take_field(from.features.mean_f, features.mean_f);
  take_field(from.features.deviation_x, features.deviation_x);
  take_field(from.features.deviation_y, features.deviation_y);
  take_field(from.features.deviation_f, features.deviation_f);
  take_field(from.features.correlation, features.correlation);
}

Signature loaded_signature(const Record& record, const Representation& from) {
  Signature signature;
  take_field(from.capture.year, signature.capture.year);
  take_field(from.capture.month, signature.capture.month);
  take_field(from.capture.day, signature.capture.day);
  take_field(from.capture.hour, signature.capture.hour);
  take_field(from.capture.minute, signature.capture.minute);
  take_field(from.capture.second, signature.capture.second);
  take_field(from.capture.millisecond, signature.capture.millisecond);
  take_field(from.technology, signature.technology);
  take_field(from.device_vendor, signature.device_vendor);
  take_field(from.device_type, signature.device_type);
  for (const QualityBlock& block : from.quality) {
    StoredQuality& quality = signature.quality.emplace_back();
    take_field(block.score, quality.score);
    take_field(block.vendor, quality.vendor);
    take_field(block.algorithm, quality.algorithm);
  }
  if (from.extended_data.is_read() ||
      (format_info(record.format).framing == Framing::single_header && from.extended_length.is_read())) {
    signature.extended = bytes_of_field(record.bytes, from.extended_data);
  }
  if (from.payload) {
    signature.container = from.payload->stream.container.value_or(signature.container);
    signature.compressed_data = bytes_of_field(record.bytes, from.compressed_data);
  }
  if (holds_events(record.format)) {
    load_dynamics(from, signature);
    return signature;
  }
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (from.channels[id].included == Presence::read) signature.channels[id] = loaded_channel(from.channels[id]);
  }
  return signature;
}

std::string damage_of(const Representation& from) {
  if (from.payload && from.payload->stream.state != Decompression::State::whole) return from.payload->stream.cause;
  if (!from.obstacle.empty()) return from.obstacle;
  if (from.payload && from.payload->spare_bytes != 0) return "bytes follow the end of the compressed stream";
  if (from.wide_state) return "S is stored in 2 bytes, and must take 1";
  if (from.sample_size == 0 && from.sample_count.value != 0)
    return "no channel varies, so there are no samples to take";
  return "";
}

/// Writing the model again gives true lengths, counts and constants, so the first byte that differs is a wrong one.
std::string layout_fault(const Record& record, const SignatureRecord& model) {
  WrittenBytes again = write_record(model).record;
  constexpr std::uint64_t constructed_extension = 0xA2;
  if (record.block.extended.tag.value == constructed_extension && again.find("block.extended.tag") != nullptr) {
    again.set("block.extended.tag", constructed_extension);
  }
  const auto first = std::mismatch(again.bytes.begin(), again.bytes.end(), record.bytes.begin(), record.bytes.end());
  if (first.first == again.bytes.end() && first.second == record.bytes.end()) return "";
  const auto offset = static_cast<std::size_t>(first.first - again.bytes.begin());
  for (const FieldPlace& place : again.places) {
    if (offset < place.offset || offset >= place.offset + place.size || place.size > 8) continue;
    const ByteView found = record.bytes.subspan(place.offset, std::min(place.size, record.bytes.size() - place.offset));
    return fmt::format("{} at offset {:#x} is {}, and should be {}", place.name, place.offset, hex_pairs(found),
                       hex_pairs(ByteView(again.bytes).subspan(place.offset, place.size)));
  }
  return fmt::format("its lengths disagree with its content at offset {:#x}", offset);
}

}  // namespace

SignatureRecord load_record(const std::string& name, const RecordBytes& input, Format format, const Limits& limits) {
  const auto refuse_if = [&](const std::string& cause) {
    if (!cause.empty()) throw RunError(name + ": cannot take this record: " + cause);
  };
  const Record record = decode_record(input, format, limits);
  if (record.cut_off) refuse_if("it is cut off");
  if (record.trailing_bytes != 0) refuse_if("its end is followed by " + count_of(record.trailing_bytes, "byte"));
  SignatureRecord model{format};
  RepresentationReader reader;
  reader.open(record, limits);
  for (std::size_t i = 0; i < record.extents.size(); ++i) {
    const Representation& from = reader.read(i);
    const std::string damage = damage_of(from);
    if (!damage.empty())
      refuse_if(record.extents.size() > 1 ? fmt::format("representation {}: {}", i + 1, damage) : damage);
    model.representations.push_back(loaded_signature(record, from));
  }
  if (record.parameters) {
    if (record.parameters->described_bytes != record.parameters->descriptions.size) {
      refuse_if("the channel descriptions do not fill their object exactly");
    }
    take_field(record.parameters->least_samples, model.least_samples);
    take_field(record.parameters->greatest_samples, model.greatest_samples);
  }
  refuse_if(layout_fault(record, model));
  for (Signature& signature : model.representations) signature.compressed_data.reset();
  return model;
}

}  // namespace sigconform
