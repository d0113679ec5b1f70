#include <algorithm>

#include "engine/decode/data_block.h"
#include "engine/decode/headers.h"
#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

/// A compact block whose parameters are lacking has some all the same, which we cannot read.
const Parameters& parameters_of(Facts f) {
  static const Parameters none;
  static const Parameters lacking{.outer = {{unreadable_field, unreadable_field, unreadable_field}, unreadable_field},
                                  .descriptions = unreadable_field,
                                  .limits = unreadable_field,
                                  .least_samples = unreadable_field,
                                  .greatest_samples = unreadable_field};
  if (f.record.parameters) return *f.record.parameters;
  return has_parameters(f.record.format) ? lacking : none;
}

const TlvObject& member_at(Facts f, std::size_t index) { return f.record.parameters->members[index]; }

Value der_form(const TlvHeader& header) {
  return header.tag.is_read() ? Value::of_truth(header.is_der()) : unread(header.tag.presence);
}

Value lacks_length(const TlvHeader& header) {
  return header.tag.is_read() ? Value::of_truth(!header.encoded_length.is_read()) : unread(header.tag.presence);
}

void add_block_slots(SlotTable& slots) {
  const auto hex = [](Slot& slot) { slot.notation = Notation::hex; };
  hex(slots.field("block.tag", "data block tag", [](Facts f) { return f.record.block.outer.tag; }));
  hex(slots.field("block.length_form", "encoding of the data block length",
                  [](Facts f) { return f.record.block.outer.encoded_length; }));
  slots.run("block.length", "data block length", [](Facts f) { return f.record.block.outer.length; });
  slots.run("block.content", "number of bytes of content", [](Facts f) { return f.record.block.outer.content; });
  slots.truth("block.has_extended_data", "the block holds extended data", [](Facts f) {
    const Presence extension = f.record.block.extension;
    return extension == Presence::unreadable ? Value::unreadable() : Value::of_truth(extension == Presence::read);
  });
  slots.truth("block.samples_read_as_objects", "a plain body could also be a body object and extended data",
              [](Facts f) { return f.record.block.samples_read_as_objects; });
  slots.number("block.other_period",
               "distance in bytes at which the samples repeat, if not the size of one sample; else 0", [](Facts f) {
                 const Representation& only = f.representation();
                 const bool has_samples =
                     has_parameters(f.record.format) && only.samples.is_read() && only.sample_size != 0;
                 return has_samples ? value_of(f.other_sample_period()) : Value::absent();
               });
  slots.number("block.samples_found", "number of samples in the block", [](Facts f) {
    return has_parameters(f.record.format) ? value_of(f.representation().found.samples) : Value::absent();
  });
  slots.truth("block.parameters_follow", "a whole parameters object lies after the block's stated end",
              [](Facts f) { return parameters_follow(f.record.bytes, f.record.block.outer); });
  slots.truth("block.body.lacks_length", "the block ends before the body's length does",
              [](Facts f) { return lacks_length(f.record.block.body); });
  slots.truth("block.extended.lacks_length", "the block ends before the length of the extended data does",
              [](Facts f) { return lacks_length(f.record.block.extended); });
  hex(slots.field("block.body.tag", "body tag", [](Facts f) { return f.record.block.body.tag; }));
  hex(slots.field("block.body.length_form", "encoding of the body length",
                  [](Facts f) { return f.record.block.body.encoded_length; }));
  slots.run("block.body.length", "body length", [](Facts f) { return f.record.block.body.length; });
  slots.run("block.body.content", "number of bytes in the body", [](Facts f) { return f.record.block.body.content; });
  hex(slots.field("block.extended.tag", "extended data tag", [](Facts f) { return f.record.block.extended.tag; }));
  hex(slots.field("block.extended.length_form", "encoding of the extended data length",
                  [](Facts f) { return f.record.block.extended.encoded_length; }));
  slots.run("block.extended.length", "extended data length", [](Facts f) { return f.record.block.extended.length; });
  slots.run("block.extended.content", "number of bytes of extended data",
            [](Facts f) { return f.record.block.extended.content; });
}

void add_parameter_slots(SlotTable& slots) {
  slots.field("parameters.tag", "parameters tag", [](Facts f) { return ParameterField{parameters_of(f).outer.tag}; })
      .notation = Notation::hex;
  slots.run("parameters.length", "parameters length",
            [](Facts f) { return ParameterField{parameters_of(f).outer.length}; });
  slots.truth("parameters.length_is_der", "that length is in DER form",
              [](Facts f) { return der_form(parameters_of(f).outer); });
  slots.run("parameters.content", "number of bytes of content",
            [](Facts f) { return ParameterField{parameters_of(f).outer.content}; });
  slots.run("parameters.descriptions", "size of the channel descriptions object",
            [](Facts f) { return ParameterField{parameters_of(f).descriptions}; });
  slots.truth("parameters.descriptions_overrun", "the descriptions need more bytes than their object has", [](Facts f) {
    const Parameters& parameters = parameters_of(f);
    return parameters.descriptions.is_read() ? value_of(!parameters.described_bytes)
                                             : value_of(parameters.descriptions);
  });
  slots.number("parameters.described_bytes", "number of bytes that the descriptions take",
               [](Facts f) { return or_absent(parameters_of(f).described_bytes); });
  slots.number(
      "parameters.wide_described_bytes", "the same, if attributes took 2 bytes as in the full format", [](Facts f) {
        const Parameters& parameters = parameters_of(f);
        if (!parameters.descriptions.is_read()) return value_of(parameters.descriptions);
        FieldCursor cursor(parameters.bytes, parameters.descriptions.offset);
        Channels channels;
        read_channel_descriptions(cursor, 2, channels);
        return cursor.exhausted() ? Value::absent() : value_of(cursor.position() - parameters.descriptions.offset);
      });
  slots.run("parameters.limits", "size of the sample limits object",
            [](Facts f) { return ParameterField{parameters_of(f).limits}; });
  slots.truth("parameters.greatest_is_padded", "the greatest number starts with a zero byte", [](Facts f) {
    const Field& greatest = parameters_of(f).greatest_samples;
    return greatest.is_read() ? value_of(parameters_of(f).bytes[greatest.offset] == 0) : value_of(greatest);
  });
  slots.field("parameters.least_samples", "least number of samples",
              [](Facts f) { return ParameterField{parameters_of(f).least_samples}; });
  slots.field("parameters.greatest_samples", "greatest number of samples",
              [](Facts f) { return ParameterField{parameters_of(f).greatest_samples}; });
}

}  // namespace

void add_compact_slots(Vocabulary& vocabulary) {
  SlotTable record(vocabulary, scope::record);
  add_block_slots(record);
  add_parameter_slots(record);

  SlotTable members(vocabulary, scope::member);
  members
      .field("member.tag", "tag of an object in the parameters",
             [](Facts f, std::size_t i) { return ParameterField{member_at(f, i).tag}; })
      .notation = Notation::hex;
  members.truth("member.is_repeated", "an earlier object has the same tag", [](Facts f, std::size_t i) {
    const TlvObject* const first = &member_at(f, 0);
    return std::any_of(first, first + i,
                       [&](const TlvObject& earlier) { return earlier.tag.value == first[i].tag.value; });
  });
  members.run("member.length", "length of an object in the parameters",
              [](Facts f, std::size_t i) { return ParameterField{member_at(f, i).length}; });
  members.truth("member.length_is_der", "that length is in DER form",
                [](Facts f, std::size_t i) { return member_at(f, i).is_der(); });
  members.run("member.content", "number of bytes of its content",
              [](Facts f, std::size_t i) { return ParameterField{member_at(f, i).content}; });
}

}  // namespace sigconform
