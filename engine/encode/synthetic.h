#pragma once

#include "engine/encode/signature.h"

namespace sigconform {

struct SyntheticOptions {
  std::uint64_t seed = 1;
  std::size_t samples = 200;
  std::vector<std::size_t> channels = {channel::X, channel::Y, channel::T, channel::F, channel::S};
  bool constant_dt = false;  ///< DT, if it is among the channels, is constant
  std::size_t strokes = 3;   ///< fewer where the samples do not leave 8 for each
  bool ranges = true;
  bool statistics = true;
  std::size_t representations = 1;  ///< for synthetic_record; the compact and 2007 formats have one
};

/// Made-up handwriting in the stored values of `format`: about 60 by 20 mm at 100 samples/s, with the pen tracked in
/// the air. It conforms if the channels do, and is the same on every platform. T runs slower where it would pass its
/// field. Part 11 always has X, Y and T, and gets its events and features.
Signature synthetic_signature(Format format, const SyntheticOptions& options = {});

/// Each representation has its own seed, counting up from that of `options`.
SignatureRecord synthetic_record(Format format, const SyntheticOptions& options = {});

}  // namespace sigconform
