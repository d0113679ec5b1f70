#pragma once

#include <string>

#include "engine/result/run_result.h"

namespace sigconform {

/// What it takes to know a record again when its path is spelled otherwise, or the checkout has moved.
struct PathFrame {
  std::string working_folder;  ///< empty unless an input is absolute or leaves it: no other report should disclose it
  std::string root = ".";      ///< the folder that holds all inputs, from the working folder

  std::string from_working_folder(const std::string& path) const;
  std::string from_root(const std::string& path) const;
};

/// The frame of a run made in the present working folder, as valid UTF-8.
PathFrame path_frame_of(const RunResult& run);

}  // namespace sigconform
