#include "engine/corpus/action.h"

#include <algorithm>
#include <map>

#include "engine/base/text.h"

namespace sigconform {
namespace {

enum class Outcome : std::uint8_t { fails, warns, untested, passes };
constexpr std::array<std::string_view, 4> outcome_keys{"fails", "warns", "untested", "passes"};

struct Variant {
  Outcome outcome;
  YamlNode label;
  std::optional<YamlNode> body;  ///< its actions, or a map
};

std::vector<Variant> variants_of(const YamlNode& recipe) {
  std::vector<Variant> variants;
  for (std::size_t i = 0; i < outcome_keys.size(); ++i) {
    const std::optional<YamlNode> group = recipe.find(outcome_keys[i]);
    if (!group) continue;
    if (!group->is_map()) {
      for (const YamlNode& label : group->items()) variants.push_back({static_cast<Outcome>(i), label, {}});
      continue;
    }
    for (const auto& [label, body] : group->entries()) {
      if (body.is_map()) {
        body.allow_keys(
            {"only", "rule", "change", "also", "warnings", "message", "hint", "check", "statement", "breaks", "lacks"});
      }
      variants.push_back({static_cast<Outcome>(i), label, body.is_empty() ? std::nullopt : std::optional(body)});
    }
  }
  if (variants.empty()) recipe.fail("this recipe gives no record");
  return variants;
}

std::vector<Format> formats_in(const YamlNode& node) {
  std::vector<Format> formats;
  for (const std::string_view name : split(node.text(), '/')) {
    const std::optional<Format> format = format_named(name);
    if (!format) node.fail("'" + std::string(name) + "' is no format");
    formats.push_back(*format);
  }
  return formats;
}

std::string replaced(std::string text, std::string_view mark, std::string_view with) {
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + with.size())) {
    text.replace(at, mark.size(), with);
  }
  return text;
}

std::string flow_text(const YamlNode& node) {
  if (node.is_scalar()) return node.string();
  std::vector<std::string> parts;
  if (node.is_map()) {
    for (const auto& [key, value] : node.entries()) parts.push_back(key.string() + ": " + flow_text(value));
    return "{" + join(parts, ", ") + "}";
  }
  for (const YamlNode& item : node.items()) parts.push_back(flow_text(item));
  return "[" + join(parts, ", ") + "]";
}

/// Reads a variant as it stands for one of its recipe's formats.
class VariantReader {
 public:
  VariantReader(const YamlNode& recipe, const Variant& variant, const std::vector<Format>& formats, std::size_t column)
      : recipe_(recipe), variant_(variant), format_(formats[column]), column_(column), columns_(formats.size()) {}

  bool applies() const {
    const std::optional<YamlNode> only = own("only");
    if (!only) return true;
    const std::vector<Format> formats = formats_in(*only);
    return std::find(formats.begin(), formats.end(), format_) != formats.end();
  }

  std::vector<std::string> rules() const { return words_of("rule"); }

  /// `at_stake`: the rules that the recipe's other variants break.
  CaseDraft draft(const std::optional<YamlNode>& file_actions, const std::vector<std::string>& at_stake) const {
    CaseDraft draft;
    CorpusCase& result = draft.result;
    result.format = format_;
    result.name = filled("$format/" + recipe_.require("name").string() + "-$");
    result.path = recipe_.find("path") ? filled(recipe_.require("path").string()) : "records/" + result.name + ".bin";
    result.arguments = words_of("check");
    result.expected = expectation(at_stake);
    const bool plain_actions = variant_.body && variant_.body->is_scalar();
    for (const auto& node :
         {file_actions, recipe_.find("build"), recipe_.find("change"), plain_actions ? variant_.body : own("change")}) {
      if (node) add_actions(*node, draft);
    }
    add_statement(result);
    return draft;
  }

 private:
  std::optional<YamlNode> own(std::string_view key) const {
    return variant_.body && variant_.body->is_map() ? variant_.body->find(key) : std::nullopt;
  }

  std::optional<YamlNode> nearest(std::string_view key) const { return own(key) ? own(key) : recipe_.find(key); }

  std::string filled(const std::string& text) const {
    return replaced(replaced(text, "$format", format_info(format_).name), "$", variant_.label.text());
  }

  /// A word with slashes has one part for each format, and "-" is no word.
  std::vector<std::string> words(const YamlNode& node, std::string_view text) const {
    std::vector<std::string> chosen;
    for (const std::string_view word : split(trim(text), ' ')) {
      const std::vector<std::string_view> parts = split(word, '/');
      if (parts.size() > 1 && parts.size() != columns_) {
        node.fail("'" + std::string(word) + "' needs " + count_of(columns_, "part") + ", one for each format");
      }
      const std::string_view part = parts.size() > 1 ? parts[column_] : word;
      if (!part.empty() && part != "-") chosen.push_back(filled(std::string(part)));
    }
    return chosen;
  }

  std::vector<std::string> words_of(std::string_view key) const {
    const std::optional<YamlNode> node = nearest(key);
    return node ? words(*node, node->text()) : std::vector<std::string>{};
  }

  void add_actions(const YamlNode& node, CaseDraft& draft) const {
    for (const std::string_view text : split(node.text(), ';')) {
      RecipeAction action{node, words(node, text)};
      if (action.words.empty()) continue;
      draft.result.steps += (draft.actions.empty() ? "" : "; ") + join(action.words, " ");
      draft.actions.push_back(std::move(action));
    }
  }

  Expectation expectation(const std::vector<std::string>& at_stake) const {
    Expectation expected{
        .errors = words_of("also"), .warnings = words_of("warnings"), .not_applicable = words_of("lacks")};
    if (variant_.outcome == Outcome::fails) expected.broken = words_of("breaks");
    if (variant_.outcome == Outcome::passes) {
      expected.passes = nearest("rule") ? rules() : at_stake;
    } else if (variant_.outcome != Outcome::untested) {
      if (rules().empty()) variant_.label.fail("no rule is named for this record to break");
      for (const std::string& id : rules()) {
        (variant_.outcome == Outcome::fails ? expected.errors : expected.warnings).push_back(id);
      }
      const std::string hint = nearest("hint") ? nearest("hint")->string() : "";
      expected.no_hint = hint == "none";
      expected.hint = expected.no_hint ? "" : hint;
      expected.message = nearest("message") ? nearest("message")->string() : "";
    }
    std::sort(expected.errors.begin(), expected.errors.end());
    expected.exit_code = variant_.outcome == Outcome::untested ? 3 : 0;
    if (!expected.errors.empty()) expected.exit_code = 1;
    return expected;
  }

  void add_statement(CorpusCase& result) const {
    if (!nearest("statement")) return;
    std::map<std::string, std::string> entries;
    for (const std::optional<YamlNode>& node : {recipe_.find("statement"), own("statement")}) {
      if (!node) continue;
      for (const auto& [key, value] : node->entries()) entries[key.string()] = filled(flow_text(value));
    }
    std::string text;
    for (const auto& [key, value] : entries) text.append(key).append(": ").append(value).append("\n");
    const std::string path = "evidence/" + result.name + ".yaml";
    result.side_files.push_back({path, Bytes(text.begin(), text.end())});
    result.arguments.insert(result.arguments.end(), {"--statement", path});
  }

  const YamlNode& recipe_;
  const Variant& variant_;
  Format format_;
  std::size_t column_;
  std::size_t columns_;
};

void add_drafts(const YamlNode& root, const YamlNode& recipe, std::vector<CaseDraft>& drafts) {
  const std::vector<Format> formats = formats_in((recipe.find("formats") ? recipe : root).require("formats"));
  const std::vector<Variant> variants = variants_of(recipe);
  for (std::size_t column = 0; column < formats.size(); ++column) {
    std::vector<std::string> at_stake;
    for (const Variant& variant : variants) {
      const VariantReader reader(recipe, variant, formats, column);
      if (!reader.applies()) continue;
      drafts.push_back(reader.draft(root.find("build"), at_stake));
      for (const std::string& id : reader.rules()) {
        if (std::find(at_stake.begin(), at_stake.end(), id) == at_stake.end()) at_stake.push_back(id);
      }
    }
  }
}

}  // namespace

std::vector<CaseDraft> read_recipes(const YamlNode& root) {
  root.check_version("file of recipes", recipe_format_version);
  root.allow_keys({"version", "formats", "build", "recipes"});
  std::vector<CaseDraft> drafts;
  for (const YamlNode& recipe : root.items_of("recipes")) {
    recipe.allow_keys({"name", "formats", "path", "rule", "build", "change", "check", "statement", "also", "warnings",
                       "message", "hint", "fails", "warns", "untested", "passes", "breaks", "lacks"});
    add_drafts(root, recipe, drafts);
  }
  return drafts;
}

}  // namespace sigconform
