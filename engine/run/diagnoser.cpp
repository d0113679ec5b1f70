#include "engine/run/diagnoser.h"

#include <algorithm>
#include <set>
#include <utility>

#include "engine/diagnosis/mistake_catalogue.h"

namespace sigconform {
namespace {

CheckSettings without_extras(CheckSettings settings) {
  settings.extras = {.hashes_with_findings = false};
  settings.diagnoses = false;
  return settings;
}

bool is_like(const Finding& a, const Finding& b) {
  return a.rule == b.rule && a.place.representation == b.place.representation && a.place.channel == b.place.channel;
}

bool has_like(const std::vector<Finding>& findings, const Finding& finding) {
  return std::any_of(findings.begin(), findings.end(), [&](const Finding& other) { return is_like(other, finding); });
}

Cause cause_of(Symptom symptom, Format format, bool certain) {
  const MistakeWords& words = mistake_catalogue()[symptom.kind];
  return {&words,
          words.clause_in(format_info(format).name),
          certain,
          std::move(symptom.field),
          symptom.offset,
          symptom.in_parameters,
          std::move(symptom.found),
          std::move(symptom.meant)};
}

/// The mistakes that all sets have, and that one damaged byte could not give.
MistakeSet beyond_doubt(const std::vector<MeantRecord>& meant) {
  MistakeSet shared = ~MistakeSet{0};
  for (const MeantRecord& each : meant) shared &= each.explanation.beyond_doubt();
  return shared;
}

std::string one_line(const Finding& finding) {
  const std::string place = finding.place.text();
  return std::string(name_of(finding.severity)) + " " + finding.words->id + ": " + place + (place.empty() ? "" : ": ") +
         finding.words->message + (finding.words->hint.empty() ? "" : "; " + finding.words->hint);
}

/// Takes the symptoms out of `meant`.
void name_causes(std::vector<MeantRecord>& meant, Diagnosis& diagnosis) {
  const MistakeSet certain = beyond_doubt(meant);
  diagnosis.format = format_info(meant.front().explanation.format).name;
  diagnosis.causes.reserve(meant.front().explanation.symptoms.size());
  MistakeSet named = 0;
  for (MeantRecord& each : meant) {
    if (meant.size() > 1) diagnosis.alternatives.emplace_back();
    for (Symptom& symptom : std::exchange(each.explanation.symptoms, {})) {
      if (meant.size() > 1) diagnosis.alternatives.back().push_back(mistake_catalogue()[symptom.kind].id);
      if (has_mistake(named, symptom.kind)) continue;
      named |= set_of(symptom.kind);
      const bool is_certain = has_mistake(certain, symptom.kind);
      diagnosis.causes.push_back(cause_of(std::move(symptom), each.explanation.format, is_certain));
    }
  }
}

/// What no meant record has any more follows from the causes.
void mark_consequences(const std::vector<MeantRecord>& meant, RecordDetails& details) {
  const auto in_none = [&](auto has_it) {
    return std::none_of(meant.begin(), meant.end(),
                        [&](const MeantRecord& each) { return has_it(each.result.more()); });
  };
  for (Finding& finding : details.findings) {
    finding.follows = in_none([&](const RecordDetails& after) { return has_like(after.findings, finding); });
  }
  for (OmittedFindings& omitted : details.omitted) {
    omitted.follows = in_none([&](const RecordDetails& after) {
      return std::any_of(after.findings.begin(), after.findings.end(),
                         [&](const Finding& other) { return other.rule == omitted.rule; });
    });
  }
  for (Untested& untested : details.untested) {
    untested.follows = in_none([&](const RecordDetails& after) {
      return std::any_of(after.untested.begin(), after.untested.end(),
                         [&](const Untested& other) { return other.reason == untested.reason; });
    });
  }
}

void list_hidden_findings(const std::vector<MeantRecord>& meant, const RecordDetails& details, Diagnosis& diagnosis) {
  if (meant.size() != 1) return;
  for (const Finding& finding : meant.front().result.more().findings) {
    if (!has_like(details.findings, finding)) diagnosis.hidden_findings.push_back(one_line(finding));
  }
}

/// What the readings have in common. Each rule is told once, for its first finding.
Guess common_guess(const std::vector<MeantRecord>& meant) {
  Guess guess;
  const MistakeSet shared = beyond_doubt(meant);
  const Explanation& first = meant.front().explanation;
  for (const Symptom& symptom : first.symptoms) {
    if (has_mistake(shared, symptom.kind)) guess.causes.push_back(cause_of(symptom, first.format, false));
  }
  guess.format = format_info(first.format).name;
  for (const WrongField& wrong : first.wrong_fields) {
    const auto has_it = [&](const MeantRecord& each) {
      return std::count(each.explanation.wrong_fields.begin(), each.explanation.wrong_fields.end(), wrong) != 0;
    };
    if (std::all_of(meant.begin(), meant.end(), has_it)) guess.wrong_fields.push_back(wrong);
  }
  for (const MeantRecord& each : meant) {
    const std::optional<MisfitField>& misfit = each.explanation.misfit;
    const auto is_same = [&](const MisfitField& other) {
      return other.field == misfit->field && other.size == misfit->size;
    };
    if (misfit && std::none_of(guess.misfits.begin(), guess.misfits.end(), is_same)) guess.misfits.push_back(*misfit);
  }
  std::set<std::uint32_t> told;
  for (const Finding& finding : meant.front().result.more().findings) {
    const auto has_it = [&](const MeantRecord& each) { return has_like(each.result.more().findings, finding); };
    if (std::all_of(meant.begin(), meant.end(), has_it) && told.insert(finding.rule).second)
      guess.remaining.push_back(one_line(finding));
  }
  return guess;
}

}  // namespace

Diagnoser::Diagnoser(const Rulebook& book, CheckSettings settings)
    : book_(book), limits_(settings.limits), checker_(book, without_extras(std::move(settings))) {}

/// Only the record's own bytes count: not its wrapper, not evidence, and not what a laboratory asks beyond the
/// standard.
std::size_t Diagnoser::count_errors(const RecordDetails& details) const {
  return static_cast<std::size_t>(
      std::count_if(details.findings.begin(), details.findings.end(), [&](const Finding& finding) {
        const Rule& rule = book_.rules[finding.rule];
        return rule.table_severity == Severity::error && rule.evidence == 0 &&
               book_.tables[rule.table].origin != "user" && !finding.words->field.starts_with("wrapper.");
      }));
}

void Diagnoser::judge_meant(const FoundRecord& found, std::vector<Explanation> explanations) {
  meant_.clear();
  for (Explanation& explanation : explanations) {
    // Where the first bytes have mistakes, the format was only a guess. Otherwise the user has named another.
    const std::string_view identifier = format_info(explanation.format).identifier;
    const bool guessed = identifier.empty()
                             ? has_parameters(found.format)
                             : !starts_with(found.content.bytes, identifier) || !explanation.wrong_fields.empty();
    if (found.state == FoundRecord::State::record && explanation.format != found.format && !guessed) continue;
    MeantRecord& meant = meant_.emplace_back(MeantRecord{std::move(explanation)});
    meant.found = {.member = found.member,
                   .format = meant.explanation.format,
                   .content = {meant.explanation.record},
                   .wrapping = found.wrapping};
    if (!meant.explanation.parameters.empty()) meant.found.content.parameters = meant.explanation.parameters;
    meant.result = checker_.check(meant.found);
    meant.errors = count_errors(meant.result.more());
  }
}

/// Of the likeliest readings, those count that the rules like best.
void Diagnoser::guess(const FoundRecord& found, RecordDetails& details) {
  std::size_t fewest = count_errors(details);
  if (fewest == 0) return;
  // Damage hides errors, and a good reading brings them out.
  const auto is_damage = [](const Untested& untested) { return !untested.rules.empty(); };
  if (std::any_of(details.untested.begin(), details.untested.end(), is_damage)) fewest = SIZE_MAX;
  judge_meant(found, search_.guess(found.content, limits_));
  // Two missing bytes fit many fields. A known mistake that leaves them out is the likelier cause.
  const auto has_misfit = [](const MeantRecord& each) { return each.explanation.misfit.has_value(); };
  if (!std::all_of(meant_.begin(), meant_.end(), has_misfit)) std::erase_if(meant_, has_misfit);
  for (const MeantRecord& each : meant_) fewest = std::min(fewest, each.errors);
  std::erase_if(meant_, [&](const MeantRecord& each) { return each.errors > fewest; });
  if (meant_.empty()) return;
  Guess guess = common_guess(meant_);
  if (!guess.causes.empty() || !guess.misfits.empty() || !guess.wrong_fields.empty())
    details.diagnosis.guess = std::make_shared<const Guess>(std::move(guess));
}

const MeantRecord* Diagnoser::diagnose(const FoundRecord& found, const Evidence& evidence, RecordDetails& details) {
  checker_.evidence() = evidence;
  judge_meant(found, search_.explain(found.content, limits_));
  std::erase_if(meant_, [](const MeantRecord& each) { return each.errors != 0; });
  if (meant_.empty()) {
    guess(found, details);
    return nullptr;
  }
  Diagnosis diagnosis;
  name_causes(meant_, diagnosis);
  list_hidden_findings(meant_, details, diagnosis);
  // Nothing from here on can fail, so no record is left with half a diagnosis.
  details.diagnosis = std::move(diagnosis);
  mark_consequences(meant_, details);
  return details.diagnosis.is_certain() ? &meant_.front() : nullptr;
}

}  // namespace sigconform
