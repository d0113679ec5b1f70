#include <CLI/CLI.hpp>

#include "tools/cli/commands.h"

namespace sigconform {

Command add_corpus_command(CLI::App& program) {
  return {program.add_subcommand("corpus"), [] { return 2; }};
}

}  // namespace sigconform
