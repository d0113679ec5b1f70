#include "engine/run/diagnoser.h"

#include <algorithm>

#include "engine/diagnosis/mistake_catalogue.h"

namespace sigconform {
namespace {

CheckSettings without_extras(CheckSettings settings) {
  settings.extras = {};
  settings.diagnoses = false;
  return settings;
}

bool is_like(const Finding& a, const Finding& b) {
  return a.rule == b.rule && a.place.representation == b.place.representation && a.place.channel == b.place.channel;
}

bool has_like(const std::vector<Finding>& findings, const Finding& finding) {
  return std::any_of(findings.begin(), findings.end(), [&](const Finding& other) { return is_like(other, finding); });
}

void name_causes(const std::vector<MeantRecord>& meant, Diagnosis& diagnosis) {
  MistakeSet certain = ~MistakeSet{0};
  for (const MeantRecord& each : meant) certain &= each.explanation.mistakes & ~each.explanation.doubtful;
  diagnosis.format = format_info(meant.front().explanation.format).name;
  diagnosis.causes.reserve(meant.front().explanation.symptoms.size());
  MistakeSet named = 0;
  for (const MeantRecord& each : meant) {
    if (meant.size() > 1) diagnosis.alternatives.emplace_back();
    for (const Symptom& symptom : each.explanation.symptoms) {
      const MistakeWords& words = mistake_catalogue()[symptom.kind];
      if (meant.size() > 1) diagnosis.alternatives.back().push_back(words.id);
      if (has_mistake(named, symptom.kind)) continue;
      named |= set_of(symptom.kind);
      diagnosis.causes.push_back({&words, words.clause_in(format_info(each.explanation.format).name),
                                  has_mistake(certain, symptom.kind), symptom.field, symptom.offset,
                                  symptom.in_parameters, symptom.found, symptom.meant});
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
  if (meant.size() != 1) return;
  for (const Finding& finding : meant.front().result.more().findings) {
    if (has_like(details.findings, finding)) continue;
    const std::string place = finding.place.text();
    details.diagnosis.hidden_findings.push_back(std::string(name_of(finding.severity)) + " " + finding.words->id +
                                                ": " + place + (place.empty() ? "" : ": ") + finding.words->message +
                                                (finding.words->hint.empty() ? "" : "; " + finding.words->hint));
  }
}

}  // namespace

Diagnoser::Diagnoser(const Rulebook& book, CheckSettings settings)
    : book_(book), limits_(settings.limits), checker_(book, without_extras(std::move(settings))) {}

/// Only the record's own bytes count: not its wrapper, not evidence, and not what a laboratory asks beyond the
/// standard.
bool Diagnoser::conforms(const RecordResult& result) const {
  return std::none_of(result.more().findings.begin(), result.more().findings.end(), [&](const Finding& finding) {
    const Rule& rule = book_.rules[finding.rule];
    return rule.table_severity == Severity::error && rule.evidence == 0 && book_.tables[rule.table].origin != "user" &&
           !finding.words->field.starts_with("wrapper.");
  });
}

const MeantRecord* Diagnoser::diagnose(const FoundRecord& found, const Evidence& evidence, RecordDetails& details) {
  checker_.evidence() = evidence;
  meant_.clear();
  for (Explanation& explanation : search_.explain(found.content, limits_)) {
    // Where the first bytes have mistakes, the format was only a guess. Otherwise the user has named another.
    const std::string_view identifier = format_info(explanation.format).identifier;
    const bool guessed =
        identifier.empty() ? has_parameters(found.format) : !starts_with(found.content.bytes, identifier);
    if (found.state == FoundRecord::State::record && explanation.format != found.format && !guessed) continue;
    MeantRecord& meant = meant_.emplace_back(MeantRecord{std::move(explanation)});
    meant.found = {.member = found.member,
                   .format = meant.explanation.format,
                   .content = {meant.explanation.record},
                   .wrapping = found.wrapping};
    if (!meant.explanation.parameters.empty()) meant.found.content.parameters = meant.explanation.parameters;
    meant.result = checker_.check(meant.found);
    if (!conforms(meant.result)) meant_.pop_back();
  }
  if (meant_.empty()) return nullptr;
  name_causes(meant_, details.diagnosis);
  mark_consequences(meant_, details);
  return details.diagnosis.is_certain() ? &meant_.front() : nullptr;
}

}  // namespace sigconform
