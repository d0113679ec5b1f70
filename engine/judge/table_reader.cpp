#include "engine/judge/table_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <unordered_map>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// The ids of one kind, with where each was defined.
class IdIndex {
 public:
  explicit IdIndex(std::string_view kind) : kind_(kind) {}

  std::string define(const YamlNode& node) {
    const std::string_view id = node.text();
    const auto plain = [](char c) {
      return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '_' || c == '.';
    };
    if (id.empty() || id.size() > 64 || !std::all_of(id.begin(), id.end(), plain)) {
      node.fail(fmt::format("'{}' cannot be an id; use up to 64 letters, digits, '-', '_' and '.'", id));
    }
    const auto [entry, is_new] = entries_.emplace(id, Entry{entries_.size(), node});
    const YamlNode& first = entry->second.node;
    if (!is_new)
      node.fail(fmt::format("the {} {} is already defined, at {}:{}", kind_, id, first.file(), first.line()));
    return std::string(id);
  }

  bool has(const YamlNode& node) const { return entries_.contains(node.text()); }

  std::size_t look_up(const YamlNode& node) const {
    const auto entry = entries_.find(node.text());
    if (entry != entries_.end()) return entry->second.index;
    std::vector<std::string> ids(entries_.size());
    for (const auto& [id, known] : entries_) ids[known.index] = id;
    node.fail(fmt::format("unknown {} '{}'{}", kind_, node.text(), suggestion(node.text(), ids)));
  }

 private:
  struct Entry {
    std::size_t index;
    YamlNode node;
  };
  std::string_view kind_;
  std::unordered_map<std::string_view, Entry> entries_;
};

Level read_level(const YamlNode& node) {
  static const std::vector<std::string> names{"1", "2", "3A", "3B", "3C"};
  return static_cast<Level>(node.choice(names, "level"));
}

bool holds_text(const YamlNode& node, std::string_view text) {
  if (node.is_scalar()) return node.text() == text;
  if (node.is_map())
    return std::ranges::any_of(node.entries(), [&](const auto& entry) { return holds_text(entry.second, text); });
  return std::ranges::any_of(node.items(), [&](const YamlNode& item) { return holds_text(item, text); });
}

struct Procedure {
  YamlNode row;
  std::vector<CheckGroup> groups;
};

class TableReader {
 public:
  explicit TableReader(Rulebook& book)
      : book_(book),
        vocabulary_(*book.vocabulary),
        all_is_built_in_(book.user_files.empty() &&
                         std::ranges::all_of(book.tables, [](const auto& table) { return table.built_in; })) {}

  void read_definitions(const YamlNode& root, std::size_t table) {
    root.allow_keys({"version", "name", "title", "origin", "formats", "rests_on", "decisions", "requirements",
                     "procedures", "rules", "hints", "coverage"});
    for (const YamlNode& row : root.items_of("decisions")) read_decision(row);
    for (const YamlNode& row : root.items_of("requirements")) read_requirement(row, root, table);
    for (const YamlNode& row : root.items_of("procedures")) {
      row.allow_keys({"id", "title", "about", "each", "when", "at", "checks", "shows"});
      procedures_.define(row.require("id"));
      // It must be sound, even if no rule runs it.
      procedure_list_.push_back({row, all_is_built_in_ ? std::vector<CheckGroup>() : read_groups(row, book_)});
    }
  }

  /// A copy may be of an earlier release, and lack what the shipped tables have come to cite since.
  void complete_copy(const YamlNode& copy, const YamlNode& original, std::size_t table,
                     const std::vector<YamlNode>& shipped) {
    for (const YamlNode& row : copy.items_of("rules")) {
      if (const auto id = row.find("id")) copied_rules_.insert(id->text());
    }
    const auto is_needed = [&](const IdIndex& index, const YamlNode& id) {
      return !index.has(id) &&
             std::ranges::any_of(shipped, [&](const YamlNode& root) { return holds_text(root, id.text()); });
    };
    for (const YamlNode& row : original.items_of("decisions")) {
      if (is_needed(decisions_, row.require("id"))) read_decision(row);
    }
    for (const YamlNode& row : original.items_of("requirements")) {
      if (is_needed(requirements_, row.require("id"))) read_requirement(row, original, table);
    }
  }

  void read_rules(const YamlNode& root, std::size_t table) {
    book_.tables[table].decisions = read_decisions(root, "rests_on");
    const FormatSet formats = formats_of(root, default_formats());
    for (const YamlNode& row : root.items_of("rules")) {
      // A rule may have moved to another table since the copy was made.
      const bool is_in_copy = book_.tables[table].is_shipped && copied_rules_.contains(row.require("id").text());
      if (!is_in_copy) read_rule(row, formats, table);
    }
    for (const YamlNode& row : root.items_of("coverage")) {
      row.allow_keys({"of", "by", "evidence", "lacking"});
      book_.coverage.push_back(read_coverage(row, formats, read_evidence(row), book_));
    }
    for (const YamlNode& row : root.items_of("hints")) {
      if (all_is_built_in_) {
        book_.hint_rows.emplace_back(row);
      } else {
        book_.hint_rows.emplace_back(read_field_hints(row, book_));
      }
    }
  }

 private:
  void read_decision(const YamlNode& row) {
    row.allow_keys({"id", "title", "text"});
    book_.decisions.push_back({decisions_.define(row.require("id")), row.require("title").string(),
                               std::string(trim(row.string_or_empty("text")))});
  }

  FormatSet default_formats() const {
    FormatSet formats = 0;
    for (std::size_t i = 0; i < vocabulary_.formats.size(); ++i)
      formats |= vocabulary_.formats[i].by_default ? 1U << i : 0;
    return formats;
  }

  /// A format's name, or an edition's.
  FormatSet formats_named(const YamlNode& node) const {
    const std::string name = lower_case(node.text());
    FormatSet formats = 0;
    for (std::size_t i = 0; i < vocabulary_.formats.size(); ++i) {
      const FormatName& format = vocabulary_.formats[i];
      if (!name.empty() && (format.name == name || format.edition == name)) formats |= 1U << i;
    }
    if (formats == 0) node.fail(fmt::format("unknown format '{}'{}", name, suggestion(name, book_.format_names(~0U))));
    return formats;
  }

  FormatSet formats_of(const YamlNode& row, FormatSet inherited) const {
    const std::optional<YamlNode> list = row.find("formats");
    if (!list) return inherited;
    FormatSet formats = 0;
    for (const YamlNode& name : list->items()) formats |= formats_named(name);
    if (formats == 0) list->fail("'formats' names no format");
    return formats;
  }

  std::vector<std::string> read_decisions(const YamlNode& row, std::string_view key) const {
    std::vector<std::string> ids;
    for (const YamlNode& id : row.items_of(key)) ids.push_back(book_.decisions[decisions_.look_up(id)].id);
    return ids;
  }

  std::vector<std::string> read_clauses(const YamlNode& node) const {
    std::vector<std::string> clauses(vocabulary_.formats.size(), node.is_map() ? "" : node.string());
    if (!node.is_map()) return clauses;
    for (const auto& [key, clause] : node.entries()) {
      const FormatSet formats = formats_named(key);
      for (std::size_t i = 0; i < clauses.size(); ++i) {
        if (contains(formats, i)) clauses[i] = clause.string();
      }
    }
    return clauses;
  }

  void read_requirement(const YamlNode& row, const YamlNode& root, std::size_t table) {
    if (!all_is_built_in_)
      row.allow_keys({"id", "clause", "level", "status", "formats", "claim", "summary", "subject", "every_channel",
                      "printed_rows_decide", "unbreakable", "about"});
    const std::optional<YamlNode> status = row.find("status");
    book_.requirements.push_back({.id = requirements_.define(row.require("id")),
                                  .summary = row.require("summary").string(),
                                  .clause = row.string_or_empty("clause"),
                                  .level = read_level(row.require("level")),
                                  .optional = status && status->choice({"M", "O"}, "status") == 1,
                                  .formats = formats_of(row, formats_of(root, default_formats())),
                                  .claim = row.string_or_empty("claim"),
                                  .table = table,
                                  .unbreakable = row.string_or_empty("unbreakable"),
                                  .about = row.string_or_empty("about")});
    Requirement& requirement = book_.requirements.back();
    requirement.subject = read_subject(row, requirement.formats, book_);
    if (const auto node = row.find("every_channel")) requirement.every_channel = node->flag();
    if (const auto node = row.find("printed_rows_decide")) requirement.printed_rows_decide = node->flag();
  }

  EvidenceSet read_evidence(const YamlNode& row) const {
    EvidenceSet evidence = 0;
    for (const YamlNode& kind : row.items_of("evidence")) {
      std::vector<std::string> kinds;
      for (const EvidenceKind& known : vocabulary_.evidence) kinds.emplace_back(known.name);
      evidence |= 1U << kind.choice(kinds, "evidence");
    }
    return evidence;
  }

  /// Gives the row or the procedure that holds the checks.
  const YamlNode& read_conditions(const YamlNode& row, Rule& rule) const {
    const std::optional<YamlNode> name = row.find("procedure");
    const Procedure* const procedure = name ? &procedure_for(*name, row) : nullptr;
    const YamlNode& holder = procedure != nullptr ? procedure->row : row;
    if (all_is_built_in_) {
      rule.checks = holder;
    } else {
      rule.checks = procedure != nullptr ? procedure->groups : read_groups(row, book_);
    }
    return holder;
  }

  const Procedure& procedure_for(const YamlNode& name, const YamlNode& row) const {
    for (const std::string_view key : {"field", "op", "operand", "holds", "checks", "when", "each", "shows"}) {
      if (row.find(key)) row.fail(fmt::format("a rule that runs a procedure cannot have '{}' too", key));
    }
    return procedure_list_[procedures_.look_up(name)];
  }

  /// From the first check, which is known to be sound.
  std::string default_title(const YamlNode& row) const {
    if (const std::optional<YamlNode> holds = row.find("holds")) return std::string(trim(holds->text()));
    const std::optional<YamlNode> name = row.find("field");
    if (!name) return default_title(row.items_of("checks").front());
    const SlotUse field = *vocabulary_.find(name->text());
    std::string title;
    if (field.member) title.append(vocabulary_.scopes[field.slot->scope].members[*field.member]) += ' ';
    const YamlNode operand = row.require("operand");
    const bool is_fixed = operand.is_scalar() && operand.text().find('{') == std::string_view::npos;
    Names names{vocabulary_, book_.tolerances};
    title.append(field.slot->label)
        .append(is_fixed || Comparison(row, names).counterpart() == nullptr ? " is valid" : " is true");
    return title;
  }

  void read_rule(const YamlNode& row, FormatSet formats, std::size_t table) {
    if (!all_is_built_in_)
      row.allow_keys({"id",        "requirements",  "level",    "field",    "op",           "operand",
                      "decisions", "title",         "about",    "severity", "status",       "formats",
                      "clause",    "reconstructed", "required", "evidence", "procedure",    "each",
                      "when",      "holds",         "at",       "message",  "expected",     "actual",
                      "hint",      "hints",         "checks",   "shows",    "beyond_print", "doubt"});
    Rule& rule = book_.rules.emplace_back();
    rule.id = rules_.define(row.require("id"));
    rule.title = row.string_or_empty("title");
    rule.about = trim(row.string_or_empty("about"));
    rule.level = read_level(row.require("level"));
    if (rule.level == Level::three_c) row.fail("level 3C is attested by the supplier, so no rule can have it");
    rule.status = row.string_or_empty("status");
    rule.formats = formats_of(row, formats);
    rule.evidence = read_evidence(row);
    rule.decisions = read_decisions(row, "decisions");
    rule.table = table;
    rule.is_printed = book_.tables[table].is_standard();
    rule.beyond_print = row.string_or_empty("beyond_print");
    for (const YamlNode& id : row.items_of("requirements")) rule.requirements.push_back(requirements_.look_up(id));
    if (const auto node = row.find("severity")) rule.severity = rule.table_severity = read_severity(*node);
    if (const auto node = row.find("clause")) rule.clauses = read_clauses(*node);
    if (const auto node = row.find("reconstructed")) rule.reconstructed = node->flag();
    if (const auto node = row.find("doubt")) rule.doubt = node->flag();
    if (const auto node = row.find("required")) rule.required = node->flag();
    const YamlNode& holder = read_conditions(row, rule);
    if (rule.about.empty()) rule.about = trim(holder.string_or_empty("about"));
    if (rule.title.empty()) rule.title = holder.string_or_empty("title");
    if (rule.title.empty()) rule.title = default_title(holder);
  }

  Rulebook& book_;
  const Vocabulary& vocabulary_;
  bool all_is_built_in_;  ///< then no table can hold a mistake, and all of them outlast the rulebook
  IdIndex decisions_{"decision"};
  IdIndex requirements_{"requirement"};
  IdIndex procedures_{"procedure"};
  IdIndex rules_{"rule"};
  std::set<std::string_view> copied_rules_;
  std::vector<Procedure> procedure_list_;
};

}  // namespace

Severity read_severity(const YamlNode& node) {
  return static_cast<Severity>(node.choice({"warning", "error"}, "severity"));
}

void read_tables(const std::vector<YamlNode>& roots, Rulebook& book, const std::map<std::size_t, YamlNode>& originals) {
  std::size_t rules = 0;
  for (const YamlNode& root : roots) rules += root.items_of("rules").size();
  book.rules.reserve(rules);
  TableReader reader(book);
  for (std::size_t i = 0; i < roots.size(); ++i) reader.read_definitions(roots[i], i);
  std::vector<YamlNode> shipped;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (book.tables[i].is_shipped) shipped.push_back(roots[i]);
  }
  for (const auto& [table, original] : originals) reader.complete_copy(roots[table], original, table, shipped);
  for (std::size_t i = 0; i < roots.size(); ++i) reader.read_rules(roots[i], i);
}

}  // namespace sigconform
