#include <CLI/CLI.hpp>

#include "engine/catalogue/catalogue.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

struct ListArguments {
  std::string suite{widest_suite};
  bool json = false;
  std::string reference;
};

std::string listing(const ListArguments& arguments) {
  const Rulebook book = load_rulebook(arguments.suite, record_vocabulary());
  if (arguments.reference == "rules") return rule_reference(book);
  if (arguments.reference == "fields") return field_reference(*book.vocabulary);
  if (arguments.reference == "decisions") return decision_reference(book);
  return arguments.json ? list_as_json(book) : list_as_text(book);
}

}  // namespace

Command add_list_command(CLI::App& program) {
  const auto arguments = std::make_shared<ListArguments>();
  CLI::App& command = *program.add_subcommand("list", "List every rule and requirement, or those of one suite");
  add_suite_flag(command, arguments->suite);
  CLI::Option* const json = command.add_flag("--json", arguments->json, "As JSON");
  command.add_option("--reference", arguments->reference, "As a page of the manual, in Markdown")
      ->check(CLI::IsMember({"rules", "fields", "decisions"}).description(""))
      ->type_name("rules|fields|decisions")
      ->excludes(json);
  command.footer("Example:\n  sigconform list --suite annex-a --json");
  return {&command, [arguments] {
            print(listing(*arguments));
            return 0;
          }};
}

}  // namespace sigconform
