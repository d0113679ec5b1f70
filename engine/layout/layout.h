#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "engine/decode/representation.h"

// The layout of each format, as data. The writer, `inspect` and the diagnosis walk it. Tests hold the decoders, the
// names in tables and the manual to it.

namespace sigconform {

/// The kinds of field. One kind can occur in many places, such as the scale of each channel.
namespace field {
// clang-format off
enum Id : std::uint8_t {
  identifier, version, record_length, representation_count, certification,
  representation_length, year, month, day, hour, minute, second, millisecond, technology, device_vendor, device_type,
  quality_count, quality_score, quality_vendor, quality_algorithm,
  inclusion, preamble, scale, minimum, maximum, mean, deviation,
  reserved, body_preamble, sample_count, window, algorithm, compressed_length,
  samples, value, difference, event_type,
  total_time, correlation, extended_length, extended_data,
  parameters_tag, parameters_length, limits_tag, limits_length, least_samples, greatest_samples,
  descriptions_tag, descriptions_length, block_tag, block_length, body_tag, body_length,
  extended_tag, extended_object_length,
  none,
};
// clang-format on
}  // namespace field

enum class Coding : std::uint8_t {
  number,
  text,        ///< three characters and a zero byte
  tag,         ///< of an object
  bits,        ///< each says whether something follows
  count,       ///< of the parts or samples that follow
  length,      ///< the bytes of the part that names it
  der_length,  ///< likewise, in as few bytes as DER allows
  shortest,    ///< a number in as few bytes as it needs
  scale,       ///< an exponent and a fraction
  value,       ///< of a channel; a signed one has an offset
  steps,       ///< of a channel, with no offset
  samples,     ///< see sample_columns(); compressed, where the format holds differences
  bytes,
};

struct LayoutField {
  field::Id id = field::none;
  std::string_view name;  ///< in plain words
  std::string_view key;   ///< as tables name it; empty if they do not
  std::uint8_t size = 0;  ///< 0 where it varies
  Coding coding = Coding::number;
  /// In the 2014 edition, the 2007 edition and Part 11; then in the two compact formats, where it differs there.
  std::array<std::string_view, 5> clauses;
  std::string_view label;  ///< a shorter name, for use within its group

  std::string_view clause_in(Format format) const;
};

const LayoutField& layout_field(field::Id id);

enum class Occurs : std::uint8_t {
  once,
  counted,      ///< as often as the field `by` says
  per_channel,  ///< for each channel that the field `by` includes
  if_set,       ///< if the field `by` has one of `bits`
  if_clear,     ///< if it has none of them
  optional,     ///< an object that its tag shows to be there
};

inline constexpr std::uint8_t no_channel = channel_count;

/// A field in its place, or a group of parts. A group's `id` is field::none.
struct LayoutPart : LayoutField {
  std::vector<LayoutPart> members;
  Occurs occurs = Occurs::once;
  field::Id by = field::none;
  std::uint32_t bits = 0;
  field::Id length = field::none;     ///< the field that states how many bytes this part takes
  std::uint32_t usual = 0;            ///< what a text or a tag must hold
  std::uint8_t channel = no_channel;  ///< where the place itself says which

  bool is_group() const { return id == field::none; }
  bool starts_with(field::Id first) const { return is_group() && members.front().id == first; }
  /// "scale of X".
  std::string name_for(std::size_t of_channel) const;
};

/// Its members are the general header and the representation, or the parameters object and the data block.
const LayoutPart& layout_of(Format format);

/// Calls `visit` for each field of the layout, in order, whether a record has it or not.
template <typename Visit>
void for_each_field(const LayoutPart& part, Visit&& visit) {
  if (!part.is_group()) visit(part);
  for (const LayoutPart& member : part.members) for_each_field(member, visit);
}

/// One value of each sample or event.
struct SampleColumn {
  std::uint8_t channel = no_channel;  ///< none for the type of an event
  std::uint8_t size = 0;
};

/// In their order. `varying` has the inclusion bit of each channel that is not constant.
std::vector<SampleColumn> sample_columns(Format format, unsigned varying);

/// A length in DER.
void append_der_length(Bytes& out, std::size_t length);
std::size_t fewest_bytes(std::uint64_t number);

/// Where the decoders have put a field of a representation. `index` is its channel, or counts its quality block.
const Field& decoded_field(const Representation& representation, const LayoutPart& part, std::size_t index);

/// Takes a visitor through the fields that one record has. The visitor needs these members, where `index` is the
/// channel of a description or counts a repeated group:
///
///     std::uint64_t field(const LayoutPart&, std::size_t index);  // its value, which may decide what follows
///     bool enter(const LayoutPart& group, std::size_t index);     // false leaves it out, and its repetitions too
///     void leave(const LayoutPart& group, std::size_t index);
template <typename Visitor>
class LayoutWalker {
 public:
  explicit LayoutWalker(Visitor& visitor) : visitor_(visitor) {}

  void walk(const LayoutPart& part, std::size_t index = 0) {
    const std::uint64_t value = values_[part.by];
    switch (part.occurs) {
      case Occurs::once:
      case Occurs::optional: visit(part, index); break;
      case Occurs::if_set:
      case Occurs::if_clear:
        if (((value & part.bits) != 0) == (part.occurs == Occurs::if_set)) visit(part, index);
        break;
      case Occurs::counted:
        for (std::size_t i = 0; i < value && visit(part, i);) ++i;
        break;
      case Occurs::per_channel:
        for (std::size_t id = 0; id < channel_count; ++id) {
          if ((value & inclusion_bit(id)) != 0 && !visit(part, id)) break;
        }
    }
  }

  /// The part once, whatever decides how often it occurs.
  bool visit(const LayoutPart& part, std::size_t index) {
    if (!part.is_group()) {
      values_[part.id] = visitor_.field(part, part.channel != no_channel ? part.channel : index);
      return true;
    }
    if (!visitor_.enter(part, index)) return false;
    for (const LayoutPart& member : part.members) walk(member, index);
    visitor_.leave(part, index);
    return true;
  }

 private:
  Visitor& visitor_;
  std::array<std::uint64_t, field::none + 1> values_{};  ///< the last of each kind
};

/// Whether each field of this kind belongs to one channel.
constexpr bool is_of_a_channel(field::Id id) { return id >= field::preamble && id <= field::deviation; }

}  // namespace sigconform
