#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

template <typename Ask>
Value of_statement(Facts f, Ask ask) {
  return f.evidence->statement ? value_of(ask(*f.evidence->statement)) : Value::unreadable("no statement was given");
}

/// A pair of zeros reports nothing, so there is nothing to declare.
Value is_declared(Facts f, std::set<Identifier> Capabilities::*list, const Field& vendor, const Field& second) {
  if (!second.is_read()) return unread(second.presence);
  if (vendor.value == 0 && second.value == 0) return Value::absent();
  return of_statement(f, [&](const Statement& s) { return (s.claimed.*list).contains({vendor.value, second.value}); });
}

Value declared_bound(Facts f, std::size_t id, double DeclaredRange::*bound) {
  return of_statement(f, [&](const Statement& s) {
    const std::optional<DeclaredRange>& range = s.ranges[static_cast<std::size_t>(f.record.format)][id];
    return range ? value_of((*range).*bound) : Value::absent();
  });
}

}  // namespace

void add_statement_slots(Vocabulary& vocabulary) {
  SlotTable record(vocabulary, scope::record);
  record.truth("statement.has_format", "the statement declares the record's format", [](Facts f) {
    return of_statement(f, [&](const Statement& s) { return s.claimed.has(f.record.format); });
  });
  record.text("statement.optional", "the optional requirements that it supports, separated by spaces",
              [](Facts f) { return of_statement(f, [](const Statement& s) { return s.supported_ids.c_str(); }); });

  SlotTable representation(vocabulary, scope::representation);
  representation.truth("statement.has_technology", "it declares the device technology", [](Facts f) {
    const Field& technology = f.representation().technology;
    if (!technology.is_read()) return unread(technology.presence);
    return of_statement(f, [&](const Statement& s) { return s.claimed.technologies.contains(technology.value); });
  });
  representation.truth("statement.has_device", "it declares the device vendor and type", [](Facts f) {
    return is_declared(f, &Capabilities::devices, f.representation().device_vendor, f.representation().device_type);
  });

  SlotTable(vocabulary, scope::quality)
      .truth("quality.declared", "the statement declares this vendor and algorithm", [](Facts f, std::size_t i) {
        const QualityBlock& block = f.representation().quality[i];
        return is_declared(f, &Capabilities::quality_algorithms, block.vendor, block.algorithm);
      });

  SlotTable channels(vocabulary, scope::channel);
  channels.truth("channel.declared", "the statement declares the channel", [](Facts f, std::size_t id) {
    if (f.channel(id).included == Presence::unreadable) return Value::unreadable();
    return of_statement(f, [&](const Statement& s) { return (s.claimed.channels & inclusion_bit(id)) != 0; });
  });
  channels.number("channel.declared_minimum", "least value of the statement's range, in real units",
                  [](Facts f, std::size_t id) { return declared_bound(f, id, &DeclaredRange::minimum); });
  channels.number("channel.declared_maximum", "greatest value of the statement's range, in real units",
                  [](Facts f, std::size_t id) { return declared_bound(f, id, &DeclaredRange::maximum); });
}

}  // namespace sigconform
