#include "engine/probes/supplier_programs.h"

#include <fmt/format.h>

#include <atomic>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/base/text.h"
#include "engine/os/file.h"
#include "engine/os/machine.h"
#include "engine/os/paths.h"
#include "engine/os/process.h"
#include "engine/probes/probe_session.h"

namespace sigconform {
namespace {

constexpr std::size_t largest_output_file = std::size_t{64} << 20U;
// The answers of a round are held until it ends, and a program that hangs is given up only then.
constexpr std::size_t probes_per_job_and_round = 8;

/// Nothing unless the program left a plain file that can be read.
std::optional<Bytes> output_file(const std::string& path) {
  if (!file_status(path).is(FileKind::regular)) return std::nullopt;
  try {
    return read_file(path, largest_output_file);
  } catch (const RunError&) {
    return std::nullopt;
  }
}

/// With the parameters in front, if the encoder wrote them to a file of their own.
std::optional<Bytes> written_record(const std::string& stem) {
  std::optional<Bytes> record = output_file(stem + ".bin");
  if (!record || !(output_file(stem + ".params") || output_file(stem + ".bin.params"))) return record;
  const InputOptions options;
  const std::string no_folder;
  RecordFinder(options).find_in_file({&no_folder, stem + ".bin"}, [&](const FoundRecord& found) {
    if (!found.content.parameters || !found.member.empty()) return;
    record.emplace(found.content.parameters->begin(), found.content.parameters->end());
    append(*record, found.content.bytes);
  });
  return record;
}

/// The folder has a new name each time, which must not make two reports or two findings differ.
std::string without_folder(std::string text, const TemporaryFolder& folder) {
  const std::string start = path_for_program(folder.path(""));
  for (std::size_t at = 0; (at = text.find(start, at)) != std::string::npos;) text.erase(at, start.size());
  return text;
}

/// Throws RunError if the program cannot be started.
ProgramAnswer run_command(const CommandTemplate& command, const ProgramProbe& probe, double time_limit) {
  const TemporaryFolder folder;
  const bool is_encoder = probe.kind == ProgramProbe::Kind::pen_data;
  const std::string input = folder.write(probe.file_name(), probe.input);
  const std::string stem = folder.path(probe.file_stem());
  const std::vector<std::string> arguments =
      command.filled({{is_encoder ? "source" : "record", path_for_program(input)},
                      {is_encoder ? "record" : "samples", path_for_program(stem + (is_encoder ? ".bin" : ".csv"))}});
  const ProcessEnd end = run_process(arguments, time_limit);
  if (end.error != 0) throw RunError("cannot start " + arguments[0] + ": " + system_cause(end.error));

  ProgramAnswer answer{
      {.exit_code = end.exit_code, .signal = end.signal, .timed_out = end.timed_out, .time_limit = time_limit}};
  const std::string& said = trim(end.errors.text).empty() ? end.output.text : end.errors.text;
  answer.ended.last_words = quote_of(without_folder(said, folder));
  if (is_encoder) {
    answer.record = written_record(stem);
  } else if (std::optional<Bytes> samples = output_file(stem + ".csv")) {
    answer.samples = std::move(*samples);
  } else {
    answer.samples = "it exited with 0, but wrote no readable file of at most " + size_text(largest_output_file);
  }
  return answer;
}

/// The answers to the first `count` probes. A system without threads runs them one after another.
std::vector<ProgramAnswer> run_round(const CommandTemplate& command, const std::deque<ProgramProbe>& probes,
                                     std::size_t count, unsigned jobs, double time_limit) {
  std::vector<ProgramAnswer> answers(count);
  std::atomic<std::size_t> next = 0;
  share_work(std::min<std::size_t>(jobs, count), [&] {
    for (std::size_t i = 0; (i = next++) < count;) answers[i] = run_command(command, probes[i], time_limit);
  });
  return answers;
}

void test_program(const CommandTemplate& command, ProbeSession& session, double time_limit, const RunOptions& options) {
  // A supplier's program may use a file or a device that two runs cannot share, so more than one must be asked for.
  const unsigned jobs = std::max(options.jobs, 1U);
  for (std::size_t done = 0; !session.waiting().empty();) {
    const std::size_t count = std::min(session.waiting().size(), jobs == 1 ? 1 : jobs * probes_per_job_and_round);
    std::vector<ProgramAnswer> answers = session.has_given_up()
                                             ? std::vector<ProgramAnswer>(count)
                                             : run_round(command, session.waiting(), count, jobs, time_limit);
    for (ProgramAnswer& answer : answers) session.take(std::move(answer));
    done += count;
    if (options.progress) options.progress(done, done + session.waiting().size(), done);
  }
}

}  // namespace

ProgramCommands::ProgramCommands(const SupplierPrograms& programs) : programs_(programs) {
  for (const std::string& command : programs.encoders) encoders_.push_back({command, {"source", "record"}});
  for (const std::string& command : programs.readers) readers_.push_back({command, {"record"}});
  if (programs.must_reject && readers_.empty())
    throw RunError("--must-reject is a demand on a --reader, and none is given");
  if (programs.empty() && !(programs.save_folder + programs.replay).empty()) {
    throw RunError("--save-probes and --replay need an --encoder or a --reader");
  }
}

void ProgramCommands::test(std::optional<Format> format, Run& run) const {
  const auto test_each = [&](evidence::Kind role, const std::string& role_name, const std::vector<std::string>& texts,
                             const std::vector<CommandTemplate>& commands) {
    for (std::size_t i = 0; i < commands.size(); ++i) {
      const std::string name = commands.size() == 1 ? role_name : fmt::format("{} {}", role_name, i + 1);
      const std::string& folder = programs_.save_folder;
      ProbeSession session(run,
                           {.role = role,
                            .format = format,
                            .scope = {format, run.options().statement.get()},
                            .gives_samples = texts[i].find("{samples}") != std::string::npos,
                            .must_reject = programs_.must_reject,
                            .shrinks = !folder.empty(),
                            .save_folder = folder.empty() || commands.size() == 1 ? folder : path_within(folder, name),
                            .replay = programs_.replay});
      test_program(commands[i], session, programs_.time_limit, run.options());
      session.report(name, {{"command", texts[i]}});
    }
  };
  test_each(evidence::encoder, "encoder", programs_.encoders, encoders_);
  test_each(evidence::reader, "reader", programs_.readers, readers_);
}

}  // namespace sigconform
