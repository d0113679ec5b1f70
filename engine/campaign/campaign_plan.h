#pragma once

#include <string>
#include <vector>

#include "engine/base/yaml.h"
#include "engine/run/run.h"

namespace sigconform {

inline constexpr std::int64_t plan_format_version = 1;

/// What a plan says of a set for the reports alone.
struct SetNotes {
  std::string origin;  ///< as SetInfo has it
  std::string exclusion_reason;
  std::string source_path;
  std::string parameters_sha256;
};

struct AcceptedDoubt {
  std::string id;  ///< of a rule or a mistake; the caller checks it
  std::string reason;
  std::size_t line = 0;
};

/// A certification's plan, with its statement and source data read, and its paths taken from the plan's folder.
struct CampaignPlan {
  std::vector<NamedText> laboratory;
  std::string suite = "default";
  std::optional<int> level;
  std::size_t level_line = 0;
  std::vector<AcceptedDoubt> accepted_doubts;
  std::string unknown_wrappers_reason;  ///< empty unless it accepts them
  std::shared_ptr<const Statement> statement;
  std::vector<RecordSet> sets;
  std::vector<std::string> files;  ///< all that it reads, records aside
  std::vector<SetNotes> notes;     ///< for each set
  Particulars particulars;
  std::size_t dates_line = 0;
  std::string path;
  std::string sha256;
  std::vector<std::string> rooted_paths;  ///< those that it gives from the root, and not from its folder
};

/// Any mistake, a path that does not exist included, is a RunError with file and line. So is a path that leads out of
/// the folder `confine`, if that is given.
CampaignPlan read_campaign_plan(const std::string& path, const Limits& limits, const std::string& confine = {});

/// Reads who tested what for whom, and when, from the top of a plan.
void read_particulars(const YamlNode& root, CampaignPlan& plan);

/// In words, a date that is none or is out of order. `day_of_run` may be empty; it stands in for a date of testing.
std::optional<std::string> date_mistake(const Particulars& dates, std::string_view day_of_run);

/// The name of a file that the plan leads to, which stays the same wherever the delivery lies: its path from the
/// plan's folder. A path that the plan gives from the root is its own name.
std::string name_in_delivery(const CampaignPlan& plan, const std::string& path);

/// Rewrites the result's paths as if the plan lay in `folder`.
void show_paths_in(const std::string& folder, const CampaignPlan& plan, RunResult& run);

}  // namespace sigconform
