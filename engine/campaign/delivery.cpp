#include "engine/campaign/delivery.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "engine/input/file_names.h"
#include "engine/input/unpack_archive.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

bool is_plan_file(const std::string& path) {
  const std::string name = lower_case(name_part(path));
  if (name == "plan.yaml" || name == "plan.yml") return true;
  if (!name.ends_with(".yaml") && !name.ends_with(".yml")) return false;
  try {
    return YamlDocument(path).root().find("sets").has_value();
  } catch (const RunError&) {
    return false;
  }
}

}  // namespace

std::vector<std::string> plans_in(const std::string& folder) {
  constexpr int deepest = 3;
  std::vector<std::string> plans;
  std::vector<std::string> folders{folder};
  for (int depth = 0; depth <= deepest && plans.empty(); ++depth) {
    for (const std::string& current : std::exchange(folders, {})) {
      const int error = list_folder(current, [&](std::string_view name, FileKind kind) {
        if (is_hidden_path(name)) return;
        const std::string path = path_within(current, name);
        if (kind == FileKind::folder) folders.push_back(path);
        if (kind == FileKind::regular && is_plan_file(path)) plans.push_back(path);
      });
      if (error != 0) throw RunError("cannot read " + current + ": " + system_cause(error));
    }
  }
  std::ranges::sort(plans);
  return plans;
}

Delivery::Delivery(const std::string& named, const Limits& limits) : named_(named), plan_path_(named) {
  const FileStatus status = file_status(named);
  if (status.is(FileKind::regular) && starts_as_archive(named)) {
    unpack_archive(named, unpacked_.emplace(), limits);
  } else if (!status.is(FileKind::folder)) {
    return;
  }
  find_plan();
}

Delivery::Delivery(std::string name, ByteView archive, const Limits& limits) : named_(std::move(name)) {
  const TemporaryFolder packed;
  const std::string path = packed.write("delivery", archive);
  try {
    unpack_archive(path, unpacked_.emplace(), limits);
  } catch (const RunError& error) {
    std::string cause = error.what();
    if (const std::size_t at = cause.find(path); at != std::string::npos) cause.replace(at, path.size(), named_);
    throw RunError(cause);
  }
  find_plan();
}

void Delivery::find_plan() {
  const std::vector<std::string> plans = plans_in(unpacked_ ? unpacked_->root() : named_);
  if (plans.empty()) throw RunError(named_ + " holds no plan; put a file plan.yaml at its top");
  if (plans.size() > 1) {
    throw RunError(as_shown(fmt::format("{} holds several plans ({}); {}name the one to run", named_, join(plans, ", "),
                                        unpacked_ ? "unpack it, and " : "")));
  }
  plan_path_ = plans.front();
}

std::string Delivery::as_shown(std::string text) const {
  const std::string root = unpacked_root();
  const std::string shown = named_ + "!";
  for (std::size_t at = 0; unpacked_ && (at = text.find(root, at)) != std::string::npos; at += shown.size()) {
    text.replace(at, root.size(), shown);
  }
  return text;
}

}  // namespace sigconform
