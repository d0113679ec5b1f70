#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "engine/base/limits.h"
#include "engine/base/sha256.h"
#include "engine/decode/record.h"
#include "engine/input/input_files.h"

namespace sigconform {

/// If set, it is asked about each file, with the hash of the very bytes that are judged. A file for which it gives
/// false is untestable. It is called on any thread.
using HashCheck = std::function<bool(const std::string& path, const Digest&)>;

struct InputOptions {
  std::optional<Format> format;             ///< --format: wrappers are still opened, and what is left is of this format
  std::optional<Bytes> parameters;          ///< --params
  std::optional<Bytes> default_parameters;  ///< those of a plan: only for a block that has none of its own
  Selection selection;
  Limits limits;
  HashCheck is_as_hashed;
};

/// What a wrapper said of the record in it.
struct Wrapping {
  std::optional<std::uint64_t> cbeff_owner;
  std::optional<std::uint64_t> cbeff_type;
  std::optional<bool> names_signature;  ///< whether its biometric type is that of a signature, if it states one
  std::optional<std::size_t> unknown_header_size;  ///< the record's offset in a wrapper that we do not know
  std::size_t unexamined_bytes = 0;                ///< all of that wrapper's bytes outside its records
};

/// One record, or one thing that stood where a record should. Its bytes last for the call that it is passed to.
struct FoundRecord {
  enum class State : std::uint8_t {
    record,
    no_record,   ///< empty, foreign, or in a broken wrapping: it fails
    untestable,  ///< unreadable, encrypted, past a limit, or of an edition that we do not cover: inconclusive
  };
  State state = State::record;
  std::string member;  ///< what follows the file's path in reports: empty, "!a/b.sdi", "#2" or "#/form/signature"
  Format format = Format::full;
  RecordBytes content;  ///< for no_record, the bytes that were looked at, if they are at hand
  Wrapping wrapping;
  std::string cause;  ///< unless it is a record: what it is instead, or what went wrong and where

  /// It is no record, and was plainly never meant as one, or to hold one: a README, pen data, a statement or a picture.
  /// What could be a broken record or a broken wrapper is not.
  bool is_other_file = false;
};

/// What a peek finds in bytes that need not be a record.
enum class Holding : std::uint8_t {
  nothing,
  unknown,  ///< they are encrypted, damaged or past a limit, and may hold a record
  record,   ///< sound or not
};

/// Takes files apart, by content alone, down to their records. Every file gives at least one FoundRecord, unless it
/// is an archive all of whose members are excluded. One per thread; it keeps its buffer from file to file.
class RecordFinder {
 public:
  using Visitor = std::function<void(const FoundRecord&)>;

  /// Searches one of several parts of a file, on any thread. False if the parts cannot be searched apart after all.
  using PartSearch = std::function<bool(std::size_t part, const Visitor&)>;
  /// Runs the search on every part. If each gives true, it keeps their finds in order, as if the file's visitor had
  /// been called with them, and gives true. Otherwise it keeps nothing.
  using ShareOut = std::function<bool(std::size_t parts, const PartSearch&)>;

  explicit RecordFinder(const InputOptions& options);
  RecordFinder(const RecordFinder&) = delete;
  RecordFinder& operator=(const RecordFinder&) = delete;
  ~RecordFinder();

  /// Throws RunError if the file lacks the part that is asked for.
  void find_in_file(const InputFile& file, const Visitor& visit, const ShareOut* share_out = nullptr);
  void find_in_memory(ByteView bytes, const Visitor& visit);

  /// Looks for a sign of a record in a file that need not hold one. A file that cannot be read shows none.
  Holding peek(const InputFile& file);
  Holding peek(ByteView bytes);

  /// What became of the content of all files so far.
  const Ledger& ledger() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// A parameters object from a file, binary or as hex or base64 text. Throws RunError if it cannot be read.
Bytes read_parameters_file(const std::string& path, const Limits& limits, const HashCheck& is_as_hashed = {});

}  // namespace sigconform
