#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/limits.h"
#include "engine/base/temporary_folder.h"

namespace sigconform {

/// The plans nearest to the top of the folder. Each packing of a folder, and not of its files, puts them a level down.
std::vector<std::string> plans_in(const std::string& folder);

/// A plan with the files around it. It is named by the plan itself, or by a folder or an archive that holds one plan.
class Delivery {
 public:
  /// Unpacks an archive. Throws RunError unless it finds exactly one plan.
  Delivery(const std::string& named, const Limits& limits);
  /// The same for an archive in memory, which reports call `name`.
  Delivery(std::string name, ByteView archive, const Limits& limits);

  const std::string& named() const { return named_; }
  const std::string& plan_path() const { return plan_path_; }

  /// The folder that was named or unpacked. Empty if the plan itself was named.
  std::string root() const { return unpacked_ ? unpacked_->root() : plan_path_ == named_ ? "" : named_; }
  /// The folder into which an archive was unpacked, ending in '/'. Empty for any other delivery.
  std::string unpacked_root() const { return unpacked_ ? unpacked_->root() + "/" : ""; }

  /// The text with each path into that folder written as "delivery.zip!name".
  std::string as_shown(std::string text) const;

 private:
  void find_plan();

  std::string named_;
  std::optional<TemporaryFolder> unpacked_;
  std::string plan_path_;
};

}  // namespace sigconform
