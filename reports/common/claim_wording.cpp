#include "reports/common/claim_wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// The highest level up to which the claim is certified; 0 if it is not.
int certified_level(const ClaimResult& claim) {
  if (claim.verdict != Verdict::pass) return 0;
  const auto is_passed = [](Verdict level) { return level == Verdict::pass; };
  return static_cast<int>(std::ranges::find_if_not(claim.levels, is_passed) - claim.levels.begin());
}

}  // namespace

std::string levels_up_to(int level) {
  constexpr std::array words{"no level", "level 1", "levels 1 and 2", "levels 1, 2 and 3"};
  return words.at(static_cast<std::size_t>(level));
}

std::string untested_levels_text(const RunResult& run) {
  if (!run.campaign || run.level == 3) return {};
  return run.level == 2 ? "Level 3 was not tested." : "Levels 2 and 3 were not tested.";
}

std::string tested_records_text(const ClaimResult& claim) {
  std::vector<std::string> parts;
  for (int level = 3; level > 0; --level) {
    const std::uint64_t count = claim.records[static_cast<std::size_t>(level - 1)];
    if (count != 0) {
      parts.push_back(
          fmt::format("{} at {}{}", count_of(count, "record"), levels_up_to(level), level < 3 ? " only" : ""));
    }
  }
  if (claim.copies != 0)
    parts.push_back(fmt::format("{} {} not counted", claim.copies, claim.copies == 1 ? "copy is" : "copies are"));
  return parts.empty() ? "no record" : join(parts, "; ");
}

std::string evidence_text(const std::vector<std::string>& evidence) {
  std::vector<std::string> names = evidence;
  std::ranges::replace(names, std::string("source"), std::string("pen data"));
  return join(names, ", ");
}

std::string claim_text(const ClaimResult& claim) {
  const int level = certified_level(claim);
  return fmt::format("{}{}: {} (tested: {})", claim.format, claim.device.empty() ? "" : " on " + claim.device,
                     level != 0 ? "certified at " + levels_up_to(level) : "not certified", tested_records_text(claim));
}

std::string conclusion_text(const RunResult& run) {
  int level = run.claims.empty() ? 0 : 3;
  for (const ClaimResult& claim : run.claims) level = std::min(level, certified_level(claim));
  std::string text;
  if (run.verdict == Verdict::fail) {
    text = "The product did not pass the tests. No conformity is certified.";
  } else if (level == 0) {
    text = "The tests are not complete, or leave a doubt. No conformity is certified.";
  } else if (run.deviations.empty()) {
    text = fmt::format("Each claim below conforms at {}, in the records that it counts.", levels_up_to(level));
  } else {
    text = fmt::format("Each claim below passed {} of a test that deviates from the usual one.", levels_up_to(level));
  }
  return std::string(trim(text + " " + untested_levels_text(run)));
}

std::string doubt_text(const Doubt& doubt) {
  return fmt::format("{}: {}: {}{}", doubt.path, doubt.id, doubt.reason,
                     doubt.accepted ? " (accepted by the plan)" : "");
}

std::string unnamed_text(const UnnamedFiles& unnamed) {
  if (!unnamed.searched) return "whatever lies beside the plan, as its folder is too large to be searched";
  std::vector<std::string> parts;
  if (unnamed.records != 0) parts.push_back(count_of(unnamed.records, "record"));
  if (unnamed.other_files != 0) parts.push_back(count_of(unnamed.other_files, "other file"));
  return parts.empty() ? "" : join(parts, " and ") + (unnamed.whole_delivery ? " in the delivery" : " beside the plan");
}

}  // namespace sigconform
