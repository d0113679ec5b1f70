#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

template <typename Ask>
Value of_read_back(Facts f, Ask ask) {
  if (f.program == nullptr) return Value::absent();
  if (!f.program->read_back) return Value::unreadable("the reader did not accept the record, so it gave no samples");
  return value_of(ask(*f.program->read_back));
}

template <auto Member>
Value of_table(Facts f) {
  return of_read_back(f, [](const ReadBack& read) {
    if constexpr (requires { (read.*Member).c_str(); }) {
      return (read.*Member).c_str();
    } else {
      return read.*Member;
    }
  });
}

template <auto Member>
Value of_worst(Facts f) {
  return of_read_back(f, [](const ReadBack& read) {
    if (!read.worst) return Value::absent();
    if constexpr (requires { (*read.worst.*Member).c_str(); }) {
      return value_of((*read.worst.*Member).c_str());
    } else {
      return value_of(*read.worst.*Member);
    }
  });
}

}  // namespace

void add_read_back_slots(Vocabulary& vocabulary) {
  using Worst = ReadBack::Deviation;
  SlotTable slots(vocabulary, scope::record);
  slots.text("reader.subject", "what sets apart the record that a reader was given",
             [](Facts f) { return f.program != nullptr ? value_of(f.program->subject.c_str()) : Value::absent(); });
  slots.text("reader.problem", "why its samples cannot be read as pen data; empty if they can",
             [](Facts f) { return of_table<&ReadBack::problem>(f); });
  slots.number("reader.rows", "rows of samples that it wrote", [](Facts f) { return of_table<&ReadBack::rows>(f); });
  slots.number("reader.samples", "samples or events in the record",
               [](Facts f) { return of_table<&ReadBack::samples>(f); });
  slots.number("reader.first_samples", "those of its first representation",
               [](Facts f) { return of_table<&ReadBack::first_samples>(f); });
  slots.text("reader.missing", "channels for which it wrote no values in real units",
             [](Facts f) { return of_table<&ReadBack::missing>(f); });
  slots.number("reader.constant_error", "how far it is off on a constant channel, in per cent", [](Facts f) {
    return of_read_back(f, [](const ReadBack& read) { return or_absent(read.constant_error); });
  });
  slots.number("reader.steps", "greatest distance of its values from the record's, in stored steps",
               [](Facts f) { return of_worst<&Worst::steps>(f); });
  slots.text("reader.channel", "the channel that has it; T for DT too",
             [](Facts f) { return of_worst<&Worst::channel>(f); });
  slots.text("reader.unit", "that channel's unit", [](Facts f) { return of_worst<&Worst::unit>(f); });
  slots.number("reader.scale", "that channel's scale", [](Facts f) { return of_worst<&Worst::scale>(f); });
  slots.number("reader.representation", "the representation that has it",
               [](Facts f) { return of_worst<&Worst::representation>(f); });
  slots.number("reader.sample", "the sample that has it", [](Facts f) { return of_worst<&Worst::sample>(f); });
  slots.number("reader.expected", "the record's value there", [](Facts f) { return of_worst<&Worst::expected>(f); });
  slots.number("reader.actual", "the reader's value there", [](Facts f) { return of_worst<&Worst::actual>(f); });
  slots.number("reader.steps_if_offset_kept", "the distance, had it left the offset in",
               [](Facts f) { return of_worst<&Worst::steps_if_offset_kept>(f); });
  slots.number("reader.steps_if_twos_complement", "the distance, had it read two's complement",
               [](Facts f) { return of_worst<&Worst::steps_if_twos_complement>(f); });
  slots.number("reader.steps_if_signed", "the distance, had it read an unsigned value as a signed one",
               [](Facts f) { return of_worst<&Worst::steps_if_signed>(f); });
  slots.number("reader.steps_if_not_summed", "the distance, had it not added up differences or intervals",
               [](Facts f) { return of_worst<&Worst::steps_if_not_summed>(f); });
  slots.number("reader.steps_if_first_scale", "the distance, had it kept the first representation's scale",
               [](Facts f) { return of_worst<&Worst::steps_if_first_scale>(f); });
  slots.number("reader.factor", "how many times as far its values span",
               [](Facts f) { return of_worst<&Worst::factor>(f); });
  slots.number("reader.steps_if_factor", "the distance, with that factor allowed for",
               [](Facts f) { return of_worst<&Worst::steps_if_factor>(f); });
}

}  // namespace sigconform
