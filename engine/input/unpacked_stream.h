#pragma once

#include <memory>
#include <optional>

#include "engine/input/archive_source.h"
#include "engine/input/archive_type.h"

namespace sigconform {

/// What a gzip, zlib, bzip2, xz or zstd file holds, piece by piece. Concatenated streams are one. It drives the codecs'
/// own libraries, since libarchive's filters skip gzip's checksum, set no bound on xz's memory, and ignore bytes
/// that follow a stream.
class UnpackedStream {
 public:
  UnpackedStream(const ArchiveSource& source, ArchiveType type, const Limits& limits, ExpansionBudget& budget);
  UnpackedStream(const UnpackedStream&) = delete;
  UnpackedStream& operator=(const UnpackedStream&) = delete;
  ~UnpackedStream();

  /// Fills the start of `room` and returns how much that was; 0 at the end, or once there is a problem.
  std::size_t read(std::span<std::uint8_t> room);

  const std::optional<InputProblem>& problem() const { return problem_; }

  /// The long fields of gzip headers, and the skippable frames of zstd, that were met since the last call.
  std::vector<Bytes> take_remarks();

  class Codec;

 private:
  std::unique_ptr<Codec> codec_;
  ExpansionBudget& budget_;
  std::optional<InputProblem> problem_;
};

}  // namespace sigconform
