#include "engine/campaign/campaign.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/campaign/delivered_files.h"
#include "engine/campaign/report_paths.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

SuiteChange exclusion_of(const RecordSet& set, const std::string& reason, std::vector<std::string> names) {
  const std::size_t total = names.size();
  names.resize(std::min(total, most_excluded_beside_verdict));
  return {"",
          fmt::format("the set '{}' excludes {}{}", set.name, join(names, ", "),
                      total > names.size() ? fmt::format(" and {} more", total - names.size()) : ""),
          reason};
}

}  // namespace

Campaign::Campaign(const Delivery& delivery, const RunOptions& options) : delivery_(delivery) {
  try {
    plan_ = read_campaign_plan(delivery.plan_path(), options.limits, delivery.unpacked_root());
    RunOptions certifying = options;
    certifying.suite = plan_.suite;
    certifying.statement = plan_.statement;
    certifying.unknown_wrappers_reason = plan_.unknown_wrappers_reason;
    certifying.level = 3;
    certifying.certifies = true;
    run_.emplace(std::move(certifying));
    for (const std::string& path : run_->book().user_files) {
      if (!path.starts_with(delivery.unpacked_root())) {
        throw RunError(fmt::format("{} reads {}, which is outside the archive", plan_.suite, path));
      }
    }
  } catch (const RunError& error) {
    throw RunError(delivery.as_shown(error.what()));
  }
}

std::vector<std::string> Campaign::own_files() const {
  std::vector<std::string> files = plan_.files;
  files.push_back(delivery_.named());
  files.insert(files.end(), run_->book().user_files.begin(), run_->book().user_files.end());
  return files;
}

InputList Campaign::list(const RecordSet& set, const Selection& selection, const Sieve& sieve) {
  InputList list = list_input_files(set.paths, selection);
  // Whether earlier reports lie among the records must not show in the new ones.
  const std::uint64_t excluded = list.skipped.excluded;
  sieve(list, set.paths);
  list.skipped.excluded = excluded;
  return list;
}

const std::vector<DeliveredFile>& Campaign::take_stock(const Sieve& sieve) {
  for (const RecordSet& set : plan_.sets) lists_.push_back(list(set, set.selection, sieve));
  info_.files = hash_delivered_files(plan_, run_->book().user_files, lists_);
  std::string listing;
  for (const DeliveredFile& file : info_.files) listing += fmt::format("{}  {}\n", file.sha256, file.name);
  info_.sha256 = hex_digits(sha256(as_bytes(listing)));
  std::set<std::string> seen;
  for (std::size_t i = 0; i < plan_.sets.size(); ++i) {
    const RecordSet& set = plan_.sets[i];
    if (set.selection.include.empty() && set.selection.exclude.empty()) continue;
    std::vector<std::string> names =
        excluded_names(plan_, list(set, {}, sieve), lists_, info_.files, run_->options().limits);
    std::erase_if(names, [&](const std::string& name) { return !seen.insert(name).second; });
    if (!names.empty()) exclusions_.push_back(exclusion_of(set, plan_.notes[i].exclusion_reason, std::move(names)));
  }
  info_.excluded.assign(seen.begin(), seen.end());
  return info_.files;
}

RunResult Campaign::run(const ProgramCommands& programs, const std::optional<std::string>& folder) {
  for (std::size_t i = 0; i < plan_.sets.size(); ++i) {
    run_->begin_set(plan_.sets[i]);
    run_->check_files(std::move(lists_[i]));
  }
  programs.test(std::nullopt, *run_);
  RunResult result = run_->finish();
  for (std::size_t i = 0; i < result.sets.size(); ++i) {
    result.sets[i].origin = i < plan_.sets.size() ? plan_.notes[i].origin : "program";
  }
  result.laboratory = plan_.laboratory;
  result.deviations.insert(result.deviations.end(), exclusions_.begin(), exclusions_.end());
  const std::string own_folder = folder_part(path_beside(plan_.path, name_part(plan_.path)));
  info_.folder = folder.value_or(delivery_.as_shown(own_folder));
  info_.particulars = plan_.particulars;
  show_paths_in(info_.folder, plan_, result);
  result.campaign = std::move(info_);
  return result;
}

std::string certificate_id(const RunResult& run) {
  std::string facts = fmt::format("{} {} {} {} {}", run.campaign->sha256, run.started, program_version(),
                                  name_of(run.verdict), name_of(run.fail_on));
  for (const SetInfo& set : run.sets) {
    for (const NamedText& evidence : set.evidence) facts += evidence.name == "command" ? "\n" + evidence.text : "";
  }
  const std::string digits = upper_case(hex_digits(sha256(as_bytes(facts))));
  return fmt::format("SC-{}-{}-{}-{}", digits.substr(0, 4), digits.substr(4, 4), digits.substr(8, 4),
                     digits.substr(12, 4));
}

}  // namespace sigconform
