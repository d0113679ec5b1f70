#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/corpus/corpus.h"
#include "engine/encode/signature.h"
#include "engine/facts/read_back.h"
#include "engine/run/record_checker.h"
#include "engine/statement/statement.h"

namespace sigconform {

/// A column for each channel, in real units. That of an absent channel is empty.
using SampleTable = std::array<std::vector<double>, channel_count>;

/// With a header row. Each number reads back as exactly itself.
std::string csv_text(const SampleTable& table);

/// One input for a supplier's program.
struct ProgramProbe {
  enum class Kind : std::uint8_t {
    pen_data,    ///< for an encoder
    values,      ///< a conforming record, whose samples a reader must give
    conforming,  ///< a record of the corpus, which a reader must accept
    faulty,      ///< a reader may accept or refuse it
    unsafe,      ///< no reader can read it safely
  };

  Kind kind = Kind::values;
  std::string name;     ///< e.g. "full/ends-of-T"
  std::string subject;  ///< what sets it apart, e.g. "DT is constant"
  Bytes input;          ///< a record, with its parameters in front; or CSV
  SampleTable pen;      ///< what that CSV holds

  /// Without an extension, e.g. "full-ends-of-T".
  std::string file_stem() const;
  std::string file_name() const { return file_stem() + (kind == Kind::pen_data ? ".csv" : ".bin"); }
};

inline constexpr std::string_view expected_suffix = ".expected.csv";

/// The probe's input, and then the samples that a reader must give for it, if any.
std::vector<SideFile> files_of(const ProgramProbe& probe);

/// What a product is said to support. The probes keep within it.
struct ProbeScope {
  std::vector<Format> formats;
  std::optional<std::uint16_t> channels;  ///< as an inclusion field
  std::vector<Algorithm> algorithms;      ///< empty: all
  std::array<DeviceRanges, all_formats.size()> ranges;

  /// It has `format`, or else the statement's formats, or else all.
  ProbeScope(std::optional<Format> format, const Statement* statement);
  bool has(Algorithm algorithm) const;
};

/// Tells which records conform, by the default suite. So no probe needs a rule of its own about what is allowed.
class Conformity {
 public:
  Conformity();
  bool conforms(ByteView record);

 private:
  Rulebook book_;
  RecordChecker checker_;
};

/// The stored values of the first record in `bytes`. Nothing if they cannot all be read.
std::optional<SignatureRecord> model_of(ByteView bytes);

/// Conforming records that take each field, channel, scale, count and length to its edges.
std::vector<ProgramProbe> value_probes(Format format, const ProbeScope& scope, Conformity& conformity);
/// Records that are cut off in each field, that promise more than they hold, or that are of an unknown kind.
std::vector<ProgramProbe> unsafe_probes(Format format, const ProbeScope& scope, Conformity& conformity);
/// The records of the corpus that need no wrapper or evidence, and its files that are no records.
std::vector<ProgramProbe> corpus_probes(const ProbeScope& scope);

/// What an encoder's records show of the pen data that it can take.
struct EncoderHabits {
  Format format = Format::full;
  bool constant_rate = false;  ///< it states DT as a constant, so its device never leaves out a sample
};

/// Made-up writing of the ordinary kind. It has T and the channels of `scope`, or else X, Y, T, F and S. No channel is
/// symmetric or like another, so that mirroring and swapping show.
std::vector<ProgramProbe> ordinary_pen_probes(const ProbeScope& scope);
/// Long signatures, pauses, dots, repeated points, a resting pen, and the ends of the declared ranges.
std::vector<ProgramProbe> edge_pen_probes(const ProbeScope& scope, const EncoderHabits& habits);
ProgramProbe pen_probe(std::string name, std::string subject, SampleTable pen);
/// Whether the product's device could have given these times.
bool is_possible(const SampleTable& pen, const ProbeScope& scope, const EncoderHabits& habits);
/// Whether the pen data is no faster than the ordinary kind, and the format holds it with time in milliseconds.
/// Otherwise an encoder may refuse it.
bool fits(const SampleTable& pen, const EncoderHabits& habits);

/// What a reader must give: the rows of all representations, one after another. A channel with no scale is in stored
/// steps, S is as stored, and T counts from each representation's first sample.
SampleTable expected_samples(const SignatureRecord& record);

/// Holds what a reader gave against the record that it was given.
ReadBack compare_read_samples(const SignatureRecord& record, const SampleTable& table);
/// The same for pen data, whose representations may each have a header of their own.
ReadBack compare_read_samples(const SignatureRecord& record, ByteView pen_data);

}  // namespace sigconform
