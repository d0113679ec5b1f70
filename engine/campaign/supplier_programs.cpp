#include "engine/campaign/supplier_programs.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/base/text.h"
#include "engine/campaign/reader_samples.h"
#include "engine/campaign/reference_pen_data.h"
#include "engine/corpus/corpus.h"
#include "engine/encode/writer.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"
#include "engine/os/process.h"

namespace sigconform {
namespace {

// Each hang costs the whole time limit, and the corpus is large.
constexpr int most_hangs = 5;

constexpr std::size_t largest_samples_file = std::size_t{16} << 20U;

/// Throws RunError if the program cannot be started.
ProgramRun run_child(const CommandTemplate& command, const std::map<std::string, std::string>& files,
                     double time_limit) {
  std::map<std::string, std::string> paths;
  for (const auto& [name, path] : files) paths.emplace(name, path_for_program(path));
  const std::vector<std::string> arguments = command.filled(paths);
  const ProcessEnd end = run_process(arguments, time_limit);
  if (end.error != 0) throw RunError("cannot start " + arguments[0] + ": " + system_cause(end.error));
  ProgramRun run{
      .exit_code = end.exit_code, .signal = end.signal, .timed_out = end.timed_out, .time_limit = time_limit};
  const std::string_view last_line = split(trim(end.last_output), '\n').back();
  if (!last_line.empty()) run.last_words = "; it said: " + printable(last_line);
  return run;
}

std::string program_name(std::string_view role, std::size_t index, std::size_t count) {
  return count == 1 ? std::string(role) : fmt::format("{} {}", role, index + 1);
}

void test_encoder(const CommandTemplate& command, const std::string& name, double time_limit, Run& run) {
  for (const ReferencePenData& pen_data : reference_pen_data(run.options().statement.get())) {
    const TemporaryFolder folder;
    const std::string file_name = pen_data.name + ".csv";
    const std::string record = folder.path(pen_data.name + ".bin");
    ProgramRun ended =
        run_child(command, {{"source", folder.write(file_name, pen_data.csv)}, {"record", record}}, time_limit);
    ended.role = evidence::encoder;
    ended.wrote_record = file_status(record).is(FileKind::regular);
    run.check_program(fmt::format("{}: {}", name, file_name), ended);
    if (!ended.wrote_record) continue;
    // From our own copy, since the encoder could have rewritten the file to match its output.
    run.check_output(fmt::format("{}: {}.bin", name, pen_data.name), record,
                     std::make_shared<const PenData>(parse_pen_data(file_name, as_bytes(pen_data.csv), {})));
  }
}

bool is_wanted(Format each, std::optional<Format> format, const Statement* statement) {
  return format ? each == format : statement == nullptr || statement->claimed.has(each);
}

std::vector<ReaderProbe> probes_for_readers(std::optional<Format> format, const Statement* statement) {
  std::vector<ReaderProbe> probes;
  for (const FormatInfo& info : all_formats) {
    if (!is_wanted(info.format, format, statement)) continue;
    for (ReaderProbe& probe : reader_probes(info.format, statement)) probes.push_back(std::move(probe));
  }
  return probes;
}

std::vector<CorpusCase> cases_for_readers(std::optional<Format> format, const Statement* statement) {
  std::vector<CorpusCase> cases = build_corpus();
  std::erase_if(cases, [&](const CorpusCase& each) {
    if (!each.format) return each.wrapped_or_apart || each.conforms();
    return !each.is_bare() || !is_wanted(*each.format, format, statement);
  });
  return cases;
}

class ReaderTest {
 public:
  ReaderTest(const CommandTemplate& command, std::string name, double time_limit, Run& run)
      : command_(command), name_(std::move(name)), time_limit_(time_limit), run_(run) {}

  void test(const std::vector<CorpusCase>& cases, const std::vector<ReaderProbe>& probes) {
    total_ = probes.size() + cases.size();
    for (const ReaderProbe& probe : probes) give(probe.name, write_record(probe.record).joined(), true, &probe);
    for (const CorpusCase& each : cases) give(each.path, each.bytes, each.conforms(), nullptr);
  }

 private:
  void give(const std::string& path, const Bytes& record, bool conforms, const ReaderProbe* probe) {
    ProgramRun ended{.given_up = true};
    if (hangs_ < most_hangs) {
      // Every record gets the same name, which therefore gives no answer away.
      const TemporaryFolder folder;
      const std::string samples = folder.path("samples.csv");
      ended = run_child(command_, {{"record", folder.write("record.bin", record)}, {"samples", samples}}, time_limit_);
      if (probe != nullptr && ended.exit_code == 0) ended.read_back = read_back(*probe, samples);
    }
    hangs_ += ended.timed_out ? 1 : 0;
    ended.role = evidence::reader;
    ended.input_conforms = conforms;
    ended.asked_for_samples = probe != nullptr;
    run_.check_program(name_ + ": " + path, ended);
    ++done_;
    if (run_.options().progress) run_.options().progress(done_, total_, done_);
  }

  static ReadBack read_back(const ReaderProbe& probe, const std::string& path) {
    if (!file_status(path).is(FileKind::regular)) return {.problem = "it exited with 0, but wrote no file"};
    try {
      return compare_read_samples(probe, read_file(path, largest_samples_file));
    } catch (const RunError&) {
      return {.problem = "the file cannot be opened, or holds more than " + size_text(largest_samples_file)};
    }
  }

  const CommandTemplate& command_;
  std::string name_;
  double time_limit_;
  Run& run_;
  int hangs_ = 0;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
};

}  // namespace

ProgramCommands::ProgramCommands(const SupplierPrograms& programs) : programs_(programs) {
  for (const std::string& command : programs.encoders) encoders_.push_back({command, {"source", "record"}});
  for (const std::string& command : programs.readers) readers_.push_back({command, {"record"}});
}

void ProgramCommands::test(std::optional<Format> format, Run& run) const {
  for (std::size_t i = 0; i < encoders_.size(); ++i) {
    const std::string name = program_name("encoder", i, encoders_.size());
    run.begin_set({.name = name, .format = format}, {{"command", programs_.encoders[i]}});
    test_encoder(encoders_[i], name, programs_.time_limit, run);
  }
  if (readers_.empty()) return;
  const std::vector<CorpusCase> cases = cases_for_readers(format, run.options().statement.get());
  for (std::size_t i = 0; i < readers_.size(); ++i) {
    const std::string name = program_name("reader", i, readers_.size());
    run.begin_set({.name = name}, {{"command", programs_.readers[i]}});
    const bool writes_samples = programs_.readers[i].find("{samples}") != std::string::npos;
    ReaderTest(readers_[i], name, programs_.time_limit, run)
        .test(cases,
              writes_samples ? probes_for_readers(format, run.options().statement.get()) : std::vector<ReaderProbe>());
  }
}

}  // namespace sigconform
