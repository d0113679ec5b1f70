#include "reports/json/json_causes.h"

#include "engine/base/text.h"

namespace sigconform {

void put_diagnosis(nlohmann::ordered_json& record, const Diagnosis& diagnosis) {
  record["mistakes"] = nlohmann::ordered_json::array();
  if (diagnosis.causes.empty()) return;
  for (const Cause& cause : diagnosis.causes) {
    nlohmann::ordered_json json{
        {"id", cause.words->id},         {"certain", cause.certain},         {"title", cause.words->title},
        {"wanted", cause.words->wanted}, {"clause", cause.clause},           {"field", cause.field},
        {"offset", cause.offset},        {"found", hex_digits(cause.found)}, {"meant", hex_digits(cause.meant)}};
    if (cause.in_parameters) json["in_parameters"] = true;
    record["mistakes"].push_back(std::move(json));
  }
  record["meant_format"] = diagnosis.format;
  if (!diagnosis.alternatives.empty()) record["mistake_sets"] = diagnosis.alternatives;
  for (const std::string& finding : diagnosis.hidden_findings) record["hidden_findings"].push_back(valid_utf8(finding));
}

}  // namespace sigconform
