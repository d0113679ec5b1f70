#include "engine/base/yaml.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/base/yaml_mistakes.h"

namespace sigconform {

void YamlNode::fail(const std::string& cause) const { throw RunError(file(), line(), cause); }

namespace {

/// Keys are too short to be worth a call of the library.
bool is_same_key(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  std::size_t at = 0;
  while (at < a.size() && a[at] == b[at]) ++at;
  return at == a.size();
}

}  // namespace

void YamlNode::fail_as_text() const {
  if (is_empty()) fail("a value is missing here");
  if (is_list()) fail("expected one value here, not a list");
  fail("expected one value here, not a map; put text that holds '{' or ': ' in quotes");
}

double YamlNode::number() const {
  const std::optional<double> value = parse_number(trim(text()));
  if (!value) fail(fmt::format("'{}' is not a number", text()));
  return *value;
}

std::int64_t YamlNode::whole_number(std::int64_t least, std::int64_t greatest) const {
  const double value = number();
  if (value != std::floor(value) || value < static_cast<double>(least) || value > static_cast<double>(greatest)) {
    fail(fmt::format("'{}' is not a whole number from {} to {}", text(), least, greatest));
  }
  return static_cast<std::int64_t>(value);
}

bool YamlNode::flag() const {
  const std::string word = lower_case(trim(text()));
  // The nearest word may mean the opposite: 'no' is nearest to 'on' and to 'ja'.
  if (word != "true" && word != "yes" && word != "false" && word != "no") {
    fail(fmt::format("'{}' is not a truth value; write true or false", text()));
  }
  return word == "true" || word == "yes";
}

std::size_t YamlNode::choice(const std::vector<std::string>& choices, std::string_view what) const {
  const auto exact = std::find(choices.begin(), choices.end(), text());
  if (exact != choices.end()) return static_cast<std::size_t>(exact - choices.begin());
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (lower_case(choices[i]) == lower_case(trim(text()))) return i;
  }
  fail(fmt::format("unknown {} '{}'{}", what, text(), suggestion(text(), choices)));
}

std::vector<YamlNode> YamlNode::items() const {
  if (is_scalar()) return {*this};
  if (is_map()) fail("expected a list here, not a map; start each item with '- '");
  std::vector<YamlNode> items;
  for (const YamlCell* item = cell_ + 1; item < cell_ + cell_->extent; item += item->extent) items.push_back(at(item));
  return items;
}

std::vector<std::string> YamlNode::strings() const {
  std::vector<std::string> strings;
  for (const YamlNode& item : items()) strings.push_back(item.string());
  return strings;
}

void YamlNode::fail_as_path(const std::string& cause) const {
  fail(holds_escaped_character(text()) ? fmt::format("{}: {}", cause, backslash_advice) : cause);
}

void YamlNode::expect_map() const {
  if (is_scalar() && lacks_space_after_colon(text())) fail(colon_advice(text()));
  if (!is_map() && !is_empty()) fail("expected keys with values here, as in 'key: value'");
}

// Keys are scalars (yaml_document.cpp sees to that), so a key's value is the next cell.

std::vector<std::pair<YamlNode, YamlNode>> YamlNode::entries() const {
  expect_map();
  std::vector<std::pair<YamlNode, YamlNode>> entries;
  for (const YamlCell* key = cell_ + 1; key < cell_ + cell_->extent; key += 1 + key[1].extent) {
    entries.emplace_back(at(key), at(key + 1));
  }
  return entries;
}

std::optional<YamlNode> YamlNode::search(std::string_view key, std::uint64_t bit) const {
  if (!is_map()) expect_map();
  for (const YamlCell* next = cell_ + 1; next < cell_ + cell_->extent; next += 1 + next[1].extent) {
    if (next->key_bits == bit && is_same_key(at(next).text(), key) && next[1].kind != YamlCell::empty)
      return at(next + 1);
  }
  return std::nullopt;
}

YamlNode YamlNode::require(std::string_view key) const {
  const std::optional<YamlNode> value = find(key);
  if (!value) fail(fmt::format("'{}' is missing", key));
  return *value;
}

void YamlNode::allow_keys(std::initializer_list<std::string_view> keys) const {
  expect_map();
  for (const YamlCell* next = cell_ + 1; next < cell_ + cell_->extent; next += 1 + next[1].extent) {
    const std::string_view key = at(next).text();
    if (std::ranges::any_of(keys, [&](std::string_view known) { return is_same_key(known, key); })) continue;
    at(next).fail(fmt::format("unknown key '{}'{}", key, suggestion(key, {keys.begin(), keys.end()})));
  }
}

void YamlNode::require_values(std::initializer_list<std::string_view> keys) const {
  expect_map();
  for (const YamlCell* next = cell_ + 1; next < cell_ + cell_->extent; next += 1 + next[1].extent) {
    if (next[1].kind != YamlCell::empty || std::find(keys.begin(), keys.end(), at(next).text()) == keys.end()) continue;
    at(next).fail(
        fmt::format("'{}' has no value; YAML reads '~', 'null' and text after ' #' as none", at(next).text()));
  }
}

void YamlNode::check_version(std::string_view what, std::int64_t newest) const {
  const std::optional<YamlNode> version = find("version");
  if (version && version->whole_number(1, INT32_MAX) > newest) {
    version->fail(fmt::format("this {} has format version {}, and this program reads up to {}; use a newer sigconform",
                              what, version->text(), newest));
  }
}

}  // namespace sigconform
