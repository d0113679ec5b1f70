#pragma once

#include <optional>
#include <vector>

#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// One reading of where the pen touches in a source. It has at least one stroke.
struct SourceContact {
  std::vector<std::size_t> downs, ups;  ///< the samples of the pen events, in pairs
  std::vector<bool> touches;

  /// Whether no pen event and neither end lies within `reach` of the sample.
  bool is_calm(std::size_t sample, std::size_t reach) const;

  bool operator==(const SourceContact&) const = default;
};

/// Each way in which an encoder may read it: by F, by S or by both, and with a force below one stored step counted as
/// contact or not. That of derive_dynamics() comes first. None if the pen never touches.
std::vector<SourceContact> contact_readings(const PenData& source, std::optional<double> force_resolution);

}  // namespace sigconform
