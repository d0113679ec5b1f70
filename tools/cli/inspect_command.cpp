#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_inspect_command(CLI::App& program) {
  return {program.add_subcommand("inspect"), [] { return 2; }};
}

}  // namespace sigconform
