#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_statement_command(CLI::App& program) {
  return {program.add_subcommand("statement"), [] { return 2; }};
}

}  // namespace sigconform
