#pragma once

#include <functional>
#include <optional>
#include <string>

#include "engine/base/debug_log.h"
#include "engine/decode/identify.h"
#include "engine/input/archive_source.h"
#include "engine/input/archive_type.h"
#include "engine/input/parameters_file.h"

namespace sigconform {

/// Fetches the .params file beside a block, which is done only for a block that needs it.
using SiblingParameters = std::function<std::optional<ParametersFile>()>;

/// Where some bytes lie within a file, and what the layers around them said.
struct InputPlace {
  std::string member;
  std::size_t depth = 0;
  Inclusion inclusion = Inclusion::named;
  const SiblingParameters* sibling = nullptr;
  std::optional<ByteView> header_parameters;
  Wrapping wrapping;
  std::string_view decoded_from;  ///< "base64", "gzip", ...: the layer just outside, unless the member's name tells
  bool is_volume = false;         ///< by its name, one piece of a split archive, so that damage proves nothing
  bool is_whole_file = true;      ///< or a whole member of an archive
  bool is_namesake = false;       ///< a document's value that is taken only because of its key

  InputPlace inside(std::string_view layer) const;
};

/// Whether a member's name is `outer`, or that of something within it.
bool lies_within(std::string_view member, std::string_view outer);

/// The search for the records of one file, and the only writer of its ledger (D21).
///
/// Bytes that need not be a record, such as a value in a document or a hidden file, get a peek first: a silent search
/// that asks only whether they hold one. If so they are unwrapped as a file would be, so packing improves no verdict.
struct Search {
  const InputOptions& options;
  const RecordFinder::Visitor& visit;
  Ledger& ledger;
  ExpansionBudget budget;
  std::string_view file;
  std::string_view part;                              ///< the one member that is asked for; empty for all
  const RecordFinder::ShareOut* share_out = nullptr;  ///< null if no other thread may help
  std::optional<Holding> peeked;                      ///< in a peek, what it has found so far
  bool is_quiet = peeked.has_value();                 ///< it only answers a question, and writes no log

  void answer(const FoundRecord& found);

  /// Once the budget is spent, what fails for that reason is not reported again: the file's limit is, once.
  void report(const InputPlace& place, const InputProblem& problem, ByteView bytes = {});

  /// For bytes that are something else than a record, which a peek may meet.
  void report_foreign(const InputPlace& place, const InputProblem& problem, ByteView bytes);

  /// Grows with each thing that is judged or that the user leaves out.
  std::uint64_t outcomes() const { return ledger.count(Fate::judged) + ledger.count(Fate::excluded); }

  /// Whether nothing has come of the bytes at this place since outcomes() gave `before`.
  bool came_to_nothing(const InputPlace& place, std::uint64_t before) const;

  /// Enters bytes that are not judged.
  void pass_over(const InputPlace& place, Fate fate, std::uint64_t size);

  /// Enters a wrapper that is about to be opened. False, with a report, at the limit of nesting.
  bool open_wrapper(const InputPlace& place, std::uint64_t size);

  /// The place of one part of a wrapper; nothing once the file has given too much.
  std::optional<InputPlace> place_of_part(const InputPlace& place, std::string_view layer, const std::string& name,
                                          const Wrapping& stated = {});

  Holding peek(ByteView bytes, const InputPlace& place);

  /// Unwraps the bytes if a peek finds anything, and passes over them if not.
  void unwrap_or_pass_over(ByteView bytes, const InputPlace& place, Fate fate);

  /// For bytes in an archive's own headers, or between its members. They have no bounds that a reader could rely on, so
  /// only a record counts there, and no damage. `name` follows the archive's own.
  void take_remark(ByteView bytes, const InputPlace& archive, const std::string& name, Fate fate = Fate::attachment);

  template <typename Text>
  void log(const InputPlace& place, Text text) const {
    if (!is_quiet) log_debug([&] { return std::string(file) + place.member + ": " + text(); });
  }
};

// The steps of a search, which call each other. Each has a file of its own.

/// Tells by content what the bytes are, takes off one layer after another, and visits what is left.
void unwrap(Search& search, ByteView bytes, const InputPlace& place);

/// Unwraps each chosen member of an archive, or the one file that a compressed stream holds, and reports any damage.
void walk_archive(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place);

void walk_cbeff(Search& search, ByteView bytes, const InputPlace& place);

/// False if the bytes hold no record, and so are no wrapper.
bool walk_unknown_wrapper(Search& search, ByteView bytes, const InputPlace& place);

/// `text` is what the bytes say, and looks like XML or JSON.
void walk_document(Search& search, std::string text, ByteView bytes, const InputPlace& place);

/// The bytes, with the parameters that the user or the layers around them give.
RecordBytes with_known_parameters(const Search& search, ByteView bytes, const InputPlace& place);

/// Visits one record, once its format and its parameters are known. `why` tells the log how it was known for one.
void hand_over(Search& search, RecordBytes content, Identity identity, const InputPlace& place, std::string_view why);

}  // namespace sigconform
