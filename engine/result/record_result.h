#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/sha256.h"
#include "engine/result/diagnosis.h"
#include "engine/result/finding_words.h"
#include "engine/result/outcome.h"

namespace sigconform {

/// Such as "DT", in a few bytes. A longer text is cut, and is still no channel's name.
class ChannelName {
 public:
  ChannelName() = default;
  explicit ChannelName(std::string_view name) { name.copy(letters_.data(), letters_.size() - 1); }

  std::string text() const { return letters_.data(); }
  bool empty() const { return letters_[0] == '\0'; }
  bool operator==(const ChannelName&) const = default;

 private:
  std::array<char, 4> letters_{};
};

/// Counts from 1; 0 or empty where it does not apply.
struct Place {
  std::uint32_t representation = 0;
  std::uint32_t quality_block = 0;
  std::uint32_t sample = 0;
  std::uint32_t event = 0;
  ChannelName channel;

  bool operator==(const Place&) const = default;

  /// "representation 2, channel X, sample 7"; empty for the record as a whole.
  std::string text() const {
    std::string out;
    const auto add = [&](const std::string& part) { out += (out.empty() ? "" : ", ") + part; };
    if (representation != 0) add("representation " + std::to_string(representation));
    if (quality_block != 0) add("quality block " + std::to_string(quality_block));
    if (!channel.empty()) add("channel " + channel.text());
    if (sample != 0) add("sample " + std::to_string(sample));
    if (event != 0) add("event " + std::to_string(event));
    return out;
  }
};

/// The bytes around a fault.
struct Excerpt {
  std::uint32_t offset = 0;
  Bytes bytes;
};

/// Kept small: one byte that is missing from a record can draw dozens.
struct Finding {
  std::uint32_t rule = 0;  ///< index into RunResult::rules
  Severity severity = Severity::error;
  Level level = Level::one;
  bool known : 1 = false;          ///< the baseline has it too
  bool follows : 1 = false;        ///< from the causes in the diagnosis: the meant record does not have it
  bool in_parameters : 1 = false;  ///< the offset counts from the parameters object
  SharedWords words;
  std::uint32_t offset = 0;
  std::uint32_t length = 0;  ///< 0 where the fault lies in no particular bytes
  Place place;
  std::uint32_t count = 1;  ///< how many samples or events fail; `place` is the first
};

/// Listed or not.
struct FindingCounts {
  std::uint64_t errors = 0;
  std::uint64_t warnings = 0;

  void add(Severity severity, std::uint64_t count) { (severity == Severity::error ? errors : warnings) += count; }
};

/// Findings of one rule that a record has beyond those kept.
struct OmittedFindings {
  std::uint32_t rule = 0;
  std::uint64_t count = 0;
  bool known = false;  ///< the baseline has at least as many
  bool follows = false;
};

/// Rules that were asked for and could not be tested on a record, for one reason.
struct Untested {
  std::string reason;
  std::vector<std::uint32_t> rules;  ///< empty where the suite has no rule for what was asked
  bool follows = false;
};

/// A level 3 figure, beside what the suite allows.
struct Measurement {
  std::uint32_t rule = 0;
  std::uint32_t representation = 0;
  std::string name;
  std::string value;    ///< a number, or "not measured"
  std::string unit;     ///< may be empty
  std::string allowed;  ///< e.g. "19 to 21 mm"; may be empty
  bool out_of_tolerance = false;
  ChannelName shortfall;         ///< the channel, if this is a note on the evidence that it still needs
  std::optional<double> strain;  ///< how near it is to its bound: 0 at best, and 1 on it; nothing without a bound
};

struct Point {
  double x = 0;
  double y = 0;  ///< upward
};

/// Pen strokes for the HTML report, thinned to a few hundred points.
struct Drawing {
  enum class Target : std::uint8_t { none, lines, circle };
  std::uint32_t representation = 0;
  std::vector<std::vector<Point>> strokes;
  bool calibrated = false;  ///< millimetres, else stored steps
  /// Lines: to the right from the first stroke's start, and upward from the second's. Circle: about `centre`.
  Target target = Target::none;
  Point centre;
  double size = 0;            ///< each line's length, or the diameter
  double size_tolerance = 0;  ///< plus or minus
  double band = 0;            ///< the full width of the band about the target
};

/// All that a plain passing record does not have.
struct RecordDetails {
  std::vector<Finding> findings;  ///< by representation, then in table order
  std::vector<Excerpt> excerpts;  ///< one for each finding, which may be empty; kept only for the HTML report
  std::vector<OmittedFindings> omitted;
  std::vector<Untested> untested;
  std::vector<Measurement> measurements;
  std::vector<Drawing> drawings;
  Diagnosis diagnosis;
  std::string vote;  ///< if other traces outvote one of this record's: "2 of 3 different traces pass"

  /// `finding` must be one of `findings`.
  Excerpt excerpt_of(const Finding& finding) const {
    const auto index = static_cast<std::size_t>(&finding - findings.data());
    return index < excerpts.size() ? excerpts[index] : Excerpt();
  }
};

/// Kept small: a run may hold hundreds of thousands.
struct RecordResult {
  const std::string* folder = nullptr;  ///< may be null
  std::string name;
  std::unique_ptr<RecordDetails> details;  ///< may be null
  Digest sha256{};
  bool hashed = false;         ///< only if a report or the baseline needs it, and the bytes could be read
  bool is_other_file = false;  ///< plainly never meant as a record, such as a README or pen data
  std::uint8_t format = 0;     ///< index into RunResult::formats
  std::uint8_t set = 0;        ///< index into RunResult::sets
  Verdict verdict = Verdict::pass;
  Verdict annex_a = Verdict::not_applicable;
  std::array<Verdict, 3> levels{};  ///< not_tested where no rule of the level was asked for
  std::uint16_t containers = 0;     ///< bit i: RunResult::container_names[i] was met

  /// Bytes as the system gave them: pass through printable() or valid_utf8() before showing.
  std::string path() const { return folder != nullptr ? *folder + name : name; }

  const RecordDetails& more() const {
    static const RecordDetails none;
    return details ? *details : none;
  }
};

}  // namespace sigconform
