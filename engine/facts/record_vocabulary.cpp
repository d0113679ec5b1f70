#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

Vocabulary make_vocabulary() {
  Vocabulary vocabulary;
  for (const FormatInfo& format : all_formats) vocabulary.formats.push_back({format.name, format.edition});
  vocabulary.formats.push_back({"unknown", {}, false});
  vocabulary.formats.push_back({"program", {}, false});

  std::vector<std::string_view> channel_names;
  channel_names.reserve(channel_count);
  for (const ChannelInfo& channel : all_channels) channel_names.push_back(channel.name);
  vocabulary.scopes = {{"record"},
                       {"member", scope::record},
                       {.name = "representation", .parent = scope::record},
                       {.name = "quality", .parent = scope::representation},
                       {.name = "channel", .parent = scope::representation, .members = channel_names},
                       {"sample", scope::representation, {}, true},
                       {"event", scope::representation, {}, true}};
  vocabulary.evidence = {
      {"lines", "a drawing of the two lines (--stimulus lines)"},
      {"circle", "a drawing of the circle (--stimulus circle)"},
      {"still", "a capture of a resting pen (--stimulus still)"},
      {"source", "the source data (--source)"},
      {"statement", "the supplier's statement (--statement)"},
      {"encoder", "the supplier's encoder (--encoder)"},
      {"reader", "the supplier's reader (--reader)"},
      {"samples", "the samples that the supplier's reader writes (--reader with {samples})"},
      {"rejection", "the demand that the reader refuses what it cannot read safely (--must-reject)"}};

  for (const auto add : {add_record_slots, add_compact_slots, add_representation_slots, add_channel_slots,
                         add_plausibility_slots, add_event_slots, add_movement_slots, add_source_slots,
                         add_source_event_slots, add_statement_slots, add_program_slots, add_read_back_slots}) {
    add(vocabulary);
  }
  return vocabulary;
}

}  // namespace

const Vocabulary& record_vocabulary() {
  static const Vocabulary vocabulary = make_vocabulary();
  return vocabulary;
}

}  // namespace sigconform
