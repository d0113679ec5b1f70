#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "engine/input/problem.h"

// What the readers of XML and JSON share.

namespace sigconform {

inline constexpr std::size_t max_document_depth = 256;

/// One data block that a text document holds.
struct DocumentBlock {
  Bytes bytes;
  Wrapping wrapping;
  std::optional<InputProblem> problem;  ///< why the bytes cannot be judged
  std::string path;  ///< "/form/signature", for a value that need not be a record; empty for a BDB element, which must
};

struct DocumentContent {
  std::vector<DocumentBlock> blocks;
  std::size_t unexamined_bytes = 0;  ///< in long values that are no data block
  std::optional<InputProblem> problem;
  std::string without_records;  ///< what to say of the document if none of its blocks gives an answer
};

/// Collects a document's blocks while its reader goes through it.
class DocumentCollector {
 public:
  void enter(std::string_view name);
  void leave() { names_.pop_back(); }

  /// Keeps the value at the current path if it may hold a record, and counts it as not examined if not.
  void take_value(std::string_view value, const Wrapping& stated = {});
  void add(DocumentBlock block);

  DocumentContent content;

 private:
  std::string distinct_path();

  std::vector<std::string> names_;
  std::unordered_map<std::string, std::size_t> path_uses_;
};

}  // namespace sigconform
