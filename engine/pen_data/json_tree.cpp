#include "engine/pen_data/json_tree.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {

class JsonTree::Builder final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Builder(JsonTree& tree, const std::string& name) : tree_(tree), name_(name) {}

  bool null() override { return add(Kind::null); }
  bool boolean(bool value) override { return add(Kind::truth, value ? 1 : 0); }
  bool number_integer(number_integer_t value) override { return add(Kind::number, static_cast<double>(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(Kind::number, static_cast<double>(value)); }
  bool number_float(number_float_t value, const string_t& /*text*/) override { return add(Kind::number, value); }
  bool binary(binary_t& /*value*/) override { return add(Kind::text); }
  bool start_object(std::size_t /*size*/) override { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) override { return open(Kind::array); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool string(string_t& value) override {
    const std::optional<double> number = parse_number(trim(value));
    return add(number ? Kind::number : Kind::text, number.value_or(0));
  }

  bool key(string_t& name) override {
    const auto [entry, is_new] = keys_.try_emplace(name, static_cast<std::uint32_t>(keys_.size()));
    if (is_new) tree_.key_names_.push_back(name);
    if (keys_.size() > most_names) refuse(fmt::format("has more than {} different names", most_names));
    key_ = entry->second;
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    constexpr std::size_t longest = 200;
    const std::string_view words = error.what();
    tree_.fault_ = printable(words.substr(words.find("] ") + 2, longest));
    return false;
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw RunError(fmt::format("{}: this JSON {}, which is past the limit for pen data", name_, cause));
  }

  bool add(Kind kind, double number = 0) {
    std::vector<Value>& values = tree_.values_;
    if (values.size() == most_values) refuse(fmt::format("has more than {} values", most_values));
    values.push_back({number, static_cast<Index>(values.size() + 1), key_, kind});
    return true;
  }

  bool open(Kind kind) {
    if (open_.size() == deepest_nesting) refuse(fmt::format("is nested more than {} deep", deepest_nesting));
    open_.push_back(tree_.values_.size());
    return add(kind);
  }

  bool close() {
    tree_.values_[open_.back()].end = static_cast<Index>(tree_.values_.size());
    open_.pop_back();
    return true;
  }

  JsonTree& tree_;
  const std::string& name_;
  std::map<std::string, std::uint32_t> keys_;
  std::uint32_t key_ = 0;
  std::vector<std::size_t> open_;
};

bool JsonTree::parse(const std::string& name, std::string text) {
  // A writer's name in an old code page must not keep the numbers from being read.
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t size = utf8_character_size(std::string_view(text).substr(i));
    if (size == 0) text[i] = '?';
    i += std::max<std::size_t>(size, 1);
  }
  Builder builder(*this, name);
  return nlohmann::json::sax_parse(text, &builder, nlohmann::json::input_format_t::json, /*strict=*/true,
                                   /*ignore_comments=*/true);
}

std::vector<JsonTree::Index> JsonTree::children(Index value) const {
  std::vector<Index> found;
  for (Index child = value + 1; child < values_[value].end; child = values_[child].end) found.push_back(child);
  return found;
}

std::string JsonTree::path(Index value) const {
  constexpr std::size_t longest_name = 40;
  std::string text = "$";
  for (Index parent = 0; parent != value;) {
    const std::vector<Index> within = children(parent);
    const auto child = std::upper_bound(within.begin(), within.end(), value) - 1;
    text += kind(parent) == Kind::array ? fmt::format("[{}]", child - within.begin())
                                        : "." + printable(key_names_[key(*child)].substr(0, longest_name));
    parent = *child;
  }
  return text;
}

}  // namespace sigconform
