#include "engine/corpus/action.h"

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// One instance of a field.
struct FieldTarget {
  WrittenBytes& part;
  std::size_t offset;
  std::size_t size;

  Bytes::iterator begin() const { return part.bytes.begin() + static_cast<std::ptrdiff_t>(offset); }
  Bytes::iterator end() const { return begin() + static_cast<std::ptrdiff_t>(size); }

  void replace(const Bytes& content) const {
    part.bytes.insert(part.bytes.erase(begin(), end()), content.begin(), content.end());
    for (FieldPlace& place : part.places) {
      if (place.offset >= offset + size) place.offset = place.offset + content.size() - size;
    }
  }
};

/// "capture.month", or "S.values@3" for the third instance.
FieldTarget field_in(const RecipeAction& action, WrittenRecord& written, std::size_t representation) {
  const std::vector<std::string_view> parts = split(action.word(1), '@');
  const auto instance = static_cast<std::size_t>(parts.size() > 1 ? parse_number(parts[1]).value_or(0) : 1);
  for (WrittenBytes* part : {&written.record, &written.parameters}) {
    for (const std::string prefix : {"", "header.", "representation."}) {
      const FieldPlace* place = part->find(prefix + std::string(parts[0]), representation);
      if (place == nullptr || instance == 0 || instance > place->count) continue;
      const std::size_t offset = place->offset + (instance - 1) * place->stride;
      if (offset + place->size <= part->bytes.size()) return {*part, offset, place->size};
    }
  }
  action.fail("the record has no such field");
}

void change_field(const RecipeAction& action, const FieldTarget& field) {
  Bytes content;
  if (action.verb() == "set" || action.verb() == "add") {
    if (field.size > 8) action.fail("this field is no number");
    const std::uint64_t old = action.verb() == "add" ? *big_endian_at(field.part.bytes, field.offset, field.size) : 0;
    append_big_endian(content, old + action.whole<std::uint64_t>(2), field.size);
    field.replace(content);
  } else if (action.verb() == "reverse") {
    std::reverse(field.begin(), field.end());
  } else if (action.verb() == "replace") {
    field.replace(action.bytes(2));
  } else if (action.verb() == "cut_at") {
    field.part.bytes.resize(field.offset);
  } else {
    FieldTarget{field.part, field.offset + (action.verb() == "after" ? field.size : 0), 0}.replace(action.bytes(2));
  }
}

bool is_field_action(const RecipeAction& action) {
  constexpr std::array<std::string_view, 7> verbs{"set", "add", "reverse", "replace", "cut_at", "before", "after"};
  return std::find(verbs.begin(), verbs.end(), action.verb()) != verbs.end();
}

Bytes cbeff_object(Bytes tag, const Bytes& content) {
  const std::size_t size = content.size() > 0xFF ? 2 : 1;
  if (content.size() > 0x7F) append_big_endian(tag, 0x80 + size, 1);
  append_big_endian(tag, content.size(), size);
  append(tag, content);
  return tag;
}

Bytes cbeff_template(const RecipeAction& action, const WrittenRecord& written) {
  Bytes header{0x87, 2};
  append_big_endian(header, action.whole<std::uint16_t>(1), 2);
  append(header, Bytes{0x88, 2});
  append_big_endian(header, action.whole<std::uint16_t>(2), 2);
  append(header, written.parameters.bytes);
  Bytes content = cbeff_object({0xA1}, header);
  const bool compact = !written.parameters.bytes.empty();
  append(content, compact ? written.record.bytes : cbeff_object({0x5F, 0x2E}, written.record.bytes));
  if (content.size() > 0xFFFF) action.fail("the record is too long for this");
  return cbeff_object({0x7F, 0x60}, content);
}

/// As a transfer in text mode leaves it: line feeds get a carriage return, or Latin-1 becomes UTF-8.
Bytes sent_as_text(const Bytes& bytes, bool recoded) {
  Bytes out;
  for (const std::uint8_t byte : bytes) {
    if (!recoded && byte == '\n') out.push_back('\r');
    if (recoded && byte > 0x7F) out.push_back(byte < 0xC0 ? 0xC2 : 0xC3);
    out.push_back(recoded && byte > 0x7F ? byte & 0xBFU : byte);
  }
  return out;
}

void part_from_parameters(const RecipeAction& action, const WrittenRecord& written, CorpusCase& result) {
  result.bytes = written.record.bytes;
  if (action.word(1) == "beside") {
    result.side_files.push_back({result.path.substr(0, result.path.rfind('.')) + ".params", written.parameters.bytes});
  } else if (action.word(1) == "given") {
    result.side_files.push_back({"evidence/" + result.name + ".params", written.parameters.bytes});
    result.arguments.insert(result.arguments.end(), {"--params", result.side_files.back().path});
  } else if (action.word(1) != "lost") {
    action.fail("the second word must be beside, given or lost");
  }
}

bool change_wrapping(const RecipeAction& action, const WrittenRecord& written, CorpusCase& result) {
  if (action.verb() == "parameters") {
    part_from_parameters(action, written, result);
  } else if (action.verb() == "cbeff") {
    result.bytes = cbeff_template(action, written);
  } else if (action.verb() == "prepend") {
    const Bytes header = action.bytes(1);
    result.bytes.insert(result.bytes.begin(), header.begin(), header.end());
  } else {
    return false;
  }
  return true;
}

void change_file(const RecipeAction& action, const WrittenRecord& written, CorpusCase& result) {
  Bytes& bytes = result.bytes;
  if (change_wrapping(action, written, result)) {
    result.wrapped_or_apart = true;
  } else if (action.verb() == "append") {
    append(bytes, action.bytes(1));
  } else if (action.verb() == "cut") {
    bytes.resize(bytes.size() - std::min(bytes.size(), action.whole<std::size_t>(1)));
  } else if (action.verb() == "crlf" || action.verb() == "utf8") {
    bytes = sent_as_text(bytes, action.verb() == "utf8");
  } else if (action.verb() == "instead") {
    bytes = action.bytes(1);
    result.format.reset();
  } else {
    action.fail("there is no such action");
  }
}

}  // namespace

void apply_byte_actions(const std::vector<RecipeAction>& actions, WrittenRecord written, std::size_t representation,
                        CorpusCase& result) {
  for (const RecipeAction& action : actions) {
    if (is_field_action(action)) change_field(action, field_in(action, written, representation));
  }
  result.bytes = written.joined();
  for (const RecipeAction& action : actions) {
    if (!is_field_action(action)) change_file(action, written, result);
  }
}

}  // namespace sigconform
