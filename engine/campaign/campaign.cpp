#include "engine/campaign/campaign.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/campaign/delivered_files.h"
#include "engine/campaign/reservations.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

constexpr std::size_t most_unnamed_names = 5;

/// The command line goes before the plan, and the plan must agree with its suite. Returns what it overrules.
std::vector<std::string> check_level(const CampaignPlan& plan, const Run& run, bool given) {
  const std::optional<int> of_suite = run.book().level;
  if (!given && plan.level && of_suite && plan.level != of_suite) {
    throw RunError(plan.path, plan.level_line,
                   fmt::format("the plan asks for level {}, but its suite for level {}", *plan.level, *of_suite));
  }
  std::vector<std::string> notes;
  for (const auto& [whose, level] : {std::pair{"plan", plan.level}, std::pair{"suite", of_suite}}) {
    if (level && level != run.options().level)
      notes.push_back(
          fmt::format("the {} asks for level {}, but --level chose {}", whose, *level, *run.options().level));
  }
  return notes;
}

}  // namespace

Campaign::Campaign(const Delivery& delivery, const RunOptions& options) : delivery_(delivery) {
  try {
    plan_ = read_campaign_plan(delivery.plan_path(), options.limits, delivery.unpacked_root());
    RunOptions certifying = options;
    certifying.suite = plan_.suite;
    certifying.statement = plan_.statement;
    certifying.unknown_wrappers_reason = plan_.unknown_wrappers_reason;
    if (!options.level) certifying.level = plan_.level;
    certifying.certifies = true;
    run_.emplace(std::move(certifying));
    notes_ = check_level(plan_, *run_, options.level.has_value());
    check_accepted_doubts(run_->book(), plan_);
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

InputList Campaign::list(const std::vector<std::string>& paths, const Selection& selection) const {
  InputList list = list_input_files(paths, selection);
  sieve_(list, paths);
  return list;
}

const std::vector<DeliveredFile>& Campaign::take_stock(const Sieve& sieve) {
  sieve_ = sieve;
  for (const RecordSet& set : plan_.sets) lists_.push_back(list(set.paths, set.selection));
  info_.files = hash_delivered_files(plan_, run_->book(), lists_);
  std::string listing;
  for (const DeliveredFile& file : info_.files) listing += fmt::format("{}  {}\n", file.sha256, file.name);
  info_.sha256 = hex_digits(sha256(as_bytes(listing)));
  find_exclusions();
  return info_.files;
}

void Campaign::find_exclusions() {
  std::set<std::string> seen;
  for (std::size_t i = 0; i < plan_.sets.size(); ++i) {
    const RecordSet& set = plan_.sets[i];
    const std::string& reason = plan_.notes[i].exclusion_reason;
    if (set.selection.include.empty() && set.selection.exclude.empty() && reason.empty()) continue;
    std::vector<std::string> names =
        excluded_names(plan_, list(set.paths, {}), lists_, info_.files, run_->options().limits);
    if (names.empty()) notes_.push_back(fmt::format("the set '{}' excludes no file from the campaign", set.name));
    std::erase_if(names, [&](const std::string& name) { return !seen.insert(name).second; });
    if (names.empty()) continue;
    exclusions_.push_back(
        {"", fmt::format("the set '{}' excludes {}", set.name, first_names(names, most_excluded_beside_verdict)),
         reason});
  }
  info_.excluded.assign(seen.begin(), seen.end());
}

UnnamedFiles Campaign::search_for_unnamed(const std::optional<EarlierCampaign>& earlier) const {
  const bool whole = earlier ? earlier->unnamed.whole_delivery : !delivery_.root().empty();
  if (earlier && !whole) return earlier->unnamed;
  std::string root = whole && !delivery_.root().empty() ? delivery_.root() : folder_part(plan_.path);
  if (root.empty()) root = ".";
  if (!whole && !is_small_folder(root)) return {.searched = false};
  std::vector<InputList> named;
  named.reserve(plan_.sets.size());
  for (const RecordSet& set : plan_.sets) named.push_back(list_input_files(set.paths, {}));
  UnnamedFiles unnamed = find_unnamed(plan_, list({root}, {}), named, own_files(), run_->options().limits);
  unnamed.whole_delivery = whole;
  if (!whole) unnamed.names.clear();
  if (earlier) unnamed.other_files = earlier->unnamed.other_files;
  return unnamed;
}

void Campaign::add_reservations(RunResult& result) const {
  CampaignInfo& info = *result.campaign;
  result.deviations.insert(result.deviations.end(), exclusions_.begin(), exclusions_.end());
  result.notes.insert(result.notes.end(), notes_.begin(), notes_.end());
  note_idle_keys(plan_, result);
  weigh_doubts(plan_, result);
  if (!info.unnamed.names.empty()) {
    add_missing(
        fmt::format("a set for {} in the delivery that no set names: {}", count_of(info.unnamed.records, "record"),
                    first_names(info.unnamed.names, most_unnamed_names)),
        result);
  }
  info.assumptions = assumptions_of(plan_, result);
  info.outvoted = outvoted_traces(run_->book(), result);
  info.worst_figures = worst_figures(run_->book(), result);
  // Only a campaign that passes certifies any claim.
  for (ClaimResult& claim : result.claims) {
    if (result.verdict != Verdict::pass) claim.verdict = std::max(claim.verdict, Verdict::inconclusive);
  }
}

RunResult Campaign::run(const ProgramCommands& programs, const std::optional<EarlierCampaign>& earlier) {
  const std::string today = run_->started().substr(0, run_->started().find('T'));
  if (const std::optional<std::string> mistake = date_mistake(plan_.particulars, earlier ? "" : today)) {
    throw RunError(delivery_.as_shown(plan_.path), plan_.dates_line, *mistake);
  }
  info_.unnamed = search_for_unnamed(earlier);
  std::map<std::string_view, std::string_view> hashes;
  for (const DeliveredFile& file : info_.files) hashes.emplace(file.name, file.sha256);
  for (std::size_t i = 0; i < plan_.sets.size(); ++i) {
    RecordSet set = plan_.sets[i];
    set.is_as_hashed = [&](const std::string& path, const Digest& digest) {
      const auto hash = hashes.find(name_in_delivery(plan_, path));
      return hash != hashes.end() && hash->second == hex_digits(digest);
    };
    run_->begin_set(set);
    run_->check_files(std::move(lists_[i]));
  }
  programs.test(std::nullopt, *run_);

  RunResult result = run_->finish();
  for (std::size_t i = 0; i < result.sets.size(); ++i) {
    result.sets[i].origin = i < plan_.sets.size() ? plan_.notes[i].origin : "program";
  }
  result.laboratory = plan_.laboratory;
  const std::string own_folder = folder_part(path_beside(plan_.path, name_part(plan_.path)));
  info_.folder = earlier ? earlier->folder : delivery_.as_shown(own_folder);
  info_.particulars = plan_.particulars;
  show_paths_in(info_.folder, plan_, result);
  result.campaign = std::move(info_);
  add_reservations(result);
  return result;
}

}  // namespace sigconform
