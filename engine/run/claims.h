#pragma once

#include "engine/judge/rulebook.h"
#include "engine/result/run_result.h"
#include "engine/run/tally.h"

namespace sigconform {

/// A format on a device, with the evidence that is its own (D23). Outside a campaign it is a whole format.
struct ClaimEvidence {
  std::size_t format = 0;
  std::optional<Device> device;
  std::string name;                   ///< "format full", with the device if the format has several
  Exhibit all;                        ///< it has no records if only the statement makes the claim
  Sightings unassumed;                ///< what is left of its sightings without the channels that the plan assumed
  std::array<bool, 3> undecided{};    ///< by level: some requirement that applies is open
  std::vector<std::string> attested;  ///< the requirements and channels that rest on someone's word

  /// In words, the channels that its records carry and that were not shown (D19). Empty if all were.
  std::vector<std::string> channels_not_shown(const Rulebook& book) const;
  /// Bit i: channel i agrees with nothing but an assumption.
  std::uint32_t assumed_channels(const Rulebook& book) const;
};

/// In the order of the formats. `statement` may be null.
std::vector<ClaimEvidence> gather_claims(const Rulebook& book, const Tally& tally, const Statement* statement);

/// The row of a campaign's table of claims. Its levels are still those of the records alone.
ClaimResult describe_claim(const Rulebook& book, const ClaimEvidence& claim);

/// A deviation for each two devices that share a trace, which cannot have been drawn on both.
std::vector<SuiteChange> shared_traces(const std::vector<ClaimEvidence>& claims);

/// "X, Y".
std::string channel_names(std::uint32_t channels);

}  // namespace sigconform
