#pragma once

#include <span>

#include "engine/decode/record.h"
#include "engine/diagnosis/edit.h"
#include "engine/result/diagnosis.h"
#include "engine/result/mistake_words.h"

namespace sigconform {

/// A larger record, or one that decompresses to more, gets no diagnosis.
inline constexpr std::size_t largest_diagnosed_record = std::size_t{16} << 20U;

/// The work of one search, beside some for each byte. A unit is about the work of reading one field.
inline constexpr std::int64_t search_work = 650'000;
inline constexpr std::int64_t work_per_byte = 8;

/// A format, and the edits of its layout that an encoder makes.
struct EditedLayout {
  Format format = Format::full;
  Edits edits;  ///< in the order of their table

  bool operator==(const EditedLayout&) const = default;
};

/// What one field of a meant record holds.
struct MeantValue {
  const LayoutPart* part = nullptr;
  std::uint8_t channel = no_channel;
  std::uint64_t stored = 0;
  bool is_edited = false;
};

/// A reading under which a record makes sense, and the record that was then meant.
struct Explanation {
  EditedLayout layout;
  int cost = 0;                    ///< the lowest is the likeliest
  std::vector<Cause> causes;       ///< one for each edit, in the order of the bytes
  std::vector<MeantValue> values;  ///< up to the end of the first representation
  Bytes parameters;                ///< the compact formats
  Bytes record;
  bool is_well_known = false;   ///< all of its edits are
  bool moves_fields = false;    ///< so that all after them was misread
  bool is_odd = false;          ///< the meant record is still absurd, or has a fault
  bool has_lost_value = false;  ///< a field that was left out has only a stand-in
  bool compressed_anew = false;
  bool scale_too_large = false;  ///< a scale that was meant does not fit its field; `record` has the greatest instead
};

struct Explanations {
  std::vector<Explanation> found;  ///< the likeliest first, and only those that are about as likely
  bool may_be_as_it_is = false;    ///< the record as it stands is about as likely
  bool may_be_damaged = false;     ///< so is a record that was cut off, or that lost or gained a byte
  bool is_more_likely_damaged = false;
  std::int64_t work = 0;    ///< that was spent
  bool is_complete = true;  ///< else the work ran out before all likely readings were tried
};

/// Whether a record that conforms is so odd that there is something to search for.
bool is_odd_record(const RecordBytes& input, Format format, const Limits& limits);

/// Searches the edits of all layouts. The search knows only what tells readings apart: whether a meant record
/// conforms is for the rules to say.
Explanations search_edits(const RecordBytes& input, const Limits& limits, std::int64_t work = search_work);

/// The same, but it tries only these layouts. One counts only if the record needs each of its edits.
Explanations try_layouts(const RecordBytes& input, const Limits& limits, std::span<const EditedLayout> layouts);

struct Transcript;
struct Workspace;

/// Writes the record that a whole reading found. What no edit touched is kept byte for byte.
Explanation explain_reading(const Transcript& transcript, Workspace& workspace);

/// For each explanation, the fields in which they differ; or if there is one, the fields that it changes.
std::vector<std::vector<FieldValue>> telling_values(std::span<const Explanation* const> explanations);

/// The entries of assertions/mistakes.yaml, in their order. They last as long as the program.
std::span<const MistakeWords> mistake_catalogue();

}  // namespace sigconform
