#include "engine/layout/layout.h"

#include <algorithm>
#include <bit>

#include "engine/decode/headers.h"
#include "engine/decode/parameters.h"

namespace sigconform {
namespace {

using LayoutParts = std::vector<LayoutPart>;

// clang-format off
constexpr std::array<LayoutField, field::none> all_fields{{
    {field::identifier, "identifier", "header.identifier", 4, Coding::text, {"8.2.2", "7.3.2", "8.2"}, "format identifier"},
    {field::version, "version", "header.version", 4, Coding::text, {"8.2.3", "7.3.3", "8.2"}},
    {field::record_length, "record length", "header.record_length", 4, Coding::length, {"8.2.4", "", "8.2"}},
    {field::representation_count, "number of representations", "header.representations", 2, Coding::count, {"8.2.5", "", "8.2"}},
    {field::certification, "certification flag", "header.certification", 1, Coding::number, {"8.2.6", "", "8.2"}},
    {field::representation_length, "representation length", "representation.length", 4, Coding::length, {"8.3.2.2", "", "8.3.1"}, "length"},
    {field::year, "year", "representation.capture.year", 2, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::month, "month", "representation.capture.month", 1, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::day, "day", "representation.capture.day", 1, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::hour, "hour", "representation.capture.hour", 1, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::minute, "minute", "representation.capture.minute", 1, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::second, "second", "representation.capture.second", 1, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::millisecond, "millisecond", "representation.capture.millisecond", 2, Coding::number, {"8.3.2.3", "", "8.3.1"}},
    {field::technology, "device technology", "representation.device.technology", 1, Coding::number, {"8.3.2.4", "", "8.3"}},
    {field::device_vendor, "device vendor", "representation.device.vendor", 2, Coding::number, {"8.3.2.5", "", "8.3"}},
    {field::device_type, "device type", "representation.device.type", 2, Coding::number, {"8.3.2.6", "", "8.3"}},
    {field::quality_count, "number of quality blocks", "representation.quality_blocks", 1, Coding::count, {"8.3.2.7", "", "8.3.3"}},
    {field::quality_score, "quality score", "quality.score", 1, Coding::number, {"8.3.2.7", "", "8.3.3"}, "score"},
    {field::quality_vendor, "quality algorithm's vendor", "quality.vendor", 2, Coding::number, {"8.3.2.7", "", "8.3.3"}, "algorithm vendor"},
    {field::quality_algorithm, "quality algorithm", "quality.algorithm", 2, Coding::number, {"8.3.2.7", "", "8.3.3"}, "algorithm"},
    {field::inclusion, "channel inclusion field", "representation.inclusion", 2, Coding::bits, {"8.3.2.8.1", "7.3.4.1", "", "9.2.3.1", "8.2.2.1"}, "channel inclusion"},
    {field::preamble, "preamble", "channel.preamble", 1, Coding::bits, {"8.3.2.8.2", "7.3.4.2", "", "9.2.3.2", "8.2.2.2"}},
    {field::scale, "scale", "channel.scale_field", 2, Coding::scale, {"8.3.2.8.3", "7.3.4.3", "8.3.3", "9.2.3.3", "8.2.2.3"}},
    {field::minimum, "minimum", "channel.minimum", 2, Coding::value, {"8.3.2.8.4", "7.3.4.4", "", "9.2.3.4", "8.2.2.4"}},
    {field::maximum, "maximum", "channel.maximum", 2, Coding::value, {"8.3.2.8.4", "7.3.4.4", "", "9.2.3.4", "8.2.2.4"}},
    {field::mean, "mean", "channel.mean", 2, Coding::value, {"8.3.2.8.5", "7.3.4.5", "8.5", "9.2.3.5", "8.2.2.5"}},
    {field::deviation, "standard deviation", "channel.deviation", 2, Coding::steps, {"8.3.2.8.5", "7.3.4.5", "8.5", "9.2.3.5", "8.2.2.5"}, "deviation"},
    {field::reserved, "reserved byte", "representation.reserved", 1, Coding::number, {"", "7.3.5"}, "reserved"},
    {field::body_preamble, "body preamble", "representation.body_preamble", 1, Coding::bits, {"", "7.4.1"}},
    {field::sample_count, "number of samples", "representation.samples", 3, Coding::count, {"8.3.2.9", "7.4.2", "8.3.3"}},
    {field::window, "smoothing window", "events.window", 1, Coding::number, {"", "", "8.3.3"}},
    {field::algorithm, "compression algorithm", "compression.algorithm", 1, Coding::number, {"10.3.2.2"}},
    {field::compressed_length, "compressed length", "compression.length", 4, Coding::length, {"10.3.2.3"}},
    {field::samples, "samples", "representation.sample_bytes", 0, Coding::samples, {"8.3.3.2", "7.4.2", "8.4", "9.4", "8.4"}},
    {field::value, "value", "channel.value", 2, Coding::value, {"8.3.3.2", "7.4.2", "8.4", "9.4", "8.4"}},
    {field::difference, "difference", "channel.step", 2, Coding::value, {"10.3.3.2"}},
    {field::event_type, "type of an event", "event.type", 1, Coding::number, {"", "", "8.4"}},
    {field::total_time, "total time", "features.total_time", 2, Coding::value, {"", "", "8.5"}},
    {field::correlation, "correlation", "features.correlation", 2, Coding::number, {"", "", "8.5"}},
    {field::extended_length, "extended data length", "representation.extended_length", 2, Coding::length, {"8.3.3.3", "7.4.3", "8.6"}},
    {field::extended_data, "extended data", "representation.extended_data", 0, Coding::bytes, {"8.3.3.3", "7.4.3", "8.6", "9.3", "8.3"}},
    {field::parameters_tag, "tag of the parameters", "parameters.tag", 1, Coding::tag, {"9.2.1", "8.2"}},
    {field::parameters_length, "length of the parameters", "parameters.length", 0, Coding::der_length, {"9.2.1", "8.2"}},
    {field::limits_tag, "tag of the limits", "", 1, Coding::tag, {"9.2.2", "8.2"}},
    {field::limits_length, "length of the limits", "", 0, Coding::der_length, {"9.2.2", "8.2"}},
    {field::least_samples, "least number of samples", "parameters.least_samples", 1, Coding::number, {"9.2.2"}},
    {field::greatest_samples, "greatest number of samples", "parameters.greatest_samples", 0, Coding::shortest, {"9.2.2", "8.2"}},
    {field::descriptions_tag, "tag of the channel descriptions", "", 1, Coding::tag, {"9.2", "8.2"}},
    {field::descriptions_length, "length of the channel descriptions", "", 0, Coding::der_length, {"9.2", "8.2"}},
    {field::block_tag, "tag of the data block", "block.tag", 2, Coding::tag, {"9.3", "8.3"}},
    {field::block_length, "length of the data block", "block.length", 0, Coding::der_length, {"9.3", "8.3"}},
    {field::body_tag, "tag of the body", "block.body.tag", 1, Coding::tag, {"9.3", "8.3"}},
    {field::body_length, "length of the body", "block.body.length", 0, Coding::der_length, {"9.3", "8.3"}},
    {field::extended_tag, "tag of the extended data", "block.extended.tag", 1, Coding::tag, {"9.3", "8.3"}},
    {field::extended_object_length, "length of the extended data", "block.extended.length", 0, Coding::der_length, {"9.3", "8.3"}},
}};
// clang-format on
static_assert(std::ranges::all_of(all_fields, [](const LayoutField& each) { return &each == &all_fields[each.id]; }));

LayoutPart one(field::Id id) { return {all_fields[id]}; }

LayoutPart holding(field::Id id, std::uint64_t usual) {
  LayoutPart part = one(id);
  part.usual = static_cast<std::uint32_t>(usual);
  return part;
}

LayoutPart of_channel(field::Id id, channel::Id channel, std::string_view key = {}) {
  LayoutPart part = one(id);
  part.channel = static_cast<std::uint8_t>(channel);
  if (!key.empty()) part.key = key;
  return part;
}

LayoutPart group(std::string_view name, LayoutParts members) { return {{.name = name}, std::move(members)}; }

LayoutPart occurring(Occurs occurs, field::Id by, std::uint32_t bits, LayoutPart part) {
  part.occurs = occurs;
  part.by = by;
  part.bits = bits;
  return part;
}

LayoutPart measured_by(field::Id length, LayoutPart part) {
  part.length = length;
  return part;
}

/// A tag, a length and content.
LayoutPart object(std::string_view name, field::Id tag, std::uint32_t usual, field::Id length, LayoutParts content) {
  return group(name, {holding(tag, usual), one(length), measured_by(length, group("", std::move(content)))});
}

LayoutPart descriptions_layout(Format format) {
  const auto announced = [&](preamble::Bit bit, field::Id id) {
    LayoutPart part = occurring(Occurs::if_set, field::preamble, bit, one(id));
    if (id != field::scale) part.size = format_info(format).value_bytes;
    return part;
  };
  const LayoutPart description =
      group("channel", {one(field::preamble), announced(preamble::scale, field::scale),
                        announced(preamble::minimum, field::minimum), announced(preamble::maximum, field::maximum),
                        announced(preamble::mean, field::mean), announced(preamble::deviation, field::deviation)});
  return group("", {one(field::inclusion), occurring(Occurs::per_channel, field::inclusion, 0, description)});
}

LayoutPart extended_data_layout() {
  return group("", {one(field::extended_length), measured_by(field::extended_length, one(field::extended_data))});
}

LayoutPart events_layout() {
  using namespace channel;
  LayoutPart count = one(field::sample_count);
  count.name = "number of events";
  count.key = "events.count";
  count.size = 4;
  LayoutPart events = one(field::samples);
  events.name = "events";
  const LayoutPart features = group(
      "overall features",
      {of_channel(field::total_time, T), of_channel(field::mean, X, "features.mean_x"),
       of_channel(field::mean, Y, "features.mean_y"), of_channel(field::mean, F, "features.mean_f"),
       of_channel(field::deviation, X, "features.deviation_x"), of_channel(field::deviation, Y, "features.deviation_y"),
       of_channel(field::deviation, F, "features.deviation_f"), one(field::correlation)});
  return group("", {of_channel(field::scale, X), of_channel(field::scale, Y), of_channel(field::scale, T),
                    of_channel(field::scale, F), count, one(field::window), events, features});
}

LayoutPart signature_layout(Format format) {
  switch (format_info(format).body) {
    case Body::samples: return group("", {descriptions_layout(format), one(field::sample_count), one(field::samples)});
    case Body::events: return events_layout();
    case Body::differences: break;
  }
  LayoutPart data = measured_by(field::compressed_length, one(field::samples));
  data.name = "compressed data";
  data.key = "compression.data";
  data.clauses = all_fields[field::difference].clauses;
  return group("", {descriptions_layout(format), one(field::sample_count), one(field::algorithm),
                    one(field::compressed_length), data});
}

LayoutPart header_layout(Format format, const LayoutParts& rest) {
  const auto number = [](std::string_view text) { return *big_endian_at(as_bytes(text), 0, 4); };
  LayoutPart header = group("general header", {holding(field::identifier, number(format_info(format).identifier)),
                                               holding(field::version, number(format_info(format).version))});
  header.members.insert(header.members.end(), rest.begin(), rest.end());
  return header;
}

LayoutPart represented_layout(Format format) {
  const LayoutPart header =
      header_layout(format, {one(field::record_length), one(field::representation_count), one(field::certification)});
  const LayoutPart time = group("capture time", {one(field::year), one(field::month), one(field::day), one(field::hour),
                                                 one(field::minute), one(field::second), one(field::millisecond)});
  const LayoutPart quality =
      group("quality block", {one(field::quality_score), one(field::quality_vendor), one(field::quality_algorithm)});
  const LayoutPart representation =
      group("representation", {one(field::representation_length), time, one(field::technology),
                               one(field::device_vendor), one(field::device_type), one(field::quality_count),
                               occurring(Occurs::counted, field::quality_count, 0, quality), signature_layout(format),
                               extended_data_layout()});
  return measured_by(field::record_length,
                     group("", {header, occurring(Occurs::counted, field::representation_count, 0,
                                                  measured_by(field::representation_length, representation))}));
}

LayoutPart single_layout(Format format) {
  return group("", {header_layout(format, {}),
                    group("representation", {descriptions_layout(format), one(field::reserved),
                                             one(field::body_preamble), one(field::sample_count), one(field::samples),
                                             occurring(Occurs::if_set, field::body_preamble, extended_data_announced,
                                                       extended_data_layout())})});
}

LayoutPart compact_layout(Format format) {
  constexpr std::uint32_t constructed = 0x2000;
  const ParameterTags tags = parameter_tags(format);
  LayoutParts numbers{one(field::greatest_samples)};
  if (format_info(format).sample_limits == SampleLimits::least_and_greatest)
    numbers.insert(numbers.begin(), one(field::least_samples));
  LayoutParts members{occurring(Occurs::optional, field::none, 0,
                                object("limits", field::limits_tag, tags.limits, field::limits_length, numbers)),
                      object("channel descriptions", field::descriptions_tag, tags.descriptions,
                             field::descriptions_length, {descriptions_layout(format)})};
  if (tags.descriptions < tags.limits) std::swap(members[0], members[1]);
  const LayoutPart two_objects = group(
      "",
      {object("body", field::body_tag, 0x81, field::body_length, {one(field::samples)}),
       object("extended data", field::extended_tag, 0x82, field::extended_object_length, {one(field::extended_data)})});
  return group("", {object("parameters", field::parameters_tag, 0xB1, field::parameters_length, members),
                    object("data block", field::block_tag, 0x5F2E, field::block_length,
                           {occurring(Occurs::if_clear, field::block_tag, constructed, one(field::samples)),
                            occurring(Occurs::if_set, field::block_tag, constructed, two_objects)})});
}

LayoutPart make_layout(Format format) {
  switch (format_info(format).framing) {
    case Framing::general_header: return represented_layout(format);
    case Framing::single_header: return single_layout(format);
    case Framing::data_block: break;
  }
  return compact_layout(format);
}

const Field& decoded_feature(const OverallFeatures& features, const LayoutPart& part) {
  const bool is_mean = part.id == field::mean;
  if (part.channel == channel::X) return is_mean ? features.mean_x : features.deviation_x;
  if (part.channel == channel::Y) return is_mean ? features.mean_y : features.deviation_y;
  return is_mean ? features.mean_f : features.deviation_f;
}

}  // namespace

const LayoutField& layout_field(field::Id id) { return all_fields[id]; }

std::string_view LayoutField::clause_in(Format format) const {
  const std::string_view edition = format_info(format).edition;
  const std::size_t column = edition == "2014" ? 0 : (edition == "2007" ? 1 : 2);
  return has_parameters(format) && !clauses[3 + column].empty() ? clauses[3 + column] : clauses[column];
}

std::string LayoutPart::name_for(std::size_t of_channel) const {
  return std::string(name) + (is_of_a_channel(id) ? " of " + std::string(all_channels[of_channel].name) : "");
}

const LayoutPart& layout_of(Format format) {
  static const LayoutParts layouts = [] {
    LayoutParts made;
    for (const FormatInfo& info : all_formats) made.push_back(make_layout(info.format));
    return made;
  }();
  return layouts[static_cast<std::size_t>(format)];
}

std::vector<SampleColumn> sample_columns(Format format, unsigned varying) {
  if (holds_events(format))
    return {{channel::X, 2}, {channel::Y, 2}, {channel::F, 2}, {channel::T, 2}, {no_channel, 1}};
  std::vector<SampleColumn> columns;
  columns.reserve(channel_count);
  for (std::uint8_t id = 0; id < channel_count; ++id) {
    if ((varying & inclusion_bit(id)) != 0) columns.push_back({id, static_cast<std::uint8_t>(value_width(format, id))});
  }
  return columns;
}

std::size_t fewest_bytes(std::uint64_t number) {
  return (static_cast<std::size_t>(std::bit_width(number | 1U)) + 7) / 8;
}

void append_der_length(Bytes& out, std::size_t length) {
  if (length >= 0x80) out.push_back(static_cast<std::uint8_t>(0x80 + fewest_bytes(length)));
  append_big_endian(out, length, fewest_bytes(length));
}

const Field& decoded_field(const Representation& representation, const LayoutPart& part, std::size_t index) {
  static constexpr Field absent;
  const Representation& in = representation;
  const bool is_feature = part.channel != no_channel;
  switch (part.id) {
    case field::representation_length: return in.length;
    case field::year: return in.capture.year;
    case field::month: return in.capture.month;
    case field::day: return in.capture.day;
    case field::hour: return in.capture.hour;
    case field::minute: return in.capture.minute;
    case field::second: return in.capture.second;
    case field::millisecond: return in.capture.millisecond;
    case field::technology: return in.technology;
    case field::device_vendor: return in.device_vendor;
    case field::device_type: return in.device_type;
    case field::quality_count: return in.quality_count;
    case field::quality_score: return in.quality[index].score;
    case field::quality_vendor: return in.quality[index].vendor;
    case field::quality_algorithm: return in.quality[index].algorithm;
    case field::inclusion: return in.inclusion;
    case field::preamble: return in.channels[index].preamble;
    case field::scale: return in.channels[index].scale;
    case field::minimum: return in.channels[index].minimum;
    case field::maximum: return in.channels[index].maximum;
    case field::mean: return is_feature ? decoded_feature(in.features, part) : in.channels[index].mean;
    case field::deviation: return is_feature ? decoded_feature(in.features, part) : in.channels[index].deviation;
    case field::reserved: return in.reserved;
    case field::body_preamble: return in.body_preamble;
    case field::sample_count: return in.sample_count;
    case field::window: return in.window;
    case field::algorithm: return in.algorithm;
    case field::compressed_length: return in.compressed_length;
    case field::samples: return part.length == field::compressed_length ? in.compressed_data : in.samples;
    case field::total_time: return in.features.total_time;
    case field::correlation: return in.features.correlation;
    case field::extended_length: return in.extended_length;
    case field::extended_data: return in.extended_data;
    default: return absent;
  }
}

}  // namespace sigconform
