#pragma once

#include <ostream>
#include <string>

#include "engine/run/run_result.h"

namespace sigconform {

/// The first 4 KiB of a JUnit, XML, JSON or HTML report hold this text, by which a later run knows it for one.
inline constexpr std::string_view report_mark = "sigconform report";

/// Of the JSON and XML reports. Raised only when a key changes its meaning or goes; new keys may come at any time.
inline constexpr unsigned report_version = 1;

enum class JunitCases : std::uint8_t { by_rule, by_record };

struct TerminalStyle {
  bool colour = false;
  bool quiet = false;    ///< the summary alone
  bool verbose = false;  ///< every record and finding, however many
};

void write_terminal(const RunResult& run, const TerminalStyle& style, std::ostream& out);
void write_junit(const RunResult& run, JunitCases cases, std::ostream& out);
void write_xml(const RunResult& run, std::ostream& out);
void write_json(const RunResult& run, std::ostream& out);

}  // namespace sigconform
