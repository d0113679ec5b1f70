#include "engine/input/archive_source.h"

#include <algorithm>

namespace sigconform {

ByteView ArchiveSource::read(std::uint64_t offset, std::size_t size, ReadBuffer& scratch) const {
  if (offset >= size_) return {};
  size = std::min(size, as_size(size_ - offset));
  if (file_ == nullptr) return bytes_.subspan(as_size(offset), size);
  scratch.clear();
  const ReadResult got = file_->file().read_at(offset, scratch.room(size));
  if (got.error != 0) error_number_ = got.error;
  scratch.commit(got.size);
  return scratch.bytes();
}

ByteView ArchiveSource::next(std::uint64_t& offset, ReadBuffer& scratch) const {
  const ByteView piece = read(offset, std::size_t{64} << 10U, scratch);
  offset += piece.size();
  return piece;
}

Digest ArchiveSource::digest() const {
  ReadBuffer scratch;
  std::uint64_t offset = 0;
  return sha256_of_pieces([&] { return next(offset, scratch); });
}

std::optional<InputProblem> ArchiveSource::problem() const {
  if (error_number_ != 0) return InputProblem::unreadable(error_number_);
  return file_ != nullptr ? file_->check_unchanged() : std::nullopt;
}

ExpansionBudget::ExpansionBudget(std::uint64_t file_size, const Limits& limits) {
  constexpr std::uint64_t least = std::uint64_t{1} << 20U;     // a small --max-size is not meant for whole archives
  constexpr std::uint64_t greatest = std::uint64_t{1} << 50U;  // keeps the sum from overflowing
  total_ = records_allowed * std::clamp<std::uint64_t>(limits.max_size, least, greatest) +
           ratio_allowed * std::min(file_size, greatest);
}

bool ExpansionBudget::spend(std::uint64_t bytes) {
  exhausted_ = exhausted_ || bytes > total_ - spent_;
  if (!exhausted_) spent_ += bytes;
  return !exhausted_;
}

InputProblem ExpansionBudget::problem() const {
  return InputProblem::untestable("it unpacks to more than the limit of " + size_text(total_ >> 20U << 20U) +
                                  " for a file of its size, which --max-size raises; the rest was not tested");
}

}  // namespace sigconform
