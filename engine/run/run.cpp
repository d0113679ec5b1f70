#include "engine/run/run.h"

#include <fmt/format.h>

#include <chrono>
#include <cstdlib>
#include <ctime>

#include "engine/base/debug_log.h"
#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/os/file.h"
#include "engine/os/machine.h"
#include "engine/run/exhibits.h"
#include "engine/run/summary.h"

namespace sigconform {
namespace {

constexpr std::size_t max_sets = 256;
constexpr double last_second_of_9999 = 253402300799;

std::optional<std::time_t> fixed_time() {
  const char* const setting = std::getenv("SOURCE_DATE_EPOCH");
  if (setting == nullptr || *setting == '\0') return std::nullopt;
  const std::optional<double> seconds = parse_number(setting);
  if (!seconds || *seconds < 0 || *seconds > last_second_of_9999) {
    throw RunError(fmt::format("SOURCE_DATE_EPOCH is '{}', which is not a number of seconds since 1970", setting));
  }
  return static_cast<std::time_t>(*seconds);
}

std::string utc_text(std::time_t time) {
  const std::chrono::sys_seconds moment{std::chrono::seconds(time)};
  const auto midnight = std::chrono::floor<std::chrono::days>(moment);
  const std::chrono::year_month_day date(midnight);
  const std::chrono::hh_mm_ss clock(moment - midnight);
  return fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}Z", int{date.year()}, unsigned{date.month()},
                     unsigned{date.day()}, clock.hours().count(), clock.minutes().count(), clock.seconds().count());
}

std::string with_digest(std::string_view name, std::string_view digest) {
  return fmt::format("{} (SHA-256 {})", name, digest);
}

/// "on 3 records in the format full, these tables ran: clauses (14 rules), ..."
std::string tables_run_text(const Rulebook& book, std::size_t format, const FormatTally& tally) {
  std::vector<std::uint64_t> rules_run(book.tables.size());
  for (std::size_t i = 0; i < book.rules.size(); ++i)
    rules_run[book.rules[i].table] += tally.rules[i].asked() != 0 ? 1 : 0;
  std::vector<std::string> tables;
  for (std::size_t i = 0; i < book.tables.size(); ++i) {
    if (rules_run[i] != 0)
      tables.push_back(fmt::format("{} ({})", book.tables[i].path, count_of(rules_run[i], "rule")));
  }
  return fmt::format("on {} in the format {}, these tables ran: {}", count_of(tally.records, "record"),
                     book.vocabulary->formats[format].name, join(tables, ", "));
}

}  // namespace

std::vector<std::string> RecordSet::read_source(const std::string& path, const PenDataOptions& options,
                                                const Limits& limits) {
  if (file_status(path).is(FileKind::folder)) {
    sources = std::make_shared<const SourceFolder>(path, options, limits);
    return sources->paths();
  }
  source = std::make_shared<const PenData>(read_pen_data(path, options, limits));
  return {path};
}

Run::Run(RunOptions options) : options_(std::move(options)), book_(load_rulebook(options_.suite, record_vocabulary())) {
  if (options_.statement) check_answers(book_, *options_.statement);
  if (options_.certifies && !options_.level) options_.level = book_.level.value_or(3);
  result_.started = utc_text(fixed_time().value_or(std::time(nullptr)));
  result_.fail_on = options_.fail_on;
}

void Run::begin_set(const RecordSet& set, std::vector<NamedText> other_evidence) {
  if (result_.sets.size() == max_sets) throw RunError(fmt::format("a run is limited to {} sets of records", max_sets));
  settings_ = {options_.level,   {set.stimulus, set.source, options_.statement},
               options_.fail_on, options_.limits,
               options_.extras,  options_.certifies};
  settings_.refuses_unknown_wrappers = options_.certifies && options_.unknown_wrappers_reason.empty();
  settings_.sources = set.sources;
  settings_.set = result_.sets.size();
  input_ = {
      .format = set.format, .selection = set.selection, .limits = options_.limits, .is_as_hashed = set.is_as_hashed};
  SetInfo& info = result_.sets.emplace_back(SetInfo{set.name, set.paths, std::move(other_evidence)});
  if (!set.parameters_path.empty()) {
    // A plan must not put right parameters in the place of a record's wrong ones (D21).
    std::optional<Bytes>& parameters = options_.certifies ? input_.default_parameters : input_.parameters;
    parameters =
        set.parameters ? *set.parameters : read_parameters_file(set.parameters_path, options_.limits, set.is_as_hashed);
    info.evidence.push_back({"parameters", with_digest(set.parameters_path, hex_digits(sha256(*parameters)))});
  }
  if (set.stimulus) info.evidence.push_back({"stimulus", std::string(book_.vocabulary->evidence[*set.stimulus].name)});
  if (set.source) {
    info.evidence.push_back({"source", with_digest(set.source->name, set.source->sha256)});
    for (const std::string& note : set.source->reading_notes()) info.evidence.push_back({"note on the source", note});
  }
  if (set.sources) {
    info.evidence.push_back({"source", fmt::format("{} (a folder of {})", set.sources->path(),
                                                   count_of(set.sources->paths().size(), "file"))});
  }
  widen(request_for(book_, settings_));
}

void Run::widen(const Request& request) {
  widest_request_.level = std::max(widest_request_.level, request.level);
  widest_request_.evidence |= request.evidence;
}

void Run::claim_new_records() {
  for (; claimed_ < harvest_.records.size(); ++claimed_) {
    harvest_.records[claimed_].set = static_cast<std::uint8_t>(result_.sets.size() - 1);
  }
}

unsigned Run::threads() const { return options_.jobs != 0 ? options_.jobs : available_cores(); }

void Run::check_files(InputList files) {
  check_batch({book_, settings_, input_, threads(), options_.progress}, files.files, harvest_);
  harvest_.ledger += files.ledger;
  if (settings_.sources) result_.sets.back().unpaired_sources = settings_.sources->unpaired();
  result_.folders.push_back(std::make_shared<const std::deque<std::string>>(std::move(files.folders)));
  claim_new_records();
}

void Run::check_bytes(const std::string& name, ByteView bytes, std::shared_ptr<const PenData> source) {
  CheckSettings settings = settings_;
  if (source) settings.evidence.source = std::move(source);
  widen(request_for(book_, settings));
  RecordChecker checker(book_, settings);
  RecordFinder finder(input_);
  finder.find_in_memory(bytes, [&](const FoundRecord& found) {
    if (settings.sources) settings.sources->pair(name + found.member, checker.evidence());
    harvest_.records.emplace_back(checker.check(found)).name = name + found.member;
  });
  Ledger ledger = finder.ledger();
  ledger.rename([&](const std::string& entry) { return name + entry; });
  harvest_.ledger += ledger;
  checker.add_to(harvest_.tally);
  claim_new_records();
}

void Run::check_program(const std::string& name, const ProgramRun& program) {
  widen(request_for(program));
  RecordChecker checker(book_, settings_);
  harvest_.records.emplace_back(checker.check(program)).name = name;
  checker.add_to(harvest_.tally);
  claim_new_records();
}

RunResult Run::finish() {
  result_.ledger = harvest_.ledger;
  result_.skipped = harvest_.ledger.counts();
  if (harvest_.records.empty()) {
    const std::uint64_t skipped = result_.skipped.hidden + result_.skipped.excluded;
    throw RunError("found no input file" + (skipped == 0 ? "" : fmt::format(" ({} hidden or excluded)", skipped)));
  }
  for (std::size_t format = 0; format < harvest_.tally.formats.size(); ++format) {
    const FormatTally& tally = harvest_.tally.formats[format];
    if (tally.records != 0) log_debug([&] { return tables_run_text(book_, format, tally); });
  }
  result_.records = std::move(harvest_.records);
  if (!options_.unknown_wrappers_reason.empty() && result_.skipped.bytes.in_unknown_wrappers != 0) {
    result_.deviations.push_back({"", "records in unknown wrappers are accepted", options_.unknown_wrappers_reason});
  }
  if (options_.certifies) {
    widest_request_.level = *options_.level;  // whatever was asked of a reader
    vote_among_traces(book_, harvest_.tally, result_);
  }
  result_.level = widest_request_.level;
  summarise({book_, harvest_.tally, widest_request_, options_.statement.get(), options_.certifies}, result_);
  if (!fixed_time()) result_.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  return std::move(result_);
}

}  // namespace sigconform
