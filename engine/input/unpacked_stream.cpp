#include "engine/input/unpacked_stream.h"

#include <archive.h>

#include <algorithm>
#include <new>
#include <utility>

#include "engine/codecs/archive_bytes.h"
#include "engine/codecs/stream_decoder.h"

namespace sigconform {

class UnpackedStream::Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// May give bytes and set `problem` in the same call.
  virtual std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) = 0;

  std::vector<Bytes> remarks;
};

namespace {

InputProblem stream_damage(ArchiveType type, std::uint64_t offset, const std::string& cause) {
  return InputProblem::broken("the " + archive_type_name(type) + " data is damaged at or before byte " +
                              std::to_string(offset) + ": " + cause);
}

/// Streams of zlib, bzip2 or liblzma that follow one another.
class ConcatenatedStreams final : public UnpackedStream::Codec {
 public:
  ConcatenatedStreams(const ArchiveSource& source, ArchiveType type, const Limits& limits)
      : source_(source), type_(type), limits_(limits) {}

  std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) override {
    CodecProgress done;
    while (done.produced == 0 && !problem) {
      if (input_.empty()) input_ = source_.next(offset_, scratch_);
      const bool at_end = input_.empty();
      if (!decoder_) {
        if (at_end) break;
        while (!input_.empty() && input_.front() == 0) input_ = input_.subspan(1);  // tapes and xz pad with zeros
        if (input_.empty()) continue;
        decoder_ = new_decoder();
        if (type_ == ArchiveType::gzip) keep_gzip_remarks(offset_ - input_.size());
      }
      done = decoder_->decode(input_, room);
      input_ = input_.subspan(done.consumed);
      problem = problem_of(done);
      if (done.ended) {
        decoder_.reset();
      } else if (at_end && done.produced == 0 && !problem) {
        problem = InputProblem::broken("the " + archive_type_name(type_) + " data is cut off after " +
                                       count_of(offset_, "byte"));
      }
    }
    return done.produced;
  }

 private:
  /// The extra field, the name and the comment of the header at this offset (RFC 1952, 2.3).
  void keep_gzip_remarks(std::uint64_t at) {
    constexpr std::size_t fixed_size = 10;
    constexpr std::uint64_t has_extra = 4;
    constexpr std::uint64_t has_name = 8;
    constexpr std::uint64_t has_comment = 16;
    const auto take = [&](std::size_t size) {
      return source_.read(std::exchange(at, at + size), size, header_scratch_);
    };
    const ByteView fixed = take(fixed_size);
    if (fixed.size() < fixed_size || !starts_with(fixed, "\x1F\x8B")) return;
    const std::uint64_t flags = fixed[3];
    for (const std::uint64_t field : {has_extra, has_name, has_comment}) {
      if ((flags & field) == 0) continue;
      Bytes remark;
      if (field == has_extra) {
        const std::size_t size = as_size(little_endian_at(take(2), 0, 2).value_or(0));
        append(remark, take(size));
      } else {
        for (ByteView next = take(1); !next.empty() && next[0] != 0; next = take(1)) remark.push_back(next[0]);
      }
      if (remark.size() > longest_usual_remark) remarks.push_back(std::move(remark));
    }
  }

  std::unique_ptr<StreamDecoder> new_decoder() const {
    if (type_ == ArchiveType::bzip2) return bzip2_decoder();
    if (type_ == ArchiveType::xz) return xz_decoder(limits_.max_codec_memory);
    return deflate_decoder(type_ == ArchiveType::zlib ? Container::zlib : Container::gzip);
  }

  std::optional<InputProblem> problem_of(const CodecProgress& done) const {
    const auto damage = [&](const char* cause) { return stream_damage(type_, offset_ - input_.size(), cause); };
    switch (done.fault) {
      case StreamFault::none: break;
      case StreamFault::no_memory: throw std::bad_alloc();
      case StreamFault::over_memory_limit: return InputProblem::codec_too_large(limits_);
      case StreamFault::unknown_checksum:
        return InputProblem::untestable("the xz data has an unknown kind of checksum");
      case StreamFault::unknown_options:
        return InputProblem::untestable("the xz data uses a filter that is not supported");
      case StreamFault::needs_dictionary: return InputProblem::untestable("the zlib data needs a preset dictionary");
      case StreamFault::wrong_start: return damage("no stream starts there");
      case StreamFault::broken:
        return damage(done.detail != nullptr ? done.detail : "a block or its checksum is wrong");
    }
    return std::nullopt;
  }

  const ArchiveSource& source_;
  ArchiveType type_;
  Limits limits_;
  std::unique_ptr<StreamDecoder> decoder_;  ///< null between streams
  ReadBuffer scratch_;
  ReadBuffer header_scratch_;
  ByteView input_;
  std::uint64_t offset_ = 0;
};

/// Through libarchive, whose zstd filter checks all that there is to check.
class ZstdCodec final : public UnpackedStream::Codec {
 public:
  ZstdCodec(const ArchiveSource& source, const Limits& limits)
      : source_(source), limits_(limits), reader_(archive_read_new(), archive_read_free) {
    if (!reader_) throw std::bad_alloc();
  }

  std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) override {
    // Without the library, libarchive would start the zstd program.
    if (archive_libzstd_version() == nullptr) {
      problem = InputProblem::untestable("it is compressed with zstd, which this build of libarchive cannot read");
      return 0;
    }
    if (!opened_) problem = survey_frames();
    if (problem) return 0;
    const la_ssize_t got = opened_ || open() ? archive_read_data(reader_.get(), room.data(), room.size()) : -1;
    if (got >= 0) return static_cast<std::size_t>(got);
    const char* const message = archive_error_string(reader_.get());
    // While it opens, libarchive puts a message of its own in the place of zstd's.
    const std::string cause = opened_ && message != nullptr ? message : "it does not decode, or holds nothing";
    const bool for_memory = cause.find("memory") != std::string::npos || cause.find("Allocation") != std::string::npos;
    problem = for_memory ? InputProblem::untestable("the zstd data needs more than a codec may take: " + cause)
                         : stream_damage(ArchiveType::zstd, offset_, cause);
    return 0;
  }

 private:
  static constexpr std::size_t greatest_window = std::size_t{128} << 20U;
  static constexpr std::uint64_t frame_magic = 0xFD2FB528;

  /// Keeps what the skippable frames hold, since the library drops that, and refuses a frame that asks for too much
  /// memory (RFC 8878, 3.1). It ends at any damage, which the library then names.
  std::optional<InputProblem> survey_frames() {
    std::uint64_t kept = 0;
    for (std::uint64_t at = 0; at < source_.size();) {
      const std::uint64_t magic = take(at, 4);
      if (is_skippable_zstd_frame(magic)) {
        const std::uint64_t size = std::min(take(at, 4), source_.size());
        if (size > longest_usual_remark) {
          kept += size;
          if (kept > limits_.max_size) return InputProblem::too_large(limits_.max_size);
          append(remarks.emplace_back(), source_.read(at, as_size(size), remark_scratch_));
        }
        at += size;
      } else if (magic != frame_magic) {
        break;
      } else if (pass_frame(at) > greatest_window) {
        return InputProblem::untestable("its zstd window is larger than the limit of " + size_text(greatest_window) +
                                        ", which no option raises; decompress it first, or compress it without --long");
      }
    }
    return std::nullopt;
  }

  /// Moves from the frame's magic number to its end, and gives the size of its window.
  std::uint64_t pass_frame(std::uint64_t& at) {
    const std::uint64_t flags = take(at, 1);
    const bool is_one_segment = (flags & 0x20U) != 0;
    const std::uint64_t window = is_one_segment ? 0 : take(at, 1);
    at += (1U << (flags & 3U)) / 2;  // the id of a dictionary
    const std::uint64_t content_size =
        flags >> 6U != 0 || is_one_segment ? take(at, std::size_t{1} << (flags >> 6U)) : 0;
    for (std::uint64_t block = 0; (block & 1U) == 0 && at < source_.size();) {
      block = take(at, 3);
      const bool repeats_one_byte = (block >> 1U & 3U) == 1;
      at += repeats_one_byte ? 1 : block >> 3U;
    }
    at += flags & 4U;  // a checksum
    return is_one_segment ? content_size : (8 + (window & 7U)) << (7 + (window >> 3U));
  }

  /// Blocks may be tiny, so one reading of the file serves many numbers.
  std::uint64_t take(std::uint64_t& at, std::size_t size) {
    if (at + size > ahead_start_ + ahead_.size()) ahead_ = source_.read(ahead_start_ = at, 4096, scratch_);
    return little_endian_at(ahead_, as_size(std::exchange(at, at + size) - ahead_start_), size).value_or(0);
  }

  bool open() {
    const auto supply = [](archive* /*reader*/, void* context, const void** data) {
      auto& self = *static_cast<ZstdCodec*>(context);
      const ByteView piece = self.source_.next(self.offset_, self.scratch_);
      *data = piece.data();
      return static_cast<la_ssize_t>(piece.size());
    };
    archive_entry* entry = nullptr;
    opened_ = archive_read_append_filter(reader_.get(), ARCHIVE_FILTER_ZSTD) == ARCHIVE_OK &&
              archive_read_support_format_raw(reader_.get()) == ARCHIVE_OK &&
              archive_read_open(reader_.get(), this, nullptr, supply, nullptr) == ARCHIVE_OK &&
              archive_read_next_header(reader_.get(), &entry) == ARCHIVE_OK;
    return opened_;
  }

  const ArchiveSource& source_;
  Limits limits_;
  ReadBuffer scratch_;
  ReadBuffer remark_scratch_;
  ByteView ahead_;
  std::uint64_t ahead_start_ = 0;
  std::uint64_t offset_ = 0;
  std::unique_ptr<archive, int (*)(archive*)> reader_;
  bool opened_ = false;
};

std::unique_ptr<UnpackedStream::Codec> codec_for(const ArchiveSource& source, ArchiveType type, const Limits& limits) {
  if (type == ArchiveType::zstd) return std::make_unique<ZstdCodec>(source, limits);
  return std::make_unique<ConcatenatedStreams>(source, type, limits);
}

}  // namespace

UnpackedStream::UnpackedStream(const ArchiveSource& source, ArchiveType type, const Limits& limits,
                               ExpansionBudget& budget)
    : codec_(codec_for(source, type, limits)), budget_(budget) {}

UnpackedStream::~UnpackedStream() = default;

std::vector<Bytes> UnpackedStream::take_remarks() { return std::exchange(codec_->remarks, {}); }

std::size_t UnpackedStream::read(std::span<std::uint8_t> room) {
  if (problem_) return 0;
  constexpr std::size_t greatest_piece = std::size_t{1} << 20U;  // so that the budget is soon asked again
  std::size_t got = 0;
  try {
    got = codec_->read(room.first(std::min(room.size(), greatest_piece)), problem_);
  } catch (const std::bad_alloc&) {  // our caller may be libarchive, which no exception must cross
    problem_ = InputProblem::untestable("there is not enough memory to decompress it");
  }
  if (!budget_.spend(got)) problem_ = budget_.problem();
  return got;
}

}  // namespace sigconform
