#include "tools/pipe/request.h"

#include <fmt/format.h>
#include <nettle/base64.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

// Copying and writing JSON take a call for each level, so a deep line could use up the stack.
constexpr int deepest_nesting = 16;
constexpr std::size_t longest_quote = 200;

std::string shortened(std::string_view text) {
  return printable(text.substr(0, longest_quote)) + (text.size() > longest_quote ? "..." : "");
}

/// The place of the quote that closes the string which starts at `start`; else the end of the line.
std::size_t end_of_string(std::string_view line, std::size_t start) {
  for (std::size_t quote = line.find('"', start); quote != std::string_view::npos; quote = line.find('"', quote + 1)) {
    const std::size_t backslashes = quote - 1 - line.find_last_not_of('\\', quote - 1);
    if (backslashes % 2 == 0) return quote;
  }
  return line.size();
}

/// Refuses deep nesting, and finds the text of the key "record" if that has no escape. The record is most of a line,
/// and the JSON parser would take several times as long over it as the check does.
std::string_view skim(std::string_view line) {
  std::string_view record;
  std::string_view previous;
  int depth = 0;
  bool is_value = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    depth += (c == '{' || c == '[' ? 1 : 0) - (c == '}' || c == ']' ? 1 : 0);
    if (depth > deepest_nesting) throw RunError(fmt::format("the JSON is nested over {} deep", deepest_nesting));
    if (c == ':' || c == ',') is_value = c == ':';
    if (c != '"') continue;
    const std::string_view text = line.substr(at + 1, end_of_string(line, at + 1) - at - 1);
    if (depth == 1 && is_value && previous == "record") record = text.find('\\') == std::string_view::npos ? text : "";
    previous = text;
    at += text.size() + 1;
  }
  return record;
}

[[noreturn]] void refuse_value(const char* key, std::string_view wanted) {
  throw RunError(fmt::format("'{}' must be {}", key, wanted));
}

}  // namespace

PipeRequest::PipeRequest(std::string_view line) : record_(skim(line)) {
  if (trim(line).empty()) throw RunError("the line is empty; write one JSON object on each line");
  if (line.substr(0, 4).find('\0') != std::string_view::npos)
    throw RunError("the line is binary or UTF-16; send UTF-8");
  if (!record_.empty()) {
    const auto start = static_cast<std::size_t>(record_.data() - line.data());
    json_ = Json::parse(std::string(line.substr(0, start)).append(line.substr(start + record_.size())), nullptr, false);
  }
  try {
    // A line with a mistake is parsed whole, so that the message counts its columns right.
    if (!json_.is_object()) json_ = Json::parse(line);
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw RunError("the line is not valid JSON: " + shortened(cause.substr(cause.find("] ") + 2)));
  }
  if (!json_.is_object()) throw RunError(R"(a request is a JSON object, such as {"op": "check", "record": "..."})");
}

void PipeRequest::allow_keys(const std::vector<std::string>& keys) const {
  for (auto item = json_.begin(); item != json_.end(); ++item) {
    const std::string& key = item.key();
    if (key == "id" || key == "op" || std::find(keys.begin(), keys.end(), key) != keys.end()) continue;
    throw RunError(fmt::format("{} has no key '{}'{}", word("op"), shortened(key), suggestion(shortened(key), keys)));
  }
}

const Json* PipeRequest::find(const char* key) const {
  const auto found = json_.find(key);
  return found == json_.end() || found->is_null() ? nullptr : &*found;
}

std::optional<std::string> PipeRequest::text(const char* key) const {
  const Json* const value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_string()) refuse_value(key, "a string");
  return value->get<std::string>();
}

std::string PipeRequest::word(const char* key) const {
  const Json* const value = find(key);
  return value != nullptr && value->is_number() ? value->dump() : text(key).value_or("");
}

std::optional<std::vector<std::string>> PipeRequest::texts(const char* key) const {
  const Json* const value = find(key);
  if (value == nullptr) return std::nullopt;
  const auto is_text = [](const Json& item) { return item.is_string(); };
  if (!value->is_array() || value->empty() || !std::all_of(value->begin(), value->end(), is_text)) {
    refuse_value(key, "a list of one or more strings");
  }
  return value->get<std::vector<std::string>>();
}

std::optional<bool> PipeRequest::flag(const char* key) const {
  const Json* const value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_boolean()) refuse_value(key, "true or false");
  return value->get<bool>();
}

std::optional<std::uint64_t> PipeRequest::whole_number(const char* key, std::uint64_t least,
                                                       std::uint64_t greatest) const {
  const Json* const value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_number_unsigned() || *value < least || *value > greatest) {
    refuse_value(key, fmt::format("a whole number from {} to {}", least, greatest));
  }
  return value->get<std::uint64_t>();
}

std::optional<std::size_t> PipeRequest::choice(const char* key, const std::vector<std::string>& names) const {
  const std::optional<std::string> name = text(key);
  return name ? std::optional(index_of_name(*name, names, key)) : std::nullopt;
}

std::optional<Bytes> PipeRequest::bytes(const char* key) const {
  const Json* const value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_string()) refuse_value(key, "bytes, written as a string of base64");
  std::string_view digits = value->get_ref<const std::string&>();
  if (digits.empty() && std::string_view(key) == "record") digits = record_;
  if (digits.empty()) return Bytes();
  DecodedText decoded = decode_base64(digits);
  if (!decoded.fault.empty()) throw RunError(fmt::format("'{}' is not base64: {}", key, decoded.fault));
  return std::move(decoded.bytes);
}

Bytes PipeRequest::required_bytes(const char* key) const {
  std::optional<Bytes> value = bytes(key);
  if (!value) throw RunError(fmt::format("{} needs the key '{}', with its bytes in base64", word("op"), key));
  return std::move(*value);
}

std::size_t index_of_name(std::string_view name, const std::vector<std::string>& names, std::string_view what) {
  const std::string wanted = lower_case(name);
  const auto found =
      std::find_if(names.begin(), names.end(), [&](const std::string& each) { return lower_case(each) == wanted; });
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  throw RunError(fmt::format("there is no {} '{}'; there are: {}", what, shortened(name), join(names, ", ")));
}

std::string base64_text(ByteView bytes) {
  std::string text(BASE64_ENCODE_RAW_LENGTH(bytes.size()), '\0');
  if (!bytes.empty()) base64_encode_raw(text.data(), bytes.size(), bytes.data());
  return text;
}

}  // namespace sigconform
