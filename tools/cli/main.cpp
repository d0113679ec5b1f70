#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/debug_log.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/base/yaml_document.h"
#include "engine/os/console.h"
#include "engine/os/interrupts.h"
#include "tools/cli/arguments.h"
#include "tools/cli/commands.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

constexpr int could_not_run = 2;

void add_log_flag(CLI::App& command) {
  const auto set_level = [](const std::string& name) {
    spdlog::set_level(spdlog::level::from_str(name));
    if (spdlog::should_log(spdlog::level::debug)) {
      debug_sink = [](const std::string& line) { spdlog::debug("{}", printable(line)); };
    }
  };
  command
      .add_option_function<std::string>(
          "--log-level", set_level, "What to log on standard error; debug shows how each input is read (default: info)")
      ->transform(CLI::IsMember({"error", "warning", "info", "debug"}, CLI::ignore_case).description(""))
      ->type_name("error|warning|info|debug");
}

/// To define a command takes longer than to check a record. So the rest are left out once the one in use is there.
std::vector<Command> add_commands(CLI::App& program, std::string_view first_word) {
  std::vector<Command> commands;
  for (const auto add : {add_check_command, add_inspect_command, add_explain_command, add_list_command,
                         add_encode_command, add_corpus_command, add_statement_command, add_campaign_command,
                         add_issue_command, add_verify_command, add_sheet_command, add_pipe_command}) {
    commands.push_back(add(program));
    if (commands.back().app->get_name() == first_word) break;
  }
  return commands;
}

int run_program(const std::vector<std::string>& words) {
  CLI::App program("Conformance tests for signature records of ISO/IEC 19794-7 (2014 and 2007) and 19794-11",
                   "sigconform");
  program.set_version_flag("--version", program_title());
  program.require_subcommand(0, 1);
  program.get_formatter()->column_width(32);
  const std::vector<Command> commands = add_commands(program, words.empty() ? "" : words[0]);
  for (const Command& command : commands) add_log_flag(*command.app);
  program.footer(
      "Exit codes: 0 all passed, 1 some record failed, 2 no verdict (see the message), 3 something was not tested.\n\n"
      "Example:\n  sigconform check records/ --junit junit.xml --html report.html");
  try {
    parse_arguments(program, words);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    program.exit(request, text);
    print(text.str());
    return 0;
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = program.get_subcommands();
    std::vector<std::string> names;
    names.reserve(commands.size());
    for (const Command& command : commands) names.push_back(command.app->get_name());
    if (chosen.empty() && !words.empty() && !words[0].starts_with('-')) {
      spdlog::error("unknown command '{}'{}", printable(words[0]), suggestion(words[0], names));
    } else {
      spdlog::error("{}; see 'sigconform {}--help'", printable(error.what()),
                    chosen.empty() ? "" : chosen[0]->get_name() + " ");
    }
    return could_not_run;
  }
  for (const Command& command : commands) {
    if (command.app->parsed()) return command.run();
  }
  std::cerr << program.help();
  return could_not_run;
}

}  // namespace
}  // namespace sigconform

int main(int argc, char** argv) {
  sigconform::prepare_process();
  try {
    spdlog::set_default_logger(spdlog::stderr_logger_mt("sigconform"));
    spdlog::set_pattern("sigconform: %l: %v");
    sigconform::warning_sink = [](const std::string& line) { spdlog::warn("{}", sigconform::printable(line)); };
    return sigconform::run_program(sigconform::command_line_words(argc, argv));
  } catch (const std::bad_alloc&) {
    spdlog::error("there is not enough memory to go on");
  } catch (const std::exception& error) {
    spdlog::error("{}", sigconform::printable(error.what()));
  }
  return sigconform::could_not_run;
}
