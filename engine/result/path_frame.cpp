#include "engine/result/path_frame.h"

#include <algorithm>
#include <filesystem>

#include "engine/base/text.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

using Path = std::filesystem::path;

Path absolute_in(const PathFrame& frame, const std::string& path) {
  const Path whole = (Path("/") / native_path(frame.working_folder) / native_path(path)).lexically_normal();
  return whole.has_filename() ? whole : whole.parent_path();
}

Path common_start(const Path& first, const Path& second) {
  Path common;
  const auto end = std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first;
  std::for_each(first.begin(), end, [&](const Path& part) { common /= part; });
  return common;
}

/// No relative path leads to another drive.
std::string seen_from(const Path& folder, const Path& path) {
  return path_text(path.root_name() == folder.root_name() ? path.lexically_relative(folder) : path);
}

bool leaves_working_folder(const std::string& path) { return is_rooted(path) || path.find("..") != std::string::npos; }

}  // namespace

std::string PathFrame::from_working_folder(const std::string& path) const {
  const bool normal = !is_rooted(path) && !path.starts_with('.') && path.find("/.") == std::string::npos &&
                      path.find("//") == std::string::npos;
  return normal ? path : seen_from(absolute_in(*this, "."), absolute_in(*this, path));
}

std::string PathFrame::from_root(const std::string& path) const {
  return seen_from(absolute_in(*this, root), absolute_in(*this, path));
}

PathFrame path_frame_of(const RunResult& run) {
  PathFrame frame;
  bool outside = std::any_of(run.records.begin(), run.records.end(), [](const RecordResult& record) {
    return leaves_working_folder(record.folder != nullptr && !record.folder->empty() ? *record.folder : record.name);
  });
  for (const SetInfo& set : run.sets) {
    outside = outside || std::any_of(set.paths.begin(), set.paths.end(), leaves_working_folder);
  }
  if (outside) frame.working_folder = run.working_folder.value_or(valid_utf8(working_folder()));

  Path root;
  for (const SetInfo& set : run.sets) {
    for (const std::string& path : set.paths) {
      const Path input = absolute_in(frame, valid_utf8(path));
      root = root.empty() ? input : common_start(root, input);
    }
  }
  if (root.empty() || run.records.empty()) return frame;
  // A lone file or archive is no folder: the first record then does not lie below it.
  const Path first = absolute_in(frame, valid_utf8(run.records.front().path()));
  frame.root = seen_from(absolute_in(frame, "."), common_start(root, first.parent_path()));
  return frame;
}

}  // namespace sigconform
