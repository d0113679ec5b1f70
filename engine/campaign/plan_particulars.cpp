#include "engine/campaign/campaign_plan.h"

#include <fmt/format.h>

#include <chrono>

#include "engine/base/text.h"

namespace sigconform {
namespace {

std::string text_of(const YamlNode& map, std::string_view key) { return std::string(trim(map.string_or_empty(key))); }

/// Someone who is given by name alone, or by `name` and further keys.
std::string read_name(const YamlNode& node, std::initializer_list<std::string_view> keys) {
  const auto starts_with_key = [&](std::string_view key) { return node.text().starts_with(fmt::format("{}:", key)); };
  if (node.is_scalar() && std::ranges::none_of(keys, starts_with_key)) return std::string(trim(node.text()));
  node.allow_keys(keys);
  return std::string(trim(node.require("name").text()));
}

/// 03/04/2026 is two different days, depending on who reads it.
bool is_date(const std::string& date) {
  std::string shape = date;
  std::ranges::replace_if(
      shape, [](char c) { return c >= '0' && c <= '9'; }, '0');
  const auto part = [&](std::size_t at) { return static_cast<unsigned>(std::stoi(date.substr(at, 2))); };
  return shape == "0000-00-00" &&
         (std::chrono::year(std::stoi(date)) / std::chrono::month(part(5)) / std::chrono::day(part(8))).ok();
}

void read_dates(const YamlNode& dates, CampaignPlan& plan) {
  dates.allow_keys({"received", "tested", "issued"});
  Particulars& particulars = plan.particulars;
  for (const auto& [key, date] : {std::pair{"received", &particulars.received},
                                  std::pair{"tested", &particulars.tested}, std::pair{"issued", &particulars.issued}}) {
    *date = text_of(dates, key);
    if (date->empty()) continue;
    if (const std::optional<std::string> mistake = date_mistake(particulars, "")) dates.require(key).fail(*mistake);
    plan.dates_line = dates.require(key).line();
  }
}

/// A text, or a list of them that takes a line each.
std::string lines_of(const YamlNode& root, std::string_view key) {
  return root.find(key) ? std::string(trim(join(root.require(key).strings(), "\n"))) : "";
}

void read_superseded(const YamlNode& node, Particulars& particulars) {
  if (!node.is_map()) node.fail("give the earlier certificate and why it is replaced, as {id: SC-..., reason: ...}");
  node.allow_keys({"id", "reason"});
  particulars.supersedes = text_of(node, "id");
  particulars.supersedes_reason = text_of(node, "reason");
  if (particulars.supersedes.empty() || particulars.supersedes_reason.empty())
    node.fail("'supersedes' needs both the 'id' of the earlier certificate and the 'reason'");
}

}  // namespace

void read_particulars(const YamlNode& root, CampaignPlan& plan) {
  Particulars& particulars = plan.particulars;
  const YamlNode laboratory = root.require("laboratory");
  plan.laboratory = {{"name", read_name(laboratory, {"name", "address", "place", "tester", "reference"})}};
  if (laboratory.is_map()) {
    for (const char* key : {"address", "tester", "reference"}) {
      if (laboratory.find(key)) plan.laboratory.push_back({key, text_of(laboratory, key)});
    }
    particulars.place = text_of(laboratory, "place");
  }
  if (const auto customer = root.find("customer")) {
    particulars.customer = read_name(*customer, {"name", "address"});
    if (customer->is_map()) particulars.customer_address = text_of(*customer, "address");
  }
  if (const auto authoriser = root.find("authorised_by")) {
    particulars.authoriser = read_name(*authoriser, {"name", "role"});
    if (authoriser->is_map()) particulars.authoriser_role = text_of(*authoriser, "role");
  }
  if (const auto dates = root.find("dates")) read_dates(*dates, plan);
  if (const auto earlier = root.find("supersedes")) read_superseded(*earlier, particulars);
  particulars.equipment = lines_of(root, "equipment");
  particulars.accreditation = lines_of(root, "accreditation");
  particulars.remarks = lines_of(root, "remarks");
  particulars.serial_number = text_of(root, "serial_number");
  if (!plan.statement || plan.statement->serial_number.empty()) return;
  if (!particulars.serial_number.empty() && particulars.serial_number != plan.statement->serial_number) {
    root.require("serial_number")
        .fail(fmt::format("the statement gives another serial number, '{}'", plan.statement->serial_number));
  }
  particulars.is_serial_number_stated = particulars.serial_number.empty();
  particulars.serial_number = plan.statement->serial_number;
}

std::optional<std::string> date_mistake(const Particulars& dates, std::string_view day_of_run) {
  const bool by_run = dates.tested.empty();
  NamedText latest;
  for (const NamedText& date : std::vector<NamedText>{{"received", dates.received},
                                                      {"tested", by_run ? std::string(day_of_run) : dates.tested},
                                                      {"issued", dates.issued}}) {
    if (date.text.empty()) continue;
    if (!is_date(date.text))
      return fmt::format("'{}' is not a date; write year, month and day, as in 2026-03-14", date.text);
    if (date.text < latest.text) {
      return fmt::format(
          "these dates are out of order: {} {}, but {} {}{}", latest.name, latest.text, date.name, date.text,
          by_run && !day_of_run.empty() ? "; as the plan gives no date 'tested', that is the day of the run, in UTC"
                                        : "");
    }
    latest = date;
  }
  return std::nullopt;
}

}  // namespace sigconform
