#pragma once

#include "engine/judge/plan.h"
#include "engine/judge/rulebook.h"
#include "engine/result/run_result.h"
#include "engine/run/tally.h"
#include "engine/statement/statement.h"

namespace sigconform {

struct SummaryInput {
  const Rulebook& book;
  const Tally& tally;
  Request request;             ///< all that any set asked for
  const Statement* statement;  ///< may be null
  bool certifies;
};

/// Works out all that follows from the records in `run`: the rules' and requirements' results, verdicts and exit code.
void summarise(const SummaryInput& input, RunResult& run);

/// Why a rule was asked of no record in a format.
std::string why_not_asked(const SummaryInput& input, const Rule& rule);

/// Holds the verdicts to what the suite has earned: Annex A's to the shipped rows (D20), and a campaign's to its
/// requirements and to the default suite (D19). It needs the results of the rules and requirements.
void weigh_deviations(const SummaryInput& input, RunResult& run);

/// Throws RunError, with file and line, unless each answer is to an optional or level 3C requirement as it says.
void check_answers(const Rulebook& book, const Statement& statement);

/// The supplier's "supported range" column of a requirement; empty if it has none.
std::string supported_range(const Statement& statement, const Requirement& requirement);

/// The statement's claims, each passed only if some record exercised it.
StatementInfo describe_statement(const Statement& statement, const Capabilities& seen,
                                 const std::vector<RequirementResult>& requirements);

}  // namespace sigconform
