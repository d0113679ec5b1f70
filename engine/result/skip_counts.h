#pragma once

#include <cstdint>

namespace sigconform {

/// Bytes of the input that belong to no record that was judged, and to no wrapper's own structure (D17).
struct UnexaminedBytes {
  std::uint64_t in_unknown_wrappers = 0;
  std::uint64_t in_other_biometric_blocks = 0;
  std::uint64_t in_known_wrappers = 0;  ///< such as a CBEFF payload, a long XML comment, or a gap in an archive
  std::uint64_t in_skipped_members = 0;

  std::uint64_t total() const {
    return in_unknown_wrappers + in_other_biometric_blocks + in_known_wrappers + in_skipped_members;
  }
};

/// The totals of a ledger, as reports give them.
struct SkipCounts {
  std::uint64_t hidden = 0;                  ///< side files
  std::uint64_t excluded = 0;                ///< by --include and --exclude
  std::uint64_t parameters = 0;              ///< .params files beside their blocks
  std::uint64_t revisited = 0;               ///< links to a folder that is walked anyway
  std::uint64_t other_biometric_blocks = 0;  ///< CBEFF blocks that hold a finger, a face and so on
  UnexaminedBytes bytes;
};

}  // namespace sigconform
