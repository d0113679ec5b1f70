#pragma once

#include <string>
#include <vector>

#include "engine/statement/statement.h"

namespace sigconform {

struct ReferencePenData {
  std::string name;
  std::string csv;  ///< with a header row, in mm, s, N and degrees
};

/// Made-up writing to feed to an encoder: the columns X, Y, T, F and S, and any others that `statement` (which may be
/// null) declares, within its ranges. No channel is symmetric or like another, so that mirroring and swapping show.
std::vector<ReferencePenData> reference_pen_data(const Statement* statement);

}  // namespace sigconform
