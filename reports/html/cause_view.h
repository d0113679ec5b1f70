#pragma once

#include "engine/result/run_result.h"
#include "reports/html/markup.h"

namespace sigconform {

/// One record's causes, and the notes on its diagnosis.
void add_diagnosis(Element parent, const Diagnosis& diagnosis);

/// Each cause of the run once, with the number of records that have it. Nothing if there is none.
void add_shared_causes(Element section, const RunResult& run);

}  // namespace sigconform
