#pragma once

#include <ostream>

#include "engine/result/inspection.h"
#include "engine/result/run_result.h"

namespace sigconform {

void write_json(const RunResult& run, std::ostream& out);

/// One entry of the report's `records`.
std::string json_record(const RunResult& run, const RecordResult& record);

void write_inspection_json(const Inspection& inspection, std::ostream& out);

}  // namespace sigconform
