#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

Field trailing_field(const Record& record) {
  return FieldCursor(record.bytes, record.bytes.size() - record.trailing_bytes).run(record.trailing_bytes);
}

void add_input_slots(SlotTable& slots) {
  slots.truth("input.is_record", "the input is a record", [](Facts f) {
    if (f.found->state == FoundRecord::State::untestable) return Value::unreadable();
    return Value::of_truth(f.found->state == FoundRecord::State::record);
  });
  slots.text("input.cause", "what the input is, if it is no record", [](Facts f) { return f.found->cause.c_str(); });
  slots.run("input.start", "first bytes of the input",
            [](Facts f) { return FieldCursor(f.record.bytes).run(std::min<std::size_t>(f.record.bytes.size(), 8)); });
  slots.number("wrapper.owner", "format owner in the CBEFF header",
               [](Facts f) { return or_absent(f.found->wrapping.cbeff_owner); });
  slots.number("wrapper.type", "format type in the CBEFF header",
               [](Facts f) { return or_absent(f.found->wrapping.cbeff_type); });
  slots.truth("wrapper.names_signature", "the biometric type in the CBEFF header is that of a signature",
              [](Facts f) { return or_absent(f.found->wrapping.names_signature); });
  slots.number("wrapper.unexamined_bytes", "number of bytes of an unknown wrapper that lie outside its records",
               [](Facts f) { return f.found->wrapping.unexamined_bytes; });
  slots.number("wrapper.unknown_bytes", "offset of the record in an unknown wrapper",
               [](Facts f) { return f.found->wrapping.unknown_header_size.value_or(0); });
  slots.number("transfer.returns_added", "number of carriage returns that a text-mode transfer added",
               [](Facts f) { return f.transfer_damage().returns_added; });
  slots.number("transfer.bytes_recoded", "number of bytes that were recoded as UTF-8",
               [](Facts f) { return f.transfer_damage().bytes_recoded; });
}

}  // namespace

void add_record_slots(Vocabulary& vocabulary) {
  SlotTable slots(vocabulary, scope::record);
  add_input_slots(slots);
  slots.field("header.identifier", "format identifier", [](Facts f) { return f.record.header.identifier; }).notation =
      Notation::characters;
  slots.field("header.version", "version number", [](Facts f) { return f.record.header.version; }).notation =
      Notation::characters;
  slots.field("header.record_length", "record length", [](Facts f) { return f.record.header.record_length; });
  slots.field("header.representations", "number of representations",
              [](Facts f) { return f.record.header.representation_count; });
  slots.field("header.certification", "certification flag", [](Facts f) { return f.record.header.certification; });

  slots.text("record.format", "name of the format", [](Facts f) { return format_info(f.record.format).name.data(); });
  slots.text("record.edition", "edition: 2014, 2007 or part-11",
             [](Facts f) { return format_info(f.record.format).edition.data(); });
  slots.number("record.cbeff_type", "CBEFF type of the record inside",
               [](Facts f) { return format_info(f.record.format).cbeff_type; });
  slots.number("record.bytes", "number of bytes in the record", [](Facts f) { return f.record.bytes.size(); });
  slots.number("record.representations", "number of representations found",
               [](Facts f) { return f.record.representations_found; });
  slots.truth("record.cut_off", "the input ends before the record does", [](Facts f) { return f.record.cut_off; });
  slots.run("record.trailing_bytes", "number of bytes after the record's end",
            [](Facts f) { return trailing_field(f.record); });
  slots.number("record.trailing_start", "first four of those bytes, as a number", [](Facts f) {
    const Field trailing = trailing_field(f.record);
    if (trailing.size == 0) return Value::absent();
    return value_of(big_endian_at(f.record.bytes, trailing.offset, std::min<std::size_t>(trailing.size, 4)));
  });
}

}  // namespace sigconform
