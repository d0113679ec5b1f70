#pragma once

#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

// The second stage of a reading: how the samples are arranged.

namespace sigconform {

/// How the encoder wrote its samples.
struct Arrangement {
  bool reversed = false;    ///< the lowest byte first
  bool transposed = false;  ///< one channel after another, where the format has one sample after another; or vice versa
  bool plain_differences = false;  ///< in two's complement
  bool wide_state = false;

  static Arrangement of(MistakeSet mistakes);
};

inline int pair_at(const std::uint8_t* at, bool reversed) {
  return two_bytes_at(at, reversed ? std::endian::little : std::endian::big);
}

/// Where the encoder put one channel's values, in ReadSignature::written. It has no initial values, which would
/// take longer to set than the few real ones.
struct WrittenColumn {
  std::size_t channel;  ///< index into Transcript::channels
  std::size_t start;
  std::size_t width;
  std::size_t stride;
  std::size_t second;  ///< where the second value starts, or the first difference, which takes 2 bytes

  std::size_t offset_of(std::size_t index) const { return index == 0 ? start : second + (index - 1) * stride; }
};

class WrittenColumns {
 public:
  WrittenColumns(const Transcript& transcript, const ReadSignature& signature, const Arrangement& arrangement);

  const WrittenColumn* begin() const { return columns_.data(); }
  const WrittenColumn* end() const { return columns_.data() + count_; }
  std::size_t bytes() const { return bytes_; }

 private:
  std::array<WrittenColumn, channel_count> columns_;
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
};

/// Settles the arrangement, and fills the transcript's samples and values. False on a contradiction, or if the pen
/// moves far more smoothly in another arrangement.
bool read_samples(Trial& trial, Transcript& transcript);

/// Adds the offset to the signed channels' samples, or takes it off again, and measures them anew.
void set_offset_added(Transcript& transcript, bool added);

}  // namespace sigconform
