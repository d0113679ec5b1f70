#include "engine/inspect/inspector.h"

namespace sigconform {

std::vector<FieldNode> parameters_fields(const Parameters& parameters, Format format) {
  NodeList list(parameters.bytes);
  list.tag_and_length(parameters.outer);
  for (const TlvObject& member : parameters.members) {
    const auto is = [&](const Field& content) {
      return content.is_read() && member.content.is_read() && content.offset == member.content.offset;
    };
    NodeList members(member.content.is_read() ? parameters.bytes.first(member.content.end()) : parameters.bytes);
    members.tag_and_length(member);
    if (is(parameters.descriptions)) {
      add_descriptions(members, parameters, format);
      list.group("channel descriptions", std::move(members));
    } else if (is(parameters.limits)) {
      members.number("least", parameters.least_samples);
      members.number("greatest", parameters.greatest_samples);
      list.group("number of samples", std::move(members));
    } else {
      members.data("content", member.content);
      list.group("other object", std::move(members));
    }
  }
  return list.take();
}

std::vector<FieldNode> data_block_fields(const Record& record, const Representation& representation,
                                         const SampleChoice& choice) {
  const DataBlock& block = record.block;
  NodeList list(record.bytes);
  list.tag_and_length(block.outer);
  if (block.body.tag.presence == Presence::absent) {
    add_samples(list, representation, record.format, 1, choice);
    return list.take();
  }
  NodeList body = list.nested();
  body.tag_and_length(block.body);
  add_samples(body, representation, record.format, 1, choice);
  list.group("body object", std::move(body));
  NodeList extended = list.nested();
  extended.tag_and_length(block.extended);
  extended.data("extended data", block.extended.content);
  list.group("extended data object", std::move(extended));
  return list.take();
}

}  // namespace sigconform
