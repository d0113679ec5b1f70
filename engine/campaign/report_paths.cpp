#include "engine/campaign/campaign_plan.h"

#include <algorithm>

#include "engine/os/paths.h"

namespace sigconform {
namespace {

class PathRewriter {
 public:
  PathRewriter(const std::string& folder, const CampaignPlan& plan) : folder_(folder), plan_(plan) {}

  std::string shown(const std::string& path) const {
    std::string name = name_in_delivery(plan_, path);
    if (is_rooted(name)) return name;
    if (name == ".") return folder_.empty() ? name : folder_;
    return name.starts_with("..") ? path_text(native_path(folder_ + name).lexically_normal()) : folder_ + name;
  }

  /// What follows the set's path may name members of archives, and is left as it is.
  std::string shown_record(const std::string& path, const RecordSet& set) const {
    std::string root;
    for (const std::string& named : set.paths) {
      const bool whole =
          path.starts_with(named) && (named.ends_with('/') || path.size() == named.size() ||
                                      std::string_view("/!#").find(path[named.size()]) != std::string_view::npos);
      if (whole && named.size() > root.size()) root = named;
    }
    if (root.empty()) return shown(path);
    const std::string rest = path.substr(root.size());
    if (!root.ends_with('/') && !rest.starts_with('/')) return shown(root) + rest;
    const std::string within = rest.substr(rest.starts_with('/') ? 1 : 0);
    return name_in_delivery(plan_, root) == "." ? folder_ + within : path_within(shown(root), within);
  }

  void rewrite_start(std::string& text, const std::string& path) const {
    if (!path.empty() && text.starts_with(path)) text.replace(0, path.size(), shown(path));
  }

 private:
  const std::string& folder_;
  const CampaignPlan& plan_;
};

}  // namespace

std::string name_in_delivery(const CampaignPlan& plan, const std::string& path) {
  const std::string folder = folder_part(plan.path);
  const auto leads_to_it = [&](const std::string& start) { return path.starts_with(start); };
  if (is_rooted(path) && (!is_rooted(folder) || std::ranges::any_of(plan.rooted_paths, leads_to_it))) return path;
  const std::filesystem::path base = native_path(folder.empty() ? "." : folder).lexically_normal();
  return path_text(native_path(path).lexically_normal().lexically_relative(base));
}

void show_paths_in(const std::string& folder, const CampaignPlan& plan, RunResult& run) {
  const PathRewriter rewriter(folder, plan);
  for (RecordResult& record : run.records) {
    if (record.set >= plan.sets.size()) continue;
    record.name = rewriter.shown_record(record.path(), plan.sets[record.set]);
    record.folder = nullptr;
  }
  RecordSet all_sets;
  for (const RecordSet& set : plan.sets)
    all_sets.paths.insert(all_sets.paths.end(), set.paths.begin(), set.paths.end());
  run.ledger.rename([&](const std::string& path) { return rewriter.shown_record(path, all_sets); });
  for (std::size_t i = 0; i < plan.sets.size(); ++i) {
    for (std::string& path : run.sets[i].paths) path = rewriter.shown(path);
    for (NamedText& evidence : run.sets[i].evidence) {
      if (evidence.name == "source") rewriter.rewrite_start(evidence.text, plan.notes[i].source_path);
      if (evidence.name == "parameters") rewriter.rewrite_start(evidence.text, plan.sets[i].parameters_path);
    }
  }
  if (run.statement) run.statement->path = rewriter.shown(run.statement->path);
  // A change that has no reason of its own names the file that made it.
  std::vector<std::string> reasons;
  for (const SuiteChange& change : run.suite.changes) reasons.push_back(change.reason);
  for (TableInfo& table : run.suite.tables) {
    if (table.built_in) continue;
    for (std::size_t i = 0; i < reasons.size(); ++i) {
      if (!reasons[i].ends_with(" " + table.path)) continue;
      run.suite.changes[i].reason =
          reasons[i].substr(0, reasons[i].size() - table.path.size()) + rewriter.shown(table.path);
    }
    table.path = rewriter.shown(table.path);
  }
}

}  // namespace sigconform
