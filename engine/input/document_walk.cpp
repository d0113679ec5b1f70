#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/unread_formats.h"
#include "engine/input/biometric_types.h"
#include "engine/input/document.h"
#include "engine/input/foreign_content.h"
#include "engine/input/search.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

using Kind = DocumentValue::Kind;

constexpr std::size_t shortest_record_text = 8;

bool has_any(const std::string& text, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != std::string::npos; });
}

bool is_any(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, lower_case(text)) != 0;
}

bool is_encoded_data(const DocumentValue& value) {
  return value.kind == Kind::text && !is_short_value(value.bytes.size()) && decode_text_form(as_text(value.bytes));
}

/// Forms and property lists keep all their fields under one such key, be they words, dates, digests or pictures. There
/// the key tells only of data that is nothing else.
bool is_other_field_of_a_form(const DocumentValue& value) {
  constexpr std::size_t longest_digest = 64;
  const bool is_field = is_any(value.key, {"value", "@value", "field", "entry", "property", "param", "string", "text"});
  const bool is_item = is_any(value.key, {"", "item"}) && !value.bytes.empty();
  if (!is_field && !is_item) return false;
  const std::optional<DecodedText> decoded = decode_text_form(as_text(value.bytes));
  return !decoded || decoded->bytes.size() <= longest_digest || describe_marked(decoded->bytes);
}

/// A signed document has encrypted keys and digests, which are no content.
bool is_encrypted_content(const DocumentValue& value) {
  const std::string key = lower_case(value.key);
  return has_any(key, {"encrypted", "cipher"}) && !has_any(key, {"key", "digest", "hash", "pass", "cert"}) &&
         is_encoded_data(value);
}

bool tells_of_encryption(const DocumentValue& value, const std::string& path) {
  return (has_any(lower_case(path), {"encrypt", "cipher"}) || is_any(value.key, {"iv", "@iv"})) &&
         !is_any(as_text(value.bytes).substr(0, 6), {"", "false", "no", "none", "0"});
}

/// Reads a document twice: first to learn which values and keys hold records, and then to take or enter each value.
class DocumentWalk {
 public:
  DocumentWalk(Search& search, const InputPlace& place) : search_(search), place_(place) {}

  /// Returns what is wrong with the document itself.
  std::optional<InputProblem> run(const Document& document) {
    std::optional<InputProblem> problem = document.read([this](const DocumentValue& value) { return survey(value); });
    search_.log(place_, [&] {
      return fmt::format("{} with {} that may hold a record", document.kind, count_of(holders_, "value"));
    });
    const std::uint64_t before = search_.outcomes();
    if (holders_ != 0 && !search_.peeked) document.read([this](const DocumentValue& value) { return take(value); });
    if (taken_ > max_wrapped_parts) return InputProblem::too_many_parts();
    if (problem || !search_.came_to_nothing(place_, before) || (search_.peeked && holders_ != 0)) return problem;
    if (other_blocks_ != 0) return only_other_types(other_blocks_);
    if (has_encoded_data_ && tells_of_encryption_) return encrypted();
    return InputProblem::broken(document.without_records + unread_format_);
  }

 private:
  static InputProblem encrypted() { return InputProblem::untestable("it holds encrypted data; decrypt it first"); }

  bool survey(const DocumentValue& value) {
    if (search_.peeked == Holding::record) return true;
    const Holding holding = holding_of(value);
    if (search_.peeked) search_.peeked = std::max(*search_.peeked, holding);
    const bool holds = holding != Holding::nothing;
    holds_.push_back(holds);
    holders_ += holds ? 1 : 0;
    blocks_ += value.kind == Kind::block ? 1 : 0;
    if (holding == Holding::record && record_keys_.size() < max_wrapped_parts) record_keys_.emplace(value.key);
    return holds;
  }

  Holding holding_of(const DocumentValue& value) {
    const InputPlace inner = place_.inside({});
    if (value.kind == Kind::block) {
      const bool is_other = search_.peeked && is_other_biometric_block(search_, inner, value.stated, value.bytes);
      return is_other ? Holding::nothing : Holding::record;
    }
    const Holding holding =
        value.bytes.size() < shortest_record_text ? Holding::nothing : search_.peek(value.bytes, inner);
    if (holding != Holding::nothing || value.kind != Kind::text) return holding;
    tells_of_encryption_ = tells_of_encryption_ || tells_of_encryption(value, value.path.text());
    if (is_short_value(value.bytes.size())) return Holding::nothing;
    has_encoded_data_ = has_encoded_data_ || is_encoded_data(value);
    if (const auto format = unread_format_.empty() ? describe_unread_format(value.bytes) : std::nullopt) {
      unread_format_ = ". As for the value " + value.path.text() + ", " + *format;
    }
    return is_encrypted_content(value) ? Holding::unknown : Holding::nothing;
  }

  /// A value that stands under the same key as a record is one, however it looks (D21).
  bool is_namesake_of_record(const DocumentValue& value) const {
    if (value.kind == Kind::remark || !record_keys_.contains(value.key)) return false;
    return value.kind == Kind::numbers ? !is_short_value(value.bytes.size()) : !is_other_field_of_a_form(value);
  }

  bool take(const DocumentValue& value) {
    const bool holds = holds_.at(next_++);
    if (!holds && !is_namesake_of_record(value)) {
      if (is_short_value(value.bytes.size())) return false;
      search_.pass_over({place_.member + "#" + value.path.text()}, Fate::attachment, value.bytes.size());
      return false;
    }
    if (++taken_ > max_wrapped_parts) return true;
    const bool is_block = value.kind == Kind::block;
    std::optional<InputPlace> inner =
        is_block ? search_.place_of_part(place_, "a BDB element", numbered_name(next_block_++, blocks_), value.stated)
                 : search_.place_of_part(place_, {}, "#" + distinct(value.path.text()), value.stated);
    if (!inner) return holds;
    inner->is_namesake = !holds;
    if (is_block && is_other_biometric_block(search_, *inner, value.stated, value.bytes)) {
      ++other_blocks_;
      search_.pass_over(*inner, Fate::other_biometric_block, value.bytes.size());
    } else if (value.problem) {
      search_.report(*inner, *value.problem);
    } else if (holds ? is_encrypted_content(value) && search_.peek(value.bytes, *inner) == Holding::nothing
                     : tells_of_encryption_ && is_encoded_data(value)) {
      search_.report(*inner, encrypted());
    } else {
      unwrap(search_, value.bytes, *inner);
    }
    return holds;
  }

  std::string distinct(const std::string& path) {
    const std::size_t uses = ++path_uses_[path];
    return uses == 1 ? path : fmt::format("{}({})", path, uses);
  }

  Search& search_;
  const InputPlace& place_;

  // From the first reading.
  std::vector<bool> holds_;  ///< for each value, whether it has anything to judge
  std::size_t holders_ = 0;
  std::size_t blocks_ = 0;
  std::set<std::string, std::less<>> record_keys_;
  bool has_encoded_data_ = false;
  bool tells_of_encryption_ = false;
  std::string unread_format_;

  // Of the second.
  std::size_t next_ = 0;
  std::size_t next_block_ = 0;
  std::size_t taken_ = 0;
  std::size_t other_blocks_ = 0;
  std::map<std::string, std::size_t> path_uses_;
};

}  // namespace

void DocumentPath::enter(std::string_view name) {
  constexpr std::size_t longest_name = 100;
  starts_.push_back(text_.size());
  text_ += '/';
  for (const char c : name.substr(0, longest_name)) text_ += c == '/' ? "~1" : (c == '~' ? "~0" : std::string(1, c));
}

void DocumentPath::leave() {
  text_.resize(starts_.back());
  starts_.pop_back();
}

std::string DocumentPath::text() const {
  constexpr std::size_t longest_path = 400;
  if (text_.size() > longest_path) return "/..." + text_.substr(text_.find('/', text_.size() - longest_path));
  return text_.empty() ? "/" : text_;
}

void walk_document(Search& search, std::string text, ByteView bytes, const InputPlace& place) {
  const std::size_t size = text.size();
  text = forced_to_utf8(text);
  std::optional<InputProblem> problem =
      DocumentWalk(search, place).run(looks_like_xml(text) ? xml_document(text) : json_document(text));
  if (!problem) return;
  // In some code pages, half of a character can be a backslash or a bracket.
  if (text.size() != size) problem->cause += "; the text is not UTF-8, which may be why";
  search.report_foreign(place, *problem, bytes);
}

}  // namespace sigconform
