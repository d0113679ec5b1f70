#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/catalogue/catalogue.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {

Command add_explain_command(CLI::App& program) {
  struct Arguments {
    std::string suite{widest_suite};
    std::vector<std::string> ids;
    bool expressions = false;
  };
  const auto arguments = std::make_shared<Arguments>();
  CLI::App& command =
      *program.add_subcommand("explain", "Explain what a rule or a requirement demands, and why records fail it");
  command.add_option("id", arguments->ids, "A rule, a requirement, a decision or a mistake")
      ->required()
      ->type_name("ID");
  command.add_flag("--expressions", arguments->expressions, "Also show each condition of a rule as its table has it");
  add_suite_flag(command, arguments->suite);
  command.footer("Example:\n  sigconform explain R13");
  return {&command, [arguments] {
            const Rulebook book = load_rulebook(arguments->suite, record_vocabulary());
            std::vector<std::string> texts;
            for (const std::string& id : arguments->ids) texts.push_back(explain(book, id, arguments->expressions));
            print(join(texts, "\n"));
            return 0;
          }};
}

}  // namespace sigconform
