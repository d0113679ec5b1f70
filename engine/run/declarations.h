#pragma once

#include "engine/judge/rulebook.h"
#include "engine/result/run_result.h"
#include "engine/statement/statement.h"

namespace sigconform {

/// Throws RunError, with file and line, unless each answer is to an optional or level 3C requirement as it says.
void check_answers(const Rulebook& book, const Statement& statement);

/// The supplier's "supported range" column of a requirement; empty if it has none.
std::string supported_range(const Statement& statement, const Requirement& requirement);

/// The statement's claims, each passed only if some record exercised it.
StatementInfo describe_statement(const Statement& statement, const Capabilities& seen,
                                 const std::vector<RequirementResult>& requirements);

}  // namespace sigconform
