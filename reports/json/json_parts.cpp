#include "reports/json/json_parts.h"

#include "engine/base/text.h"

namespace sigconform {

Json json_texts(const std::vector<std::string>& texts) { return json_list(texts, valid_utf8); }

void put_unless_empty(Json& object, const char* key, const std::string& text) {
  if (!text.empty()) object[key] = valid_utf8(text);
}

Json json_finding(const Finding& finding) {
  Json json{{"id", valid_utf8(finding.words->id)},
            {"severity", name_of(finding.severity)},
            {"level", name_of(finding.level)},
            {"requirements", json_texts(finding.words->requirements)}};
  put_unless_empty(json, "clause", finding.words->clause);
  put_unless_empty(json, "field", finding.words->field);
  if (finding.length != 0) {
    json["offset"] = finding.offset;
    json["length"] = finding.length;
  }
  if (finding.in_parameters) json["in_parameters"] = true;
  const Place& place = finding.place;
  if (place.representation != 0) json["representation"] = place.representation;
  if (place.quality_block != 0) json["quality_block"] = place.quality_block;
  put_unless_empty(json, "channel", place.channel.text());
  if (place.sample != 0) json["sample"] = place.sample;
  if (place.event != 0) json["event"] = place.event;
  json["count"] = finding.count;
  json["expected"] = valid_utf8(finding.words->expected);
  json["actual"] = valid_utf8(finding.words->actual);
  json["message"] = valid_utf8(finding.words->message);
  put_unless_empty(json, "hint", finding.words->hint);
  if (finding.known) json["known"] = true;
  if (finding.follows) json["follows_from_mistakes"] = true;
  return json;
}

}  // namespace sigconform
