#pragma once

#include <functional>

namespace CLI {
class App;
}  // namespace CLI

namespace sigconform {

/// A subcommand, and what to do once its arguments are parsed. `run` returns the exit code, or throws RunError.
struct Command {
  CLI::App* app;
  std::function<int()> run;
};

Command add_check_command(CLI::App& program);
Command add_list_command(CLI::App& program);
Command add_explain_command(CLI::App& program);
Command add_inspect_command(CLI::App& program);
Command add_encode_command(CLI::App& program);
Command add_corpus_command(CLI::App& program);
Command add_statement_command(CLI::App& program);
Command add_campaign_command(CLI::App& program);
Command add_verify_command(CLI::App& program);
Command add_issue_command(CLI::App& program);
Command add_sheet_command(CLI::App& program);
Command add_pipe_command(CLI::App& program);

}  // namespace sigconform
