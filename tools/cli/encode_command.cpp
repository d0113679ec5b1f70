#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/text_encoding.h"
#include "engine/encode/conversion.h"
#include "engine/encode/record_loader.h"
#include "engine/input/file_names.h"
#include "engine/input/other_file.h"
#include "engine/input/record_finder.h"
#include "engine/os/console.h"
#include "engine/os/file.h"
#include "engine/os/interrupts.h"
#include "engine/run/run.h"
#include "tools/cli/commands.h"
#include "tools/cli/output_paths.h"
#include "tools/cli/pen_data_flags.h"
#include "tools/cli/repair.h"

namespace sigconform {
namespace {

struct EncodeArguments {
  std::string input, output, parameters_output;
  std::string from, parameters, extended;
  std::size_t record = 0;
  std::size_t representation = 0;
  unsigned window = 0;
  bool statistics = false, no_statistics = false, force = false, repair = false;
  Limits limits;
  PenDataOptions pen_data;
  EncodeRequest request;

  std::string input_name() const { return input == "-" ? "standard input" : input; }
  std::string input_path() const { return input == "-" ? standard_input_path : input_file(); }
  /// Without the part that a path such as "batch.zip!1.bin" names.
  std::string input_file() const { return input.substr(0, size_of_file_path(input)); }
};

void guard_encode_output(const std::string& path, const EncodeArguments& arguments) {
  if (is_standard_output(path) && is_terminal(Stream::output) && !arguments.force) {
    throw RunError("a record is binary, and standard output is a terminal; redirect it, or give --force");
  }
  guard_output(path, {arguments.input_file(), arguments.parameters, arguments.extended},
               " is an input, and is never overwritten", arguments.force);
}

/// A compact block may have taken its parameters from the file beside it.
void guard_parameters_beside(const EncodeArguments& arguments) {
  const std::string beside = std::string(without_extension(arguments.input_file())).append(parameters_extension);
  for (const std::string& path : {arguments.output, arguments.parameters_output}) {
    if (is_plain_file(path) && same_file(path, beside)) {
      throw RunError(path + " belongs to the input, and is never overwritten");
    }
  }
}

EncodeSettings encode_settings_of(const EncodeArguments& arguments) {
  EncodeSettings settings = parse_request(arguments.request);
  if (arguments.statistics || arguments.no_statistics) settings.statistics = arguments.statistics;
  if (arguments.window != 0) settings.window = static_cast<std::uint8_t>(arguments.window);
  if (arguments.representation != 0) settings.representation = arguments.representation;
  if (!arguments.extended.empty()) settings.extended = read_file(arguments.extended, 0xFFFF);
  if (!arguments.parameters_output.empty() && !has_parameters(settings.format)) {
    throw RunError("--params-out is for the compact formats");
  }
  return settings;
}

/// What the input holds, taken as records.
struct EncodeInput {
  std::size_t count = 0;
  bool has_records = false;    ///< or things that wrap them; else it may be pen data
  bool is_other_file = false;  ///< plainly never meant as a record
  std::string cause;           ///< why the one that was asked for is no record
  std::optional<SignatureRecord> record;
  std::optional<RepairedRecord> repaired;  ///< with --repair, in place of `record`
  std::string name;
};

EncodeInput find_encode_input(const EncodeArguments& arguments, ByteView content) {
  InputOptions options{.limits = arguments.limits};
  if (!arguments.from.empty()) options.format = require_format(arguments.from, "--format");
  if (!arguments.parameters.empty()) options.parameters = read_parameters_file(arguments.parameters, options.limits);
  EncodeInput input{.cause = "it holds no record", .name = arguments.input_name()};
  const auto visit = [&](const FoundRecord& found) {
    input.has_records = input.has_records || found.state != FoundRecord::State::no_record || !found.member.empty();
    if (++input.count != std::max<std::size_t>(arguments.record, 1)) return;
    if (!found.member.empty())
      input.name = (arguments.input == "-" ? input.name : arguments.input_file()) + found.member;
    input.cause = found.cause;
    input.is_other_file = found.state == FoundRecord::State::no_record && is_other_file(found);
    if (arguments.repair) {
      input.repaired = repair_record(input.name, found, options.limits);
      return;
    }
    if (found.state != FoundRecord::State::record) return;
    input.record = load_record(input.name, found.content, found.format, options.limits);
  };
  RecordFinder finder(options);
  if (is_plain_file(arguments.input_file())) {
    finder.find_in_file(list_input_files({arguments.input}, {}).files.at(0), visit);
  } else {
    finder.find_in_memory(content, visit);
  }
  return input;
}

void require_one_record(const EncodeArguments& arguments, const EncodeInput& input) {
  if (arguments.record > input.count || (arguments.record == 0 && input.count > 1)) {
    throw RunError(
        fmt::format("{} holds {}; choose one with --record", arguments.input_name(), count_of(input.count, "record")));
  }
}

RepairedRecord repair_encode_input(const EncodeArguments& arguments) {
  EncodeInput input = find_encode_input(arguments, read_file(arguments.input_path(), arguments.limits.max_size));
  require_one_record(arguments, input);
  if (!input.repaired) throw RunError(input.name + " cannot be repaired: " + input.cause);
  if (!input.repaired->parameters.empty()) {
    guard_parameters_beside(arguments);
  } else if (!arguments.parameters_output.empty()) {
    throw RunError("--params-out is for the compact formats");
  }
  return std::move(*input.repaired);
}

Conversion convert_encode_input(const EncodeArguments& arguments, const EncodeSettings& settings) {
  const std::string name = arguments.input_name();
  const Bytes content = read_file(arguments.input_path(), arguments.limits.max_size);
  EncodeInput input = find_encode_input(arguments, content);
  const bool described = !arguments.pen_data.columns.empty() || !arguments.pen_data.units.empty();
  if (!input.has_records && decode_text(content)) {
    try {
      return convert_pen_data(parse_pen_data(name, content, arguments.pen_data), settings);
    } catch (const RunError& error) {
      if (described || (input.is_other_file && dynamic_cast<const NoPenTable*>(&error) == nullptr)) throw;
      throw RunError(fmt::format("{} (it is not a record either: {})", error.what(), input.cause));
    }
  }
  require_one_record(arguments, input);
  if (!input.record)
    throw RunError(fmt::format("{} is neither pen data nor a usable record: {}", input.name, input.cause));
  if (described) throw RunError(name + " is a record; --columns and --units are for pen data");
  if (has_parameters(input.record->format)) guard_parameters_beside(arguments);
  return convert_record(input.name, std::move(*input.record), settings);
}

/// The tables have the last word, so that a fault carried over from the input is never written.
void judge_encoded(const Conversion& conversion, const EncodeArguments& arguments, EncodeNotes& notes) {
  const Bytes bytes = conversion.written.joined();
  Limits limits = arguments.limits;
  // A record can be larger than its input.
  limits.max_size = as_size(std::uint64_t{16} * std::max(Limits{}.max_size, limits.max_size));
  Run run({.limits = limits, .jobs = 1});
  run.begin_set({.format = conversion.record.format});
  run.check_bytes(arguments.output, bytes);
  const RunResult result = run.finish();
  const std::string refusal = arguments.input_name() + ": cannot make a conforming record: ";
  for (const RecordResult& record : result.records) {
    for (const Finding& finding : record.more().findings) {
      const std::string place = finding.place.text();
      const std::string text =
          fmt::format("{}{}{} ({})", place, place.empty() ? "" : ": ", finding.words->message, finding.words->id);
      if (finding.severity == Severity::error) throw RunError(refusal + text);
      notes.push_back("check will warn: " + text);
    }
    if (!record.more().untested.empty()) throw RunError(refusal + record.more().untested.front().reason);
  }
}

void write_encoded(ByteView parameter_bytes, ByteView record_bytes, const EncodeNotes& notes,
                   const EncodeArguments& arguments) {
  OutputFile record(arguments.output);
  std::optional<OutputFile> parameters;
  if (!arguments.parameters_output.empty()) parameters.emplace(arguments.parameters_output);
  (parameters ? *parameters : record).stream() << as_text(parameter_bytes);
  record.stream() << as_text(record_bytes);
  record.finish();
  if (parameters) parameters->finish();
  const auto hold = hold_interrupts();
  if (parameters) parameters->commit();
  record.commit();
  for (const std::string& note : notes) std::cerr << "note: " << printable(note) << '\n';
}

int run_encode(const EncodeArguments& arguments) {
  const EncodeSettings settings = arguments.repair ? EncodeSettings() : encode_settings_of(arguments);
  guard_encode_output(arguments.output, arguments);
  if (!arguments.parameters_output.empty()) {
    guard_encode_output(arguments.parameters_output, arguments);
    if (same_file(output_file_path(arguments.output), output_file_path(arguments.parameters_output)))
      throw RunError("-o and --params-out name one file");
  }
  if (arguments.repair) {
    const RepairedRecord repaired = repair_encode_input(arguments);
    write_encoded(repaired.parameters, repaired.record, repaired.notes, arguments);
    return 0;
  }
  const Conversion conversion = convert_encode_input(arguments, settings);
  EncodeNotes notes = conversion.notes;
  judge_encoded(conversion, arguments, notes);
  write_encoded(conversion.written.parameters.bytes, conversion.written.record.bytes, notes, arguments);
  return 0;
}

void add_encode_input_flags(CLI::App& command, EncodeArguments& arguments) {
  command.option_defaults()->group("Input");
  add_pen_data_flags(command, arguments.pen_data);
  command.add_option("--format", arguments.from, "The input record's format; default: detect")->type_name("NAME");
  command.add_option("--params", arguments.parameters, "The parameters of a compact input record")->type_name("FILE");
  command.add_option("--record", arguments.record, "Which record of an archive or a wrapper to take, from 1")
      ->check(CLI::Range(1, 1 << 30).description(""))
      ->type_name("N");
  command
      .add_option("--representation", arguments.representation, "Which representation to take, from 1; default: all")
      ->check(CLI::Range(1, 0xFFFF).description(""))
      ->type_name("N");
  command.add_option("--max-size", arguments.limits.max_size, "The largest input; default: 256 MiB")
      ->transform(CLI::AsSizeValue(false).description(""))
      ->type_name("BYTES");
}

void add_encode_content_flags(CLI::App& command, EncodeArguments& arguments) {
  EncodeRequest& request = arguments.request;
  const auto add = [&](const char* name, std::string& target, const char* type, const char* help) {
    return command.add_option(name, target, help)->type_name(type);
  };
  command.option_defaults()->group("Channels");
  add("--scale", request.scale, "LIST", "Steps per mm, s, N or degree, as in X=40,Y=40; default: exact, or the finest")
      ->join(',');
  add("--range", request.range, "LIST", "The device's ranges in those units, as in X=0..150,F=none")->join(',');
  add("--rate", request.rate, "HZ|auto", "Write a constant DT in place of each sample's time");
  command.add_flag("--statistics", arguments.statistics, "State each channel's mean and deviation");
  command.add_flag("--no-statistics", arguments.no_statistics, "Drop them")->excludes("--statistics");
  command.add_option("--window", arguments.window, "Processed: the samples to smooth over, an odd number; default: 3")
      ->check(CLI::Range(1, 0xFF).description(""))
      ->type_name("M");
  add("--sample-limits", request.sample_limits, "MIN..MAX", "Compact: the numbers of samples that a comparison takes");
  command.option_defaults()->group("Details");
  add("--capture-time", request.capture_time, "TIME", "In UTC, as in 2024-03-14T09:26:53.589Z, or unknown");
  add("--technology", request.technology, "NAME", "unknown, electromagnetic, semiconductor, acceleration or optical");
  add("--device", request.device, "VENDOR:TYPE", "The capture device's identifiers");
  command.add_option("--quality", request.quality, "A quality block, or none; may be repeated")
      ->allow_extra_args(false)
      ->type_name("SCORE[:VENDOR:ALGORITHM]");
  add("--extended", arguments.extended, "FILE", "The extended data; an empty file drops it");
}

/// A repair keeps what the encoder meant, so it goes with no option that would change that.
void add_repair_flag(CLI::App& command, EncodeArguments& arguments) {
  const std::vector<CLI::Option*> others = command.get_options();
  CLI::Option* const repair =
      command.add_flag("--repair", arguments.repair, "Write the record that its encoder meant, without the mistakes")
          ->group("Options");
  constexpr std::array allowed{"--help",   "INPUT",    "--output", "--params-out", "--force",
                               "--format", "--params", "--record", "--max-size"};
  repair->each([others, allowed](const std::string& /*value*/) {
    for (const CLI::Option* other : others) {
      if (other->count() != 0 && std::find(allowed.begin(), allowed.end(), other->get_name()) == allowed.end()) {
        throw RunError("--repair writes the record as it was meant, so it cannot go with " + other->get_name());
      }
    }
  });
}

}  // namespace

Command add_encode_command(CLI::App& program) {
  const auto arguments = std::make_shared<EncodeArguments>();
  CLI::App& command = *program.add_subcommand("encode", "Write a conforming record from pen data or another record");
  command.add_option("INPUT", arguments->input, "Pen data, or a record in any form; - is standard input")
      ->required()
      ->type_name("FILE");
  command.add_option("-o,--output", arguments->output, "The record to write; - is standard output")
      ->required()
      ->type_name("FILE");
  command
      .add_option("--to", arguments->request.to,
                  "full (default), compressed, compact, full-2007, compact-2007 or processed")
      ->type_name("FORMAT");
  command
      .add_option("--algorithm", arguments->request.algorithm,
                  "Compress with bzip2 (default), lzw, gzip, deflate, ppmd, lzma, zip; or zlib, xz, lzma-7z")
      ->type_name("NAME");
  command
      .add_option("--params-out", arguments->parameters_output,
                  "Compact: write the parameters here, not before the block")
      ->type_name("FILE");
  command.add_flag("--force", arguments->force, "Overwrite an existing file, but never the input");
  add_encode_input_flags(command, *arguments);
  add_encode_content_flags(command, *arguments);
  add_repair_flag(command, *arguments);
  command.footer(
      "Examples:\n"
      "  sigconform encode pen.csv -o signature.bin\n"
      "  sigconform encode pad.txt --columns X,Y,T,-,F --units X=0.01mm,Y=-0.01mm,T=ms,F=raw -o signature.bin\n"
      "  sigconform encode signature.bin --to compressed --algorithm gzip -o small.bin\n"
      "  sigconform encode faulty.bin --repair -o meant.bin");
  return {&command, [arguments] { return run_encode(*arguments); }};
}

}  // namespace sigconform
