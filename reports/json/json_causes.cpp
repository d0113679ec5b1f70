#include "reports/json/json_causes.h"

#include "engine/base/text.h"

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

nlohmann::ordered_json guess_json(const Guess& guess) {
  nlohmann::ordered_json json{{"format", guess.format}, {"mistakes", causes_json(guess.causes)}};
  for (const char* key : {"wrong_fields", "wrong_sizes", "remaining_findings"})
    json[key] = nlohmann::ordered_json::array();
  for (const WrongField& wrong : guess.wrong_fields) {
    json["wrong_fields"].push_back({{"field", wrong.field},
                                    {"offset", wrong.offset},
                                    {"in_parameters", wrong.in_parameters},
                                    {"found", hex_digits(wrong.found)},
                                    {"meant", hex_digits(wrong.meant)}});
  }
  for (const MisfitField& misfit : guess.misfits) {
    json["wrong_sizes"].push_back(
        {{"field", misfit.field}, {"offset", misfit.offset}, {"size", misfit.size}, {"meant_size", misfit.meant_size}});
    if (misfit.in_parameters) json["wrong_sizes"].back()["in_parameters"] = true;
  }
  for (const std::string& finding : guess.remaining) json["remaining_findings"].push_back(valid_utf8(finding));
  return json;
}

}  // namespace

void put_diagnosis(nlohmann::ordered_json& record, const Diagnosis& diagnosis) {
  record["mistakes"] = causes_json(diagnosis.causes);
  if (diagnosis.guess) record["guess"] = guess_json(*diagnosis.guess);
  if (diagnosis.causes.empty()) return;
  record["meant_format"] = diagnosis.format;
  if (!diagnosis.alternatives.empty()) record["mistake_sets"] = diagnosis.alternatives;
  for (const std::string& finding : diagnosis.hidden_findings) record["hidden_findings"].push_back(valid_utf8(finding));
}

}  // namespace sigconform
