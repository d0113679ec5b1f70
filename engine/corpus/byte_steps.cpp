#include "engine/corpus/byte_steps.h"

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
FieldTarget field_in(const RecipeStep& step, WrittenRecord& written, std::size_t representation) {
  const std::vector<std::string_view> parts = split(step.word(1), '@');
  const auto instance = static_cast<std::size_t>(parts.size() > 1 ? parse_number(parts[1]).value_or(0) : 1);
  for (WrittenBytes* part : {&written.record, &written.parameters}) {
    for (const std::string prefix : {"", "header.", "representation."}) {
      const FieldPlace* place = part->find(prefix + std::string(parts[0]), representation);
      if (place == nullptr || instance == 0 || instance > place->count) continue;
      const std::size_t offset = place->offset + (instance - 1) * place->stride;
      if (offset + place->size <= part->bytes.size()) return {*part, offset, place->size};
    }
  }
  step.fail("the record has no such field");
}

void change_field(const RecipeStep& step, const FieldTarget& field) {
  Bytes content;
  if (step.verb() == "set" || step.verb() == "add") {
    if (field.size > 8) step.fail("this field is no number");
    const std::uint64_t old = step.verb() == "add" ? *big_endian_at(field.part.bytes, field.offset, field.size) : 0;
    append_big_endian(content, old + step.whole<std::uint64_t>(2), field.size);
    field.replace(content);
  } else if (step.verb() == "reverse") {
    std::reverse(field.begin(), field.end());
  } else if (step.verb() == "replace") {
    field.replace(step.bytes(2));
  } else if (step.verb() == "cut_at") {
    field.part.bytes.resize(field.offset);
  } else {
    FieldTarget{field.part, field.offset + (step.verb() == "after" ? field.size : 0), 0}.replace(step.bytes(2));
  }
}

bool is_field_step(const RecipeStep& step) {
  constexpr std::array<std::string_view, 7> verbs{"set", "add", "reverse", "replace", "cut_at", "before", "after"};
  return std::find(verbs.begin(), verbs.end(), step.verb()) != verbs.end();
}

Bytes cbeff_object(Bytes tag, const Bytes& content) {
  const std::size_t size = content.size() > 0xFF ? 2 : 1;
  if (content.size() > 0x7F) append_big_endian(tag, 0x80 + size, 1);
  append_big_endian(tag, content.size(), size);
  append(tag, content);
  return tag;
}

Bytes cbeff_template(const RecipeStep& step, const WrittenRecord& written) {
  Bytes header{0x87, 2};
  append_big_endian(header, step.whole<std::uint16_t>(1), 2);
  append(header, Bytes{0x88, 2});
  append_big_endian(header, step.whole<std::uint16_t>(2), 2);
  append(header, written.parameters.bytes);
  Bytes content = cbeff_object({0xA1}, header);
  const bool compact = !written.parameters.bytes.empty();
  append(content, compact ? written.record.bytes : cbeff_object({0x5F, 0x2E}, written.record.bytes));
  if (content.size() > 0xFFFF) step.fail("the record is too long for this");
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

void part_from_parameters(const RecipeStep& step, const WrittenRecord& written, CorpusCase& result) {
  result.bytes = written.record.bytes;
  if (step.word(1) == "beside") {
    result.side_files.push_back({result.path.substr(0, result.path.rfind('.')) + ".params", written.parameters.bytes});
  } else if (step.word(1) == "given") {
    result.side_files.push_back({"evidence/" + result.name + ".params", written.parameters.bytes});
    result.arguments.insert(result.arguments.end(), {"--params", result.side_files.back().path});
  } else if (step.word(1) != "lost") {
    step.fail("the second word must be beside, given or lost");
  }
}

bool change_wrapping(const RecipeStep& step, const WrittenRecord& written, CorpusCase& result) {
  if (step.verb() == "parameters") {
    part_from_parameters(step, written, result);
  } else if (step.verb() == "cbeff") {
    result.bytes = cbeff_template(step, written);
  } else if (step.verb() == "prepend") {
    const Bytes header = step.bytes(1);
    result.bytes.insert(result.bytes.begin(), header.begin(), header.end());
  } else {
    return false;
  }
  return true;
}

void change_file(const RecipeStep& step, const WrittenRecord& written, CorpusCase& result) {
  Bytes& bytes = result.bytes;
  if (change_wrapping(step, written, result)) {
    result.wrapped_or_apart = true;
  } else if (step.verb() == "append") {
    append(bytes, step.bytes(1));
  } else if (step.verb() == "cut") {
    bytes.resize(bytes.size() - std::min(bytes.size(), step.whole<std::size_t>(1)));
  } else if (step.verb() == "crlf" || step.verb() == "utf8") {
    bytes = sent_as_text(bytes, step.verb() == "utf8");
  } else if (step.verb() == "instead") {
    bytes = step.bytes(1);
    result.format.reset();
  } else {
    step.fail("there is no such step");
  }
}

}  // namespace

void apply_byte_steps(const std::vector<RecipeStep>& steps, WrittenRecord written, std::size_t representation,
                      CorpusCase& result) {
  for (const RecipeStep& step : steps) {
    if (is_field_step(step)) change_field(step, field_in(step, written, representation));
  }
  result.bytes = written.joined();
  for (const RecipeStep& step : steps) {
    if (!is_field_step(step)) change_file(step, written, result);
  }
}

}  // namespace sigconform
