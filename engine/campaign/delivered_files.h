#pragma once

#include "engine/campaign/campaign_plan.h"

namespace sigconform {

/// The file's SHA-256 in digits. Empty unless it is a regular file that can be read.
std::string sha256_of_file(const std::string& path);

/// Every file that the campaign reads, with its hash: the plan, and then the rest by name. `lists` are the sets' files.
std::vector<DeliveredFile> hash_delivered_files(const CampaignPlan& plan, const Rulebook& book,
                                                const std::vector<InputList>& lists);

/// The names of the files and members that the globs of a set keep out, and that nothing else in the campaign reads.
/// `all` are that set's files with no globs.
std::vector<std::string> excluded_names(const CampaignPlan& plan, const InputList& all,
                                        const std::vector<InputList>& lists, const std::vector<DeliveredFile>& read,
                                        const Limits& limits);

/// Whether the folder, with all below it, can be searched in a moment. A plan may lie in someone's home folder.
bool is_small_folder(const std::string& folder);

/// Searches the files `around` a plan for records. It passes over the files that the campaign reads for itself, and
/// over all that `named` has: the sets' files, without their globs.
UnnamedFiles find_unnamed(const CampaignPlan& plan, const InputList& around, const std::vector<InputList>& named,
                          const std::vector<std::string>& own_files, const Limits& limits);

}  // namespace sigconform
