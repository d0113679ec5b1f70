#pragma once

#include <functional>

#include "engine/campaign/campaign_plan.h"
#include "engine/campaign/delivery.h"
#include "engine/probes/supplier_programs.h"

namespace sigconform {

/// What a campaign that is repeated takes over from its reports, since no delivered file holds it.
struct EarlierCampaign {
  std::string folder;  ///< in which the reports show the plan
  UnnamedFiles unnamed;
};

/// A whole certification, from a delivery to the result that its reports are written from.
class Campaign {
 public:
  /// Takes out of a set's files those that are no part of the delivery, such as earlier reports.
  using Sieve = std::function<void(InputList& files, const std::vector<std::string>& named_paths)>;

  /// Reads the plan, and all that it names but the records. Throws RunError for a mistake in them.
  Campaign(const Delivery& delivery, const RunOptions& options);

  /// All that it reads, records aside.
  std::vector<std::string> own_files() const;

  /// Finds and hashes the files. It comes before run(), which uses the sieve too.
  const std::vector<DeliveredFile>& take_stock(const Sieve& sieve);

  /// The result has no id yet.
  RunResult run(const ProgramCommands& programs, const std::optional<EarlierCampaign>& earlier = {});

 private:
  InputList list(const std::vector<std::string>& paths, const Selection& selection) const;
  void find_exclusions();
  UnnamedFiles search_for_unnamed(const std::optional<EarlierCampaign>& earlier) const;
  void add_reservations(RunResult& result) const;

  const Delivery& delivery_;
  CampaignPlan plan_;
  std::optional<Run> run_;
  Sieve sieve_;
  std::vector<InputList> lists_;
  std::vector<std::string> notes_;
  std::vector<SuiteChange> exclusions_;
  CampaignInfo info_;
};

}  // namespace sigconform
