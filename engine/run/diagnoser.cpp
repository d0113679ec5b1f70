#include "engine/run/diagnoser.h"

#include <algorithm>
#include <set>

namespace sigconform {
namespace {

constexpr std::size_t most_judged = 8;
constexpr std::size_t most_alternatives = 3;
constexpr std::size_t most_errors_left = 4;
constexpr std::size_t most_twins_named = 3;
constexpr std::size_t largest_waiting = std::size_t{64} << 10U;

using MeantRecords = std::vector<std::unique_ptr<MeantRecord>>;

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

std::string one_line(const Finding& finding) {
  const std::string place = finding.place.text();
  return std::string(name_of(finding.severity)) + " " + finding.words->id + ": " + place + (place.empty() ? "" : ": ") +
         finding.words->message + (finding.words->hint.empty() ? "" : "; " + finding.words->hint);
}

/// What no meant record has any more follows from the causes.
void mark_consequences(const MeantRecords& meant, RecordDetails& details) {
  const auto in_none = [&](auto has_it) {
    return std::none_of(meant.begin(), meant.end(), [&](const auto& each) { return has_it(each->result.more()); });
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

bool starts_like_a_record(const FoundRecord& found) {
  constexpr std::size_t start = 12;
  return found.state == FoundRecord::State::record ||
         std::ranges::count(found.content.bytes.first(std::min(start, found.content.bytes.size())), 0) != 0;
}

/// Only plausible values can bear out a new scale, so any doubt that remains speaks against the reading.
bool has_doubtful_new_scale(const Rulebook& book, const MeantRecord& meant) {
  const auto is_of_scales = [](const Edit* edit) { return edit->fields == fields_of(field::scale); };
  const auto raises_doubt = [&](const Finding& finding) { return book.rules[finding.rule].doubt; };
  return std::ranges::any_of(meant.explanation.layout.edits, is_of_scales) &&
         std::ranges::any_of(meant.result.more().findings, raises_doubt);
}

/// Empty if the likeliest reading is certain.
std::string_view doubt_of(const MeantRecords& meant, const Explanations& rivals, bool conforms, bool is_confirmed) {
  const MeantRecord& best = *meant.front();
  if (rivals.may_be_damaged) return "a record that was cut off, or that lost or gained a byte, would look the same";
  if (meant.size() > 1) return "more than one reading fits the record";
  if (rivals.may_be_as_it_is)
    return conforms ? "the record may also be just as it was meant"
                    : "one wrong value or damaged byte could give the same";
  if (best.errors != 0 || best.explanation.is_odd) return "the record is still not sound when it is read in this way";
  if (best.refutations != 0) return "the evidence does not agree with the record that this gives";
  if (!rivals.is_complete) return "the search ended before it had tried all readings";
  // Of so many edits one can fit by chance, and an encoder with one such slip may have another that leaves no trace.
  if (!best.explanation.is_well_known && (conforms || !is_confirmed))
    return conforms ? "the record breaks no rule, and this is no well-known mistake"
                    : "this is no well-known mistake, and only three or more records of one encoder can confirm it";
  return {};
}

/// One of the `recent` lists if it has these items; else a new one, which takes the place of the oldest.
template <typename T>
SharedList<T> shared_list(std::vector<T> items, std::vector<SharedList<T>>& recent) {
  constexpr std::size_t most_recent = 32;
  auto found = std::find_if(recent.begin(), recent.end(), [&](const auto& each) { return each.items() == items; });
  if (found == recent.end()) {
    if (recent.size() == most_recent) recent.pop_back();
    found = recent.emplace(recent.end(), std::move(items));
  }
  std::rotate(recent.begin(), found, found + 1);
  return recent.front();
}

std::vector<Cause> uncertain(std::vector<Cause> causes) {
  for (Cause& cause : causes) cause.certain = false;
  return causes;
}

std::vector<Alternative> alternatives_of(std::span<const std::unique_ptr<MeantRecord>> meant,
                                         std::vector<SharedList<Cause>>& recent_causes) {
  std::vector<const Explanation*> explanations;
  for (const auto& each : meant) explanations.push_back(&each->explanation);
  std::vector<Alternative> alternatives;
  alternatives.reserve(meant.size());
  for (std::vector<FieldValue>& values : telling_values(explanations)) {
    const MeantRecord& each = *meant[alternatives.size()];
    Alternative& alternative =
        alternatives.emplace_back(Alternative{format_info(each.found.format).name,
                                              shared_list(uncertain(each.explanation.causes), recent_causes),
                                              std::move(values),
                                              {},
                                              each.errors == 0});
    std::set<std::uint32_t> told;
    for (const Finding& finding : each.result.more().findings) {
      if (told.insert(finding.rule).second) alternative.remaining.push_back(one_line(finding));
    }
  }
  return alternatives;
}

/// The mistakes that could stand in the place of one of the causes.
std::vector<const MistakeWords*> same_bytes_of(const MeantRecord& meant) {
  const Edits& own = meant.explanation.layout.edits;
  std::vector<const MistakeWords*> others;
  for (const Explanation& twin : meant.twins) {
    Edits more;
    std::ranges::set_difference(twin.layout.edits, own, std::back_inserter(more));
    // The same change to a part of the same fields is no other cause.
    const auto covers = [&](const Edit* edit) {
      return edit->change == more.front()->change && edit->amount == more.front()->amount &&
             (more.front()->fields & ~edit->fields) == 0;
    };
    if (more.size() == 1 && std::ranges::none_of(own, covers) && twin.layout.edits.size() == own.size() &&
        others.size() < most_twins_named && std::ranges::count(others, more.front()->words) == 0)
      others.push_back(more.front()->words);
  }
  return others;
}

}  // namespace

Diagnoser::Diagnoser(const Rulebook& book, CheckSettings settings)
    : book_(book), limits_(settings.limits), checker_(book, without_extras(std::move(settings))) {}

/// A record's own errors are not those of its wrapper, nor what a laboratory asks beyond the standard.
Diagnoser::Errors Diagnoser::count_errors(const RecordDetails& details) const {
  Errors errors;
  for (const Finding& finding : details.findings) {
    const Rule& rule = book_.rules[finding.rule];
    if (rule.table_severity != Severity::error || book_.tables[rule.table].origin == "user") continue;
    if (!finding.words->field.starts_with("wrapper.")) ++(rule.evidence == 0 ? errors.own : errors.against_evidence);
  }
  return errors;
}

void Diagnoser::judge_meant(const FoundRecord& found, std::vector<Explanation> explanations) {
  for (Explanation& explanation : explanations) {
    const auto twin = std::ranges::find_if(meant_, [&](const auto& other) {
      return other->explanation.record == explanation.record && other->explanation.parameters == explanation.parameters;
    });
    if (twin != meant_.end()) {
      (*twin)->twins.push_back(std::move(explanation));
    } else if (meant_.size() < most_judged) {
      MeantRecord& meant = *meant_.emplace_back(std::make_unique<MeantRecord>(MeantRecord{std::move(explanation)}));
      meant.found = {.member = found.member,
                     .format = meant.explanation.layout.format,
                     .content = {meant.explanation.record},
                     .wrapping = found.wrapping};
      if (!meant.explanation.parameters.empty()) meant.found.content.parameters = meant.explanation.parameters;
      meant.result = checker_.check(meant.found);
      const Errors errors = count_errors(meant.result.more());
      meant.explanation.is_odd = meant.explanation.is_odd || has_doubtful_new_scale(book_, meant);
      meant.errors = errors.own;
      meant.refutations = errors.against_evidence;
    }
  }
}

/// Drops the readings that the rules or the evidence speak against.
void Diagnoser::keep_the_best(const RecordDetails& details, Explanations& rivals) {
  const Errors before = count_errors(details);
  const bool was_readable =
      std::ranges::all_of(details.untested, [](const Untested& each) { return each.rules.empty(); });
  std::erase_if(meant_, [&](const auto& each) {
    const std::vector<Finding>& after = each->result.more().findings;
    const bool explains =
        std::ranges::any_of(details.findings, [&](const Finding& one) { return !has_like(after, one); });
    // Where faults remain, only a well-known mistake or fields that fall into place are evidence enough.
    const bool is_borne_out =
        each->errors == 0 || ((each->errors < before.own || !was_readable) && each->errors <= most_errors_left &&
                              (each->explanation.is_well_known || each->explanation.moves_fields));
    const bool is_refuted = before.own == 0 && was_readable && each->refutations > before.against_evidence;
    return !explains || !is_borne_out || is_refuted;
  });
  for (const auto figure : {&MeantRecord::errors, &MeantRecord::refutations}) {
    std::size_t fewest = SIZE_MAX;
    for (const auto& each : meant_) fewest = std::min(fewest, (*each).*figure);
    std::erase_if(meant_, [&](const auto& each) { return (*each).*figure > fewest; });
  }
  if (!meant_.empty() && meant_.front()->refutations == 0 && before.against_evidence != 0 && before.own == 0)
    rivals.may_be_as_it_is = false;
}

std::vector<EditedLayout> Diagnoser::conclude(const FoundRecord& found, const Evidence& evidence,
                                              Explanations explanations, bool is_confirmed, RecordDetails& details) {
  meant_.clear();
  checker_.evidence() = evidence;
  judge_meant(found, std::move(explanations.found));
  keep_the_best(details, explanations);
  if (meant_.empty()) return {};
  std::vector<EditedLayout> layouts;
  for (const auto& each : meant_) {
    layouts.push_back(each->explanation.layout);
    for (const Explanation& twin : each->twins) layouts.push_back(twin.layout);
  }
  const MeantRecord& best = *meant_.front();
  const bool conforms = count_errors(details).own == 0;
  Diagnosis diagnosis{{}, format_info(best.found.format).name, doubt_of(meant_, explanations, conforms, is_confirmed)};
  diagnosis.same_bytes = same_bytes_of(best);
  meant_.resize(std::min(meant_.size(), most_alternatives));
  if (diagnosis.doubt.empty()) {
    diagnosis.causes = shared_list(best.explanation.causes, recent_causes_);
  } else {
    diagnosis.alternatives = shared_list(alternatives_of(meant_, recent_causes_), recent_alternatives_);
    diagnosis.causes = diagnosis.alternatives.front().causes;
  }
  for (const Finding& finding : best.result.more().findings) {
    if (meant_.size() == 1 && !has_like(details.findings, finding))
      diagnosis.hidden_findings.push_back(one_line(finding));
  }
  has_default_ = !explanations.is_more_likely_damaged && !(conforms && explanations.may_be_as_it_is);
  // Nothing from here on can fail, so no record is left with half a diagnosis.
  details.diagnosis = std::move(diagnosis);
  // A finding that is about the very field that is wrong says as much as its cause, and must not be hidden.
  constexpr std::size_t few_findings = 2;
  const bool is_telling = best.explanation.is_well_known || details.findings.size() > few_findings;
  if (is_telling && best.errors == 0 && !explanations.may_be_as_it_is && !explanations.may_be_damaged)
    mark_consequences(meant_, details);
  return layouts;
}

void Diagnoser::diagnose(const FoundRecord& found, const Evidence& evidence, RecordDetails& details, bool in_batch) {
  meant_.clear();
  const RecordBytes& content = found.content;
  const bool conforms = found.state == FoundRecord::State::record && count_errors(details).own == 0;
  if (content.bytes.empty() || (conforms && !is_odd_record(content, found.format, limits_))) return;
  // Other files are seldom records, and their search ends at their first bytes.
  if (!in_batch || content.bytes.size() > largest_waiting || !starts_like_a_record(found)) {
    conclude(found, evidence, search_edits(content, limits_), false, details);
    return;
  }
  const auto waiting = std::make_shared<WaitingRecord>(WaitingRecord{found, {}, {}, evidence});
  append(waiting->bytes, content.bytes);
  append(waiting->parameters, content.parameters.value_or(ByteView()));
  waiting->found.content.bytes = waiting->bytes;
  if (content.parameters) waiting->found.content.parameters = waiting->parameters;
  details.diagnosis.waiting = waiting;
}

const MeantRecord* Diagnoser::meant(std::size_t alternative) const {
  if (meant_.empty() || alternative > meant_.size() || (alternative == 0 && !has_default_)) return nullptr;
  return meant_[std::max<std::size_t>(alternative, 1) - 1].get();
}

}  // namespace sigconform
