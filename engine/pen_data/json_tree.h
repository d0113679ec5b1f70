#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sigconform {

/// A JSON document in a few bytes a value, since pen data can hold millions. Members keep their order and their
/// repeats. Of a string, only the number that it may spell is kept.
class JsonTree {
 public:
  static constexpr std::size_t most_values = 8'000'000;
  static constexpr std::size_t most_names = 10'000;
  static constexpr std::size_t deepest_nesting = 64;

  enum class Kind : std::uint8_t { number, truth, null, text, array, object };
  using Index = std::uint32_t;  ///< of a value; the document's is 0

  /// Throws RunError for a limit. False, with a `fault`, if the text is not JSON.
  bool parse(const std::string& name, std::string text);
  const std::string& fault() const { return fault_; }

  Kind kind(Index value) const { return values_[value].kind; }
  bool is_scalar(Index value) const { return kind(value) != Kind::array && kind(value) != Kind::object; }
  double number(Index value) const { return values_[value].number; }
  std::vector<Index> children(Index value) const;
  bool is_empty(Index value) const { return values_[value].end == value + 1; }

  /// Of a member. Members of one name have the same key.
  std::uint32_t key(Index value) const { return values_[value].key; }
  const std::vector<std::string>& key_names() const { return key_names_; }

  /// For messages, as in $.strokes[2].x. It takes as long as a walk through the document.
  std::string path(Index value) const;

 private:
  class Builder;
  struct Value {
    double number = 0;
    Index end = 0;  ///< past all that it holds
    std::uint32_t key = 0;
    Kind kind = Kind::null;
  };

  std::vector<Value> values_;
  std::vector<std::string> key_names_;
  std::string fault_;
};

}  // namespace sigconform
