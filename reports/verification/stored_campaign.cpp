#include "reports/verification/stored_campaign.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"

namespace sigconform {
namespace {

constexpr int deepest_stored_report = 32;

StoredJson parse_without_results(std::string_view json) {
  const auto keep = [&](int depth, StoredJson::parse_event_t event, const StoredJson& item) {
    if (depth > deepest_stored_report) throw RunError("it is nested too deeply");
    return depth != 1 || event != StoredJson::parse_event_t::key ||
           (item != "records" && item != "assertions" && item != "requirements");
  };
  return StoredJson::parse(json, keep);
}

CampaignInfo read_campaign_info(const StoredJson& campaign) {
  CampaignInfo info;
  info.id = text_at(campaign, "id");
  info.sha256 = text_at(campaign, "sha256");
  info.folder = text_at(campaign, "folder");
  info.junit_by_record = campaign.at("junit_by") == "record";
  info.draws = campaign.at("draw");
  info.excluded = campaign.at("excluded");
  info.particulars.issued = text_at(campaign, "issued");
  info.particulars.authoriser = text_at(campaign, "authoriser");
  info.particulars.authoriser_role = text_at(campaign, "authoriser_role");
  for (const StoredJson& file : campaign.at("files")) {
    info.files.push_back({file.at("name"), file.at("role"), text_at(file, "sha256")});
  }
  if (info.files.empty()) throw RunError("it lists no plan");
  if (const auto unnamed = campaign.find("unnamed"); unnamed != campaign.end()) {
    info.unnamed = {unnamed->at("whole_delivery"), unnamed->at("searched"), unnamed->at("records"),
                    unnamed->at("other_files"), unnamed->at("names")};
  }
  return info;
}

/// The time is printed as it stands, so it must not be able to say anything else.
bool is_utc_time(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c >= '0' && c <= '9'; }, '0');
  return text == "0000-00-00T00:00:00Z";
}

void read_how_it_was_made(const StoredJson& report, StoredCampaign& stored) {
  stored.verdict = report.at("verdict");
  stored.started = report.at("started");
  stored.seconds = report.at("seconds");
  stored.level = report.at("level");
  if (!is_utc_time(stored.started) || stored.level < 1 || stored.level > 3)
    throw RunError("its time or its level is not valid");
  stored.fail_on = report.at("fail_on") == "warning" ? Severity::warning : Severity::error;
  stored.side_files = report.at("skipped").at("hidden");
  stored.working_folder = text_at(report, "working_folder");
  if (report.contains("baseline")) stored.baseline = text_at(report.at("baseline"), "path");
  for (const StoredJson& set : report.at("sets")) {
    for (const StoredJson& evidence : set.at("evidence")) {
      if (evidence.at("name") == "command") stored.commands.push_back({set.at("name"), evidence.at("text")});
    }
  }
  if (report.contains("campaign")) stored.campaign = read_campaign_info(report.at("campaign"));
}

}  // namespace

bool StoredCampaign::is_of_this_build() const {
  return program_version == sigconform::program_version() && commit == program_commit();
}

std::string StoredCampaign::writer() const {
  return fmt::format("sigconform {:.40}{}", program_version,
                     commit.empty() ? "" : fmt::format(" (commit {:.40})", commit));
}

StoredCampaign read_stored_campaign(std::string_view json) {
  try {
    const StoredJson report = parse_without_results(json);
    StoredCampaign stored{report.at("program_version"), text_at(report, "program_commit"),
                          report.at("report_version") > report_version};
    if (!stored.has_newer_form) read_how_it_was_made(report, stored);
    return stored;
  } catch (const StoredJson::exception& error) {
    const std::string_view cause = error.what();
    throw RunError(printable(cause.substr(cause.find(' ') + 1, 200)));
  }
}

std::string certificate_id(const StoredCampaign& stored) {
  const CampaignInfo& info = stored.campaign.value();
  std::string facts = fmt::format("{} {} {} {} {}", info.sha256, stored.started, stored.program_version, stored.verdict,
                                  name_of(stored.fail_on));
  for (const NamedText& command : stored.commands) facts += "\n" + command.text;
  if (!stored.commit.empty()) {
    const Particulars& added = info.particulars;
    facts += fmt::format("\n{}\n{}\n{}\n{}\n{}", stored.commit, stored.level, added.issued, added.authoriser,
                         added.authoriser_role);
  }
  const std::string digits = upper_case(hex_digits(sha256(as_bytes(valid_utf8(facts)))));
  return fmt::format("SC-{}-{}-{}-{}", digits.substr(0, 4), digits.substr(4, 4), digits.substr(8, 4),
                     digits.substr(12, 4));
}

std::string certificate_id(const RunResult& run) {
  StoredCampaign facts{.program_version = std::string(program_version()),
                       .commit = std::string(program_commit()),
                       .campaign = run.campaign,
                       .verdict = std::string(name_of(run.verdict)),
                       .started = run.started,
                       .level = run.level,
                       .fail_on = run.fail_on};
  for (const SetInfo& set : run.sets) {
    for (const NamedText& evidence : set.evidence) {
      if (evidence.name == "command") facts.commands.push_back({set.name, evidence.text});
    }
  }
  return certificate_id(facts);
}

std::string text_at(const StoredJson& object, std::string_view key) {
  const auto found = object.find(key);
  if (found == object.end()) return {};
  return found->is_string() ? found->get<std::string>() : found->dump();
}

bool is_of_release_1_1(const StoredJson& report) {
  return report.at("program_version") == "1.1.0" && text_at(report, "program_commit").empty();
}

}  // namespace sigconform
