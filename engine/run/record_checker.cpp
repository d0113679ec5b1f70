#include "engine/run/record_checker.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/judge/departures.h"
#include "engine/run/diagnoser.h"
#include "engine/run/exhibits.h"
#include "engine/run/findings.h"

namespace sigconform {
namespace {

void worsen(Verdict& verdict, Verdict other) { verdict = std::max(verdict, other); }

// The lower bits of a bearing stand for the levels.
constexpr unsigned on_annex = 1U << 3U;

void worsen(RecordResult& result, unsigned bearing, Verdict verdict) {
  if ((bearing & on_annex) != 0) worsen(result.annex_a, verdict);
  if ((bearing & ~on_annex) != 0) worsen(result.verdict, verdict);
  for (std::size_t level = 0; level < result.levels.size(); ++level) {
    if (contains(bearing, level)) worsen(result.levels[level], verdict);
  }
}

/// What is no record cannot pass the printed tables either.
bool bears_on_annex(const Rule& rule) {
  return rule.is_printed || (rule.required && !rule.is_added && rule.table_severity == Severity::error);
}

/// For a record from an unknown wrapper, in a campaign (D17).
void withhold_certificate(RecordResult& result) {
  if (!result.details) result.details = std::make_unique<RecordDetails>();
  result.details->untested.push_back(
      {"the record lies in an unknown wrapper, so it is not certified; deliver it without the wrapper, or give a "
       "reason under accept_unknown_wrappers in the plan"});
  for (Verdict* verdict : {&result.verdict, &result.levels.front()}) worsen(*verdict, Verdict::inconclusive);
}

std::vector<std::string> find_gaps(const Plan& plan) {
  const Rulebook& book = *plan.book;
  const std::string_view name = book.vocabulary->formats[plan.format].name;
  EvidenceSet used = 0;
  bool any_rule = false;
  bool any_level_3 = false;
  for (const std::uint32_t index : plan.rules) {
    used |= book.rules[index].evidence;
    any_rule = any_rule || !book.rules[index].required;
    any_level_3 = any_level_3 || book.rules[index].level >= Level::three_a;
  }
  if (!any_rule) return {fmt::format("the suite {} has no rule to run on the format {}", book.name, name)};
  if (plan.request.insists && !any_level_3) {
    return {fmt::format("the suite {} has no level 3 rule for the format {}", book.name, name)};
  }
  std::vector<std::string> gaps;
  for (const evidence::Kind kind :
       {evidence::lines, evidence::circle, evidence::still, evidence::source, evidence::statement, evidence::samples}) {
    if (plan.request.level < (kind == evidence::statement ? 2 : 3) || !contains(plan.request.evidence & ~used, kind))
      continue;
    gaps.push_back(fmt::format("the suite {} has no rule for the format {} that uses {}", book.name, name,
                               book.vocabulary->evidence[kind].how_to_give));
  }
  return gaps;
}

}  // namespace

Request request_for(const Rulebook& book, const CheckSettings& settings) {
  const Evidence& given = settings.evidence;
  Request request;
  if (given.stimulus) request.evidence |= 1U << *given.stimulus;
  if (given.source || settings.sources) request.evidence |= 1U << evidence::source;
  if (given.statement) request.evidence |= 1U << evidence::statement;
  request.level = settings.level.value_or(request.evidence != 0 ? 3 : book.level.value_or(2));
  request.insists = request.level == 3 && request.evidence == 0 && !settings.certifies;
  return request;
}

Request request_for(const ProgramRun& run) {
  const EvidenceSet given = 1U << run.role | (run.demands_rejection ? 1U << evidence::rejection : 0);
  return run.asked_for_samples ? Request{3, given | 1U << evidence::samples} : Request{2, given};
}

RecordChecker::Preparation::Preparation(const Rulebook& book, std::size_t format, const Request& request)
    : judge(Plan(book, format, request)), counts(judge.plan().rules.size()) {
  const Plan& plan = judge.plan();
  clean.levels.fill(Verdict::not_tested);
  for (const std::uint32_t index : plan.rules) {
    const Rule& rule = book.rules[index];
    clean.levels[level_index(rule.level)] = rule.level >= Level::three_a ? Verdict::partial : Verdict::pass;
    if (rule.is_printed) clean.annex_a = Verdict::pass;
  }
  if (voids_annex_a(book, 1U << format, request)) clean.annex_a = Verdict::inconclusive;
  bearings.reserve(book.rules.size());
  for (const Rule& rule : book.rules) {
    const bool counts_for_annex = bears_on_annex(rule) && clean.annex_a != Verdict::inconclusive;
    bearings.push_back(static_cast<std::uint8_t>(1U << level_index(rule.level) | (counts_for_annex ? on_annex : 0)));
  }
  if (format != unknown_format) gaps = find_gaps(plan);
  if (!gaps.empty()) clean.verdict = Verdict::inconclusive;
  const bool nothing_to_run = std::all_of(plan.rules.begin(), plan.rules.end(),
                                          [&](std::uint32_t index) { return book.rules[index].required; });
  for (std::size_t level = 0; level < static_cast<std::size_t>(request.level); ++level) {
    const bool last = level + 1 == static_cast<std::size_t>(request.level);
    if (nothing_to_run || (last && !gaps.empty())) clean.levels[level] = Verdict::inconclusive;
  }
}

void RecordChecker::Preparation::count(const std::vector<Result>& results) {
  static_assert(sizeof(Result) == 1);
  const auto bytes = [](const std::vector<Result>& list) {
    return std::string_view(reinterpret_cast<const char*>(list.data()), list.size());
  };
  if (bytes(results) != bytes(last_results)) {
    add_uncounted(counts);
    last_results = results;
    uncounted = 0;
  }
  ++records;
  ++uncounted;
}

void RecordChecker::Preparation::add_uncounted(std::vector<ResultCounts>& to) const {
  for (std::size_t i = 0; i < last_results.size(); ++i)
    to[i].by_result[static_cast<std::size_t>(last_results[i])] += uncounted;
}

RecordChecker::RecordChecker(const Rulebook& book, CheckSettings settings)
    : book_(book), settings_(std::move(settings)), request_(request_for(book, settings_)) {}

RecordChecker::RecordChecker(RecordChecker&& other) noexcept = default;
RecordChecker::~RecordChecker() = default;

RecordResult RecordChecker::check(const FoundRecord& found, bool in_batch) {
  RecordResult result = judge(found);
  if (result.details) diagnose(found, *result.details, in_batch);
  return result;
}

/// A diagnosis never bears on a verdict, so one that runs out of memory is left out.
void RecordChecker::diagnose(const FoundRecord& found, RecordDetails& details, bool in_batch) {
  if (!settings_.diagnoses || details.findings.empty()) return;
  try {
    if (!diagnoser_) diagnoser_ = std::make_unique<Diagnoser>(book_, settings_);
    diagnoser_->diagnose(found, settings_.evidence, details, in_batch);
    has_diagnosis_ = !details.diagnosis.causes.empty();
  } catch (const std::bad_alloc&) {
    diagnoser_.reset();
  }
}

const MeantRecord* RecordChecker::meant(std::size_t alternative) const {
  return has_diagnosis_ ? diagnoser_->meant(alternative) : nullptr;
}

RecordResult RecordChecker::judge(const FoundRecord& found) {
  has_diagnosis_ = false;
  facts_.program = nullptr;
  facts_.open(found, settings_.evidence, settings_.limits);
  const std::size_t format = facts_.is_record() ? static_cast<std::size_t>(found.format) : unknown_format;
  std::optional<Preparation>& preparation = preparations_[format];
  if (!preparation) preparation.emplace(book_, format, request_);
  RecordResult result = apply_rules(*preparation);
  if (facts_.is_record()) gather_extras(result);
  if (settings_.refuses_unknown_wrappers && found.wrapping.unknown_header_size) withhold_certificate(result);
  result.is_other_file = found.is_other_file;
  if (result.is_other_file) result.annex_a = Verdict::not_applicable;
  const Extras& extras = settings_.extras;
  result.hashed =
      (extras.hashes || settings_.certifies || (extras.hashes_with_findings && !result.more().findings.empty())) &&
      found.state != FoundRecord::State::untestable && (found.content.bytes.data() != nullptr || facts_.is_record());
  if (result.hashed) result.sha256 = sha256(found.content.bytes);
  if (settings_.certifies && facts_.is_record())
    add_to_exhibits({settings_.set, facts_, preparation->judge, preparation->last_results, result}, exhibits_);
  return result;
}

RecordResult RecordChecker::check(const ProgramRun& run) {
  std::optional<Preparation>& preparation = preparations_[program_format];
  if (!preparation) preparation.emplace(book_, program_format, request_for(run));
  const FoundRecord nothing;
  facts_.program = &run;
  facts_.open(nothing, settings_.evidence, settings_.limits);
  return apply_rules(*preparation);
}

RecordResult RecordChecker::apply_rules(Preparation& preparation) {
  Judgement& judgement = preparation.judge.judge(facts_);
  const RecordResult& clean = preparation.clean;
  RecordResult result{.format = static_cast<std::uint8_t>(preparation.judge.plan().format),
                      .verdict = clean.verdict,
                      .annex_a = clean.annex_a,
                      .levels = clean.levels};
  if (!judgement.faults.empty() || !judgement.obstacles.empty() || !judgement.figures.empty() ||
      !preparation.gaps.empty()) {
    add_details(preparation, judgement, result);
  }
  preparation.count(judgement.results);
  return result;
}

void RecordChecker::add_details(const Preparation& preparation, Judgement& judgement, RecordResult& result) {
  const Plan& plan = preparation.judge.plan();
  result.details =
      std::make_unique<RecordDetails>(describe_judgement(plan, facts_.record, settings_.extras.excerpts, judgement));
  for (const std::string& gap : preparation.gaps) result.details->untested.push_back({gap});
  unsigned failed = 0;
  for (const Finding& finding : result.details->findings) {
    failed |= preparation.bearings[finding.rule] & (finding.severity >= settings_.fail_on ? ~0U : on_annex);
    findings_.add(finding.severity, 1);
  }
  unsigned hindered = 0;
  for (const Obstacle& obstacle : judgement.obstacles) hindered |= preparation.bearings[plan.rules[obstacle.position]];
  worsen(result, failed, Verdict::fail);
  worsen(result, hindered, Verdict::inconclusive);
  for (const OmittedFindings& omitted : result.details->omitted)
    findings_.add(book_.rules[omitted.rule].severity, omitted.count);
}

void RecordChecker::gather_extras(RecordResult& result) {
  result.containers = facts_.containers_met();
  const Extras& extras = settings_.extras;
  const bool stimulus = settings_.evidence.stimulus && *settings_.evidence.stimulus != evidence::still;
  if (result.details && ((extras.excerpts && stimulus) || (extras.signatures && !result.details->findings.empty()))) {
    result.details->drawings = draw_record(facts_, book_.tolerances);
  }
  if (!settings_.evidence.statement) return;
  for (std::size_t index = 0; index < facts_.count(scope::representation); ++index) {
    facts_.enter(scope::representation, index);
    seen_.note(facts_.record.format, facts_.representation());
  }
}

void RecordChecker::add_to(Tally& tally) const {
  tally.seen.merge(seen_);
  for (const auto& [key, exhibit] : exhibits_) tally.exhibits[key].merge(exhibit);
  tally.findings.errors += findings_.errors;
  tally.findings.warnings += findings_.warnings;
  for (std::size_t format = 0; format < preparations_.size(); ++format) {
    if (!preparations_[format]) continue;
    const Preparation& preparation = *preparations_[format];
    FormatTally& total = tally.formats[format];
    total.records += preparation.records;
    total.rules.resize(book_.rules.size());
    merge_sightings(total.sightings, preparation.judge.sightings());
    total.broken.merge(preparation.judge.broken());
    std::vector<ResultCounts> counts = preparation.counts;
    preparation.add_uncounted(counts);
    for (std::size_t i = 0; i < counts.size(); ++i) total.rules[preparation.judge.plan().rules[i]].add(counts[i]);
  }
}

}  // namespace sigconform
