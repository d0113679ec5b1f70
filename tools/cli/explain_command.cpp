#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_explain_command(CLI::App& program) {
  return {program.add_subcommand("explain"), [] { return 2; }};
}

}  // namespace sigconform
