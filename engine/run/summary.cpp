#include "engine/run/summary.h"

#include <algorithm>
#include <set>
#include <utility>

#include "engine/base/text.h"
#include "engine/run/requirement_results.h"

namespace sigconform {
namespace {

void raise_verdict(Verdict& verdict, Verdict other) { verdict = std::max(verdict, other); }

SuiteInfo describe_suite(const Rulebook& book) {
  SuiteInfo suite{.name = book.name};
  std::set<std::string_view> cited;
  for (const std::vector<Table>* files : {&book.tables, &book.suite_files}) {
    for (const Table& table : *files) {
      suite.tables.push_back({table.name, table.title, table.path, table.sha256, table.origin, table.built_in});
      cited.insert(table.decisions.begin(), table.decisions.end());
    }
  }
  for (const Rule& rule : book.rules) cited.insert(rule.decisions.begin(), rule.decisions.end());
  for (const Decision& decision : book.decisions) {
    if (cited.contains(decision.id)) suite.decisions.push_back({decision.id, decision.title});
  }
  suite.changes = book.changes;
  for (const auto& [name, value] : book.tolerances) {
    suite.tolerances.push_back({name, number_text(value), book.tolerance_notes.at(name).unit});
  }
  return suite;
}

RuleResult sum_up_rule(const SummaryInput& input, std::size_t index) {
  const Rule& rule = input.book.rules[index];
  ResultCounts counts;
  std::uint64_t records = 0;
  for (std::size_t format = 0; format < input.tally.formats.size(); ++format) {
    const FormatTally& of_format = input.tally.formats[format];
    if (of_format.records == 0 || !contains(rule.formats, format)) continue;
    counts.add(of_format.rules[index]);
    records += of_format.records;
  }
  RuleResult result{.id = rule.id,
                    .title = rule.title,
                    .level = rule.level,
                    .severity = rule.severity,
                    .table = rule.table,
                    .requirements = input.book.requirement_ids(rule),
                    .decisions = rule.decisions,
                    .clause = input.book.clause(rule),
                    .reconstructed = rule.reconstructed,
                    .doubt = rule.doubt,
                    .pass = counts.of(Result::pass),
                    .fail = counts.of(Result::fail),
                    .not_applicable = counts.of(Result::not_applicable),
                    .not_tested = counts.of(Result::not_tested) + records - counts.asked(),
                    .not_asked = records - counts.asked()};
  if (result.fail != 0) {
    result.result = Result::fail;
    result.fields = input.book.fields_of(rule);
  } else if (counts.of(Result::not_tested) != 0) {
    result.result = Result::not_tested;
  } else if (result.pass != 0) {
    result.result = Result::pass;
  } else if (counts.asked() != 0) {
    result.reason = "no record has what it tests";
  } else if (records != 0 || rule.left_out) {
    result.result = Result::not_tested;
    result.reason = why_not_asked(input, rule);
  } else {
    result.reason = "no record is in its format";
  }
  return result;
}

void sum_up_records(RunResult& run) {
  run.levels.fill(Verdict::not_tested);
  for (const RecordResult& record : run.records) {
    FormatResult& format = run.formats[record.format];
    ++format.records;
    format.failed += record.verdict == Verdict::fail ? 1 : 0;
    format.inconclusive += record.verdict == Verdict::inconclusive ? 1 : 0;
    raise_verdict(format.verdict, record.verdict);
    raise_verdict(run.verdict, record.verdict);
    raise_verdict(run.annex_a, record.annex_a);
    for (std::size_t level = 0; level < run.levels.size(); ++level) {
      raise_verdict(format.levels[level], record.levels[level]);
      raise_verdict(run.levels[level], record.levels[level]);
    }
  }
}

/// A rule that was not tested takes the reason of the first record on which that happened.
void give_reasons(RunResult& run) {
  const auto lacks_reason = [](const RuleResult& rule) {
    return rule.result == Result::not_tested && rule.reason.empty();
  };
  auto lacking = std::count_if(run.rules.begin(), run.rules.end(), lacks_reason);
  for (auto record = run.records.begin(); record != run.records.end() && lacking > 0; ++record) {
    for (const Untested& untested : record->more().untested) {
      for (const std::uint32_t index : untested.rules) {
        if (!lacks_reason(run.rules[index])) continue;
        run.rules[index].reason = untested.reason;
        lacking -= untested.reason.empty() ? 0 : 1;
      }
    }
  }
}

/// One open requirement keeps level 3 partial. In a certification, one of a lower level makes that inconclusive, and a
/// level that was not asked for can only fail.
template <typename Concerns>
void conclude_levels(const SummaryInput& input, const std::vector<ClaimEvidence>& claims, Concerns concerns,
                     std::array<Verdict, 3>& levels) {
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const bool undecided = std::ranges::any_of(
        claims, [&](const ClaimEvidence& claim) { return concerns(claim) && claim.undecided[level]; });
    if (input.certifies && std::cmp_greater_equal(level, input.request.level)) {
      if (levels[level] < Verdict::inconclusive) levels[level] = Verdict::not_tested;
    } else if (level == 2) {
      if (levels[level] == Verdict::partial && !undecided) levels[level] = Verdict::pass;
    } else if (input.certifies && undecided) {
      raise_verdict(levels[level], Verdict::inconclusive);
    }
  }
}

void add_table_of_claims(const SummaryInput& input, const std::vector<ClaimEvidence>& claims, RunResult& run) {
  for (const ClaimEvidence& claim : claims) {
    if (claim.format >= all_formats.size()) continue;
    ClaimResult& row = run.claims.emplace_back(describe_claim(input.book, claim));
    if (claim.all.tally.records != 0) {
      const auto is_this = [&](const ClaimEvidence& each) { return &each == &claim; };
      conclude_levels(input, claims, is_this, row.levels);
    }
    // At level 3, only evidence counts: no statement, and no suite that has no rule for it.
    if (row.records[2] == 0 && row.levels[2] < Verdict::inconclusive) row.levels[2] = Verdict::not_tested;
    for (std::size_t level = 0; level < row.levels.size(); ++level) {
      const bool asked = std::cmp_less(level, input.request.level);
      if (row.levels[level] == Verdict::fail) row.verdict = Verdict::fail;
      if (asked && row.levels[level] != Verdict::pass) raise_verdict(row.verdict, Verdict::inconclusive);
    }
    if (claim.device && claim.device->is_undeclared) raise_verdict(row.verdict, Verdict::inconclusive);
    if (row.verdict != Verdict::pass && run.verdict == Verdict::pass) {
      run.missing_evidence.push_back(fmt::format("evidence at each level, and a declared device, for {}", claim.name));
    }
  }
  if (run.claims.empty()) {
    run.missing_evidence.emplace_back("a record in a format of the standards");
    raise_verdict(run.verdict, Verdict::inconclusive);
  }
  std::ranges::copy(shared_traces(claims), std::back_inserter(run.deviations));
  for (const auto& [key, exhibit] : input.tally.exhibits) {
    run.sets[key.set].assumptions.insert(exhibit.assumptions.begin(), exhibit.assumptions.end());
  }
}

void add_missing_declarations(RunResult& run) {
  if (!run.statement) run.missing_evidence.emplace_back("the supplier's statement");
  for (const Declaration& declared : run.statement ? run.statement->declarations : std::vector<Declaration>()) {
    // An optional requirement is listed already, with what would decide it.
    if (declared.result == Result::not_tested && !declared.is_requirement)
      run.missing_evidence.push_back("a record that shows the claimed " + declared.text);
  }
}

void add_empty_sets(RunResult& run) {
  std::vector<bool> has_records(run.sets.size());
  for (const RecordResult& record : run.records) has_records[record.set] = true;
  for (std::size_t set = 0; set < run.sets.size(); ++set) {
    if (!has_records[set])
      run.missing_evidence.push_back("the records of the set '" + run.sets[set].name + "', which is empty");
  }
}

}  // namespace

std::string why_not_asked(const SummaryInput& input, const Rule& rule) {
  const std::string reason = why_not_run(input.book, rule, input.request);
  // The evidence may have come with other records only.
  return reason.empty()
             ? why_not_run(input.book, rule, {input.request.level, input.request.evidence & 1U << evidence::statement})
             : reason;
}

void summarise(const SummaryInput& input, RunResult& run) {
  const Rulebook& book = input.book;
  run.suite = describe_suite(book);
  for (std::size_t format = 0; format < book.vocabulary->formats.size(); ++format) {
    run.formats.push_back({.name = std::string(book.vocabulary->formats[format].name),
                           .standard = std::string(format < all_formats.size() ? all_formats[format].standard : ""),
                           .levels = {Verdict::not_tested, Verdict::not_tested, Verdict::not_tested}});
  }
  for (unsigned i = 0; i <= static_cast<unsigned>(Container::zip); ++i) {
    run.container_names.emplace_back(container_name(static_cast<Container>(i)));
  }
  run.rules.reserve(book.rules.size());
  for (std::size_t index = 0; index < book.rules.size(); ++index) run.rules.push_back(sum_up_rule(input, index));
  sum_up_records(run);
  give_reasons(run);
  run.findings = input.tally.findings;

  std::vector<ClaimEvidence> claims = gather_claims(book, input.tally, input.statement);
  RequirementSummary requirements = sum_up_requirements(input, claims);
  run.requirements = std::move(requirements.results);
  for (std::size_t format = 0; format < run.formats.size(); ++format) {
    const auto is_in_format = [&](const ClaimEvidence& claim) { return claim.format == format; };
    if (run.formats[format].records != 0) conclude_levels(input, claims, is_in_format, run.formats[format].levels);
  }
  const auto any = [](const ClaimEvidence& /*claim*/) { return true; };
  conclude_levels(input, claims, any, run.levels);
  if (input.statement != nullptr)
    run.statement = describe_statement(*input.statement, input.tally.seen, run.requirements);

  if (input.certifies) {
    run.missing_evidence = std::move(requirements.missing);
    add_missing_declarations(run);
    add_empty_sets(run);
    if (!run.missing_evidence.empty()) raise_verdict(run.verdict, Verdict::inconclusive);
    add_table_of_claims(input, claims, run);
    for (const ClaimResult& claim : run.claims) raise_verdict(run.verdict, claim.verdict);
    if (requirements.printed_row_undecided) raise_verdict(run.annex_a, Verdict::inconclusive);
  }
  weigh_deviations(input, run);
  run.exit_code = exit_code_of(run.verdict);
}

}  // namespace sigconform
