#include "engine/campaign/plan_particulars.h"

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
std::string read_date(const YamlNode& dates, std::string_view key) {
  std::string date = text_of(dates, key);
  if (date.empty()) return date;
  std::string shape = date;
  std::ranges::replace_if(
      shape, [](char c) { return c >= '0' && c <= '9'; }, '0');
  const auto part = [&](std::size_t at) { return static_cast<unsigned>(std::stoi(date.substr(at, 2))); };
  if (shape != "0000-00-00" ||
      !(std::chrono::year(std::stoi(date)) / std::chrono::month(part(5)) / std::chrono::day(part(8))).ok()) {
    dates.require(key).fail(fmt::format("'{}' is not a date; write year, month and day, as in 2026-03-14", date));
  }
  return date;
}

void read_dates(const YamlNode& dates, Particulars& particulars) {
  dates.allow_keys({"received", "tested", "issued"});
  particulars.received = read_date(dates, "received");
  particulars.tested = read_date(dates, "tested");
  particulars.issued = read_date(dates, "issued");
  std::vector<std::string> given{particulars.received, particulars.tested, particulars.issued};
  std::erase(given, "");
  if (!std::ranges::is_sorted(given)) dates.fail("these dates are out of order: received, then tested, then issued");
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
  if (const auto dates = root.find("dates")) read_dates(*dates, particulars);
  particulars.serial_number = text_of(root, "serial_number");
  if (!plan.statement || plan.statement->serial_number.empty()) return;
  if (!particulars.serial_number.empty() && particulars.serial_number != plan.statement->serial_number) {
    root.require("serial_number")
        .fail(fmt::format("the statement gives another serial number, '{}'", plan.statement->serial_number));
  }
  particulars.serial_number = plan.statement->serial_number;
}

}  // namespace sigconform
