#pragma once

#include "engine/probes/supplier_programs.h"
#include "tools/cli/commands.h"

namespace sigconform {

/// --encoder, --reader and --time-limit. `programs` must outlive the parsing.
void add_program_flags(CLI::App& command, SupplierPrograms& programs);

}  // namespace sigconform
