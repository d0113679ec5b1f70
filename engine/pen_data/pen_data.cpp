#include "engine/pen_data/pen_data.h"

#include <fmt/format.h>

#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/unread_formats.h"
#include "engine/pen_data/capture.h"

namespace sigconform {
namespace {

constexpr std::string_view export_advice = "export its samples as a table, such as CSV, or as JSON";

/// Text that was copied from a Markdown page. The lines keep their numbers.
void remove_code_fence(std::string& text) {
  const std::string_view body = trim(text);
  const std::size_t first_end = body.find('\n');
  if (!body.starts_with("```") || !body.ends_with("\n```")) return;
  const auto start = static_cast<std::size_t>(body.data() - text.data());
  text.resize(start + body.size() - 3);
  text.erase(start, first_end);
}

bool starts_like_json(std::string_view text) {
  return text.starts_with('{') || (text.starts_with('[') && trim(text.substr(1)).find_first_of("{[\"") == 0);
}

/// A table's title may start with a bracket too, so the JSON's fault counts only if the text is no table either.
Capture read_text_capture(const std::string& name, const std::string& text, const PenDataOptions& options) {
  const std::string_view start = trim(text).substr(0, 4096);
  if (start.starts_with('<') &&
      (start.find("<ink") != std::string_view::npos || start.find(":ink") != std::string_view::npos)) {
    throw RunError(fmt::format("{}: this is InkML, which sigconform does not read; {}", name, export_advice));
  }
  JsonTree tree;
  if (start.find_first_of("{[/") == 0 && tree.parse(name, text)) return read_json_capture(name, tree, options);
  try {
    return read_table_capture(name, text, options);
  } catch (const RunError&) {
    if (!starts_like_json(start)) throw;
    throw RunError(fmt::format("{}: this is not valid JSON: {}", name, tree.fault()));
  }
}

}  // namespace

std::string PenData::place_of(std::size_t row) const {
  return fmt::format("{} {}", has_lines ? "line" : "sample", lines[row]);
}

std::vector<std::string> PenData::reading_notes() const {
  std::vector<std::string> others = notes;
  std::erase_if(others, [&](const std::string& note) {
    return !unread_columns.empty() && note.ends_with(": " + unread_columns);
  });
  return others;
}

std::string binary_capture_words(ByteView content) {
  const std::string_view bytes = as_text(content);
  for (const char* mark : {"PK\3\4", "\x1F\x8B", "7z\xBC\xAF", "\3757zXZ"}) {
    if (bytes.starts_with(mark)) return "it is an archive; unpack it first";
  }
  std::string_view kind = "it is binary; if it is a capture in a pad maker's own format";
  if (bytes.starts_with("FPG ")) kind = "it is a binary capture in the FPG format, which sigconform does not read";
  if (bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "UINK") {
    kind = "it is a binary capture in Wacom's Universal Ink Model, which sigconform does not read";
  }
  return fmt::format("{}{} {}", kind, kind.ends_with("read") ? ";" : ",", export_advice);
}

std::optional<double> parse_rate(std::string_view text) {
  const std::optional<double> rate = parse_cell_number(trim(text));
  return rate && *rate >= 1e-3 && *rate <= 1e6 ? rate : std::nullopt;
}

PenData parse_pen_data(const std::string& name, ByteView content, const PenDataOptions& options) {
  if (const std::optional<std::string> unread = describe_unread_format(content)) throw RunError(name + ": " + *unread);
  std::optional<std::string> text = decode_text(content);
  if (!text) throw RunError(fmt::format("{}: pen data must be text, but {}", name, binary_capture_words(content)));
  remove_code_fence(*text);
  PenData data = interpret_capture(read_text_capture(name, *text, options), options);
  data.sha256 = hex_digits(sha256(content));
  return data;
}

PenData read_pen_data(const std::string& path, const PenDataOptions& options, const Limits& limits) {
  return parse_pen_data(path, read_file(path, limits.max_size), options);
}

}  // namespace sigconform
