#pragma once

#include <string>
#include <vector>

#include "engine/statement/statement.h"

namespace sigconform {

struct ReferencePenData {
  std::string name;
  std::string csv;  ///< with a header row, in mm, s, N and degrees
};

/// Made-up writing to feed to an encoder: T and the channels that `statement` declares, within its ranges; with no
/// statement, X, Y, T, F and S. No channel is symmetric or like another, so that mirroring and swapping show.
std::vector<ReferencePenData> reference_pen_data(const Statement* statement);

}  // namespace sigconform
