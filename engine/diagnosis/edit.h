#pragma once

#include <deque>
#include <vector>

#include "engine/layout/layout.h"
#include "engine/result/mistake_words.h"

namespace sigconform {

/// Bit i stands for field::Id i.
using FieldSet = std::uint64_t;

template <typename... Ids>
constexpr FieldSet fields_of(Ids... ids) {
  return (... | (FieldSet{1} << ids));
}

/// The ways in which an encoder can depart from a layout. assertions/mistakes.yaml uses these names.
enum class Change : std::uint8_t {
  // Of the whole file
  utf8_text,
  added_returns,
  line_break,
  unused,  ///< the rest of a buffer follows the record, or a compressed stream
  // Of any field
  size,      ///< it takes `amount` bytes. With 0 it is left out, and `detail` is what it was meant to hold
  padded,    ///< `amount` zero bytes follow it
  swapped,   ///< with the next field; or the values of two channels
  reversed,  ///< its bytes
  mirrored,  ///< its bits
  flipped,   ///< the bits in `amount`
  plus,      ///< `amount` must be added
  zeros,     ///< in place of an unknown value, or of one that was to be filled in later
  decimal,   ///< one digit in each half of a byte
  wrong,     ///< anything, where the rest of the record shows what it must hold
  // Of a text, which then has `detail` characters
  prefixed,   ///< its length stands before it, in `amount` bytes
  wide_text,  ///< UTF-16, in which byte `amount` of each pair holds the character
  // Of a length or a count
  after_itself,
  with_itself,
  without_header,
  as_meant,  ///< it counts the fields at their right sizes, and not as they were written
  bare,      ///< 128 to 255 in one byte
  long_form,
  of_bytes,
  of_values,
  // Of a scale
  floating,  ///< IEEE 754, in `amount` bytes
  integer,
  inverted,
  multiplied,  ///< it must be, by `amount`
  divided,
  one_for,  ///< 1 in place of `amount`
  // Of a mean or a deviation
  by_one_less,
  truncated,
  squared,
  // Of values
  offset,         ///< it is missing, or it is added where none belongs
  transposed,     ///< one channel after another in place of one sample after another, or the other way round
  true_as,        ///< `amount` in place of 1
  from_clock,     ///< the first is not taken off
  backward,       ///< differences with the other sign
  undifferenced,  ///< the values themselves; those of S take 1 byte if `amount` is 1
  unclosed,       ///< a compressed stream that lacks its end
};

/// When the search tries an edit.
enum class Stage : std::uint8_t {
  file,      ///< before anything is read
  moving,    ///< at its field, if anything later goes wrong
  header,    ///< if its own field is odd
  content,   ///< if its own field is odd when it is held against the samples
  inferred,  ///< never: a reading adds it when a field shows it
};

/// One mistake of an encoder, which it makes wherever the fields occur.
struct Edit {
  Change change = Change::wrong;
  FieldSet fields = 0;
  int amount = 0;
  std::uint32_t detail = 0;
  unsigned channels = ~0U;  ///< bit i: channel i, or no_channel
  int cost = 0;             ///< how unlikely it is, in about bits
  bool is_well_known = false;
  Stage stage = Stage::moving;
  const MistakeWords* words = nullptr;
  field::Id first = field::none;     ///< of two swapped fields, as the standard orders them
  const LayoutPart* next = nullptr;  ///< the other

  bool touches(field::Id id, std::size_t channel) const {
    return (fields >> id & 1U) != 0 && (channels >> channel & 1U) != 0;
  }

  /// Whether one encoder cannot make both.
  bool excludes(const Edit& other) const;
};

using Edits = std::vector<const Edit*>;

/// Every edit that the search tries on one format.
struct EditTable {
  std::vector<Edit> all;                    ///< the well-known ones first
  std::array<Edits, field::none> by_field;  ///< the cheapest first
  std::deque<MistakeWords> words;           ///< of those that are not well known
};

/// It lasts as long as the program.
const EditTable& edits_of(Format format);

/// The edits that no entry of the catalogue names: the same few for each field of the layout.
void add_general_edits(Format format, EditTable& table);

inline constexpr FieldSet sample_fields = fields_of(field::samples, field::value, field::difference, field::event_type);

}  // namespace sigconform
