#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_list_command(CLI::App& program) {
  return {program.add_subcommand("list"), [] { return 2; }};
}

}  // namespace sigconform
