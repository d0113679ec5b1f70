#pragma once

#include "engine/operations/check.h"
#include "engine/probes/supplier_programs.h"
#include "reports/terminal/terminal_writer.h"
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

/// The report files, the baseline, and how much the terminal shows.
void add_report_flags(CLI::App& command, ReportRequest& request, TerminalStyle& style);

/// --columns and --units.
void add_pen_data_flags(CLI::App& command, PenDataOptions& options);

/// --source and --statement.
void add_source_flags(CLI::App& command, EvidenceRequest& evidence, const std::string& source_help);

/// --encoder, --reader and --time-limit. `programs` must outlive the parsing.
void add_program_flags(CLI::App& command, SupplierPrograms& programs);

}  // namespace sigconform
