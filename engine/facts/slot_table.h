#pragma once

#include <type_traits>

#include "engine/facts/record_facts.h"

namespace sigconform {

/// A field of the parameters object, whose offsets count apart.
struct ParameterField {
  Field field;
  bool in_parameters = true;
};

/// Some bits of a field, from `shift` up.
struct FieldBits {
  const Field& field;
  unsigned shift;
  unsigned width;
  bool in_parameters;
};

// What a slot's function may return, and the value and location of each.

inline Value unread(Presence presence) { return presence == Presence::absent ? Value::absent() : Value::unreadable(); }

inline Value value_of(Value value) { return value; }
inline Value value_of(bool truth) { return Value::of_truth(truth); }
inline Value value_of(const char* text) { return Value::of_text(text); }

template <typename Number>
requires std::is_arithmetic_v<Number> Value value_of(Number number) {
  return Value::of_number(static_cast<double>(number));
}

/// Nothing means that it could not be told.
template <typename Inner>
Value value_of(const std::optional<Inner>& inner) {
  return inner ? value_of(*inner) : Value::unreadable();
}

inline Value value_of(const Field& field) {
  return field.is_read() ? value_of(static_cast<std::int64_t>(field.value)) : unread(field.presence);
}
inline Value value_of(const ParameterField& part) { return value_of(part.field); }
inline Value value_of(const FieldBits& bits) {
  if (!bits.field.is_read()) return unread(bits.field.presence);
  return value_of(static_cast<std::uint32_t>(bits.field.value) >> bits.shift & ((1U << bits.width) - 1));
}

/// Nothing means that there is none.
template <typename Inner>
Value or_absent(const std::optional<Inner>& inner) {
  return inner ? value_of(*inner) : Value::absent();
}

inline Location location_of(const Field& field, bool in_parameters = false) {
  return {field.offset, field.size, in_parameters, field.size <= 5 ? 8 * field.size : 0};
}
inline Location location_of(const ParameterField& part) { return location_of(part.field, part.in_parameters); }
inline Location location_of(const FieldBits& bits) {
  // Only the bytes that hold the bits.
  const std::uint32_t first = (8 * bits.field.size - bits.shift - bits.width) / 8;
  const std::uint32_t end = bits.field.size - bits.shift / 8;
  return bits.field.size == 0 ? Location{}
                              : Location{bits.field.offset + first, end - first, bits.in_parameters, bits.width};
}

/// Adds slots of one scope. Each is a function without captures, of the facts and, if it wants it, the scope's index.
class SlotTable {
 public:
  SlotTable(Vocabulary& vocabulary, scope::Id scope) : vocabulary_(vocabulary), scope_(scope) {}

  /// A number that lies in the input.
  template <typename Get>
  Slot& field(std::string_view name, std::string_view label, Get get, Type type = Type::number) {
    Slot& slot = add(name, label, type, get);
    slot.locate = [](Subject& subject, std::size_t index) { return location_of(call<Get>(subject, index)); };
    return slot;
  }

  /// A run of bytes, whose value is its size.
  template <typename Get>
  void run(std::string_view name, std::string_view label, Get get) {
    add(name, label, Type::number, get).locate = [](Subject& subject, std::size_t index) {
      Location location = location_of(call<Get>(subject, index));
      location.bits = 0;
      return location;
    };
  }

  template <typename Get>
  Slot& number(std::string_view name, std::string_view label, Get get) {
    return add(name, label, Type::number, get);
  }
  template <typename Get>
  Slot& truth(std::string_view name, std::string_view label, Get get) {
    return add(name, label, Type::truth, get);
  }
  template <typename Get>
  Slot& text(std::string_view name, std::string_view label, Get get) {
    return add(name, label, Type::text, get);
  }
  template <typename Get>
  Slot& series(std::string_view name, std::string_view label, Get get) {
    return add(name, label, Type::series, get);
  }

 private:
  template <typename Get>
  static decltype(auto) call(Subject& subject, std::size_t index) {
    auto& facts = static_cast<RecordFacts&>(subject);
    if constexpr (std::is_invocable_v<Get, RecordFacts&>) {
      return Get{}(facts);
    } else {
      return Get{}(facts, index);
    }
  }

  template <typename Get>
  Slot& add(std::string_view name, std::string_view label, Type type, Get /*get*/) {
    const auto read = [](Subject& subject, std::size_t index) { return value_of(call<Get>(subject, index)); };
    return vocabulary_.add({name, label, scope_, type, read});
  }

  Vocabulary& vocabulary_;
  scope::Id scope_;
};

using Facts = RecordFacts&;

/// One channel's stored value in the current sample or event.
template <std::size_t Id>
struct SampleField {
  Field operator()(Facts f, std::size_t index) const { return f.sample(Id, index); }
};

void add_record_slots(Vocabulary& vocabulary);
void add_compact_slots(Vocabulary& vocabulary);
void add_representation_slots(Vocabulary& vocabulary);
void add_channel_slots(Vocabulary& vocabulary);
void add_event_slots(Vocabulary& vocabulary);
void add_movement_slots(Vocabulary& vocabulary);
void add_source_slots(Vocabulary& vocabulary);
void add_source_event_slots(Vocabulary& vocabulary);
void add_statement_slots(Vocabulary& vocabulary);
void add_program_slots(Vocabulary& vocabulary);
void add_read_back_slots(Vocabulary& vocabulary);
void add_plausibility_slots(Vocabulary& vocabulary);

}  // namespace sigconform
