#include "engine/judge/departures.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "engine/base/text.h"
#include "engine/judge/fingerprint.h"

namespace sigconform {
namespace {

template <typename Row>
std::map<std::string, Row*> by_id(std::vector<Row>& rows) {
  std::map<std::string, Row*> found;
  for (Row& row : rows) found.emplace(row.id, &row);
  return found;
}

Departure::Row annex_row(const Rule& rule) { return {rule.formats, rule.level, rule.evidence}; }

class DepartureFinder {
 public:
  DepartureFinder(const Rulebook& shipped, Rulebook& book) : shipped_(shipped), book_(book) {}

  void find() {
    compare_rules();
    compare_requirements();
    compare_other_rows();
    for (const auto& [name, value] : shipped_.tolerances) compare_tolerance(name, value);
    for (Table& table : book_.tables) {
      const auto original = std::find_if(shipped_.tables.begin(), shipped_.tables.end(),
                                         [&](const Table& ours) { return ours.name == table.name; });
      if (table.is_shipped) continue;
      const bool faithful = original != shipped_.tables.end() && !altered_tables_[table.name];
      table.origin = faithful ? original->origin : "user";
    }
  }

 private:
  /// A table is altered once it lacks a row of ours, or holds one that our table of its name does not.
  template <typename Row>
  void note_tables(const Row* ours, const Row* theirs, bool same) {
    if (same && shipped_.tables[ours->table].name == book_.tables[theirs->table].name) return;
    if (ours != nullptr) altered_tables_[shipped_.tables[ours->table].name] = true;
    if (theirs != nullptr) altered_tables_[book_.tables[theirs->table].name] = true;
  }

  std::string reason_for_severity(const Rule& rule) const {
    const auto last = std::find_if(book_.changes.rbegin(), book_.changes.rend(), [&](const SuiteChange& change) {
      return change.rule == rule.id && change.change.starts_with("severity");
    });
    return last != book_.changes.rend() ? last->reason : book_.reason;
  }

  void compare_rule(const Rule& ours, Rule* theirs) {
    const std::string fingerprint = fingerprint_of(shipped_, ours);
    const bool same = theirs != nullptr && fingerprint == fingerprint_of(book_, *theirs);
    note_tables(&ours, theirs, same);
    const auto depart = [&](const char* what, const std::string& reason) {
      Departure& departure = book_.departures.emplace_back(Departure{{ours.id, what, reason}});
      if (ours.is_printed) departure.annex_rows = {annex_row(ours)};
    };
    if (theirs == nullptr) return depart("not in the suite", book_.reason);
    theirs->is_printed = ours.is_printed && same;
    // Whether a finding breaks a requirement is not for a copy to say.
    theirs->table_severity = ours.table_severity;
    theirs->required = ours.required;
    theirs->doubt = theirs->doubt || ours.doubt;
    if (theirs->left_out) return depart("left out", *theirs->left_out);
    if (!same) depart("replaced by a rule that tests something else", book_.reason);
    if (theirs->severity < ours.severity) {
      book_.departures.push_back({{ours.id, "made a warning", reason_for_severity(*theirs)}});
    }
    if (theirs->is_printed) printed_.emplace_back(&ours, fingerprint);
  }

  void compare_rules() {
    std::map<std::string, Rule*> rest = by_id(book_.rules);
    for (const Rule& ours : shipped_.rules) {
      const auto theirs = rest.extract(ours.id);
      compare_rule(ours, theirs ? theirs.mapped() : nullptr);
    }
    for (const auto& [id, rule] : rest) {
      rule->is_added = true;
      rule->is_printed = false;
      note_tables<Rule>(nullptr, rule, false);
    }
  }

  void compare_requirements() {
    std::map<std::string, Requirement*> rest = by_id(book_.requirements);
    for (const Requirement& ours : shipped_.requirements) {
      const auto found = rest.extract(ours.id);
      const Requirement* const theirs = found ? found.mapped() : nullptr;
      const bool same = theirs != nullptr && fingerprint_of(shipped_, ours) == fingerprint_of(book_, *theirs);
      note_tables(&ours, theirs, same);
      if (same) continue;
      book_.departures.push_back(
          {.change = {ours.id, theirs != nullptr ? "replaced by another requirement" : "not in the suite",
                      book_.reason},
           .requirement_formats = ours.formats});
    }
    for (const auto& [id, requirement] : rest) {
      requirement->is_added = true;
      note_tables<Requirement>(nullptr, requirement, false);
    }
  }

  /// Rows without an id that bear on the results of requirements. More of them only ask more.
  void compare_other_rows() {
    const auto is_kept = [&](const Coverage& ours) {
      return std::ranges::any_of(book_.coverage, [&](const Coverage& theirs) {
        return fingerprint_of(book_, theirs) == fingerprint_of(shipped_, ours);
      });
    };
    if (!std::ranges::all_of(shipped_.coverage, is_kept)) {
      book_.departures.push_back({{"", "the check that each channel is shown is changed or missing", book_.reason}});
    }
    const std::vector<std::string> theirs = fingerprints_of_breaking_hints(book_);
    const auto is_there = [&](const std::string& ours) { return std::ranges::find(theirs, ours) != theirs.end(); };
    if (!std::ranges::all_of(fingerprints_of_breaking_hints(shipped_), is_there)) {
      book_.departures.push_back({{"", "a hint that names broken requirements is changed or missing", book_.reason}});
    }
  }

  void compare_tolerance(const std::string& name, double ours) {
    const auto theirs = book_.tolerances.find(name);
    if (theirs == book_.tolerances.end() || theirs->second == ours) return;
    const ToleranceNote& note = shipped_.tolerance_notes.at(name);
    if (note.looser == (theirs->second > ours ? Looser::lower : Looser::higher)) return;
    const auto figure = [&](double value) { return std::string(trim(fmt::format("{} {}", value, note.unit))); };
    Departure departure{
        .change = {"", fmt::format("tolerance {} is {}, in place of {}", name, figure(theirs->second), figure(ours)),
                   book_.tolerance_notes.at(name).reason},
        .is_tolerance = true};
    for (const auto& [rule, fingerprint] : printed_) {
      if (uses_tolerance(fingerprint, name)) departure.annex_rows.push_back(annex_row(*rule));
    }
    book_.departures.push_back(std::move(departure));
  }

  const Rulebook& shipped_;
  Rulebook& book_;
  std::map<std::string, bool> altered_tables_;
  std::vector<std::pair<const Rule*, std::string>> printed_;  ///< the rows of Annex A that run, with their fingerprints
};

/// The index in `book` of a built-in table, which is added if a copy took its place.
std::size_t place_for(const Table& table, Rulebook& book) {
  const auto found = std::find_if(book.tables.begin(), book.tables.end(),
                                  [&](const Table& known) { return known.sha256 == table.sha256; });
  const auto index = static_cast<std::size_t>(found - book.tables.begin());
  if (index == book.tables.size()) book.tables.push_back(table);
  return index;
}

}  // namespace

void restore_required_rules(const Rulebook& shipped, Rulebook& book) {
  for (const Rule& ours : shipped.rules) {
    if (!ours.required) continue;
    auto theirs =
        std::find_if(book.rules.begin(), book.rules.end(), [&](const Rule& rule) { return rule.id == ours.id; });
    if (theirs == book.rules.end()) {
      theirs = book.rules.emplace(theirs);
    } else if (theirs->severity >= ours.severity && fingerprint_of(book, *theirs) == fingerprint_of(shipped, ours)) {
      theirs->required = true;
      continue;
    }
    *theirs = ours;
    theirs->checks = shipped.checks_of(ours);
    theirs->table = place_for(shipped.tables[ours.table], book);
    theirs->requirements.clear();
    const std::vector<std::string> cited = shipped.requirement_ids(ours);
    for (std::size_t i = 0; i < book.requirements.size(); ++i) {
      if (std::count(cited.begin(), cited.end(), book.requirements[i].id) != 0) theirs->requirements.push_back(i);
    }
    book.changes.push_back({ours.id, "runs as shipped", "it is part of every suite"});
  }
}

void note_departures(const Rulebook& shipped, Rulebook& book) { DepartureFinder(shipped, book).find(); }

bool touches_annex_a(const Departure& departure, FormatSet formats, const Request& request) {
  return std::any_of(departure.annex_rows.begin(), departure.annex_rows.end(), [&](const Departure::Row& row) {
    return (row.formats & formats) != 0 && static_cast<int>(level_index(row.level)) < request.level &&
           (row.evidence & ~request.evidence) == 0;
  });
}

bool voids_annex_a(const Rulebook& book, FormatSet formats, const Request& request) {
  return std::any_of(book.departures.begin(), book.departures.end(), [&](const Departure& departure) {
    // The printed rows state no tolerance, so a reasoned one leaves them what they are (D12).
    const bool excused = departure.is_tolerance && !departure.change.reason.empty();
    return !excused && touches_annex_a(departure, formats, request);
  });
}

}  // namespace sigconform
