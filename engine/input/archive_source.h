#pragma once

#include <optional>

#include "engine/input/open_file.h"

namespace sigconform {

/// The bytes of an archive, in memory or in a file too large to hold. It can be read any number of times.
class ArchiveSource {
 public:
  explicit ArchiveSource(ByteView bytes) : bytes_(bytes), size_(bytes.size()) {}
  explicit ArchiveSource(const OpenFile& file) : file_(&file), size_(file.size().value_or(0)) {}

  std::uint64_t size() const { return size_; }

  /// Up to `size` bytes, which last while `scratch` is left alone. Fewer at the end, or if the file fails.
  ByteView read(std::uint64_t offset, std::size_t size, ReadBuffer& scratch) const;

  /// The next piece for one who reads straight through.
  ByteView next(std::uint64_t& offset, ReadBuffer& scratch) const;

  Digest digest() const;

  /// Set if the file failed us or changed, in which case the archive is not to blame.
  std::optional<InputProblem> problem() const;

 private:
  ByteView bytes_;
  const OpenFile* file_ = nullptr;
  std::uint64_t size_;
  mutable int error_number_ = 0;
};

/// What one file may still unpack to, through all its layers.
class ExpansionBudget {
 public:
  static constexpr std::uint64_t records_allowed = 4;
  static constexpr std::uint64_t ratio_allowed = 200;
  static constexpr std::uint64_t cost_of_a_part = 4096;

  ExpansionBudget(std::uint64_t file_size, const Limits& limits);

  /// False, now and from now on, if that was too much.
  bool spend(std::uint64_t bytes);
  std::uint64_t spent() const { return spent_; }
  bool exhausted() const { return exhausted_; }
  InputProblem problem() const;

 private:
  std::uint64_t total_;
  std::uint64_t spent_ = 0;
  bool exhausted_ = false;
};

}  // namespace sigconform
