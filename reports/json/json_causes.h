#pragma once

#include <nlohmann/json.hpp>

#include "engine/result/diagnosis.h"

namespace sigconform {

/// Gives a record the key `mistakes`, and the other keys of a diagnosis if it has one.
void put_diagnosis(nlohmann::ordered_json& record, const Diagnosis& diagnosis);

}  // namespace sigconform
