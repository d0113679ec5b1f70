#pragma once

#include <string>

#include "engine/result/inspection.h"

namespace sigconform {

/// "full, ISO/IEC 19794-7:2014; 2 errors, 1 warning".
std::string inspected_record_text(const InspectedRecord& record);

/// "40 records: 2 failed, 1 inconclusive; 20 not listed".
std::string inspected_file_text(const Inspection& inspection);

}  // namespace sigconform
