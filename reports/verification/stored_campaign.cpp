#include "reports/verification/stored_campaign.h"

#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/version.h"

namespace sigconform {
namespace {

using StoredJson = nlohmann::json;

constexpr std::size_t largest_stored_report = std::size_t{1} << 30U;
constexpr int deepest_stored_report = 32;

StoredJson parse_without_results(const std::string& path) {
  const auto keep = [&](int depth, StoredJson::parse_event_t event, const StoredJson& item) {
    if (depth > deepest_stored_report) throw RunError(path + " is nested too deeply to be a report");
    return depth != 1 || event != StoredJson::parse_event_t::key ||
           (item != "records" && item != "assertions" && item != "requirements");
  };
  return StoredJson::parse(as_text(read_file(path, largest_stored_report)), keep);
}

void read_how_it_was_made(const StoredJson& report, StoredCampaign& stored) {
  stored.started = report.at("started").get<std::string>();
  stored.seconds = report.at("seconds").get<double>();
  stored.fail_on = report.at("fail_on") == "warning" ? Severity::warning : Severity::error;
  stored.working_folder = report.value("working_folder", "");
  if (report.contains("baseline")) stored.baseline = report.at("baseline").at("path").get<std::string>();
  for (const StoredJson& set : report.at("sets")) {
    for (const StoredJson& evidence : set.at("evidence")) {
      if (evidence.at("name") != "command") continue;
      stored.commands.push_back({set.at("name").get<std::string>(), evidence.at("text").get<std::string>()});
    }
  }
  const StoredJson& campaign = report.at("campaign");
  CampaignInfo& info = stored.campaign.emplace();
  info.folder = campaign.at("folder").get<std::string>();
  info.junit_by_record = campaign.at("junit_by") == "record";
  info.draws = campaign.at("draw").get<bool>();
  for (const StoredJson& file : campaign.at("files")) {
    info.files.push_back(
        {file.at("name").get<std::string>(), file.at("role").get<std::string>(), file.value("sha256", "")});
  }
}

/// The time is printed as it stands, so it must not be able to say anything else.
bool is_utc_time(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c >= '0' && c <= '9'; }, '0');
  return text == "0000-00-00T00:00:00Z";
}

}  // namespace

StoredCampaign read_stored_campaign(const std::string& path) {
  try {
    const StoredJson report = parse_without_results(path);
    StoredCampaign stored{.program_version = report.at("program_version").get<std::string>()};
    if (stored.program_version != program_version()) return stored;
    read_how_it_was_made(report, stored);
    if (!is_utc_time(stored.started) || stored.campaign->files.empty())
      throw RunError(path + " is not the report of a campaign");
    return stored;
  } catch (const StoredJson::exception& error) {
    const std::string_view cause = error.what();
    throw RunError(path + " is not the report of a campaign: " + printable(cause.substr(cause.find(' ') + 1, 200)));
  }
}

}  // namespace sigconform
