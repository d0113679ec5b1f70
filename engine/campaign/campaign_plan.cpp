#include "engine/campaign/campaign_plan.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "engine/input/parameters_file.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

/// Takes a plan's paths from its folder.
class PathReader {
 public:
  PathReader(CampaignPlan& plan, const std::string& confine) : plan_(plan), confine_(confine) {}

  /// Records may be named as reports name them, such as "batch.zip!pad/1.bin".
  std::string existing(const YamlNode& node, bool may_name_part = false) const {
    const auto exists = [&](const std::string& path) {
      return file_status(may_name_part ? path.substr(0, size_of_file_path(path)) : path).exists();
    };
    std::string written = node.string();
    // Perhaps the plan was written on Windows.
    if (!exists(path_beside(plan_.path, written))) std::replace(written.begin(), written.end(), '\\', '/');
    const std::string path = path_beside(plan_.path, written);
    if (!path.starts_with(confine_)) node.fail(fmt::format("'{}' leads out of the archive", node.text()));
    if (written.empty() || !exists(path)) node.fail_as_path(fmt::format("there is no file or folder '{}'", path));
    if (is_rooted(written)) plan_.rooted_paths.push_back(path);
    return path == "-" ? "./-" : path;
  }

  /// One that the campaign reads, and does not judge.
  const std::string& own_file(const YamlNode& node) const { return plan_.files.emplace_back(existing(node)); }

 private:
  CampaignPlan& plan_;
  const std::string& confine_;
};

void refuse_commands(const YamlNode& map) {
  for (const std::string_view key : {"encoder", "reader"}) {
    if (const auto command = map.find(key))
      command->fail(fmt::format("a plan cannot name a command to run; give --{} on the command line", key));
  }
}

/// A "false" that was taken for the reason would do the opposite of what it says.
std::string read_reason(const YamlNode& node) {
  std::string reason(trim(node.text()));
  constexpr std::size_t shortest_reason = 8;
  if (reason.size() < shortest_reason) {
    node.fail("give the reason in a few words, which the reports print, or leave this key out");
  }
  return reason;
}

std::vector<AcceptedDoubt> read_accepted_doubts(const YamlNode& map) {
  if (!map.is_map())
    map.fail("give each id with its reason, as in {W-implausible-force: The pen is pressed by a rig.}");
  std::vector<AcceptedDoubt> accepted;
  for (const auto& [id, reason] : map.entries()) {
    if (reason.is_empty()) id.fail("give the reason in a few words, which the reports print");
    accepted.push_back({id.string(), read_reason(reason), id.line()});
  }
  return accepted;
}

PenDataOptions read_pen_data_options(const YamlNode& set) {
  const auto list = [&](std::string_view key) {
    return set.find(key) ? join(set.require(key).strings(), ",") : std::string();
  };
  PenDataOptions options{list("columns"), list("units")};
  if (const auto rate = set.find("rate")) {
    options.rate = parse_rate(rate->text());
    if (!options.rate) rate->fail(fmt::format("'{}' is not a number of samples per second", rate->text()));
  }
  return options;
}

RecordSet read_set(const YamlNode& node, const Limits& limits, const PathReader& paths, CampaignPlan& plan) {
  refuse_commands(node);
  node.allow_keys({"name", "records", "format", "params", "include", "exclude", "stimulus", "source", "columns",
                   "units", "rate", "origin", "exclusion_reason"});
  SetNotes& notes = plan.notes.emplace_back();
  const std::vector<std::string> origins{"supplier", "laboratory", "witnessed"};
  if (const auto origin = node.find("origin")) notes.origin = origins[origin->choice(origins, "origin")];
  notes.exclusion_reason = trim(node.string_or_empty("exclusion_reason"));
  RecordSet set{.name = node.find("name") ? node.string_or_empty("name") : fmt::format("set {}", plan.sets.size() + 1)};
  if (std::any_of(plan.sets.begin(), plan.sets.end(), [&](const RecordSet& other) { return other.name == set.name; })) {
    node.fail(fmt::format("two sets are named '{}'", set.name));
  }
  for (const YamlNode& path : node.require("records").items()) set.paths.push_back(paths.existing(path, true));
  if (const auto format = node.find("format"))
    set.format = all_formats[format->choice(format_names(), "format")].format;
  if (const auto params = node.find("params")) {
    set.parameters_path = paths.own_file(*params);
    const Bytes content = read_file(set.parameters_path, limits.max_size);
    ParametersFile file = decode_parameters_file(content);
    if (file.problem || file.bytes.empty())
      params->fail(set.parameters_path + ": " + (file.problem ? file.problem->cause : "it is empty"));
    set.parameters = std::move(file.bytes);
    notes.parameters_sha256 = hex_digits(sha256(content));
  }
  if (const auto globs = node.find("include")) set.selection.include = globs->strings();
  if (const auto globs = node.find("exclude")) set.selection.exclude = globs->strings();
  if (const auto stimulus = node.find("stimulus"))
    set.stimulus = static_cast<evidence::Kind>(stimulus->choice(stimulus_names(), "stimulus"));
  if (const auto source = node.find("source")) {
    notes.source_path = paths.existing(*source);
    const PenDataOptions options = read_pen_data_options(node);
    try {
      std::ranges::copy(set.read_source(notes.source_path, options, limits), std::back_inserter(plan.files));
    } catch (const RunError& error) {
      source->fail(error.what());
    }
  } else if (node.find("columns") || node.find("units") || node.find("rate")) {
    node.fail("'columns', 'units' and 'rate' describe a 'source', which this set does not have");
  }
  return set;
}

}  // namespace

CampaignPlan read_campaign_plan(const std::string& path, const Limits& limits, const std::string& confine) {
  const YamlDocument document(path);
  document.warn_of_cut_text();
  const YamlNode root = document.root();
  root.check_version("plan", plan_format_version);
  refuse_commands(root);
  root.allow_keys({"version", "laboratory", "statement", "suite", "accept_unknown_wrappers", "sets", "customer",
                   "serial_number", "dates", "authorised_by", "level", "accept_doubts", "supersedes", "remarks",
                   "equipment", "accreditation"});
  CampaignPlan plan{.files = {path}, .path = path, .sha256 = document.sha256()};
  const PathReader paths(plan, confine);
  if (const auto suite = root.find("suite")) {
    const std::string name = lower_case(suite->text());
    plan.suite = std::ranges::count(shipped_suites(), name) != 0 ? name : paths.existing(*suite);
    // A suite's tables lie around it.
    if (is_rooted(suite->text())) plan.rooted_paths.push_back(folder_part(plan.suite));
  }
  if (const auto level = root.find("level")) {
    plan.level = static_cast<int>(level->whole_number(1, 3));
    plan.level_line = level->line();
  }
  if (const auto accepted = root.find("accept_doubts")) plan.accepted_doubts = read_accepted_doubts(*accepted);
  if (const auto reason = root.find("accept_unknown_wrappers")) plan.unknown_wrappers_reason = read_reason(*reason);
  if (const auto statement = root.find("statement")) {
    plan.statement = std::make_shared<const Statement>(read_statement(paths.own_file(*statement)));
  }
  read_particulars(root, plan);
  for (const YamlNode& set : root.require("sets").items()) plan.sets.push_back(read_set(set, limits, paths, plan));
  if (plan.sets.empty()) root.require("sets").fail("the plan has no set of records");
  return plan;
}

}  // namespace sigconform
