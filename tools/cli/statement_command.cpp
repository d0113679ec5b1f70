#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/text.h"
#include "engine/campaign/statement_form.h"
#include "reports/files/output_paths.h"
#include "tools/cli/run_flags.h"

namespace sigconform {
namespace {

struct StatementArguments {
  RecordSet set;
  Limits limits;
  std::string output = "-";
  bool force = false;
  ProductNames names;
};

int write_statement(const StatementArguments& arguments) {
  const RecordSet& set = arguments.set;
  InputOptions input{.format = set.format, .selection = set.selection, .limits = arguments.limits};
  if (!set.parameters_path.empty()) input.parameters = read_parameters_file(set.parameters_path, arguments.limits);
  const InputList files = list_input_files(set.paths, set.selection);

  std::vector<std::string> read{set.parameters_path};
  for (const InputFile& file : files.files) read.push_back(file.path());
  guard_output(arguments.output, read, " is an input, so the statement may not replace it", arguments.force);

  const Survey survey = survey_records(files, input);
  for (const std::string& note : survey.passed_over) spdlog::warn("{}", printable(note));
  if (!set.paths.empty() && survey.records == 0) throw RunError("found no record to fill the statement in from");
  OutputFile out(arguments.output);
  out.stream() << statement_form(load_rulebook("default", record_vocabulary()), survey, arguments.names);
  out.commit();
  return 0;
}

}  // namespace

Command add_statement_command(CLI::App& program) {
  const auto arguments = std::make_shared<StatementArguments>();
  CLI::App& command =
      *program.add_subcommand("statement", "Write a conformance statement for the supplier to complete");
  command.add_option("paths", arguments->set.paths, "Sample records to fill it in from")->type_name("PATH");
  command.add_option("-o,--output", arguments->output, "Where to write it (default: standard output)")
      ->type_name("FILE");
  command.add_flag("--force", arguments->force, "Overwrite an existing file, but never an input");
  command.add_option("--supplier", arguments->names.supplier, "The supplier's name")->type_name("TEXT");
  command.add_option("--product", arguments->names.product, "The product's name")->type_name("TEXT");
  command.add_option("--product-version", arguments->names.version, "The product's version")->type_name("TEXT");
  add_format_flags(command, arguments->set.format, arguments->set.parameters_path);
  add_selection_flags(command, arguments->set.selection);
  add_limit_flags(command, arguments->limits);
  command.footer("Example:\n  sigconform statement records/ -o statement.yaml");
  return {&command, [arguments] { return write_statement(*arguments); }};
}

}  // namespace sigconform
