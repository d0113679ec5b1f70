#include "engine/probes/probe_session.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"
#include "engine/probes/probe.h"

namespace sigconform {
namespace {

// Each hang costs the whole time limit, and there are hundreds of probes.
constexpr int most_hangs = 5;
// A try costs its bytes, and a little for being made at all. A session can afford some thousand small tries or a few
// dozen of the largest, which a slow program takes a second or two to read.
constexpr std::size_t shrink_budget = 3'000'000;
constexpr std::size_t cost_of_a_try = 2'000;

/// Without the words that differ between probes which fail for one reason.
std::string gist_of(std::string_view message) {
  std::string gist;
  for (std::string_view word : split(message, ' ')) {
    word = word.substr(0, word.find_last_not_of(",;:") + 1);
    const bool varies = channel_named(word) || word.find_first_of("0123456789") != std::string_view::npos;
    if (!varies) gist.append(word).append(" ");
  }
  return gist;
}

void add_ways(const RecordResult& result, Severity fail_on, std::vector<std::string>& ways) {
  for (const Finding& finding : result.more().findings) {
    if (finding.severity >= fail_on) ways.push_back(finding.words->id + " " + gist_of(finding.words->message));
  }
}

ReadBack read_back_of(const SignatureRecord& record, const ProgramAnswer& answer) {
  if (const auto* text = std::get_if<Bytes>(&answer.samples)) return compare_read_samples(record, *text);
  if (const auto* table = std::get_if<SampleTable>(&answer.samples)) return compare_read_samples(record, *table);
  return {.problem = std::get<std::string>(answer.samples)};
}

void save_probe(const ProgramProbe& probe, const std::string& folder) {
  if (const int error = make_folders(folder)) throw RunError("cannot make " + folder + ": " + system_cause(error));
  for (const SideFile& saved : files_of(probe)) {
    OutputFile file(path_within(folder, saved.path), OutputFile::Sync::no);
    file.stream() << as_text(saved.bytes);
    file.commit();
  }
}

}  // namespace

std::string quote_of(std::string_view output) {
  constexpr std::size_t first_lines = 3;
  constexpr std::size_t longest_line = 300;
  std::vector<std::string> lines;
  for (const std::string_view line : split(output, '\n')) {
    if (!trim(line).empty()) lines.push_back(printable(trim(line).substr(0, longest_line)));
  }
  if (lines.size() > first_lines + 1) {
    lines.erase(lines.begin() + first_lines + 1, lines.end() - 1);
    lines[first_lines] = "...";
  }
  return lines.empty() ? "" : "; it said: " + join(lines, " | ");
}

ProbeSession::ProbeSession(Run& run, ProbeOptions options) : run_(run), options_(std::move(options)) {
  if (!options_.replay.empty() && !options_.save_folder.empty()) {
    throw RunError("inputs that are replayed are not saved again; ask for only one of the two");
  }
  has_edge_probes_ = !options_.replay.empty();
  for (ProgramProbe& probe : options_.replay.empty() ? first_probes() : replayed_probes())
    waiting_.push_back(std::move(probe));
}

std::vector<ProgramProbe> ProbeSession::first_probes() {
  if (options_.role == evidence::encoder) return ordinary_pen_probes(options_.scope);
  std::vector<ProgramProbe> probes;
  const auto add = [&](std::vector<ProgramProbe> more) {
    std::move(more.begin(), more.end(), std::back_inserter(probes));
  };
  for (const Format format : options_.scope.formats) add(value_probes(format, options_.scope, conformity_));
  for (const Format format : options_.scope.formats) add(unsafe_probes(format, options_.scope, conformity_));
  add(corpus_probes(options_.scope));
  return probes;
}

/// A file shows by its content what is demanded of the program, so it may be renamed or edited.
std::vector<ProgramProbe> ProbeSession::replayed_probes() {
  const bool is_encoder = options_.role == evidence::encoder;
  const Selection selection{{is_encoder ? "*.csv" : "*.bin"}, {"*" + std::string(expected_suffix)}};
  std::vector<Bytes> unsafe;
  for (const Format format : is_encoder ? std::vector<Format>() : options_.scope.formats) {
    for (ProgramProbe& probe : unsafe_probes(format, options_.scope, conformity_))
      unsafe.push_back(std::move(probe.input));
  }
  std::vector<ProgramProbe> probes;
  const InputList list = list_input_files({options_.replay}, selection);
  for (const InputFile& file : list.files) {
    if (file.inclusion == Inclusion::members_only) continue;
    ProgramProbe probe{ProgramProbe::Kind::faulty, stem_of(file.path()), "the input is the file " + file.path(),
                       read_file(file.path(), run_.options().limits.max_size)};
    if (is_encoder) {
      const PenData data = parse_pen_data(file.path(), probe.input, {});
      for (std::size_t id = 0; id < channel_count; ++id) {
        if (data.columns[id]) probe.pen[id] = data.columns[id]->values;
      }
      probe = pen_probe(probe.name, probe.subject, probe.pen);
    } else if (conformity_.conforms(probe.input)) {
      probe.kind = ProgramProbe::Kind::values;
    } else if (std::find(unsafe.begin(), unsafe.end(), probe.input) != unsafe.end()) {
      probe.kind = ProgramProbe::Kind::unsafe;
    }
    probes.push_back(std::move(probe));
  }
  if (probes.empty()) {
    throw RunError(fmt::format("{} holds no file {} to replay", options_.replay, selection.include.front()));
  }
  return probes;
}

bool ProbeSession::has_given_up() const { return hangs_ >= most_hangs; }

ProbeSession::Attempt ProbeSession::judged(ProgramProbe probe, ProgramAnswer answer) const {
  ProgramRun& ended = answer.ended;
  const bool has_answered = ended.exit_code == 0;
  ended.role = options_.role;
  ended.subject = "in this probe, " + probe.subject + (shrinker_ ? " (before it was shrunk)" : "");
  ended.input_conforms = probe.kind == ProgramProbe::Kind::values || probe.kind == ProgramProbe::Kind::conforming;
  ended.must_refuse = options_.must_reject && probe.kind == ProgramProbe::Kind::unsafe;
  ended.demands_rejection = options_.must_reject && options_.role == evidence::reader;
  ended.asked_for_samples = options_.gives_samples && probe.kind == ProgramProbe::Kind::values;
  ended.may_refuse = probe.kind == ProgramProbe::Kind::pen_data &&
                     !fits(probe.pen, habits_.value_or(EncoderHabits{options_.scope.formats.front()}));
  ended.wrote_record = answer.record.has_value();
  if (ended.asked_for_samples && has_answered) {
    const std::optional<SignatureRecord> record = model_of(probe.input);
    if (!record) throw RunError("the samples of the probe " + probe.name + " cannot be loaded");
    ended.read_back = read_back_of(*record, answer);
  }
  if (ended.may_refuse && !has_answered) answer.record.reset();  // what it began to write before it refused

  Attempt attempt{std::move(probe), std::move(ended), std::move(answer.record)};
  const RecordResult result = RecordChecker(run_.book(), {.fail_on = run_.options().fail_on}).check(attempt.ended);
  add_ways(result, run_.options().fail_on, attempt.ways);
  if (attempt.record) judge_record(attempt);
  return attempt;
}

void ProbeSession::judge_record(Attempt& attempt) const {
  // From our own copy, since the encoder could have rewritten its file to match its output.
  attempt.source = std::make_shared<const PenData>(parse_pen_data(attempt.probe.file_name(), attempt.probe.input, {}));
  const RunOptions& asked = run_.options();
  RecordChecker checker(run_.book(), {.level = asked.level,
                                      .evidence = {.source = attempt.source, .statement = asked.statement},
                                      .fail_on = asked.fail_on,
                                      .limits = asked.limits,
                                      .diagnoses = false});
  const InputOptions input{.format = options_.format, .limits = asked.limits};
  Verdict worst = Verdict::pass;
  RecordFinder(input).find_in_memory(*attempt.record, [&](const FoundRecord& found) {
    const RecordResult result = checker.check(found);
    add_ways(result, asked.fail_on, attempt.ways);
    worst = std::max(worst, result.verdict);
  });
  // To hold such pen data at all takes coarse steps. That they are too coarse to compare is not the encoder's fault.
  if (attempt.ended.may_refuse && worst == Verdict::inconclusive) attempt.record.reset();
}

void ProbeSession::take(ProgramAnswer answer) {
  if (has_given_up()) answer = {{.given_up = true}};
  hangs_ += answer.ended.timed_out ? 1 : 0;
  if (!habits_ && answer.record) {
    const std::optional<SignatureRecord> record = model_of(*answer.record);
    if (record && !record->representations.empty()) {
      const std::optional<StoredChannel>& dt = record->representations.front().channels[channel::DT];
      habits_ = {record->format, dt && dt->constant};
    }
  }
  Attempt attempt = judged(std::move(waiting_.front()), std::move(answer));
  waiting_.pop_front();

  if (!shrinker_) {
    keep(std::move(attempt));
  } else if (Attempt& failed = attempts_[shrunk_];
             std::count(attempt.ways.begin(), attempt.ways.end(), failed.ways[0]) != 0) {
    attempt.ways = std::move(failed.ways);
    attempt.alike = std::move(failed.alike);
    failed = std::move(attempt);
    shrinker_->keep_proposal();
  }

  if (waiting_.empty() && habits_ && !std::exchange(has_edge_probes_, true)) {
    for (ProgramProbe& probe : edge_pen_probes(options_.scope, *habits_)) waiting_.push_back(std::move(probe));
  }
  if (waiting_.empty() && options_.shrinks && options_.replay.empty()) propose_smaller();
}

void ProbeSession::keep(Attempt attempt) {
  ++given_;
  if (attempt.ways.empty()) {
    attempt.probe = {attempt.probe.kind, attempt.probe.name};
    return attempts_.push_back(std::move(attempt));
  }
  const std::string first_way = attempt.ways.front();
  std::erase_if(attempt.ways,
                [&](const std::string& way) { return !first_by_way_.emplace(way, attempts_.size()).second; });
  if (attempt.ways.empty()) return attempts_[first_by_way_[first_way]].alike.push_back(attempt.probe.name);
  attempts_.push_back(std::move(attempt));
}

/// A smaller input must demand no more of the program than the probe did.
bool ProbeSession::may_stand_for(const ProgramProbe& smaller, const Attempt& failed) {
  if (smaller.input.size() >= failed.probe.input.size()) return false;
  if (smaller.kind != ProgramProbe::Kind::pen_data) return conformity_.conforms(smaller.input);
  // Until a record shows otherwise, the encoder may be one that counts on a constant rate.
  const EncoderHabits habits = habits_.value_or(EncoderHabits{options_.scope.formats.front(), true});
  return is_possible(smaller.pen, options_.scope, habits) && (failed.ended.may_refuse || fits(smaller.pen, habits));
}

void ProbeSession::propose_smaller() {
  for (; shrunk_ < attempts_.size(); ++shrunk_, shrinker_.reset()) {
    const Attempt& failed = attempts_[shrunk_];
    if (failed.ways.empty() || failed.ended.timed_out || has_given_up()) continue;
    if (!shrinker_) shrinker_.emplace(failed.probe);
    // Once the budget is spent, small inputs still get a share, since they cost little and gain the most.
    const std::size_t budget = shrink_budget * (failed.probe.input.size() < 10 * cost_of_a_try ? 2 : 1);
    for (std::optional<ProgramProbe> smaller; shrink_cost_ < budget && (smaller = shrinker_->propose());) {
      const bool is_tried = may_stand_for(*smaller, failed);
      shrink_cost_ += is_tried ? smaller->input.size() + cost_of_a_try : smaller->input.size() / 8;
      if (is_tried) return waiting_.push_back(std::move(*smaller));
    }
  }
}

std::vector<NamedText> ProbeSession::notes() const {
  std::vector<NamedText> notes;
  if (!options_.replay.empty()) {
    notes.push_back({"probes", fmt::format("only {} from {}", count_of(given_, "file"), options_.replay)});
  } else if (options_.role == evidence::encoder && !habits_) {
    notes.push_back({"probes", "only the ordinary ones, since the encoder wrote no record that can be read"});
  } else {
    notes.push_back({"probes", fmt::format("{} in all", count_of(given_, "input"))});
  }
  if (options_.role == evidence::reader && !options_.scope.algorithms.empty()) {
    std::vector<std::string> names;
    for (const Algorithm algorithm : options_.scope.algorithms) {
      names.emplace_back(algorithm_name(static_cast<std::uint64_t>(algorithm)));
    }
    notes.push_back({"algorithms", "only these were tested, each in its usual container: " + join(names, ", ")});
  }
  if (options_.role == evidence::reader && !options_.must_reject) {
    notes.push_back({"rejection", "it was not tested whether the reader refuses records that it cannot read safely"});
  }
  if (options_.role == evidence::encoder && options_.replay.empty() && !first_by_way_.empty()) {
    notes.push_back(
        {"pen data",
         "it is in mm, s and N, and its Y grows upward; so where a hint doubts the source, change the encoder"});
  }
  constexpr std::size_t most_names = 3;
  for (const Attempt& attempt : attempts_) {
    if (attempt.ended.may_refuse && !attempt.ways.empty() && attempt.record) {
      notes.push_back({attempt.probe.name, "an encoder may refuse such pen data, but must not write a wrong record"});
    }
    if (attempt.alike.empty()) continue;
    std::vector<std::string> names = attempt.alike;
    if (names.size() > most_names) {
      names.resize(most_names);
      names.emplace_back("...");
    }
    notes.push_back(
        {"like " + attempt.probe.name, fmt::format("{} failed in the same way: {}",
                                                   count_of(attempt.alike.size(), "more probe"), join(names, ", "))});
  }
  return notes;
}

std::vector<ProgramProbe> ProbeSession::report(const std::string& name, std::vector<NamedText> evidence) {
  for (NamedText& note : notes()) evidence.push_back(std::move(note));
  run_.begin_set({.name = name, .format = options_.role == evidence::encoder ? options_.format : std::nullopt},
                 std::move(evidence));
  std::vector<ProgramProbe> failing;
  for (Attempt& attempt : attempts_) {
    const ProgramProbe& probe = attempt.probe;
    const bool is_pen_data = probe.kind == ProgramProbe::Kind::pen_data;
    run_.check_program(fmt::format("{}: {}", name, is_pen_data ? probe.file_name() : probe.name), attempt.ended);
    if (attempt.record) run_.check_bytes(fmt::format("{}: {}.bin", name, probe.name), *attempt.record, attempt.source);
    if (attempt.ways.empty()) continue;
    if (!options_.save_folder.empty()) save_probe(probe, options_.save_folder);
    failing.push_back(std::move(attempt.probe));
  }
  return failing;
}

}  // namespace sigconform
