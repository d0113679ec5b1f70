#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/input/problem.h"

// The readers of XML and JSON. They hand over every value, and decide nothing about it.

namespace sigconform {

inline constexpr std::size_t max_document_depth = 256;

/// A value's place in its document, written as a JSON pointer (RFC 6901): "/form/signature".
class DocumentPath {
 public:
  void enter(std::string_view name);
  void leave();

  /// Of bounded length.
  std::string text() const;

 private:
  std::string text_;
  std::vector<std::size_t> starts_;
};

struct DocumentValue {
  enum class Kind : std::uint8_t {
    text,
    numbers,  ///< a list of them, at one byte for each
    remark,   ///< a comment, a key or the like, which stands under no key
    block,    ///< the decoded content of an element that must hold a record
  };

  Kind kind = Kind::text;
  ByteView bytes;
  const DocumentPath& path;
  std::string_view key;  ///< the name of its element, or its key, or that of the list that it stands in
  Wrapping stated;
  std::optional<InputProblem> problem;  ///< why a block cannot be judged
};

/// Returns whether the value holds anything to judge.
using ValueVisitor = std::function<bool(const DocumentValue&)>;

/// A document can be read any number of times, so that its values need not be kept.
struct Document {
  std::string_view kind;  ///< "XML" or "JSON"

  /// Visits the values up to the document's first fault, and returns that.
  std::function<std::optional<InputProblem>(const ValueVisitor&)> read;

  std::string without_records;  ///< what to say of it if no value is a record
};

bool looks_like_xml(std::string_view text);

/// `text` is UTF-8, whatever it declares. Entities that it defines are expanded, and nothing is fetched.
Document xml_document(std::string_view text);

/// A list of bytes such as {0x53, 0x44} does not.
bool looks_like_json(std::string_view text);

/// `text` is UTF-8, and must outlast the document.
Document json_document(std::string_view text);

}  // namespace sigconform
