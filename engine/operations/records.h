#pragma once

#include <optional>
#include <string>

#include "engine/input/record_finder.h"

// An operation takes a request and returns a result. It prints nothing, and keeps nothing between calls, so any number
// may run at once. It throws RunError if it cannot be carried out. This header has what all requests share.

namespace sigconform {

/// A file, or bytes in memory that stand in for one. With no name, it is not given.
struct Input {
  std::string name;               ///< a file's path ("-" is standard input), or what messages call the bytes
  std::optional<ByteView> bytes;  ///< they must outlast the call

  bool is_given() const { return !name.empty(); }
  std::string shown_name() const { return name == "-" ? "standard input" : name; }
  /// The name of a record in it, whose place in the whole file is `member`.
  std::string name_of(const std::string& member) const {
    return member.empty() ? shown_name() : (bytes || name == "-" ? shown_name() : file()) + member;
  }
  bool is_folder() const;
  /// Without the part that a path such as "batch.zip!1.bin" names. Empty for bytes in memory.
  std::string file() const { return bytes ? "" : name.substr(0, size_of_file_path(name)); }
};

/// A parameters object, binary or as text. Nothing if it is not given.
std::optional<Bytes> read_parameters(const Input& input, const Limits& limits);

/// The records of one file, in any form that `check` takes.
struct RecordInput {
  Input input;
  std::optional<Format> format;
  Input parameters;
  std::size_t number = 0;  ///< of the only record that is wanted, from 1; or 0
  Limits limits;
};

/// Throws RunError if the input is a folder. `command` is the one that takes only a file.
void refuse_folder(const Input& input, std::string_view command);

/// Throws RunError unless the request leaves exactly one record of the `count` that the input holds.
void require_one_record(const RecordInput& records, std::size_t count);

/// Visits every record, whatever `number` is, and returns what it passed over.
SkipCounts visit_records(const RecordInput& records, const RecordFinder::Visitor& visit);

}  // namespace sigconform
