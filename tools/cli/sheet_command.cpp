#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_sheet_command(CLI::App& program) {
  return {program.add_subcommand("sheet"), [] { return 2; }};
}

}  // namespace sigconform
