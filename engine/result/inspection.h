#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/result/record_result.h"

// What `inspect` shows, as plain values that own their bytes. Its writers need this header and nothing else of the
// engine.

namespace sigconform {

struct FieldNode {
  enum class Kind : std::uint8_t {
    field,
    group,
    sample,      ///< or event
    unreadable,  ///< it covers those of its bytes that are there
    stray,       ///< bytes that belong to no field
    left_out,    ///< `stored` samples, events or representations that are not listed
  };
  std::string name;
  std::string meaning;
  Kind kind = Kind::field;
  std::size_t offset = 0;
  std::size_t size = 0;                 ///< 0 if it has no bytes, as a decompressed sample; `offset` is then void
  std::optional<std::uint64_t> stored;  ///< the field as a number; of a sample, which one it is
  Bytes start;                          ///< the first few bytes, unless it has children
  std::uint32_t representation = 0;     ///< set on a representation's group and on its samples
  std::vector<std::size_t> findings;    ///< indices into InspectedRecord::findings
  std::vector<FieldNode> children;
  bool is_der_length = false;

  std::size_t end() const { return offset + size; }
};

constexpr std::string_view name_of(FieldNode::Kind kind) {
  constexpr std::array names{"field", "group", "sample", "unreadable", "stray", "left-out"};
  return names[static_cast<std::size_t>(kind)];
}

inline constexpr std::size_t dump_row_size = 16;

struct DumpRow {
  std::size_t offset = 0;
  Bytes bytes;
};

/// Bytes whose offsets count from 0: a record, or a parameters object. The nodes without children cover each once.
struct InspectedPart {
  bool is_parameters = false;
  FieldNode root;
  std::vector<DumpRow> dump;  ///< of a large part, the rows where fields start or findings lie
};

struct ChannelTrace {
  std::string name;
  std::string unit;
  std::vector<Point> points;  ///< time and value; thinning keeps the peaks
};

/// Where a finding's sample lies in the pictures.
struct TraceMark {
  std::size_t finding = 0;
  double time = 0;
  Point position;
};

/// One representation's samples or events, ready to be drawn.
struct Trace {
  std::uint32_t representation = 0;
  std::uint64_t samples = 0;
  bool of_events = false;
  bool thinned = false;
  std::string time_unit;
  std::string length_unit;
  std::vector<std::vector<Point>> strokes;  ///< none without X and Y, or if the pen never touches
  std::vector<ChannelTrace> channels;
  std::vector<TraceMark> marks;
};

struct InspectedRecord {
  std::string path;      ///< bytes as the system gave them
  std::string format;    ///< "unknown" for what is no record
  std::string standard;  ///< empty for what is no record
  Verdict verdict = Verdict::pass;
  Diagnosis diagnosis;
  bool as_meant = false;  ///< all below is of the record that was meant, and only the verdict is the file's
  std::vector<Finding> findings;
  std::vector<std::size_t> unplaced;  ///< the findings that no node holds
  std::uint64_t findings_left_out = 0;
  std::vector<std::string> not_tested;  ///< the reasons
  std::vector<InspectedPart> parts;
  std::vector<Trace> traces;
  std::uint64_t traces_left_out = 0;
};

/// The records of one file.
struct Inspection {
  std::string path;
  std::string suite;
  Verdict verdict = Verdict::pass;  ///< of all its records, listed or not
  std::uint64_t total = 0;
  std::uint64_t failed = 0;
  std::uint64_t inconclusive = 0;
  std::vector<InspectedRecord> records;

  std::uint64_t records_left_out() const { return total - records.size(); }
};

/// Takes samples as they are read, so that they are never all held.
class SampleSink {
 public:
  virtual ~SampleSink() = default;

  /// A heading is a channel's name and unit, as pen data has them: "X (mm)", "F (raw)".
  virtual void start_table(std::uint64_t record, std::uint32_t representation,
                           const std::vector<std::string>& headings) = 0;
  virtual void add_row(std::span<const double> values) = 0;
};

}  // namespace sigconform
