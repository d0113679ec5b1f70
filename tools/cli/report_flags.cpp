#include <CLI/CLI.hpp>

#include "tools/cli/run_flags.h"

namespace sigconform {

void add_report_flags(CLI::App& command, ReportRequest& request, TerminalStyle& style) {
  const std::string group = "Reports (any number at once; - is standard output)";
  const auto add_report = [&](const std::string& name, std::vector<std::string>& paths, const std::string& what) {
    command.add_option(name, paths, what)->allow_extra_args(false)->type_name("FILE")->group(group);
  };
  add_report("--junit", request.junit, "For a CI server");
  add_report("--xml", request.xml, "For a laboratory: hashes, every assertion, and Table A.1");
  add_report("--json", request.json, "For programs");
  add_report("--html", request.html, "For people: one page that needs no network");
  add_report("--write-baseline", request.new_baseline, "The findings of this run, for a later --baseline");
  const auto set_cases = [&request](const std::string& name) {
    request.junit_cases = name == "record" ? JunitCases::by_record : JunitCases::by_rule;
  };
  command
      .add_option_function<std::string>("--junit-by", set_cases, "What a JUnit test case stands for (default: rule)")
      ->transform(CLI::IsMember({"rule", "record"}, CLI::ignore_case).description(""))
      ->type_name("rule|record")
      ->group(group);
  command
      .add_option("--baseline", request.baseline,
                  "A baseline, a list of known faults or a JSON report; exit 1 only for findings that are not in it")
      ->type_name("FILE")
      ->group(group);
  // A campaign is strict by itself, and its plan gives the reasons.
  if (command.get_name() == "check") {
    add_report("--write-known-faults", request.new_known_faults,
               "The rules and fields that fail: a --baseline for records that are made anew");
    command.add_option("--reason", request.reason, "Why those faults are accepted")
        ->needs("--write-known-faults")
        ->type_name("TEXT")
        ->group(group);
    command
        .add_flag("--strict", request.strict,
                  "Exit 1 also for a doubt, and if there are fewer records than the baseline had")
        ->group(group);
  }
  command.add_flag("--draw", request.draw, "In HTML, draw each signature that has a finding")->group(group);
  command.add_flag("-q,--quiet", style.quiet, "On the terminal, show the summary alone")->group(group);
  command.add_flag("-v,--verbose", style.verbose, "On the terminal, show every record and finding")->group(group);
}

}  // namespace sigconform
