#include "engine/inspect/representation_fields.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/inspect/meanings.h"
#include "engine/inspect/sample_reader.h"
#include "engine/layout/layout.h"

namespace sigconform {
namespace {

std::string registered_number(std::uint64_t value) {
  return value == 0 ? "not given" : fmt::format("{0} (0x{0:04X})", value);
}

bool is_known(const Field& part_of_time) {
  return part_of_time.is_read() && part_of_time.value != (part_of_time.size == 1 ? 0xFFU : 0xFFFFU);
}

std::string time_meaning(const Representation& representation, const LayoutPart& time) {
  constexpr std::string_view separators = " -- ::.";
  constexpr std::array<std::size_t, 7> digits{4, 2, 2, 2, 2, 2, 3};
  std::string stamp;
  bool any_known = false;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    const Field& part = decoded_field(representation, time.members[i], 0);
    stamp +=
        separators[i] + (is_known(part) ? fmt::format("{:0{}}", part.value, digits[i]) : std::string(digits[i], '?'));
    any_known = any_known || is_known(part);
  }
  return any_known ? stamp.substr(1) + " UTC" : "unknown";
}

std::string field_meaning(const LayoutPart& part, const Field& stored, const Channels& channels, Format format,
                          std::size_t index) {
  const std::uint64_t value = stored.value;
  switch (part.coding) {
    case Coding::length: return count_of(value, "byte");
    case Coding::scale: return ChannelMeaning(channels, format, index).scale();
    case Coding::value: return ChannelMeaning(channels, format, index).value(static_cast<std::int64_t>(value));
    case Coding::steps: return ChannelMeaning(channels, format, index).amount(static_cast<std::int64_t>(value));
    default: break;
  }
  if (part.id >= field::year && part.id <= field::millisecond && !is_known(stored)) return "unknown";
  switch (part.id) {
    case field::technology: return technology_meaning(value);
    case field::device_vendor:
    case field::device_type:
    case field::quality_vendor:
    case field::quality_algorithm: return registered_number(value);
    case field::quality_score: return value == 255 ? "the attempt failed" : std::to_string(value);
    case field::inclusion: return inclusion_meaning(value);
    case field::preamble: return preamble_meaning(value);
    case field::body_preamble:
      return std::string((value & 0x80U) != 0 ? "extended data follows" : "no extended data") +
             ((value & 0x7FU) != 0 ? "; reserved bits are set" : "");
    case field::window: return count_of(value, "sample");
    case field::algorithm:
      return algorithm_name(value).empty() ? fmt::format("{}, which names no algorithm", value)
                                           : std::string(algorithm_name(value));
    case field::correlation: return "r = " + number_text((static_cast<double>(value) - 1000) / 1000);
    default: return std::to_string(value);
  }
}

void add_compressed_data(NodeList& list, const Representation& representation) {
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

/// Visits a layout, and makes a node of each field that the decoder has read.
class FieldLister {
 public:
  FieldLister(NodeList& list, const Representation& representation, Format format, std::uint32_t number,
              const SampleChoice& choice)
      : outermost_(list), representation_(representation), format_(format), number_(number), choice_(choice) {}

  bool enter(const LayoutPart& group, std::size_t index) {
    if (group.by == field::quality_count && index >= representation_.quality.size()) return false;
    if (!group.name.empty()) open_.push_back(outermost_.nested());
    return true;
  }

  void leave(const LayoutPart& group, std::size_t index) {
    if (group.name.empty()) return;
    std::string name(group.name);
    std::string meaning = group.starts_with(field::year) ? time_meaning(representation_, group) : "";
    if (group.occurs == Occurs::counted) name += " " + std::to_string(index + 1);
    if (group.occurs == Occurs::per_channel) {
      name.append(" ").append(all_channels[index].name);
      if (representation_.channels[index].scale.presence == Presence::absent && index != channel::S)
        meaning = "uncalibrated";
    }
    NodeList members = std::move(open_.back());
    open_.pop_back();
    list().group(std::move(name), std::move(members), std::move(meaning));
  }

  std::uint64_t field(const LayoutPart& part, std::size_t index) {
    const Field& stored = decoded_field(representation_, part, index);
    std::string name(part.label.empty() ? part.name : part.label);
    if (part.channel != no_channel && is_of_a_channel(part.id)) name.append(" of ").append(all_channels[index].name);
    if (part.coding == Coding::samples) {
      if (holds_differences(format_)) add_compressed_data(list(), representation_);
      add_samples(list(), representation_, format_, number_, choice_);
    } else if (part.coding == Coding::bytes) {
      list().data(std::move(name), stored);
    } else {
      list().number(std::move(name), stored, [&](std::uint64_t) {
        return field_meaning(part, stored, representation_.channels, format_, index);
      });
    }
    // The decoder has said which of the later fields are there, and it may have corrected a count (D5).
    const std::uint64_t all = stored.is_read() || part.coding == Coding::bits ? ~std::uint64_t{0} : 0;
    return part.id == field::inclusion ? (stored.is_read() ? stored.value : 0) : all;
  }

 private:
  NodeList& list() { return open_.empty() ? outermost_ : open_.back(); }

  NodeList& outermost_;
  std::vector<NodeList> open_;
  const Representation& representation_;
  Format format_;
  std::uint32_t number_;
  const SampleChoice& choice_;
};

const LayoutPart* descriptions_within(const LayoutPart& part) {
  if (part.starts_with(field::inclusion)) return &part;
  for (const LayoutPart& member : part.members) {
    if (const LayoutPart* found = descriptions_within(member)) return found;
  }
  return nullptr;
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
  FieldLister lister(list, representation, format, number, choice);
  LayoutWalker walker(lister);
  for (const LayoutPart& part : layout_of(format).members.back().members) walker.walk(part);
}

void add_descriptions(NodeList& list, const Parameters& parameters, Format format) {
  const Representation described{.inclusion = parameters.inclusion, .channels = parameters.channels};
  const SampleChoice none;
  FieldLister lister(list, described, format, 1, none);
  LayoutWalker(lister).walk(*descriptions_within(layout_of(format)));
}

}  // namespace sigconform
