#include "engine/campaign/reservations.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/diagnosis/search.h"
#include "engine/run/exhibits.h"

namespace sigconform {
namespace {

constexpr std::size_t most_doubted_names = 3;

std::string place_and_message(const Finding& finding) {
  const std::string place = finding.place.text();
  return place + (place.empty() ? "" : ": ") + finding.words->message;
}

/// By id: the first reason.
std::map<std::string, std::string> doubts_of(const RunResult& run, const RecordDetails& details) {
  std::map<std::string, std::string> doubts;
  for (const Finding& finding : details.findings) {
    if (run.rules[finding.rule].doubt) doubts.emplace(run.rules[finding.rule].id, place_and_message(finding));
  }
  for (const Cause& cause : details.diagnosis.causes) {
    if (cause.certain) doubts.emplace(cause.words->id, cause.words->title);
  }
  return doubts;
}

bool is_of_outvoted_trace(const Rulebook& book, const RecordDetails& details, const Measurement& figure) {
  return !details.vote.empty() && (book.rules[figure.rule].evidence & traced_movements) != 0 &&
         std::ranges::any_of(details.findings, [&](const Finding& finding) {
           return finding.rule == figure.rule && finding.place.representation == figure.representation;
         });
}

std::string test_of(const Rulebook& book, const Rule& rule) {
  for (const evidence::Kind kind : {evidence::source, evidence::lines, evidence::circle}) {
    if (contains(rule.evidence, kind)) return std::string(book.vocabulary->evidence[kind].name);
  }
  return rule.id;
}

bool has_compact_record(const RunResult& run, std::size_t set) {
  return std::ranges::any_of(run.records, [&](const RecordResult& record) {
    return record.set == set && record.format < all_formats.size() && has_parameters(all_formats[record.format].format);
  });
}

}  // namespace

std::string first_names(std::vector<std::string> names, std::size_t most) {
  const std::size_t rest = names.size() - std::min(names.size(), most);
  names.resize(names.size() - rest);
  return join(names, ", ") + (rest == 0 ? "" : fmt::format(" and {} more", rest));
}

void add_missing(std::string what, RunResult& run) {
  run.missing_evidence.insert(run.missing_evidence.begin(), std::move(what));
  run.verdict = std::max(run.verdict, Verdict::inconclusive);
  run.exit_code = exit_code_of(run.verdict);
}

void check_accepted_doubts(const Rulebook& book, CampaignPlan& plan) {
  if (plan.accepted_doubts.empty()) return;
  std::vector<std::string> ids;
  for (const Rule& rule : book.rules) {
    if (rule.doubt) ids.push_back(rule.id);
  }
  for (const MistakeWords& mistake : mistake_catalogue()) ids.push_back(mistake.id);
  for (AcceptedDoubt& accepted : plan.accepted_doubts) {
    const auto known =
        std::ranges::find_if(ids, [&](const std::string& id) { return lower_case(id) == lower_case(accepted.id); });
    if (known == ids.end()) {
      throw RunError(
          plan.path, accepted.line,
          fmt::format("{} raises no doubt, so it cannot be accepted{}", accepted.id, suggestion(accepted.id, ids)));
    }
    accepted.id = *known;
  }
}

void weigh_doubts(const CampaignPlan& plan, RunResult& run) {
  std::map<std::string, std::vector<std::string>> paths;
  std::map<std::string, std::string> first_reasons;
  for (const RecordResult& record : run.records) {
    if (record.verdict == Verdict::fail) continue;
    for (const auto& [id, reason] : doubts_of(run, record.more())) {
      const bool accepted = std::ranges::count(plan.accepted_doubts, id, &AcceptedDoubt::id) != 0;
      run.campaign->doubts.push_back({id, record.path(), reason, accepted});
      paths[id].push_back(record.path());
      first_reasons.emplace(id, reason);
    }
  }
  const auto words = [&](const std::string& id) {
    return fmt::format("about {} ({})", first_names(paths.at(id), most_doubted_names), first_reasons.at(id));
  };
  for (const AcceptedDoubt& accepted : plan.accepted_doubts) {
    if (paths.contains(accepted.id)) {
      run.deviations.push_back({accepted.id, "the plan accepts the doubt " + words(accepted.id), accepted.reason});
    } else {
      run.notes.push_back(fmt::format("the plan accepts the doubt {}, which did not arise", accepted.id));
    }
  }
  for (const auto& [id, reason] : first_reasons) {
    if (std::ranges::count(plan.accepted_doubts, id, &AcceptedDoubt::id) != 0) continue;
    add_missing(fmt::format("an answer to the doubt {} {}; correct the product, or give a reason under accept_doubts "
                            "in the plan",
                            id, words(id)),
                run);
  }
}

std::vector<std::string> assumptions_of(const CampaignPlan& plan, const RunResult& run) {
  std::vector<std::string> assumptions;
  for (std::size_t i = 0; i < plan.sets.size(); ++i) {
    const RecordSet& set = plan.sets[i];
    std::vector<std::string> own(run.sets[i].assumptions.begin(), run.sets[i].assumptions.end());
    if (set.format) own.push_back(fmt::format("the records are in the format {}", format_info(*set.format).name));
    if (!set.parameters_path.empty() && has_compact_record(run, i))
      own.emplace_back("the plan names the parameters of compact records that have none");
    if (!own.empty()) assumptions.push_back(fmt::format("in the set '{}': {}", set.name, join(own, "; ")));
  }
  const auto has_range = [](const DeviceRanges& ranges) { return ranges != DeviceRanges(); };
  if (plan.statement && plan.statement->ranges_from_records && std::ranges::any_of(plan.statement->ranges, has_range)) {
    assumptions.emplace_back("the ranges in the statement, which were filled in from records, are those of the device");
  }
  return assumptions;
}

void note_idle_keys(const CampaignPlan& plan, RunResult& run) {
  bool any_evidence = run.sets.size() > plan.sets.size();
  for (std::size_t i = 0; i < plan.sets.size(); ++i) {
    const RecordSet& set = plan.sets[i];
    const bool has_evidence = set.stimulus || !plan.notes[i].source_path.empty();
    any_evidence = any_evidence || has_evidence;
    if (has_evidence && run.level < 3)
      run.notes.push_back(fmt::format("the evidence of the set '{}' is for level 3, and was not used", set.name));
    if (!set.parameters_path.empty() && !has_compact_record(run, i))
      run.notes.push_back(fmt::format("the set '{}' has 'params', but no compact record", set.name));
  }
  if (!any_evidence && run.level == 3) {
    run.notes.emplace_back(
        "no set has evidence for level 3; for a certificate of levels 1 and 2, put 'level: 2' into the plan");
  }
  if (!plan.unknown_wrappers_reason.empty() && run.skipped.bytes.in_unknown_wrappers == 0)
    run.notes.emplace_back("the plan accepts unknown wrappers, but none was met");
}

std::vector<std::string> outvoted_traces(const Rulebook& book, const RunResult& run) {
  std::vector<std::string> traces;
  for (const RecordResult& record : run.records) {
    const RecordDetails& details = record.more();
    for (const Finding& finding : details.findings) {
      if (details.vote.empty() || (book.rules[finding.rule].evidence & traced_movements) == 0) continue;
      traces.push_back(fmt::format("{}: {} ({})", record.path(), place_and_message(finding), details.vote));
    }
  }
  return traces;
}

std::vector<WorstFigure> worst_figures(const Rulebook& book, const RunResult& run) {
  std::vector<WorstFigure> figures;
  std::map<std::tuple<std::string, std::string, std::string>, std::pair<std::size_t, double>> worst;
  for (const RecordResult& record : run.records) {
    for (const Measurement& figure : record.more().measurements) {
      if (!figure.strain || is_of_outvoted_trace(book, record.more(), figure)) continue;
      const WorstFigure row{test_of(book, book.rules[figure.rule]), figure.name, figure.value, figure.unit,
                            figure.allowed};
      const auto [known, is_new] = worst.try_emplace({row.test, row.name, row.unit}, figures.size(), *figure.strain);
      auto& [index, strain] = known->second;
      if (is_new) figures.push_back(row);
      if (*figure.strain <= strain) continue;
      figures[index] = row;
      strain = *figure.strain;
    }
  }
  std::ranges::stable_sort(figures, std::greater(), &WorstFigure::test);
  return figures;
}

}  // namespace sigconform
