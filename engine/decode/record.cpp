#include "engine/decode/record.h"

#include "engine/decode/data_block.h"
#include "engine/decode/headers.h"
#include "engine/decode/layout.h"
#include "engine/decode/parameters.h"

namespace sigconform {
namespace {

void decode_compact(const RecordBytes& input, Record& record) {
  const CompactParts parts = split_compact(input);
  record.bytes = parts.block;
  if (parts.parameters) record.parameters = decode_parameters(*parts.parameters, record.format);
  const bool described = record.parameters && record.parameters->describes_channels();
  const std::size_t size = described ? sample_size(record.format, record.parameters->channels) : 0;
  record.block = decode_data_block(record.bytes, size);

  // A length that is too great, over content that is whole, is merely wrong.
  const DataBlock& block = record.block;
  const bool claims_more = block.outer.length.is_read() && block.outer.declared_end() > record.bytes.size();
  const bool part_sample = size != 0 && block.samples().size % size != 0;
  const bool extension_short =
      block.extension != Presence::absent &&
      (!block.extended.length.is_read() || block.extended.declared_end() > record.bytes.size());
  record.cut_off = !block.outer.encoded_length.is_read() || (claims_more && (part_sample || extension_short));
  record.representations_found = 1;
  record.extents.push_back({.end = record.bytes.size()});
}

}  // namespace

Record decode_record(const RecordBytes& input, Format format, const Limits& limits) {
  LayoutRoom room{format};
  return decode_record(input, format, limits, room);
}

Record decode_record(const RecordBytes& input, Format format, const Limits& limits, LayoutRoom& room) {
  Record record{.format = format, .bytes = input.bytes, .end_in_doubt = input.end_in_doubt};
  if (has_parameters(format)) {
    decode_compact(input, record);
    return record;
  }
  FieldCursor cursor(record.bytes);
  record.header.identifier = cursor.number(4);
  record.header.version = cursor.number(4);
  if (format == Format::full_2007) {
    lay_out_2007(record);
    return record;
  }
  record.header.record_length = cursor.number(4);
  record.header.representation_count = cursor.number(2);
  record.header.certification = cursor.number(1);
  lay_out_representations(record, limits, room);
  return record;
}

}  // namespace sigconform
