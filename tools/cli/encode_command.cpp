#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/operations/encode.h"
#include "engine/operations/repair.h"
#include "tools/cli/run_flags.h"

namespace sigconform {
namespace {

struct EncodeArguments : EncodeRequest {
  std::string from;
  bool repair = false;
  std::size_t alternative = 0;
  EvidenceRequest evidence;
};

int run_encode(EncodeArguments& arguments) {
  if (!arguments.from.empty()) arguments.records.format = require_format(arguments.from, "--format");
  arguments.evidence.pen_data = arguments.pen_data;
  const MadeRecord made = arguments.repair
                              ? repair({arguments.records, arguments.evidence, arguments.alternative, arguments.files})
                              : encode(arguments);
  for (const std::string& note : made.notes) std::cerr << "note: " << printable(note) << '\n';
  return 0;
}

void add_encode_input_flags(CLI::App& command, EncodeArguments& arguments) {
  command.option_defaults()->group("Input");
  add_pen_data_flags(command, arguments.pen_data);
  command.add_option("--format", arguments.from, "The input record's format; default: detect")->type_name("NAME");
  command.add_option("--params", arguments.records.parameters.name, "The parameters of a compact input record")
      ->type_name("FILE");
  command.add_option("--record", arguments.records.number, "Which record of an archive or a wrapper to take, from 1")
      ->check(CLI::Range(1, 1 << 30).description(""))
      ->type_name("N");
  command
      .add_option("--representation", arguments.representation, "Which representation to take, from 1; default: all")
      ->check(CLI::Range(1, 0xFFFF).description(""))
      ->type_name("N");
  command.add_option("--max-size", arguments.records.limits.max_size, "The largest input; default: 256 MiB")
      ->transform(CLI::AsSizeValue(false).description(""))
      ->type_name("BYTES");
}

void add_encode_content_flags(CLI::App& command, EncodeArguments& arguments) {
  EncodeWords& words = arguments.words;
  const auto add = [&](const char* name, std::string& target, const char* type, const char* help) {
    return command.add_option(name, target, help)->type_name(type);
  };
  command.option_defaults()->group("Channels");
  add("--scale", words.scale, "LIST", "Steps per mm, s, N or degree, as in X=40,Y=40; default: exact, or the finest")
      ->join(',');
  add("--range", words.range, "LIST", "The device's ranges in those units, as in X=0..150,F=none")->join(',');
  add("--rate", words.rate, "HZ|auto", "Write a constant DT in place of each sample's time");
  const auto set_statistics = [&arguments](bool stated) {
    return [&arguments, stated] { arguments.statistics = stated; };
  };
  command.add_flag_callback("--statistics", set_statistics(true), "State each channel's mean and deviation");
  command.add_flag_callback("--no-statistics", set_statistics(false), "Drop them")->excludes("--statistics");
  command
      .add_option_function<unsigned>(
          "--window", [&arguments](unsigned size) { arguments.window = static_cast<std::uint8_t>(size); },
          "Processed: the samples to smooth over, an odd number; default: 3")
      ->check(CLI::Range(1, 0xFF).description(""))
      ->type_name("M");
  add("--sample-limits", words.sample_limits, "MIN..MAX", "Compact: the numbers of samples that a comparison takes");
  command.option_defaults()->group("Details");
  add("--capture-time", words.capture_time, "TIME", "In UTC, as in 2024-03-14T09:26:53.589Z, or unknown");
  add("--technology", words.technology, "NAME", "unknown, electromagnetic, semiconductor, acceleration or optical");
  add("--device", words.device, "VENDOR:TYPE", "The capture device's identifiers");
  command.add_option("--quality", words.quality, "A quality block, or none; may be repeated")
      ->allow_extra_args(false)
      ->type_name("SCORE[:VENDOR:ALGORITHM]");
  add("--extended", arguments.extended.name, "FILE", "The extended data; an empty file drops it");
}

/// A repair keeps what the encoder meant, so it goes with no option that would change that.
void add_repair_flag(CLI::App& command, EncodeArguments& arguments) {
  const std::vector<CLI::Option*> others = command.get_options();
  command.option_defaults()->group("Repair");
  CLI::Option* const repair =
      command.add_flag("--repair", arguments.repair, "Write the record that its encoder meant, without the mistakes");
  command
      .add_option("--alternative", arguments.alternative, "If the cause is not certain: which reading to write, from 1")
      ->check(CLI::Range(1, 3).description(""))
      ->type_name("N");
  add_source_flags(command, arguments.evidence, "The pen data that the record was made from, to choose the reading by");
  for (const char* name : {"--alternative", "--source", "--statement"}) command.get_option(name)->needs(repair);
  constexpr std::array allowed{"--help",   "INPUT",    "--output",   "--params-out", "--force", "--format",
                               "--params", "--record", "--max-size", "--columns",    "--units"};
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
  command.add_option("INPUT", arguments->records.input.name, "Pen data, or a record in any form; - is standard input")
      ->required()
      ->type_name("FILE");
  command.add_option("-o,--output", arguments->files.record, "The record to write; - is standard output")
      ->required()
      ->type_name("FILE");
  command
      .add_option("--to", arguments->words.to,
                  "full (default), compressed, compact, full-2007, compact-2007 or processed")
      ->type_name("FORMAT");
  command
      .add_option("--algorithm", arguments->words.algorithm,
                  "Compress with bzip2 (default), lzw, gzip, deflate, ppmd, lzma, zip; or zlib, xz, lzma-7z")
      ->type_name("NAME");
  command
      .add_option("--params-out", arguments->files.parameters,
                  "Compact: write the parameters here, not before the block")
      ->type_name("FILE");
  command.add_flag("--force", arguments->files.force, "Overwrite an existing file, but never the input");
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
