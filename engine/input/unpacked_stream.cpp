#include "engine/input/unpacked_stream.h"

#include <archive.h>
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>

#include <algorithm>
#include <new>

namespace sigconform {

class UnpackedStream::Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// May give bytes and set `problem` in the same call.
  virtual std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) = 0;
};

namespace {

InputProblem stream_damage(ArchiveType type, std::uint64_t offset, const std::string& cause) {
  return InputProblem::broken("the " + archive_type_name(type) + " data is damaged at or before byte " +
                              std::to_string(offset) + ": " + cause);
}

/// The loop that zlib, bzip2 and liblzma share.
class SteppingCodec : public UnpackedStream::Codec {
 public:
  SteppingCodec(const ArchiveSource& source, ArchiveType type) : source_(source), type_(type) {}

  std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) final {
    std::span<std::uint8_t> output = room;
    while (output.size() == room.size() && !problem) {
      if (input_.empty()) input_ = source_.next(offset_, scratch_);
      const bool at_end = input_.empty();
      if (!in_stream_) {
        if (at_end) break;
        while (!input_.empty() && input_.front() == 0) input_ = input_.subspan(1);  // tapes and xz pad with zeros
        if (input_.empty()) continue;
        if (!restart()) throw std::bad_alloc();
      }
      in_stream_ = step(input_, output, problem);
      if (in_stream_ && at_end && output.size() == room.size() && !problem) {
        problem = InputProblem::broken("the " + archive_type_name(type_) + " data is cut off after " +
                                       count_of(offset_, "byte"));
      }
    }
    return room.size() - output.size();
  }

 protected:
  /// False if memory ran out.
  virtual bool restart() = 0;
  /// Drops what it used from the front of both spans. False at the end of a stream.
  virtual bool step(ByteView& input, std::span<std::uint8_t>& output, std::optional<InputProblem>& problem) = 0;

  InputProblem damage(const std::string& cause) const { return stream_damage(type_, offset_ - input_.size(), cause); }

  template <typename Stream, typename Run>
  static auto run_on(Stream& stream, ByteView& input, std::span<std::uint8_t>& output, Run run) {
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<std::uint8_t*>(input.data()));
    stream.avail_in = static_cast<unsigned>(input.size());
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(output.data());
    stream.avail_out = static_cast<unsigned>(output.size());
    const auto status = run(&stream);
    input = input.last(stream.avail_in);
    output = output.last(stream.avail_out);
    return status;
  }

 private:
  const ArchiveSource& source_;
  ArchiveType type_;
  ReadBuffer scratch_;
  ByteView input_;
  std::uint64_t offset_ = 0;
  bool in_stream_ = false;
};

class GzipCodec final : public SteppingCodec {
 public:
  explicit GzipCodec(const ArchiveSource& source) : SteppingCodec(source, ArchiveType::gzip) {
    constexpr int gzip_only = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_only) != Z_OK) throw std::bad_alloc();
  }
  ~GzipCodec() override { inflateEnd(&stream_); }

 private:
  bool restart() override { return inflateReset(&stream_) == Z_OK; }

  bool step(ByteView& input, std::span<std::uint8_t>& output, std::optional<InputProblem>& problem) override {
    const int status = run_on(stream_, input, output, [](z_stream* stream) { return inflate(stream, Z_NO_FLUSH); });
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_BUF_ERROR && status != Z_STREAM_END) {
      problem = damage(stream_.msg != nullptr ? stream_.msg : "it does not decode");
    }
    return status != Z_STREAM_END;
  }

  z_stream stream_{};
};

class Bzip2Codec final : public SteppingCodec {
 public:
  explicit Bzip2Codec(const ArchiveSource& source) : SteppingCodec(source, ArchiveType::bzip2) {}
  ~Bzip2Codec() override { BZ2_bzDecompressEnd(&stream_); }

 private:
  bool restart() override {
    BZ2_bzDecompressEnd(&stream_);
    return BZ2_bzDecompressInit(&stream_, 0, 0) == BZ_OK;
  }

  bool step(ByteView& input, std::span<std::uint8_t>& output, std::optional<InputProblem>& problem) override {
    const int status = run_on(stream_, input, output, BZ2_bzDecompress);
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status != BZ_OK && status != BZ_STREAM_END) {
      problem = damage(status == BZ_DATA_ERROR_MAGIC ? "no stream starts there" : "a block or its checksum is wrong");
    }
    return status != BZ_STREAM_END;
  }

  bz_stream stream_{};
};

class XzCodec final : public SteppingCodec {
 public:
  XzCodec(const ArchiveSource& source, const Limits& limits)
      : SteppingCodec(source, ArchiveType::xz), limits_(limits) {}
  ~XzCodec() override { lzma_end(&stream_); }

 private:
  bool restart() override {
    constexpr std::uint64_t beside_dictionary = std::uint64_t{1} << 20U;
    const std::uint64_t memory = std::min<std::uint64_t>(limits_.max_codec_memory, INT64_MAX) + beside_dictionary;
    return lzma_stream_decoder(&stream_, memory, LZMA_TELL_UNSUPPORTED_CHECK) == LZMA_OK;
  }

  bool step(ByteView& input, std::span<std::uint8_t>& output, std::optional<InputProblem>& problem) override {
    const lzma_ret status =
        run_on(stream_, input, output, [](lzma_stream* stream) { return lzma_code(stream, LZMA_RUN); });
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status == LZMA_MEMLIMIT_ERROR) {
      problem = InputProblem::codec_too_large(limits_);
    } else if (status == LZMA_UNSUPPORTED_CHECK) {
      problem = InputProblem::untestable("the xz data has an unknown kind of checksum");
    } else if (status == LZMA_OPTIONS_ERROR) {
      problem = InputProblem::untestable("the xz data uses a filter that is not supported");
    } else if (status != LZMA_OK && status != LZMA_BUF_ERROR && status != LZMA_STREAM_END) {
      problem = damage(status == LZMA_FORMAT_ERROR ? "no stream starts there" : "a block or its checksum is wrong");
    }
    return status != LZMA_STREAM_END;
  }

  Limits limits_;
  lzma_stream stream_{};
};

/// Through libarchive, whose zstd filter checks all that there is to check.
class ZstdCodec final : public UnpackedStream::Codec {
 public:
  explicit ZstdCodec(const ArchiveSource& source) : source_(source), reader_(archive_read_new(), archive_read_free) {
    if (!reader_) throw std::bad_alloc();
  }

  std::size_t read(std::span<std::uint8_t> room, std::optional<InputProblem>& problem) override {
    // Without the library, libarchive would start the zstd program.
    if (archive_libzstd_version() == nullptr) {
      problem = InputProblem::untestable("it is compressed with zstd, which this build of libarchive cannot read");
      return 0;
    }
    if (!opened_ && first_window() > greatest_window) {
      problem = InputProblem::codec_too_large({.max_codec_memory = greatest_window});
      return 0;
    }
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

  /// The memory that the first frame asks for (RFC 8878, 3.1.1.1).
  std::uint64_t first_window() {
    const ByteView header = source_.read(0, 18, scratch_);
    if (header.size() < 6 || !starts_with(header, "\x28\xB5\x2F\xFD")) return 0;
    const unsigned flags = header[4];
    if ((flags & 0x20U) == 0) return (std::uint64_t{8} + (header[5] & 7U)) << (7U + (header[5] >> 3U));
    const std::size_t dictionary_id_size = (1U << (flags & 3U)) / 2;
    return little_endian_at(header, 5 + dictionary_id_size, std::size_t{1} << (flags >> 6U)).value_or(0);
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
  ReadBuffer scratch_;
  std::uint64_t offset_ = 0;
  std::unique_ptr<archive, int (*)(archive*)> reader_;
  bool opened_ = false;
};

std::unique_ptr<UnpackedStream::Codec> codec_for(const ArchiveSource& source, ArchiveType type, const Limits& limits) {
  if (type == ArchiveType::gzip) return std::make_unique<GzipCodec>(source);
  if (type == ArchiveType::bzip2) return std::make_unique<Bzip2Codec>(source);
  if (type == ArchiveType::xz) return std::make_unique<XzCodec>(source, limits);
  return std::make_unique<ZstdCodec>(source);
}

}  // namespace

UnpackedStream::UnpackedStream(const ArchiveSource& source, ArchiveType type, const Limits& limits,
                               ExpansionBudget& budget)
    : codec_(codec_for(source, type, limits)), budget_(budget) {}

UnpackedStream::~UnpackedStream() = default;

std::size_t UnpackedStream::read(std::span<std::uint8_t> room) {
  if (problem_) return 0;
  constexpr std::size_t greatest_step = std::size_t{1} << 20U;  // the libraries count in 32 bits
  std::size_t got = 0;
  try {
    got = codec_->read(room.first(std::min(room.size(), greatest_step)), problem_);
  } catch (const std::bad_alloc&) {  // our caller may be libarchive, which no exception must cross
    problem_ = InputProblem::untestable("there is not enough memory to decompress it");
  }
  if (!budget_.spend(got)) problem_ = budget_.problem();
  return got;
}

}  // namespace sigconform
