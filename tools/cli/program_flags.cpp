#include "tools/cli/program_flags.h"

#include <CLI/CLI.hpp>

namespace sigconform {

void add_program_flags(CLI::App& command, SupplierPrograms& programs) {
  const std::string group = "The supplier's programs (run without a shell)";
  command
      .add_option("--encoder", programs.encoders,
                  "Feed reference pen data to 'CMD {source} {record}', and judge what it writes")
      ->allow_extra_args(false)
      ->type_name("COMMAND")
      ->group(group);
  command
      .add_option("--reader", programs.readers,
                  "Feed the corpus to 'CMD {record}', which must accept each good record; "
                  "with {samples} too, it must write the record's samples there")
      ->allow_extra_args(false)
      ->type_name("COMMAND")
      ->group(group);
  command.add_option("--time-limit", programs.time_limit, "For each run of such a program (default: 10)")
      ->check(CLI::Range(0.01, 86400.0).description(""))
      ->type_name("SECONDS")
      ->group(group);
}

}  // namespace sigconform
