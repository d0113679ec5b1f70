#pragma once

#include <nlohmann/json.hpp>

#include "engine/result/diagnosis.h"
#include "engine/result/record_result.h"

// What the JSON report and the JSON of an inspection share.

namespace sigconform {

using Json = nlohmann::ordered_json;

template <typename Items, typename Convert>
Json json_list(const Items& items, Convert convert) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(convert(item));
  return list;
}

Json json_texts(const std::vector<std::string>& texts);
void put_unless_empty(Json& object, const char* key, const std::string& text);
Json json_finding(const Finding& finding);

/// Gives a record the key `mistakes`, and the other keys of a diagnosis if it has one.
void put_diagnosis(nlohmann::ordered_json& record, const Diagnosis& diagnosis);

}  // namespace sigconform
