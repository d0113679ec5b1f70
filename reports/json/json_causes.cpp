#include "reports/json/json_parts.h"

#include "engine/base/text.h"
#include "reports/common/cause_wording.h"

namespace sigconform {
namespace {

nlohmann::ordered_json causes_json(const std::vector<Cause>& causes) {
  nlohmann::ordered_json list = nlohmann::ordered_json::array();
  for (const Cause& cause : causes) {
    nlohmann::ordered_json json{
        {"id", cause.words->id},         {"certain", cause.certain},         {"title", cause.words->title},
        {"wanted", cause.words->wanted}, {"clause", cause.clause},           {"field", cause.field},
        {"offset", cause.offset},        {"found", hex_digits(cause.found)}, {"meant", hex_digits(cause.meant)}};
    if (cause.in_parameters) json["in_parameters"] = true;
    list.push_back(std::move(json));
  }
  return list;
}

nlohmann::ordered_json findings_json(const std::vector<std::string>& findings) {
  nlohmann::ordered_json list = nlohmann::ordered_json::array();
  for (const std::string& finding : findings) list.push_back(valid_utf8(finding));
  return list;
}

nlohmann::ordered_json alternative_json(const Alternative& alternative, std::size_t number) {
  nlohmann::ordered_json values = nlohmann::ordered_json::array();
  for (const FieldValue& value : alternative.values) values.push_back({{"field", value.field}, {"value", value.value}});
  return {{"number", number},
          {"format", alternative.format},
          {"mistakes", causes_json(alternative.causes.items())},
          {"values", values},
          {"remaining_findings", findings_json(alternative.remaining)},
          {"conforms", alternative.conforms}};
}

/// The first alternative, for programs that know only this key.
nlohmann::ordered_json guess_json(const Alternative& alternative) {
  std::vector<Cause> well_known;
  nlohmann::ordered_json fields = nlohmann::ordered_json::array();
  nlohmann::ordered_json sizes = nlohmann::ordered_json::array();
  for (const Cause& cause : alternative.causes) {
    nlohmann::ordered_json json{{"field", cause.field}, {"offset", cause.offset}};
    if (!cause.words->clauses.empty()) {
      well_known.push_back(cause);
    } else if (cause.found.size() != cause.meant.size() && !cause.meant.empty()) {
      json.update({{"size", cause.found.size()}, {"meant_size", cause.meant.size()}});
      if (cause.in_parameters) json["in_parameters"] = true;
      sizes.push_back(std::move(json));
    } else {
      json.update({{"in_parameters", cause.in_parameters},
                   {"found", hex_digits(cause.found)},
                   {"meant", hex_digits(cause.meant)}});
      fields.push_back(std::move(json));
    }
  }
  return {{"format", alternative.format},
          {"mistakes", causes_json(well_known)},
          {"wrong_fields", fields},
          {"wrong_sizes", sizes},
          {"remaining_findings", findings_json(alternative.remaining)}};
}

}  // namespace

void put_diagnosis(nlohmann::ordered_json& record, const Diagnosis& diagnosis) {
  record["mistakes"] = causes_json(diagnosis.causes.items());
  if (diagnosis.causes.empty()) return;
  record["meant_format"] = diagnosis.format;
  record["alternatives"] = nlohmann::ordered_json::array();
  for (std::size_t i = 0; i < diagnosis.alternatives.size(); ++i)
    record["alternatives"].push_back(alternative_json(diagnosis.alternatives[i], i + 1));
  if (!diagnosis.is_certain()) {
    record["doubt"] = diagnosis.doubt;
    record["guess"] = guess_json(diagnosis.alternatives.front());
  }
  if (const auto sets = mistake_sets(diagnosis); !sets.empty()) record["mistake_sets"] = sets;
  for (const MistakeWords* other : diagnosis.same_bytes) record["same_bytes"].push_back(other->title);
  if (!diagnosis.hidden_findings.empty()) record["hidden_findings"] = findings_json(diagnosis.hidden_findings);
}

}  // namespace sigconform
