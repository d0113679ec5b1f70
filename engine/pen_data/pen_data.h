#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/error.h"
#include "engine/base/limits.h"
#include "engine/decode/channels.h"
#include "engine/pen_data/tip_state.h"

namespace sigconform {

/// As a command line or a plan gives them. Empty: go by the header.
struct PenDataOptions {
  std::string columns;         ///< by position, "Y,X,T,-,F", or by header, "X=x,T=seconds"
  std::string units;           ///< "X=0.01mm,Y=-0.01mm,T=ms,F=raw"
  std::optional<double> rate;  ///< samples a second, for pen data with no times
  bool steadies_clock = true;  ///< false to take time and S just as they are written
};

/// Nothing unless it is a number that a sampling rate can be.
std::optional<double> parse_rate(std::string_view text);

struct PenColumn {
  std::vector<double> values;  ///< in the channel's common unit, unless raw. T may start anywhere
  bool raw = false;            ///< uncalibrated device units
  double unit = 1;             ///< what a 1 in the file stands for, without its sign
  bool unit_is_open = false;   ///< the file itself states no unit
};

/// Something that the file does not say, and that reading it rests on (D23).
struct PenAssumption {
  enum class Kind : std::uint8_t { rate, unit, factor, columns, guessed_unit };

  Kind kind = Kind::unit;
  std::string text;  ///< a sentence without its full stop

  bool operator==(const PenAssumption&) const = default;
};

/// A table of samples. It has at least one row. S is 0 or 1, and has the meaning of 2014 (see tip_state.h).
struct PenData {
  std::string name;
  std::string sha256;
  std::array<std::optional<PenColumn>, channel_count> columns;
  std::vector<std::size_t> lines;  ///< of each row, from 1
  bool has_lines = true;           ///< else those are the numbers of the samples
  std::vector<std::string> notes;  ///< what was passed over or changed, and what is doubtful
  std::string unread_columns;      ///< their names or numbers, as a list for people
  std::vector<Contact> contact;    ///< empty unless the file tells it plainly, or it was worked out from S or F
  bool tells_contact = false;      ///< the file tells it plainly, which says more than S does
  std::vector<PenAssumption> assumptions;
  std::uint32_t assumed_channels = 0;  ///< bit i: channel i is made from an option, or read against what the file says

  std::size_t rows() const { return lines.size(); }
  std::string place_of(std::size_t row) const;

  /// No values if it lacks the channel.
  std::span<const double> values(std::size_t id) const {
    return columns[id] ? std::span<const double>(columns[id]->values) : std::span<const double>();
  }

  /// The notes but that on `unread_columns`, which reports give beside each record.
  std::vector<std::string> reading_notes() const;
};

/// The text shows no samples at all, so it may have been meant as something else.
class NoPenTable : public RunError {
 public:
  using RunError::RunError;
};

/// What a file that is no text may be, and what to do about it.
std::string binary_capture_words(ByteView content);

/// A table or JSON. Throws RunError with the file, the place and the cause for whatever cannot be read in exactly one
/// way.
PenData parse_pen_data(const std::string& name, ByteView content, const PenDataOptions& options);

PenData read_pen_data(const std::string& path, const PenDataOptions& options, const Limits& limits = {});

}  // namespace sigconform
