#include "tools/cli/run_flags.h"

#include <CLI/CLI.hpp>

namespace sigconform {

void add_program_flags(CLI::App& command, SupplierPrograms& programs) {
  const std::string group = "The supplier's programs (run without a shell)";
  command
      .add_option("--encoder", programs.encoders,
                  "Run 'CMD {source} {record}' on our pen data, and test the record that it writes")
      ->allow_extra_args(false)
      ->type_name("COMMAND")
      ->group(group);
  command
      .add_option("--reader", programs.readers,
                  "Run 'CMD {record}' on the probes and the corpus; it must accept each good record, and "
                  "with {samples} too, it must write the record's samples there")
      ->allow_extra_args(false)
      ->type_name("COMMAND")
      ->group(group);
  command.add_flag("--must-reject", programs.must_reject, "The reader must refuse records that it cannot read safely")
      ->group(group);
  command
      .add_option("--save-probes", programs.save_folder, "Shrink each input that a program fails on, and save it there")
      ->type_name("DIR")
      ->group(group);
  command.add_option("--replay", programs.replay, "Give the programs these saved inputs in place of the probes")
      ->type_name("PATH")
      ->group(group);
  command
      .add_option("--time-limit", programs.time_limit, "The time limit for each run of such a program (default: 10)")
      ->check(CLI::Range(0.01, 86400.0).description(""))
      ->type_name("SECONDS")
      ->group(group);
}

}  // namespace sigconform
