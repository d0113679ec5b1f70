#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "engine/judge/comparison.h"
#include "engine/judge/phrase.h"
#include "engine/judge/question.h"
#include "engine/result/outcome.h"

namespace sigconform {

/// Bit i stands for Vocabulary::formats[i], or Vocabulary::evidence[i].
using FormatSet = std::uint32_t;
using EvidenceSet = std::uint32_t;

constexpr bool contains(std::uint32_t set, std::size_t index) { return (set >> index & 1U) != 0; }

struct Table {
  std::string name;
  std::string title;
  std::string path;
  std::string sha256;
  std::string origin;
  std::vector<std::string> decisions;
  bool built_in = false;
  bool is_shipped = false;  ///< it has the bytes of a shipped table

  bool is_standard() const { return origin == "standard"; }
};

struct Requirement {
  std::string id;
  std::string summary;
  std::string clause;
  Level level = Level::one;
  bool optional = false;
  FormatSet formats = 0;
  std::string claim;  ///< the part of a statement that gives its supported range
  std::size_t table = 0;
  std::optional<RequirementSubject> subject;
  bool every_channel = false;       ///< it stays open until the suite's coverage is met
  bool printed_rows_decide = true;  ///< false where those accept a record that breaks it
  bool is_added = false;            ///< the default suite has none of this id
  std::string unbreakable;          ///< why no record can fail it, if that is so
  std::string about;
};

struct Decision {
  std::string id;
  std::string title;
  std::string text;
};

/// Advice that is given only on evidence.
struct Hint {
  std::optional<Expression> when;
  Phrase text;
  bool is_cause = false;            ///< it ends the message, and does not stand apart
  std::vector<std::size_t> breaks;  ///< requirements that a record with this evidence breaks
};

/// A hint for every finding that lies at one field, whatever the rule.
struct FieldHint {
  const Slot* field = nullptr;
  Hint hint;
};

/// One condition of a rule: a comparison or an expression.
struct Check {
  std::optional<Expression> when;
  std::optional<Comparison> comparison;
  std::optional<Expression> holds;
  std::optional<SlotUse> at;
  Phrase message;
  Phrase expected;
  Phrase actual;
  std::vector<Hint> hints;
};

/// A figure that a rule reports, pass or fail. One with no value is a note, whose name says it all.
struct Figure {
  std::optional<Expression> when;
  Phrase name;
  Phrase unit;
  std::optional<Expression> value;
  Phrase allowed;  ///< if empty, the bounds are put into words
  std::optional<Expression> least;
  std::optional<Expression> most;
  bool is_shortfall = false;  ///< a note that says how much evidence a channel still needs
};

/// The checks of a rule that range over one scope. The first that fails at a place gives the finding there.
struct CheckGroup {
  std::size_t scope = 0;
  std::optional<Expression> when;
  std::vector<Check> checks;
  std::vector<Figure> figures;
};

struct Rule {
  std::string id;
  std::string title;
  std::string about;
  Level level = Level::one;
  Severity severity = Severity::error;
  Severity table_severity = Severity::error;  ///< before the suite changed it
  std::string status;
  FormatSet formats = 0;
  EvidenceSet evidence = 0;
  std::vector<std::size_t> requirements;
  std::vector<std::string> clauses;  ///< by format, or none
  std::vector<std::string> decisions;
  bool reconstructed = false;
  bool doubt = false;        ///< a record with a finding of it is plainly wrong, even if that is a warning (D22)
  std::string beyond_print;  ///< what a row of Annex A tests that the printed one does not
  bool is_printed = false;   ///< it is a row of Annex A, as that is shipped
  bool is_added = false;     ///< the default suite has none of this id
  bool required = false;     ///< no suite may change it
  std::optional<std::string> left_out;  ///< the suite's reason
  std::size_t table = 0;
  /// Rulebook::checks_of gives them. A built-in row is left unread, since a short run needs only some.
  std::variant<std::vector<CheckGroup>, YamlNode> checks;
};

/// The way in which a tolerance asks less.
enum class Looser : std::uint8_t { either_way, higher, lower };

struct ToleranceNote {
  std::string unit;
  Looser looser = Looser::either_way;
  std::string reason;  ///< for its present value; may be empty
};

/// One way in which a suite may ask less than the default one (D19, D20).
struct Departure {
  /// When a row of Annex A runs.
  struct Row {
    FormatSet formats;
    Level level;
    EvidenceSet evidence;
  };

  SuiteChange change;  ///< its reason is empty if the suite gives none
  bool is_tolerance = false;
  std::vector<Row> annex_rows;        ///< those that it changes
  FormatSet requirement_formats = 0;  ///< those of the requirement that it changes
};

/// A suite with all its tables, checked and compiled.
struct Rulebook {
  const Vocabulary* vocabulary = nullptr;
  std::string name;
  std::optional<int> level;
  std::vector<Table> tables;
  std::vector<Table> suite_files;
  std::vector<std::string> user_files;  ///< the paths of those that are not built in
  Tolerances tolerances;
  std::map<std::string, ToleranceNote> tolerance_notes;
  std::vector<SuiteChange> changes;  ///< as the suite's files make them, one after the other
  std::string reason;                ///< why its tables replace or omit rules of the default suite
  std::vector<Departure> departures;
  std::vector<Decision> decisions;
  std::vector<Requirement> requirements;
  std::vector<Rule> rules;
  std::vector<std::variant<std::vector<FieldHint>, YamlNode>> hint_rows;  ///< built-in ones are left unread
  std::vector<Question> questions;
  std::vector<Coverage> coverage;

  /// A rule for several formats cites each format's own requirements.
  bool cites(const Rule& rule, std::size_t requirement, std::size_t format) const;
  std::vector<std::string> requirement_ids(const Rule& rule, std::optional<std::size_t> format = {}) const;

  std::vector<CheckGroup> checks_of(const Rule& rule) const;
  std::vector<FieldHint> field_hints() const;
  /// The names of the fields that its findings can lie at.
  std::vector<std::string> fields_of(const Rule& rule) const;

  /// With no format, that of the rule's first.
  std::string clause(const Rule& rule, std::optional<std::size_t> format = {}) const;

  std::vector<std::string> format_names(FormatSet formats) const;
};

/// `suite` is a shipped suite's name or a file's path. Any mistake is a RunError with file and line.
Rulebook load_rulebook(const std::string& suite, const Vocabulary& vocabulary);

std::vector<std::string> shipped_suites();

}  // namespace sigconform
