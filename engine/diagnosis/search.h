#pragma once

#include <deque>

#include "engine/decode/record.h"
#include "engine/diagnosis/explanation.h"
#include "engine/diagnosis/text_damage.h"
#include "engine/diagnosis/transcript.h"

namespace sigconform {

/// A larger record, or one that decompresses to more, gets no diagnosis.
inline constexpr std::size_t largest_diagnosed_record = std::size_t{16} << 20U;

/// Reads a record again as encoders with mistakes would have written it. One per thread; it keeps its buffers.
class MistakeSearch {
 public:
  /// The smallest sets of mistakes under which the bytes are a consistent and plausible record. There is none if they
  /// are one as they stand, if no set fits, or if the search reached its bound. The search knows only what tells
  /// readings apart: whether the meant record conforms is for the rules to say.
  std::vector<Explanation> explain(const RecordBytes& input, const Limits& limits);

  /// For a record that `explain` cannot explain: the likeliest readings that also allow one field of a wrong size, and
  /// faults that move no field. Those faults stay in the meant record. There is none if the record as it stands is as
  /// likely.
  std::vector<Explanation> guess(const RecordBytes& input, const Limits& limits);

 private:
  bool begin(const RecordBytes& input, const Limits& limits, std::size_t work, std::size_t most_answers);
  void read_record(const RecordBytes& input, const Assumptions& start);
  std::vector<Explanation> take_found();
  void read_layout(Format format, const Assumptions& start);
  void read_content(Trial& trial);
  void read_values(const Assumptions& layout);
  bool decompress_bodies(Trial& trial);
  void keep(const Assumptions& assumptions);

  Explorer explorer_;
  TextDamage text_damage_;
  Transcript transcript_;
  Layout layout_so_far_;
  Limits limits_;
  std::size_t most_answers_ = 0;
  std::deque<Bytes> decompressed_;
  std::size_t record_start_ = 0;  ///< after parameters that lie in the same bytes
  std::vector<Explanation> found_;
  bool fits_as_it_stands_ = false;   ///< as well as any of `found_`
  bool starts_as_a_record_ = false;  ///< in any reading so far
};

}  // namespace sigconform
