#include "engine/inspect/representation_fields.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/inspect/meanings.h"
#include "engine/inspect/sample_reader.h"

namespace sigconform {
namespace {

std::string registered_number(std::uint64_t value) {
  return value == 0 ? "not given" : fmt::format("{0} (0x{0:04X})", value);
}

void add_capture_time(NodeList& list, const CaptureTime& time) {
  const std::array<std::pair<const char*, const Field*>, 7> parts{{{"year", &time.year},
                                                                   {"month", &time.month},
                                                                   {"day", &time.day},
                                                                   {"hour", &time.hour},
                                                                   {"minute", &time.minute},
                                                                   {"second", &time.second},
                                                                   {"millisecond", &time.millisecond}}};
  constexpr std::string_view separators = " -- ::.";
  constexpr std::array<std::size_t, 7> digits{4, 2, 2, 2, 2, 2, 3};
  NodeList members = list.nested();
  std::string stamp;
  bool any_known = false;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Field& field = *parts[i].second;
    const bool known = field.is_read() && field.value != (field.size == 1 ? 0xFFU : 0xFFFFU);
    members.number(parts[i].first, field,
                   [&](std::uint64_t value) { return known ? std::to_string(value) : "unknown"; });
    stamp += separators[i] + (known ? fmt::format("{:0{}}", field.value, digits[i]) : std::string(digits[i], '?'));
    any_known = any_known || known;
  }
  list.group("capture time", std::move(members), any_known ? stamp.substr(1) + " UTC" : "unknown");
}

void add_capture_fields(NodeList& list, const Representation& representation) {
  list.length("length", representation.length);
  add_capture_time(list, representation.capture);
  list.number("device technology", representation.technology, technology_meaning);
  list.number("device vendor", representation.device_vendor, registered_number);
  list.number("device type", representation.device_type, registered_number);
  list.number("number of quality blocks", representation.quality_count);
  for (std::size_t i = 0; representation.quality_count.is_read() && i < representation.quality.size(); ++i) {
    const QualityBlock& block = representation.quality[i];
    NodeList members = list.nested();
    members.number("score", block.score,
                   [](std::uint64_t score) { return score == 255 ? "the attempt failed" : std::to_string(score); });
    members.number("algorithm vendor", block.vendor, registered_number);
    members.number("algorithm", block.algorithm, registered_number);
    list.group(fmt::format("quality block {}", i + 1), std::move(members));
  }
}

void add_event_header(NodeList& list, const Representation& representation) {
  for (const channel::Id id : {channel::X, channel::Y, channel::T, channel::F}) {
    list.number(fmt::format("scale of {}", all_channels[id].name), representation.channels[id].scale,
                [&](std::uint64_t) { return ChannelMeaning(representation.channels, Format::processed, id).scale(); });
  }
  list.number("number of events", representation.sample_count);
  list.number("smoothing window", representation.window, [](std::uint64_t size) { return count_of(size, "sample"); });
}

void add_features(NodeList& list, const Representation& representation) {
  NodeList members = list.nested();
  const auto add = [&](const char* name, const Field& field, std::size_t id, bool biased) {
    const ChannelMeaning meaning(representation.channels, Format::processed, id);
    const auto stored = static_cast<std::int64_t>(field.value);
    members.number(name, field, [&](std::uint64_t) { return biased ? meaning.value(stored) : meaning.amount(stored); });
  };
  const OverallFeatures& features = representation.features;
  add("total time", features.total_time, channel::T, true);
  add("mean of X", features.mean_x, channel::X, true);
  add("mean of Y", features.mean_y, channel::Y, true);
  add("mean of F", features.mean_f, channel::F, true);
  add("deviation of X", features.deviation_x, channel::X, false);
  add("deviation of Y", features.deviation_y, channel::Y, false);
  add("deviation of F", features.deviation_f, channel::F, false);
  members.number("correlation", features.correlation,
                 [](std::uint64_t value) { return "r = " + number_text((static_cast<double>(value) - 1000) / 1000); });
  list.group("overall features", std::move(members));
}

void add_compressed_data(NodeList& list, const Representation& representation) {
  list.number("compression algorithm", representation.algorithm, [](std::uint64_t value) {
    const std::string_view name = algorithm_name(value);
    return name.empty() ? fmt::format("{}, which names no algorithm", value) : std::string(name);
  });
  list.length("compressed length", representation.compressed_length);
  FieldNode node = list.node_of("compressed data", representation.compressed_data);
  if (node.size != 0 || representation.compressed_data.is_read()) node.meaning = count_of(node.size, "byte");
  if (const std::optional<Payload>& payload = representation.payload) {
    if (payload->stream.container) node.meaning += fmt::format(" of {}", container_name(*payload->stream.container));
    node.meaning += payload->stream.state == Decompression::State::whole
                        ? ", which decompress to " + count_of(payload->size, "byte")
                        : "; " + payload->stream.cause;
  }
  list.add(std::move(node));
}

std::string sample_meaning(const SampleReader& sample, const std::vector<ChannelMeaning>& meanings, Format format) {
  std::vector<std::string> values;
  for (const std::size_t id : sample.channels()) {
    const bool since_previous = id == channel::T && t_is_interval(format);
    values.push_back(fmt::format("{} {}{}", all_channels[id].name, since_previous ? "+" : "",
                                 meanings[id].value(sample.stored(id))));
  }
  return join(values, ", ") + (holds_events(format) ? "; " + event_type_meaning(sample.event_type()) : "");
}

}  // namespace

void add_samples(NodeList& list, const Representation& representation, Format format, std::uint32_t number,
                 const SampleChoice& choice) {
  const std::string noun = holds_events(format) ? "event" : "sample";
  SampleReader sample(representation, format);
  FieldNode all = list.node_of(noun + "s", representation.samples);
  if (holds_differences(format)) {
    const bool whole = representation.payload && representation.payload->whole_samples;
    all = {"decompressed samples", "", whole ? FieldNode::Kind::field : FieldNode::Kind::unreadable};
  }
  if (representation.inclusion.presence == Presence::unreadable) all.kind = FieldNode::Kind::unreadable;
  const std::size_t stride =
      holds_differences(format) ? 0 : representation.sample_size + (representation.wide_state ? 1 : 0);
  all.meaning = count_of(sample.count(), noun) + (stride == 0 ? "" : " of " + count_of(stride, "byte"));
  if (all.kind == FieldNode::Kind::unreadable) {
    all.meaning =
        sample.count() == 0 ? representation.obstacle : all.meaning + " can be read; " + representation.obstacle;
  }
  if (sample.count() != 0) all.kind = FieldNode::Kind::group;

  std::vector<ChannelMeaning> meanings;
  for (std::size_t id = 0; id < channel_count; ++id) meanings.emplace_back(representation.channels, format, id);
  std::uint32_t listed = 0;
  while (sample.next()) {
    const std::uint32_t at = sample.number();
    if (at > choice.first && at != sample.count() && !choice.named.contains(at)) continue;
    if (const std::uint32_t skipped = at - listed - 1; skipped != 0) {
      all.children.push_back({count_of(skipped, "more " + noun), "not listed", FieldNode::Kind::left_out,
                              all.offset + listed * stride, skipped * stride, skipped});
    }
    all.children.push_back({fmt::format("{} {}", noun, at),
                            sample_meaning(sample, meanings, format),
                            FieldNode::Kind::sample,
                            all.offset + (at - 1) * stride,
                            stride,
                            at,
                            {},
                            number});
    listed = at;
  }
  if (const std::size_t rest = all.size - listed * stride; listed != 0 && rest != 0 && rest < stride) {
    all.children.push_back({fmt::format("{} {}", noun, listed + 1),
                            fmt::format("only {} of its {} bytes", rest, stride), FieldNode::Kind::unreadable,
                            all.end() - rest, rest});
  }
  list.add(std::move(all));
}

void add_representation_fields(NodeList& list, const Representation& representation, Format format,
                               std::uint32_t number, const SampleChoice& choice) {
  if (has_general_header(format)) add_capture_fields(list, representation);
  if (holds_events(format)) {
    add_event_header(list, representation);
  } else {
    list.channel_descriptions(representation.inclusion, representation.channels, format);
    list.number("reserved", representation.reserved);
    list.number("body preamble", representation.body_preamble, [](std::uint64_t value) {
      return std::string((value & 0x80U) != 0 ? "extended data follows" : "no extended data") +
             ((value & 0x7FU) != 0 ? "; reserved bits are set" : "");
    });
    list.number("number of samples", representation.sample_count);
  }
  if (holds_differences(format)) add_compressed_data(list, representation);
  add_samples(list, representation, format, number, choice);
  if (holds_events(format)) add_features(list, representation);
  list.length("extended data length", representation.extended_length);
  list.data("extended data", representation.extended_data);
}

}  // namespace sigconform
