#pragma once

#include "engine/decode/record.h"

namespace sigconform {

/// Finds where a representation's samples end, given where the representation does (D5).
class BodyFit {
 public:
  /// `header` is whole. `bytes` are the record's.
  BodyFit(ByteView bytes, Format format, const Representation& header);

  std::size_t body_offset() const { return body_; }

  /// By the number of samples, or the compressed length.
  std::size_t declared_size() const { return declared_; }

  /// The least that follows the body.
  std::size_t tail_size() const { return tail_; }

  /// Where the representation ends if its body has this size; nothing if that is past the input.
  std::optional<std::size_t> end_for(std::size_t body_size) const;

  /// The body size, of whole samples, after which the rest fits exactly up to `end`.
  std::optional<std::size_t> exact_fit(std::size_t end) const;

  /// The extent up to `end`, with the body size that the bytes bear out.
  Extent within(std::size_t end) const;

 private:
  bool has_wide_state(std::size_t end) const;

  ByteView bytes_;
  Format format_;
  const Representation& header_;
  std::size_t body_;
  std::size_t unit_;
  std::size_t declared_;
  bool has_extended_length_;
  std::size_t tail_;
};

}  // namespace sigconform
