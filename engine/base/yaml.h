#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sigconform {

/// A document is stored flat, each node followed by its children, so that it can be a constant in the program.
struct YamlCell {
  enum Kind : std::uint32_t { empty, scalar, list, map };
  Kind kind;
  std::uint32_t line;
  std::uint32_t extent;  ///< this cell and all beneath it
  std::uint32_t text_offset;
  std::uint32_t text_size;
  std::uint64_t key_bits = 0;  ///< of a map's keys, or of a key itself. They rule out most keys without reading them

  static constexpr std::uint64_t bit_of(std::string_view key) {
    const auto letter = [&](std::size_t at) { return static_cast<std::size_t>(static_cast<unsigned char>(key[at])); };
    return std::uint64_t{1} << (key.empty() ? 0 : (key.size() * 11 + letter(0) * 5 + letter(key.size() - 1)) % 64);
  }
};

/// A view of one node. Asking it for what it is not throws a RunError with the file and line.
class YamlNode {
 public:
  YamlNode(const YamlCell* cell, const char* text, const std::string_view* file)
      : cell_(cell), text_(text), file_(file) {}

  bool is_empty() const { return cell_->kind == YamlCell::empty; }
  bool is_scalar() const { return cell_->kind == YamlCell::scalar; }
  bool is_list() const { return cell_->kind == YamlCell::list; }
  bool is_map() const { return cell_->kind == YamlCell::map; }
  std::string_view file() const { return *file_; }
  std::size_t line() const { return cell_->line; }

  std::string_view text() const {
    if (!is_scalar()) fail_as_text();
    return {text_ + cell_->text_offset, cell_->text_size};
  }
  std::string string() const { return std::string(text()); }
  double number() const;
  std::int64_t whole_number(std::int64_t least, std::int64_t greatest) const;
  bool flag() const;

  /// The index of this node's text among `choices`, in any letter case.
  std::size_t choice(const std::vector<std::string>& choices, std::string_view what) const;

  /// A list's items. A lone scalar counts as a list of one, and an empty node as a list of none.
  std::vector<YamlNode> items() const;
  std::vector<std::string> strings() const;

  /// A map's keys and values, in order.
  std::vector<std::pair<YamlNode, YamlNode>> entries() const;

  /// A key with no value counts as left out.
  std::optional<YamlNode> find(std::string_view key) const {
    const std::uint64_t bit = YamlCell::bit_of(key);
    return is_map() && (cell_->key_bits & bit) == 0 ? std::nullopt : search(key, bit);
  }
  YamlNode require(std::string_view key) const;
  std::string string_or_empty(std::string_view key) const {
    const std::optional<YamlNode> value = find(key);
    return value ? value->string() : std::string();
  }
  std::vector<YamlNode> items_of(std::string_view key) const {
    const std::optional<YamlNode> value = find(key);
    return value ? value->items() : std::vector<YamlNode>();
  }

  /// Refuses any other key, naming the nearest of these.
  void allow_keys(std::initializer_list<std::string_view> keys) const;

  /// Refuses any of these keys that stands with no value, where leaving it out would weaken what the file says.
  void require_values(std::initializer_list<std::string_view> keys) const;

  /// Refuses a `version` above `newest`. A file that states none is of version 1.
  void check_version(std::string_view what, std::int64_t newest) const;

  [[noreturn]] void fail(const std::string& cause) const;

  /// For a path that leads nowhere. It adds the cause if double quotes have spoiled the path's backslashes.
  [[noreturn]] void fail_as_path(const std::string& cause) const;

 private:
  YamlNode at(const YamlCell* cell) const { return {cell, text_, file_}; }
  void expect_map() const;
  [[noreturn]] void fail_as_text() const;
  std::optional<YamlNode> search(std::string_view key, std::uint64_t bit) const;

  const YamlCell* cell_;
  const char* text_;
  const std::string_view* file_;
};

}  // namespace sigconform
