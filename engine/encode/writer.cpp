#include "engine/encode/writer.h"

#include <algorithm>
#include <utility>

#include "engine/base/error.h"
#include "engine/layout/layout.h"

namespace sigconform {
namespace {

std::uint64_t field_bits(std::int64_t value) { return static_cast<std::uint64_t>(value); }

std::int64_t value_or_zero(const StoredChannel& stored, std::size_t index) {
  return index < stored.values.size() ? stored.values[index] : 0;
}

/// Recipes name most fields as tables do.
std::string place_name(const LayoutPart& part, std::size_t index) {
  if (part.key.starts_with("channel."))
    return std::string(all_channels[index].name) + "." + std::string(part.label.empty() ? part.name : part.label);
  if (part.key.starts_with("quality.")) return "representation." + std::string(part.key);
  switch (part.id) {
    case field::representation_count: return "header.representation_count";
    case field::technology: return "representation.technology";
    case field::device_vendor: return "representation.device_vendor";
    case field::device_type: return "representation.device_type";
    case field::quality_count: return "representation.quality_count";
    case field::sample_count: return "representation.sample_count";
    case field::window: return "representation.window";
    case field::algorithm: return "representation.algorithm";
    case field::compressed_length: return "representation.compressed_length";
    case field::limits_tag: return "parameters.limits.tag";
    case field::limits_length: return "parameters.limits.length";
    case field::descriptions_tag: return "parameters.descriptions.tag";
    case field::descriptions_length: return "parameters.descriptions.length";
    default: return std::string(part.key);
  }
}

unsigned preamble_of(const StoredChannel& stored) {
  const auto bit = [](bool set, preamble::Bit which) { return set ? unsigned{which} : 0U; };
  return bit(stored.scale.has_value(), preamble::scale) | bit(stored.minimum.has_value(), preamble::minimum) |
         bit(stored.maximum.has_value(), preamble::maximum) | bit(stored.mean.has_value(), preamble::mean) |
         bit(stored.deviation.has_value(), preamble::deviation) | bit(stored.constant, preamble::constant) |
         bit(stored.detrended, preamble::detrended) | bit(stored.reserved, preamble::reserved);
}

unsigned included_channels(const Signature& signature, bool with_constant) {
  unsigned bits = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (signature.channels[id] && (with_constant || !signature.channels[id]->constant)) bits |= inclusion_bit(id);
  }
  return bits;
}

std::int32_t of_x_y_or_f(std::size_t id, std::int32_t x, std::int32_t y, std::int32_t f) {
  return id == channel::X ? x : (id == channel::Y ? y : f);
}

/// Visits a layout, and writes each field from the model.
class ModelWriter {
 public:
  explicit ModelWriter(const SignatureRecord& record) : record_(record) {}

  WrittenBytes write(const LayoutPart& part) {
    LayoutWalker(*this).walk(part);
    return std::exchange(out_, {});
  }

  bool enter(const LayoutPart& group, std::size_t index) {
    if (group.starts_with(field::limits_tag) && !record_.greatest_samples) return false;
    if (group.name == "representation" || group.length == field::block_length) number_ = index + 1;
    starts_.push_back(out_.bytes.size());
    return true;
  }

  void leave(const LayoutPart& group, std::size_t /*index*/) {
    close(group, starts_.back());
    starts_.pop_back();
  }

  std::uint64_t field(const LayoutPart& part, std::size_t index) {
    const std::size_t start = out_.bytes.size();
    const std::size_t first_place = out_.places.size();
    const std::uint64_t value = value_of(part, index);
    last_places_[part.id] = first_place;
    if (part.coding == Coding::bytes) {
      if (signature().extended) out_.add_bytes(place_name(part, index), *signature().extended);
    } else if (part.coding == Coding::samples) {
      add_samples();
    } else if (part.key.starts_with("quality.") && index != 0) {
      add_to_quality_place(part, index, value);
    } else {
      out_.add_number(place_name(part, index), value,
                      part.coding == Coding::shortest ? fewest_bytes(value) : part.size);
    }
    for (std::size_t i = first_place; i < out_.places.size(); ++i) out_.places[i].representation = number_;
    close(part, start);
    return value;
  }

 private:
  const Signature& signature() const { return record_.representations[number_ == 0 ? 0 : number_ - 1]; }

  std::size_t count() const {
    return holds_events(record_.format) ? signature().events.size() : signature().sample_count();
  }

  std::uint64_t value_of(const LayoutPart& part, std::size_t index) const {
    if (part.id == field::representation_count) return record_.representations.size();
    if (record_.representations.empty()) return part.usual;
    const Signature& from = signature();
    const DynamicFeatures& features = from.features;
    const bool is_feature = part.channel != no_channel;
    switch (part.id) {
      case field::year: return from.capture.year;
      case field::month: return from.capture.month;
      case field::day: return from.capture.day;
      case field::hour: return from.capture.hour;
      case field::minute: return from.capture.minute;
      case field::second: return from.capture.second;
      case field::millisecond: return from.capture.millisecond;
      case field::technology: return from.technology;
      case field::device_vendor: return from.device_vendor;
      case field::device_type: return from.device_type;
      case field::quality_count: return from.quality.size();
      case field::quality_score: return from.quality[index].score;
      case field::quality_vendor: return from.quality[index].vendor;
      case field::quality_algorithm: return from.quality[index].algorithm;
      case field::inclusion: return included_channels(from, true);
      case field::preamble: return preamble_of(*from.channels[index]);
      case field::scale: return from.channels[index] ? from.channels[index]->scale.value_or(0) : 0;
      case field::minimum: return field_bits(*from.channels[index]->minimum);
      case field::maximum: return field_bits(*from.channels[index]->maximum);
      case field::mean:
        return field_bits(is_feature ? of_x_y_or_f(index, features.mean_x, features.mean_y, features.mean_f)
                                     : *from.channels[index]->mean);
      case field::deviation:
        return field_bits(is_feature
                              ? of_x_y_or_f(index, features.deviation_x, features.deviation_y, features.deviation_f)
                              : *from.channels[index]->deviation);
      case field::body_preamble: return from.extended ? 0x80 : 0;
      case field::sample_count: return count();
      case field::window: return from.window;
      case field::algorithm: return from.algorithm.value_or(static_cast<std::uint8_t>(algorithm_of(from.container)));
      case field::total_time: return field_bits(features.total_time);
      case field::correlation: return field_bits(features.correlation);
      case field::least_samples: return record_.least_samples;
      case field::greatest_samples: return *record_.greatest_samples;
      case field::block_tag: return from.extended ? 0x7F2E : part.usual;
      default: return part.usual;
    }
  }

  /// The blocks after the first add to its places.
  void add_to_quality_place(const LayoutPart& part, std::size_t index, std::uint64_t value) {
    const std::string name = place_name(part, index);
    FieldPlace& place = *std::find_if(out_.places.rbegin(), out_.places.rend(),
                                      [&](const FieldPlace& each) { return each.name == name; });
    place.count = index + 1;
    place.stride = (out_.bytes.size() - place.offset) / index;
    append_big_endian(out_.bytes, value, part.size);
  }

  std::int64_t sample_value(std::size_t id, std::size_t index) const {
    if (!holds_events(record_.format)) return value_or_zero(*signature().channels[id], index);
    const DynamicEvent& event = signature().events[index];
    return id == no_channel ? event.type : (id == channel::T ? event.t : of_x_y_or_f(id, event.x, event.y, event.f));
  }

  void add_samples() {
    const Signature& from = signature();
    if (holds_differences(record_.format)) {
      return out_.add_bytes(
          "representation.compressed_data",
          from.compressed_data ? *from.compressed_data : compress(from.container, difference_channels(from)));
    }
    const std::vector<SampleColumn> columns = sample_columns(record_.format, included_channels(from, false));
    const std::size_t samples = count();
    std::size_t stride = 0;
    for (const SampleColumn& column : columns) stride += column.size;
    std::size_t offset = out_.bytes.size();
    out_.places.push_back({"representation.samples", 0, offset, samples * stride});
    if (samples == 0) return;
    out_.bytes.resize(offset + samples * stride);
    for (const auto [id, size] : columns) {
      out_.places.push_back({id == no_channel ? "event.type" : std::string(all_channels[id].name) + ".values", 0,
                             offset, size, samples, stride});
      for (std::size_t i = 0; i < samples; ++i) {
        const std::uint64_t value = field_bits(sample_value(id, i));
        if (size == 2) out_.bytes[offset + i * stride] = static_cast<std::uint8_t>(value >> 8U);
        out_.bytes[offset + i * stride + size - 1] = static_cast<std::uint8_t>(value);
      }
      offset += size;
    }
  }

  /// Fills in the length of a part that is now whole. One in DER has had no bytes so far.
  void close(const LayoutPart& part, std::size_t start) {
    if (part.length == field::none) return;
    const std::size_t index = last_places_[part.length];
    FieldPlace& place = out_.places[index];
    const auto at = out_.bytes.begin() + static_cast<std::ptrdiff_t>(place.offset);
    Bytes length;
    if (place.size != 0) {
      append_big_endian(length, out_.bytes.size() - start, place.size);
      std::copy(length.begin(), length.end(), at);
      return;
    }
    append_der_length(length, out_.bytes.size() - start);
    out_.bytes.insert(at, length.begin(), length.end());
    place.size = length.size();
    for (std::size_t i = index + 1; i < out_.places.size(); ++i) out_.places[i].offset += length.size();
  }

  const SignatureRecord& record_;
  WrittenBytes out_;
  std::size_t number_ = 0;           ///< of the representation, from 1
  std::vector<std::size_t> starts_;  ///< of the open groups
  std::array<std::size_t, field::none> last_places_{};
};

}  // namespace

Bytes WrittenRecord::joined() const {
  Bytes bytes = parameters.bytes;
  append(bytes, record.bytes);
  return bytes;
}

WrittenRecord write_record(const SignatureRecord& record) {
  if (record.representations.empty() && !has_general_header(record.format)) {
    throw RunError("a " + std::string(format_info(record.format).name) + " record needs a representation");
  }
  const LayoutPart& layout = layout_of(record.format);
  ModelWriter writer(record);
  if (!has_parameters(record.format)) return {writer.write(layout), {}};
  WrittenBytes parameters = writer.write(layout.members.front());
  return {writer.write(layout.members.back()), std::move(parameters)};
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
