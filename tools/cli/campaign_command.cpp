#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_campaign_command(CLI::App& program) {
  return {program.add_subcommand("campaign"), [] { return 2; }};
}

}  // namespace sigconform
