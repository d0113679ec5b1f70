#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "engine/base/embedded.h"
#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "engine/judge/departures.h"
#include "engine/judge/table_reader.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

constexpr std::int64_t suite_format_version = 1;
constexpr std::size_t max_suite_chain = 16;

// What every suite starts from, whether or not it says so.
constexpr std::string_view base_suite = "base";
constexpr std::string_view default_suite = "default";

struct SourceFile {
  std::string path;
  bool built_in;
  std::string sha256;
  YamlNode root;

  std::string name() const {
    const std::optional<YamlNode> name = root.find("name");
    return name ? name->string() : stem_of(path);
  }
};

SourceFile built_in_source(const EmbeddedFile& file) {
  return {std::string(file.path), true, std::string(file.sha256), file.yaml()};
}

const EmbeddedFile* find_shipped(std::string_view folder, std::string_view name) {
  return find_embedded(fmt::format("{}/{}.yaml", folder, lower_case(name)));
}

class SuiteReader {
 public:
  explicit SuiteReader(const Vocabulary& vocabulary) { book_.vocabulary = &vocabulary; }

  Rulebook read(const std::string& suite) {
    follow_chain(open_first(suite));
    for (const SourceFile& file : suites_) read_suite(file);
    std::optional<Rulebook> shipped;
    if (!is_default_or_more()) shipped = load_rulebook(std::string(default_suite), *book_.vocabulary);
    if (shipped) lend_tolerances(*shipped);
    std::vector<YamlNode> roots;
    std::map<std::size_t, YamlNode> originals;
    for (const SourceFile& table : tables_) {
      table.root.check_version("table", table_format_version);
      const std::optional<YamlNode> origin = table.root.find("origin");
      const std::vector<std::string> origins{"standard", "sigconform", "user"};
      book_.tables.push_back(
          describe(table, "assertions", origin ? origins[origin->choice(origins, "origin")] : "user"));
      const EmbeddedFile* const original = find_shipped("assertions", table.name());
      if (original != nullptr && !book_.tables.back().is_shipped) originals.emplace(roots.size(), original->yaml());
      roots.push_back(table.root);
    }
    read_tables(roots, book_, originals);
    refuse_unused_tolerances();
    if (shipped) restore_required_rules(*shipped, book_);
    for (const SourceFile& file : suites_) {
      for (const YamlNode& change : file.root.items_of("changes")) apply_change(change);
    }
    if (shipped) note_departures(*shipped, book_);
    return std::move(book_);
  }

 private:
  bool is_default_or_more() const {
    return book_.user_files.empty() &&
           std::ranges::any_of(suites_, [](const SourceFile& file) { return file.name() == default_suite; });
  }

  /// A built-in table may have gained a tolerance since the suite that names it was written.
  void lend_tolerances(const Rulebook& shipped) {
    for (const auto& entry : shipped.tolerances) {
      // A copy of release 1.0.0's suites has no units.
      const auto note = book_.tolerance_notes.find(entry.first);
      if (note != book_.tolerance_notes.end()) note->second.unit = shipped.tolerance_notes.at(entry.first).unit;
      const auto needs = [&](const SourceFile& table) {
        return table.built_in && mentions_tolerance(table.root, entry.first);
      };
      if (book_.tolerances.contains(entry.first) || std::ranges::none_of(tables_, needs)) continue;
      book_.tolerances.insert(entry);
      book_.tolerance_notes[entry.first] = shipped.tolerance_notes.at(entry.first);
    }
  }

  SourceFile open_file(const std::string& path) {
    const YamlDocument& document = documents_.emplace_back(path);
    document.warn_of_cut_text();
    book_.user_files.push_back(path);
    return {path, false, document.sha256(), document.root()};
  }

  SourceFile open_first(const std::string& suite) {
    if (const EmbeddedFile* file = find_shipped("suites", suite)) return built_in_source(*file);
    if (!file_status(suite).exists()) {
      throw RunError(
          fmt::format("'{}' is neither a file nor a shipped suite ({})", suite, join(shipped_suites(), ", ")));
    }
    return open_file(suite);
  }

  /// A bare name is a shipped file; anything else is a path from the file that names it.
  SourceFile open_named(const YamlNode& name, std::string_view folder, const SourceFile& from) {
    if (const EmbeddedFile* file = find_shipped(folder, name.text())) return built_in_source(*file);
    if (from.built_in) {
      const EmbeddedFile* file = find_shipped(folder, stem_of(name.text()));
      if (file == nullptr) name.fail("this file is not built in");
      return built_in_source(*file);
    }
    std::string spelled = name.string();
    std::replace(spelled.begin(), spelled.end(), '\\', '/');
    const std::string path = path_beside(from.path, spelled);
    if (!file_status(path).is(FileKind::regular)) {
      const bool meant_shipped = folder == "suites" && spelled.find_first_of("./") == std::string::npos;
      name.fail_as_path(
          fmt::format("there is no file {}{}", path, meant_shipped ? suggestion(spelled, shipped_suites()) : ""));
    }
    return open_file(path);
  }

  void follow_chain(const SourceFile& first) {
    suites_.push_front(first);
    while (true) {
      const SourceFile& file = suites_.front();
      file.root.check_version("suite", suite_format_version);
      file.root.allow_keys(
          {"version", "name", "title", "extends", "level", "tables", "tolerances", "changes", "reason"});
      const std::optional<YamlNode> parent = file.root.find("extends");
      if (!parent) break;
      if (suites_.size() == max_suite_chain) {
        parent->fail(fmt::format("suites extend each other in a circle, or past the limit of {}", max_suite_chain));
      }
      suites_.push_front(open_named(*parent, "suites", file));
    }
    // A user's copy of the base still gets the tolerances and tables that later releases add to it.
    if (!suites_.front().built_in) suites_.push_front(built_in_source(*find_shipped("suites", base_suite)));
  }

  void read_suite(const SourceFile& file) {
    book_.name = file.name();
    book_.suite_files.push_back(describe(file, "suites", file.built_in ? "sigconform" : "user"));
    if (const auto level = file.root.find("level")) book_.level = static_cast<int>(level->whole_number(1, 3));
    for (const YamlNode& name : file.root.items_of("tables")) add_table(open_named(name, "assertions", file), name);
    if (const auto reason = file.root.find("reason")) book_.reason = trim(reason->text());
    const std::optional<YamlNode> tolerances = file.root.find("tolerances");
    if (!tolerances) return;
    for (const auto& [name, value] : tolerances->entries()) {
      if (read_tolerance(name.string(), value, book_) && !file.built_in)
        new_tolerances_.emplace_back(name.string(), value);
    }
  }

  /// A user's copy of a shipped table takes its place.
  void add_table(const SourceFile& table, const YamlNode& named_at) {
    for (SourceFile& earlier : tables_) {
      if (earlier.name() != table.name()) continue;
      if (earlier.built_in) {
        earlier = table;
      } else if (!table.built_in && !same_file(earlier.path, table.path)) {
        named_at.fail(fmt::format("the tables {} and {} are both named '{}'", earlier.path, table.path, table.name()));
      }
      return;
    }
    tables_.push_back(table);
  }

  Table describe(const SourceFile& file, std::string_view folder, const std::string& origin) {
    const EmbeddedFile* const shipped = find_shipped(folder, file.name());
    if (shipped != nullptr && folder == "assertions" && shipped->sha256 != file.sha256) {
      book_.changes.push_back(
          {"", fmt::format("table {} differs from the shipped one", file.name()), "read from " + file.path});
    }
    return {.name = file.name(),
            .title = file.root.string_or_empty("title"),
            .path = file.path,
            .sha256 = file.sha256,
            .origin = origin,
            .built_in = file.built_in,
            .is_shipped = shipped != nullptr && shipped->sha256 == file.sha256};
  }

  void apply_change(const YamlNode& change) {
    change.allow_keys({"rule", "leave_out", "severity", "reason"});
    const std::string reason(trim(change.require("reason").text()));
    if (reason.empty()) change.fail("'reason' is empty; the reports print it");
    const std::optional<YamlNode> leave_out = change.find("leave_out");
    const std::optional<YamlNode> severity = change.find("severity");
    if (leave_out.has_value() == severity.has_value()) change.fail("give either 'leave_out: true' or 'severity'");
    for (const YamlNode& id : change.require("rule").items()) {
      Rule& rule = find_rule(id);
      if (rule.required && rule.table_severity == Severity::error) {
        id.fail(fmt::format("{} is part of every suite and cannot be changed", rule.id));
      }
      // Suites of release 1.0.0 could leave out a warning that is now required, and they must still load.
      if (rule.required && leave_out) {
        book_.changes.push_back({rule.id, "not left out, as it is part of every suite", reason});
        continue;
      }
      if (severity) rule.severity = read_severity(*severity);
      if (leave_out) rule.left_out = leave_out->flag() ? std::optional(reason) : std::nullopt;
      const std::string what = rule.left_out ? "left out" : "taken back in";
      book_.changes.push_back({rule.id, severity ? fmt::format("severity {}", name_of(rule.severity)) : what, reason});
    }
  }

  Rule& find_rule(const YamlNode& id) {
    std::vector<std::string> ids;
    for (Rule& rule : book_.rules) {
      if (rule.id == id.text()) return rule;
      ids.push_back(rule.id);
    }
    id.fail(fmt::format("the suite has no rule '{}'{}", id.text(), suggestion(id.text(), ids)));
  }

  /// A misspelt tolerance would otherwise leave the real one in force without a word.
  void refuse_unused_tolerances() const {
    for (const auto& [name, node] : new_tolerances_) {
      const auto mentions = [&, &used = name](const SourceFile& table) { return mentions_tolerance(table.root, used); };
      if (std::ranges::any_of(tables_, mentions)) continue;
      std::vector<std::string> known;
      for (const auto& entry : book_.tolerances) {
        if (entry.first != name) known.push_back(entry.first);
      }
      node.fail(fmt::format("no rule uses the tolerance '{}'{}", name, suggestion(name, known)));
    }
  }

  Rulebook book_;
  std::deque<YamlDocument> documents_;
  std::deque<SourceFile> suites_;  ///< the base first
  std::vector<SourceFile> tables_;
  std::vector<std::pair<std::string, YamlNode>> new_tolerances_;
};

}  // namespace

Rulebook load_rulebook(const std::string& suite, const Vocabulary& vocabulary) {
  return SuiteReader(vocabulary).read(suite);
}

std::vector<std::string> shipped_suites() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_files()) {
    const std::string name = stem_of(file.path);
    if (file.path.starts_with("suites/") && name != base_suite) names.push_back(name);
  }
  return names;
}

}  // namespace sigconform
