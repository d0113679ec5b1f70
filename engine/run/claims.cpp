#include "engine/run/claims.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "engine/base/text.h"
#include "engine/decode/technologies.h"
#include "engine/run/exhibits.h"

namespace sigconform {
namespace {

std::string device_text(const std::optional<Device>& device) {
  if (!device) return {};
  if (device->is_undeclared) return "a device that no statement declares";
  const auto* const known = std::ranges::find(all_technologies, device->technology, &Technology::code);
  const std::string technology =
      known != all_technologies.end() ? std::string(known->name) : std::to_string(device->technology);
  return fmt::format("technology {}, vendor {}, type {}", technology, device->identifier.first,
                     device->identifier.second);
}

/// The sightings, in which these channels have met no evidence.
Sightings without_evidence_for(std::uint32_t channels, const Rulebook& book, Sightings sightings) {
  for (const Coverage& coverage : book.coverage) sightings[coverage.met] &= ~channels;
  return sightings;
}

void add_exhibit(const Rulebook& book, const Exhibit::Key& key, const Exhibit& exhibit, ClaimEvidence& claim) {
  // A record of several devices does not tell on which of them a channel varied enough.
  const Sightings own = without_evidence_for(key.devices.size() > 1 ? ~0U : 0U, book, exhibit.tally.sightings);
  Sightings sightings = claim.all.tally.sightings;
  merge_sightings(sightings, own);
  claim.all.merge(exhibit);
  claim.all.tally.sightings = std::move(sightings);
  merge_sightings(claim.unassumed, without_evidence_for(key.assumed, book, own));
}

std::map<std::optional<Device>, ClaimEvidence> claims_of_format(const Rulebook& book, const Tally& tally,
                                                                std::size_t format) {
  std::map<std::optional<Device>, ClaimEvidence> claims;
  for (const auto& [key, exhibit] : tally.exhibits) {
    if (key.format != format) continue;
    if (key.devices.empty()) add_exhibit(book, key, exhibit, claims[std::nullopt]);
    for (const Device& device : key.devices) add_exhibit(book, key, exhibit, claims[device]);
  }
  if (claims.empty() && tally.formats[format].records != 0) {
    claims[std::nullopt] = {.all = {tally.formats[format]}, .unassumed = tally.formats[format].sightings};
  }
  return claims;
}

}  // namespace

std::string channel_names(std::uint32_t channels) {
  std::vector<std::string> names;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (contains(channels, id)) names.emplace_back(all_channels[id].name);
  }
  return join(names, ", ");
}

std::vector<std::string> ClaimEvidence::channels_not_shown(const Rulebook& book) const {
  if (book.coverage.empty()) return {fmt::format("the suite {} cannot show that a channel is right", book.name)};
  std::vector<std::string> gaps;
  std::uint32_t named = 0;
  for (const Coverage& coverage : book.coverage) {
    const std::uint32_t lacking = all.tally.sightings[coverage.needed] & ~all.tally.sightings[coverage.met] & ~named;
    named |= lacking;
    if (lacking == 0) continue;
    const bool one = std::has_single_bit(lacking);
    gaps.push_back(fmt::format("{} {} {} not shown, because {}{}", one ? "channel" : "channels", channel_names(lacking),
                               one ? "is" : "are", one ? "" : "for each, ", coverage.lacking));
    for (std::size_t id = 0; id < channel_count; ++id) {
      const auto shortfall = all.shortfalls.find(std::string(all_channels[id].name));
      if (contains(lacking, id) && shortfall != all.shortfalls.end()) gaps.back() += " (" + shortfall->second + ")";
    }
  }
  return gaps;
}

std::uint32_t ClaimEvidence::assumed_channels(const Rulebook& book) const {
  if (all.tally.records == 0) return 0;
  std::uint32_t assumed = 0;
  for (const Coverage& coverage : book.coverage) {
    assumed |= all.tally.sightings[coverage.needed] & all.tally.sightings[coverage.met] & ~unassumed[coverage.met];
  }
  return assumed;
}

std::vector<ClaimEvidence> gather_claims(const Rulebook& book, const Tally& tally, const Statement* statement) {
  std::vector<ClaimEvidence> claims;
  for (std::size_t format = 0; format < tally.formats.size(); ++format) {
    std::map<std::optional<Device>, ClaimEvidence> by_device = claims_of_format(book, tally, format);
    if (by_device.empty() && statement != nullptr && contains(statement->claimed.formats, format)) {
      by_device[std::nullopt] = {};
    }
    for (auto& [device, claim] : by_device) {
      claim.format = format;
      claim.device = device;
      claim.name = fmt::format("format {}", book.vocabulary->formats[format].name);
      if (device && by_device.size() > 1) claim.name += " (" + device_text(device) + ")";
      claim.all.tally.broken = tally.formats[format].broken;
      claims.push_back(std::move(claim));
    }
  }
  return claims;
}

ClaimResult describe_claim(const Rulebook& book, const ClaimEvidence& claim) {
  const FormatInfo& format = all_formats[claim.format];
  ClaimResult result{.format = std::string(format.name),
                     .standard = std::string(format.standard),
                     .device = device_text(claim.device),
                     .levels = claim.all.levels,
                     .copies = claim.all.tally.records - claim.all.tested.size(),
                     .attested = id_ranges(claim.attested)};
  for (Verdict& level : result.levels) level = std::max(level, Verdict::not_tested);
  for (const auto& entry : claim.all.tested) ++result.records[entry.second];
  EvidenceSet used = 0;
  for (std::size_t index = 0; index < claim.all.tally.rules.size(); ++index) {
    const Rule& rule = book.rules[index];
    const ResultCounts& counts = claim.all.tally.rules[index];
    if (rule.table_severity != Severity::error) continue;
    if (counts.of(Result::pass) + counts.of(Result::fail) != 0) used |= rule.evidence & level_3_evidence;
    // A suite that makes such a rule a warning lets the record pass, and not the claim.
    if (counts.of(Result::fail) != 0 && !rule.requirements.empty())
      result.levels[level_index(rule.level)] = Verdict::fail;
  }
  for (const evidence::Kind kind : {evidence::source, evidence::lines, evidence::circle}) {
    if (contains(used, kind)) result.evidence.emplace_back(book.vocabulary->evidence[kind].name);
  }
  if (const std::uint32_t assumed = claim.assumed_channels(book)) result.attested.push_back(channel_names(assumed));
  return result;
}

std::vector<SuiteChange> shared_traces(const std::vector<ClaimEvidence>& claims) {
  std::map<Digest, const ClaimEvidence*> first_with;
  std::set<std::string> pairs;
  for (const ClaimEvidence& claim : claims) {
    for (const auto& entry : claim.all.traces) {
      if (!claim.device) continue;
      const ClaimEvidence* const first = first_with.emplace(entry.first, &claim).first->second;
      if (first->device == claim.device) continue;
      pairs.insert(fmt::format("one trace is given for two devices, so it shows nothing of one of them ({}; and {})",
                               device_text(first->device), device_text(claim.device)));
    }
  }
  std::vector<SuiteChange> deviations;
  deviations.reserve(pairs.size());
  for (const std::string& pair : pairs) deviations.push_back({"", pair});
  return deviations;
}

}  // namespace sigconform
