#include "engine/base/yaml_document.h"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/yaml_mistakes.h"

namespace sigconform {
namespace {

constexpr std::size_t max_yaml_bytes = std::size_t{2} << 20U;
constexpr std::size_t max_yaml_depth = 32;
constexpr std::size_t max_yaml_nodes = 1'000'000;
constexpr std::size_t max_yaml_expanded_text = std::size_t{16} << 20U;

/// yaml-cpp 0.7 gives the escapes for U+0085 and U+00A0 as single bytes.
void append_as_utf8(std::string& text, std::string_view value) {
  while (!value.empty()) {
    const std::size_t size = utf8_character_size(value);
    if (size == 0) text += '\xC2';
    text += value.substr(0, std::max<std::size_t>(size, 1));
    value.remove_prefix(std::max<std::size_t>(size, 1));
  }
}

/// Works on yaml-cpp's events and not its nodes, which accept repeated keys and aliases that contain themselves.
class CellBuilder : public YAML::EventHandler {
 public:
  CellBuilder(std::string_view file, std::string_view source, std::vector<YamlCell>& cells, std::string& text)
      : file_(file), source_(source), cells_(cells), text_(text) {}

  std::vector<std::string> cut_notes;

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnAnchor(const YAML::Mark& mark, const std::string& name) override {
    if (name.starts_with('&')) throw RunError(file_, line_of(mark), "YAML drops '&&' here; put the value in quotes");
  }

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (open_.empty() && !cells_.empty()) return;  // a closing "---"
    // yaml-cpp marks an empty value at the token after it.
    const bool after_key = !open_.empty() && cells_[open_.back().cell].kind == YamlCell::map;
    add({YamlCell::empty, after_key ? cells_.back().line : line_of(mark), 1, 0, 0}, anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    refuse_tag(mark, tag);
    if (value.find('\0') != std::string::npos) {
      throw RunError(file_, line_of(mark), std::string(backslash_advice));
    }
    const std::string_view written = source_.substr(std::min(static_cast<std::size_t>(mark.pos), source_.size()));
    if (tag == "?" && written.starts_with(value)) {
      const std::string note = note_on_cut_text(value, written.substr(value.size()));
      if (!note.empty()) cut_notes.push_back(fmt::format("{}:{}: {}", file_, line_of(mark), note));
    }
    const auto offset = static_cast<std::uint32_t>(text_.size());
    append_as_utf8(text_, value);
    add({YamlCell::scalar, line_of(mark), 1, offset, static_cast<std::uint32_t>(text_.size() - offset)}, anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t first = anchors_.at(anchor);
    const YamlCell original = cells_[first];
    if (original.extent == 0) throw RunError(file_, line_of(mark), "this alias refers to a node that contains it");
    add(original, YAML::NullAnchor);
    for (std::size_t i = 1; i < original.extent; ++i) push(cells_[first + i], line_of(mark));
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    refuse_tag(mark, tag);
    open(YamlCell::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    refuse_tag(mark, tag);
    open(YamlCell::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct OpenNode {
    std::size_t cell;
    std::size_t children = 0;
    std::set<std::string> keys;
  };

  static std::uint32_t line_of(const YAML::Mark& mark) { return static_cast<std::uint32_t>(mark.line + 1); }

  /// yaml-cpp gives a bare '!' and quoted text the same tag, so the source must tell them apart.
  bool starts_with_tag(const YAML::Mark& mark) const {
    std::string_view rest = source_.substr(std::min(static_cast<std::size_t>(mark.pos), source_.size()));
    while (rest.starts_with('&') || rest.starts_with('#')) {
      rest = trim(rest.substr(std::min(rest.find_first_of(rest[0] == '#' ? "\n" : " \t\n"), rest.size())));
    }
    return rest.starts_with('!');
  }

  /// A tag is no part of the value, so "! x" would be read as "x". YAML's own tags for plain types change nothing.
  void refuse_tag(const YAML::Mark& mark, const std::string& tag) const {
    if (tag.empty() || tag == "?" || (tag == "!" && !starts_with_tag(mark))) return;
    for (const char* type : {"str", "int", "float", "bool", "seq", "map"}) {
      if (tag == fmt::format("tag:yaml.org,2002:{}", type)) return;
    }
    throw RunError(file_, line_of(mark),
                   "YAML reads a '!' before a value as a tag, and drops it; write 'not' to negate a condition, or put "
                   "the value in quotes");
  }

  void push(YamlCell cell, std::size_t line) {
    expanded_text_ += cell.text_size;
    if (cells_.size() >= max_yaml_nodes || expanded_text_ > max_yaml_expanded_text) {
      throw RunError(file_, line,
                     fmt::format("with its aliases expanded, the file is past the limit of {} nodes or {} of text",
                                 max_yaml_nodes, size_text(max_yaml_expanded_text)));
    }
    cells_.push_back(cell);
  }

  void add(YamlCell cell, YAML::anchor_t anchor) {
    if (open_.empty() && !cells_.empty()) throw RunError(file_, cell.line, "a second YAML document starts here");
    if (!open_.empty() && cells_[open_.back().cell].kind == YamlCell::map && open_.back().children++ % 2 == 0) {
      if (cell.kind != YamlCell::scalar) throw RunError(file_, cell.line, "a key must be plain text");
      const std::string key = text_.substr(cell.text_offset, cell.text_size);
      cell.key_bits = YamlCell::bit_of(key);
      cells_[open_.back().cell].key_bits |= cell.key_bits;
      if (lacks_space_after_colon(key)) throw RunError(file_, cell.line, colon_advice(key));
      if (!open_.back().keys.insert(key).second) throw RunError(file_, cell.line, "the key '" + key + "' is repeated");
    }
    if (anchor != YAML::NullAnchor) anchors_[anchor] = cells_.size();
    push(cell, cell.line);
  }

  void open(YamlCell::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (open_.size() >= max_yaml_depth) {
      throw RunError(file_, line_of(mark), fmt::format("nested past the limit of {} levels", max_yaml_depth));
    }
    add({kind, line_of(mark), 0, 0, 0}, anchor);
    open_.push_back({cells_.size() - 1});
  }

  void close() {
    cells_[open_.back().cell].extent = static_cast<std::uint32_t>(cells_.size() - open_.back().cell);
    open_.pop_back();
  }

  std::string_view file_;
  std::string_view source_;
  std::vector<YamlCell>& cells_;
  std::string& text_;
  std::vector<OpenNode> open_;
  std::map<YAML::anchor_t, std::size_t> anchors_;
  std::size_t expanded_text_ = 0;
};

void require_utf8(std::string_view file, std::string_view text) {
  for (std::size_t line = 1; !text.empty();) {
    const std::size_t size = utf8_character_size(text);
    if (size == 0) throw RunError(file, line, "this line is in a legacy code page; save the file as UTF-8");
    // yaml-cpp takes this character for the end of the file.
    if (text[0] == '\x04') throw RunError(file, line, "this line holds the control character U+0004; remove it");
    if (text[0] == '\n') ++line;
    text.remove_prefix(size);
  }
}

}  // namespace

YamlDocument::YamlDocument(const std::string& path) : YamlDocument(path, read_file(path, max_yaml_bytes)) {}

YamlDocument::YamlDocument(std::string name, ByteView content)
    : name_(std::move(name)), name_view_(name_), sha256_(hex_digits(sigconform::sha256(content))) {
  const std::optional<std::string> source = decode_text(content);
  if (!source) throw RunError(name_, 1, "this is not a text file");
  require_utf8(name_, *source);
  // yaml-cpp 0.7 lets an open quote swallow the rest of a file that ends in white space, so a comment ends it.
  std::istringstream stream(*source + (source->ends_with('\n') ? "#" : "\n#"));
  CellBuilder builder(name_, *source, cells_, text_);
  try {
    YAML::Parser parser(stream);
    // yaml-cpp 0.7 yields empty documents without end at a stray comma, so the count is bounded.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents == 2) throw RunError(name_, cells_.back().line, "bad YAML: stray text follows the document");
    }
  } catch (const YAML::Exception& error) {
    const bool quote_is_open = error.msg == YAML::ErrorMsg::EOF_IN_SCALAR;
    const std::size_t line = static_cast<std::size_t>(std::max(error.mark.line, 0)) + 1;
    const auto is = [&](const char* cause) { return error.msg.starts_with(cause); };
    name_typed_mistake(name_, *source, line);
    if (is(YAML::ErrorMsg::INVALID_ESCAPE) || is(YAML::ErrorMsg::INVALID_HEX) || is(YAML::ErrorMsg::INVALID_UNICODE)) {
      throw RunError(name_, line, std::string(backslash_advice));
    }
    if (quote_is_open) {
      throw RunError(name_, cells_.empty() ? 1 : cells_.back().line,
                     "bad YAML: a quote that opens here or below is never closed");
    }
    name_pasted_mistake(name_, *source, line);
    throw RunError(name_, line, "bad YAML: " + error.msg);
  }
  if (cells_.empty() || cells_[0].kind == YamlCell::empty) throw RunError(name_, 1, "the file is empty");
  cut_notes_ = std::move(builder.cut_notes);
}

void YamlDocument::warn_of_cut_text() const {
  if (warning_sink != nullptr) std::ranges::for_each(cut_notes_, warning_sink);
}

}  // namespace sigconform
