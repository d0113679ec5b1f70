#pragma once

#include "engine/run/run.h"
#include "tools/cli/commands.h"

namespace sigconform {

/// The shipped suite that holds every rule.
inline constexpr std::string_view widest_suite = "best-practice";

// Flags that several commands share. What they fill must outlive the parsing.

void add_suite_flag(CLI::App& command, std::string& suite);

/// --max-size, --max-codec-memory and --max-nesting.
void add_limit_flags(CLI::App& command, Limits& limits);

/// --format and --params.
void add_format_flags(CLI::App& command, std::optional<Format>& format, std::string& parameters_path);

/// --include and --exclude.
void add_selection_flags(CLI::App& command, Selection& selection);

/// --fail-on, --jobs and the limits.
void add_run_flags(CLI::App& command, RunOptions& options);

}  // namespace sigconform
