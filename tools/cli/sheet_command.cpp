#include <CLI/CLI.hpp>

#include "engine/base/output_file.h"
#include "reports/files/output_paths.h"
#include "reports/sheet/sheet_writer.h"
#include "tools/cli/run_flags.h"

namespace sigconform {
namespace {

struct SheetArguments {
  std::string suite = "default";
  std::string output = "-";
  bool force = false;
};

int print_sheet(const SheetArguments& arguments) {
  const Rulebook book = load_rulebook(arguments.suite, record_vocabulary());
  guard_output(arguments.output, book.user_files, " is part of the suite, so the sheet may not replace it",
               arguments.force);
  OutputFile out(arguments.output);
  write_sheet({book.tolerances.at("line_length"), book.tolerances.at("circle_diameter")}, out.stream());
  out.commit();
  return 0;
}

}  // namespace

Command add_sheet_command(CLI::App& program) {
  const auto arguments = std::make_shared<SheetArguments>();
  CLI::App& command = *program.add_subcommand("sheet", "Write the printable sheet for the movements of level 3B");
  command.add_option("-o,--output", arguments->output, "Where to write the SVG (default: standard output)")
      ->type_name("FILE");
  command.add_flag("--force", arguments->force, "Overwrite an existing file");
  add_suite_flag(command, arguments->suite);
  command.footer("Print it at 100 %, and check its rulers.\n\nExample:\n  sigconform sheet -o sheet.svg");
  return {&command, [arguments] { return print_sheet(*arguments); }};
}

}  // namespace sigconform
