
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/input/document.h"

namespace sigconform {
namespace {

/// No tree is built, and a repeated key hides no value.
class JsonReader final : public nlohmann::json::json_sax_t {
 public:
  JsonReader(std::string_view text, const ValueVisitor& visit) : text_(text), visit_(visit) {}

  std::optional<InputProblem> read() {
    nlohmann::json::sax_parse(text_, this);
    return problem_;
  }

  bool null() override { return take_number(std::nullopt); }
  bool boolean(bool value) override {
    return value && !in_list() ? take_text("true") : take_number(std::nullopt);  // as in "encrypted": true
  }
  bool number_integer(number_integer_t value) override { return take_number(value); }
  bool number_unsigned(number_unsigned_t value) override { return take_number(static_cast<std::int64_t>(value)); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return take_number(std::nullopt); }
  bool binary(binary_t& /*value*/) override { return take_number(std::nullopt); }
  bool string(string_t& value) override { return take_text(trim(value)); }

  bool key(string_t& name) override {
    if (!is_short_value(name.size())) visit_({DocumentValue::Kind::remark, as_bytes(name), path_});
    open_.back().key = name;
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
    problem_ = InputProblem::broken(fmt::format("malformed JSON at line {}, column {}: {}",
                                                std::count(before.begin(), before.end(), '\n') + 1,
                                                before.size() - (before.rfind('\n') + 1) + 1, cause));
    return false;
  }

 private:
  struct Container {
    bool is_list = false;
    std::size_t items = 0;
    std::string key;  ///< in an object, the last
    Bytes numbers;
    bool all_are_bytes = true;
  };

  bool in_list() const { return !open_.empty() && open_.back().is_list; }

  std::string_view current_key() const {
    const auto object = std::find_if(open_.rbegin(), open_.rend(), [](const Container& c) { return !c.is_list; });
    return object == open_.rend() ? std::string_view() : object->key;
  }

  void enter_value() {
    has_root_ = true;
    if (!open_.empty()) path_.enter(in_list() ? std::to_string(open_.back().items++) : open_.back().key);
  }

  bool leave_value() {
    if (!open_.empty()) path_.leave();
    return true;
  }

  bool take_text(std::string_view text) {
    enter_value();
    visit_({DocumentValue::Kind::text, as_bytes(text), path_, current_key()});
    return leave_value();
  }

  /// Many libraries write bytes as a list of numbers. Java's have a sign, and JavaScript's are an object whose keys
  /// count.
  bool take_number(std::optional<std::int64_t> number) {
    if (open_.empty() || (!in_list() && open_.back().key != std::to_string(open_.back().items))) return true;
    Container& list = open_.back();
    ++list.items;
    list.all_are_bytes = list.all_are_bytes && number >= INT8_MIN && number <= UINT8_MAX;
    list.numbers.push_back(static_cast<std::uint8_t>(number.value_or(0)));
    return true;
  }

  bool open(bool is_list) {
    if (open_.size() == max_document_depth) {
      problem_ =
          InputProblem::untestable(fmt::format("the JSON is nested deeper than the limit of {}", max_document_depth));
      return false;
    }
    enter_value();
    open_.push_back({is_list});
    return true;
  }

  bool close() {
    Container closed = std::move(open_.back());
    open_.pop_back();
    if (!closed.all_are_bytes) std::ranges::fill(closed.numbers, 0);  // only their count tells
    if (!closed.numbers.empty()) visit_({DocumentValue::Kind::numbers, closed.numbers, path_, current_key()});
    return leave_value();
  }

  std::string_view text_;
  const ValueVisitor& visit_;
  DocumentPath path_;
  std::vector<Container> open_;
  bool has_root_ = false;
  std::optional<InputProblem> problem_;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  text = trim(text);
  if (text.starts_with('"')) return text.find_first_of("\"\n", 1) == text.size() - 1;
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view first = trim(text.substr(1));
  return !first.starts_with("0x") && !first.starts_with("0X") && !first.starts_with("\\x");
}

Document json_document(std::string_view text) {
  return {"JSON", [text](const ValueVisitor& visit) { return JsonReader(text, visit).read(); },
          "it is JSON, and none of its strings is a record in base64 or hex"};
}

}  // namespace sigconform
