#include "reports/path_frame.h"

#include <algorithm>
#include <filesystem>

#include "engine/base/text.h"

namespace sigconform {
namespace {

using Path = std::filesystem::path;

Path absolute_in(const PathFrame& frame, const std::string& path) {
  const Path whole = (Path("/") / frame.working_folder / path).lexically_normal();
  return whole.has_filename() ? whole : whole.parent_path();
}

Path common_start(const Path& first, const Path& second) {
  Path common;
  const auto end = std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first;
  std::for_each(first.begin(), end, [&](const Path& part) { common /= part; });
  return common;
}

bool leaves_working_folder(const std::string& path) {
  return path.starts_with('/') || path.find("..") != std::string::npos;
}

}  // namespace

std::string PathFrame::from_working_folder(const std::string& path) const {
  const bool normal = !path.starts_with('/') && !path.starts_with('.') && path.find("/.") == std::string::npos &&
                      path.find("//") == std::string::npos;
  return normal ? path : absolute_in(*this, path).lexically_relative(absolute_in(*this, ".")).string();
}

std::string PathFrame::from_root(const std::string& path) const {
  return absolute_in(*this, path).lexically_relative(absolute_in(*this, root));
}

PathFrame path_frame_of(const RunResult& run) {
  PathFrame frame;
  bool outside = std::any_of(run.records.begin(), run.records.end(), [](const RecordResult& record) {
    return leaves_working_folder(record.folder != nullptr && !record.folder->empty() ? *record.folder : record.name);
  });
  for (const SetInfo& set : run.sets) {
    outside = outside || std::any_of(set.paths.begin(), set.paths.end(), leaves_working_folder);
  }
  std::error_code unknown;
  if (outside) frame.working_folder = valid_utf8(std::filesystem::current_path(unknown).string());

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
  frame.root = common_start(root, first.parent_path()).lexically_relative(absolute_in(frame, "."));
  return frame;
}

}  // namespace sigconform
