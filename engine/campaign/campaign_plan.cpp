#include "engine/campaign/campaign_plan.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "engine/os/file.h"

namespace sigconform {
namespace {

/// Records may be named as reports name them, such as "batch.zip!pad/1.bin".
std::string existing_path(const YamlNode& node, bool may_name_part = false) {
  const auto exists = [&](const std::string& path) {
    return file_status(may_name_part ? path.substr(0, size_of_file_path(path)) : path).exists();
  };
  std::string path = path_beside(std::string(node.file()), node.string());
  if (!exists(path)) {  // perhaps the plan was written on Windows
    std::string forward = node.string();
    std::replace(forward.begin(), forward.end(), '\\', '/');
    path = path_beside(std::string(node.file()), forward);
  }
  if (node.text().empty() || !exists(path)) node.fail(fmt::format("there is no file or folder '{}'", path));
  return path == "-" ? "./-" : path;
}

void refuse_commands(const YamlNode& map) {
  for (const std::string_view key : {"encoder", "reader"}) {
    if (const auto command = map.find(key))
      command->fail(fmt::format("a plan cannot name a command to run; give --{} on the command line", key));
  }
}

std::vector<NamedText> read_laboratory(const YamlNode& node) {
  if (node.is_scalar()) return {{"name", node.string()}};
  node.allow_keys({"name", "address", "tester", "reference"});
  std::vector<NamedText> details{{"name", node.require("name").string()}};
  for (const char* key : {"address", "tester", "reference"}) {
    if (const auto value = node.find(key)) details.push_back({key, std::string(trim(value->text()))});
  }
  return details;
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

std::shared_ptr<const PenData> read_source(const YamlNode& set, const std::string& path, const Limits& limits) {
  const auto list = [&](std::string_view key) {
    return set.find(key) ? join(set.require(key).strings(), ",") : std::string();
  };
  const PenDataOptions options{list("columns"), list("units")};
  try {
    return std::make_shared<const PenData>(read_pen_data(path, options, limits));
  } catch (const RunError& error) {
    set.require("source").fail(error.what());
  }
}

RecordSet read_set(const YamlNode& node, const Limits& limits, CampaignPlan& plan) {
  refuse_commands(node);
  node.allow_keys(
      {"name", "records", "format", "params", "include", "exclude", "stimulus", "source", "columns", "units"});
  RecordSet set{.name = node.find("name") ? node.string_or_empty("name") : fmt::format("set {}", plan.sets.size() + 1)};
  if (std::any_of(plan.sets.begin(), plan.sets.end(), [&](const RecordSet& other) { return other.name == set.name; })) {
    node.fail(fmt::format("two sets are named '{}'", set.name));
  }
  for (const YamlNode& path : node.require("records").items()) set.paths.push_back(existing_path(path, true));
  if (const auto format = node.find("format"))
    set.format = all_formats[format->choice(format_names(), "format")].format;
  if (const auto params = node.find("params")) set.parameters_path = plan.files.emplace_back(existing_path(*params));
  if (const auto globs = node.find("include")) set.selection.include = globs->strings();
  if (const auto globs = node.find("exclude")) set.selection.exclude = globs->strings();
  if (const auto stimulus = node.find("stimulus"))
    set.stimulus = static_cast<evidence::Kind>(stimulus->choice(stimulus_names(), "stimulus"));
  if (const auto source = node.find("source"))
    set.source = read_source(node, plan.files.emplace_back(existing_path(*source)), limits);
  if (!set.source && (node.find("columns") || node.find("units")))
    node.fail("'columns' and 'units' describe a 'source', which this set lacks");
  return set;
}

}  // namespace

CampaignPlan read_campaign_plan(const std::string& path, const Limits& limits) {
  const YamlDocument document(path);
  const YamlNode root = document.root();
  root.check_version("plan", plan_format_version);
  refuse_commands(root);
  root.allow_keys({"version", "laboratory", "statement", "suite", "accept_unknown_wrappers", "sets"});
  CampaignPlan plan{.laboratory = read_laboratory(root.require("laboratory")), .files = {path}};
  if (const auto suite = root.find("suite")) {
    const std::vector<std::string> shipped = shipped_suites();
    plan.suite = std::find(shipped.begin(), shipped.end(), suite->text()) != shipped.end() ? suite->string()
                                                                                           : existing_path(*suite);
  }
  if (const auto reason = root.find("accept_unknown_wrappers")) plan.unknown_wrappers_reason = read_reason(*reason);
  if (const auto statement = root.find("statement")) {
    plan.statement =
        std::make_shared<const Statement>(read_statement(plan.files.emplace_back(existing_path(*statement))));
  }
  for (const YamlNode& set : root.require("sets").items()) plan.sets.push_back(read_set(set, limits, plan));
  if (plan.sets.empty()) root.require("sets").fail("the plan has no set of records");
  return plan;
}

}  // namespace sigconform
