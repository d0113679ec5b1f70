#include "engine/input/json_blocks.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/input/wrapped_parts.h"

namespace sigconform {
namespace {

/// No tree is built, and a repeated key hides no value.
class JsonBlockReader final : public nlohmann::json::json_sax_t {
 public:
  explicit JsonBlockReader(std::string_view text) : text_(text) {}

  DocumentContent read() {
    nlohmann::json::sax_parse(text_, this);
    found_.content.without_records = "it is JSON, and none of its strings is a record in base64 or hex";
    return std::move(found_.content);
  }

  bool null() override { return take_scalar(); }
  bool boolean(bool /*value*/) override { return take_scalar(); }
  bool number_integer(number_integer_t /*value*/) override { return take_scalar(); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return take_scalar(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return take_scalar(); }
  bool binary(binary_t& /*value*/) override { return take_scalar(); }

  bool string(string_t& value) override {
    enter_value();
    found_.take_value(value);
    return leave_value();
  }

  bool key(string_t& name) override {
    found_.content.unexamined_bytes += unexamined_in_value(name.size());
    key_ = name;
    return true;
  }

  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  /// The library's own message quotes the last token, which may be a whole signature.
  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    const std::string_view before = text_.substr(0, position - std::min<std::size_t>(position, 1));
    const std::string_view rest = text_.substr(before.size());
    std::string cause = "'" + printable(rest.substr(0, utf8_character_size(rest))) + "' cannot stand here";
    if (open_.empty() && has_root_) cause = "more follows the end of the document";
    if (rest.empty()) cause = "it is cut off";
    found_.content.problem = InputProblem::broken(fmt::format("malformed JSON at line {}, column {}: {}",
                                                              std::count(before.begin(), before.end(), '\n') + 1,
                                                              before.size() - (before.rfind('\n') + 1) + 1, cause));
    return false;
  }

 private:
  struct Container {
    bool is_array = false;
    std::size_t items = 0;
    std::size_t scalars = 0;
  };

  void enter_value() {
    has_root_ = true;
    if (!open_.empty()) found_.enter(open_.back().is_array ? std::to_string(open_.back().items++) : key_);
  }

  bool leave_value() {
    if (!open_.empty()) found_.leave();
    return !found_.content.problem;
  }

  bool take_scalar() {
    if (open_.empty()) return true;
    ++open_.back().items;
    ++open_.back().scalars;
    return true;
  }

  bool open(bool is_array) {
    if (open_.size() == max_document_depth) {
      found_.content.problem =
          InputProblem::untestable(fmt::format("the JSON is nested deeper than the limit of {}", max_document_depth));
      return false;
    }
    enter_value();
    open_.push_back({is_array});
    return true;
  }

  bool close() {
    // A long list of numbers may be the bytes of anything.
    if (open_.back().is_array) found_.content.unexamined_bytes += unexamined_in_value(open_.back().scalars);
    open_.pop_back();
    return leave_value();
  }

  std::string_view text_;
  DocumentCollector found_;
  std::vector<Container> open_;
  std::string key_;
  bool has_root_ = false;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  text = trim(text);
  if (text.starts_with('"')) return text.find_first_of("\"\n", 1) == text.size() - 1;
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view first = trim(text.substr(1));
  return !first.starts_with("0x") && !first.starts_with("0X") && !first.starts_with("\\x");
}

DocumentContent read_json_blocks(std::string_view text) { return JsonBlockReader(text).read(); }

}  // namespace sigconform
