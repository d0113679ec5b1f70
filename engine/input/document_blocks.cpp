#include "engine/input/document_blocks.h"

#include <algorithm>

#include "engine/decode/data_block.h"
#include "engine/decode/identify.h"
#include "engine/input/archive_type.h"
#include "engine/input/cbeff.h"
#include "engine/input/foreign_content.h"
#include "engine/input/json_blocks.h"
#include "engine/input/text_forms.h"
#include "engine/input/unknown_wrapper.h"
#include "engine/input/wrapped_parts.h"
#include "engine/input/xml_blocks.h"

namespace sigconform {
namespace {

// A document may hold thousands of hashes, keys and tokens. None of them may be taken for a record by chance, so each
// test here is stricter than that for a file.
constexpr std::size_t shortest_value = 8;
constexpr std::size_t longest_hash = 64;

bool may_be_compact(ByteView bytes) {
  const ByteView block = split_compact({bytes}).block;
  if (!starts_with_block_tag(block)) return false;
  const TlvHeader header = read_tlv_header(block, 0);
  if (block.size() != bytes.size() || (header.length.is_read() && header.declared_end() == block.size())) return true;
  return block.size() > longest_hash && header.length.is_read() && header.declared_end() > block.size() / 2 &&
         header.declared_end() < 2 * block.size();
}

bool may_be_document(std::string_view text) {
  return unexamined_in_value(text.size()) != 0 && (looks_like_xml(text) || (looks_like_json(text) && text[0] != '"'));
}

bool may_hold_record(ByteView bytes) {
  if (may_be_compact(bytes) || identify({bytes}).has_header() || archive_type(bytes) || is_encrypted_message(bytes)) {
    return true;
  }
  if (is_cbeff(bytes)) return !read_cbeff(bytes, {}).blocks.empty();
  const RecordSigns signs = record_signs(bytes);
  if (signs.sound_start ||
      (signs.near_identifier && (signs.true_length || bytes[3] == 0) && bytes.size() > longest_hash)) {
    return true;
  }
  if (const std::optional<std::string> text = plain_text(bytes)) {
    return may_be_document(*text) || decode_text_form(*text);
  }
  return !search_unknown_wrapper(bytes).records.empty();
}

/// For broken hex or base64: whether its start, at least, is a record's.
bool starts_like_record(std::string_view value) {
  constexpr std::size_t telling_size = 24;
  if (value.starts_with("data:")) value.remove_prefix(value.find(',') + 1);
  for (const char* start : {"U0RJA", "U0NEA", "U1BEA"}) {
    if (value.starts_with(start)) return true;
  }
  return identify({decode_hex(value.substr(0, telling_size)).bytes}).has_header();
}

}  // namespace

void DocumentCollector::enter(std::string_view name) {
  constexpr std::size_t longest_name = 100;
  std::string& escaped = names_.emplace_back("/");
  for (const char c : name.substr(0, longest_name)) {  // as in a JSON pointer (RFC 6901)
    escaped += c == '/' ? "~1" : (c == '~' ? "~0" : std::string(1, c));
  }
}

std::string DocumentCollector::distinct_path() {
  constexpr std::size_t longest_path = 400;
  std::string path;
  auto name = names_.rbegin();
  for (; name != names_.rend() && path.size() < longest_path; ++name) path.insert(0, *name);
  if (name != names_.rend()) path.insert(0, "/...");
  if (path.empty()) path = "/";
  const std::size_t uses = ++path_uses_[path];
  return uses == 1 ? path : path + "(" + std::to_string(uses) + ")";
}

void DocumentCollector::take_value(std::string_view value, const Wrapping& stated) {
  value = trim(value);
  if (value.size() < shortest_value) return;
  std::optional<DecodedText> decoded =
      looks_like_xml(value) || looks_like_json(value) ? std::nullopt : decode_text_form(value);
  if (may_be_document(value)) {
    add({Bytes(value.begin(), value.end()), stated, std::nullopt, distinct_path()});
  } else if (decoded && decoded->fault.empty() && may_hold_record(decoded->bytes)) {
    content.unexamined_bytes += unexamined_in_value(decoded->passed_over);
    add({std::move(decoded->bytes), stated, std::nullopt, distinct_path()});
  } else if (decoded && !decoded->fault.empty() && starts_like_record(value)) {
    add({.problem = InputProblem::broken("counting within this value, " + decoded->fault), .path = distinct_path()});
  } else {
    content.unexamined_bytes += unexamined_in_value(value.size());
  }
}

void DocumentCollector::add(DocumentBlock block) {
  if (content.blocks.size() == max_wrapped_parts) {
    content.problem = too_many_parts();
  } else {
    content.blocks.push_back(std::move(block));
  }
}

}  // namespace sigconform
