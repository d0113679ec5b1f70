#include "tools/cli/run_flags.h"

#include <CLI/CLI.hpp>

#include "engine/base/text.h"

namespace sigconform {
namespace {

// Offsets are kept in 32 bits, as a record's own length is.
constexpr std::uint64_t greatest_size_limit = 0xFFFFFFFF;

void add_size_flag(CLI::App& command, const std::string& name, std::size_t& size, const std::string& what) {
  command.add_option(name, size, what + "; K, M and G may follow (default: " + size_text(size) + ")")
      ->transform(CLI::AsSizeValue(false).description(""))
      ->check(CLI::Range(std::uint64_t{1}, greatest_size_limit).description(""))
      ->type_name("BYTES")
      ->group("Limits");
}

}  // namespace

void add_suite_flag(CLI::App& command, std::string& suite) {
  command.add_option("--suite", suite, "default, annex-a, best-practice, or a suite file")->type_name("NAME|FILE");
}

void add_limit_flags(CLI::App& command, Limits& limits) {
  add_size_flag(command, "--max-size", limits.max_size, "The size limit for a record, also after decompression");
  add_size_flag(command, "--max-codec-memory", limits.max_codec_memory,
                "The memory limit for an LZMA dictionary or a PPMd model");
  command
      .add_option("--max-nesting", limits.max_nesting,
                  "How many archives and wrappers may be inside each other (default: " +
                      std::to_string(limits.max_nesting) + ")")
      ->check(CLI::Range(1, 64).description(""))
      ->type_name("N")
      ->group("Limits");
}

void add_format_flags(CLI::App& command, std::optional<Format>& format, std::string& parameters_path) {
  std::vector<std::string> names = format_names();
  names.emplace_back("detect");
  command
      .add_option_function<std::string>(
          "--format", [&format](const std::string& name) { format = format_named(name); },
          join(names, ", ") + " (the default)")
      ->transform(CLI::IsMember(names, CLI::ignore_case).description(""))
      ->type_name("NAME");
  command.add_option("--params", parameters_path, "The parameters object for compact records")->type_name("FILE");
}

void add_selection_flags(CLI::App& command, Selection& selection) {
  command.add_option("--include", selection.include, "In folders and archives, take only files that match")
      ->allow_extra_args(false)
      ->type_name("GLOB");
  command.add_option("--exclude", selection.exclude, "In folders and archives, skip files that match")
      ->allow_extra_args(false)
      ->type_name("GLOB");
}

void add_run_flags(CLI::App& command, RunOptions& options) {
  const auto set_severity = [&options](const std::string& name) {
    options.fail_on = name == name_of(Severity::warning) ? Severity::warning : Severity::error;
  };
  command
      .add_option_function<std::string>("--fail-on", set_severity,
                                        "The lowest severity that makes a record fail (default: error)")
      ->transform(CLI::IsMember({"error", "warning"}, CLI::ignore_case).description(""))
      ->type_name("error|warning");
  command
      .add_option("-j,--jobs", options.jobs,
                  "How many files, or members of a Zip, to check at once (default: one for each core)")
      ->check(CLI::Range(1, 1024).description(""))
      ->type_name("N");
  add_limit_flags(command, options.limits);
}

void add_pen_data_flags(CLI::App& command, PenDataOptions& options) {
  command
      .add_option("--columns", options.columns,
                  "The pen data's channels, by position (Y,X,T,-,F; a - skips) or by header (X=x,T=seconds)")
      ->type_name("LIST")
      ->join(',');
  command
      .add_option("--units", options.units,
                  "The pen data's units, as in X=0.01mm,Y=-0.01mm,T=ms,F=raw; default: the header's, or mm, s, N, deg")
      ->type_name("LIST")
      ->join(',');
}

void add_source_flags(CLI::App& command, EvidenceRequest& evidence, const std::string& source_help) {
  command.add_option("--source", evidence.source.name, source_help)->type_name("PATH");
  command.add_option("--statement", evidence.statement.name, "The supplier's conformance statement")->type_name("FILE");
}

}  // namespace sigconform
