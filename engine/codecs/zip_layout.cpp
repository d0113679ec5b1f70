#include "engine/codecs/zip_layout.h"

#include <algorithm>

#include "engine/codecs/codec_memory.h"

namespace sigconform {
namespace {

constexpr std::string_view local_signature = "PK\3\4";
constexpr std::string_view directory_signature = "PK\1\2";
constexpr std::string_view end_signature = "PK\5\6";
constexpr std::string_view end64_signature = "PK\6\6";
constexpr std::string_view locator64_signature = "PK\6\7";
constexpr std::string_view descriptor_signature = "PK\7\10";
constexpr std::size_t local_header_size = 30;
constexpr std::size_t directory_header_size = 46;
constexpr std::size_t end64_size = 56;
constexpr std::size_t locator64_size = 20;
constexpr std::size_t longest_descriptor = 24;
constexpr std::uint64_t folder_attribute = 0x10;
constexpr std::uint64_t see_zip64 = 0xFFFFFFFF;
constexpr const char* no_end_record = "the Zip archive is cut off, or its end record is broken";

std::uint64_t zip_field(ByteView record, std::size_t offset, std::size_t size) {
  return little_endian_at(record, offset, size).value_or(0);
}

bool has_descriptor(ByteView local_header) { return (zip_field(local_header, 6, 2) & 8U) != 0; }

struct ZipDirectory {
  std::uint64_t end_record = 0;
  std::uint64_t comment_size = 0;
  std::uint64_t start = 0;
  std::uint64_t end = 0;
  std::uint64_t prefix = 0;  ///< how many bytes precede the archive, and so are missing from its offsets
  std::uint64_t stated_count = 0;
};

/// The directory that the end record at `at` describes; nothing if it cannot lie before that record.
std::optional<ZipDirectory> zip_directory(const ReadAt& read, std::uint64_t at) {
  const Bytes record = read(at, zip_end_record_size);
  if (record.size() < zip_end_record_size) return std::nullopt;
  ZipDirectory directory{at, zip_field(record, 20, 2), 0, at, 0, zip_field(record, 10, 2)};
  std::uint64_t size = zip_field(record, 12, 4);
  std::uint64_t offset = zip_field(record, 16, 4);
  const Bytes locator = at >= locator64_size + end64_size ? read(at - locator64_size, locator64_size) : Bytes{};
  if (starts_with(locator, locator64_signature)) {
    const std::uint64_t latest = at - locator64_size - end64_size;
    directory.end = std::min(zip_field(locator, 8, 8), latest);
    if (!starts_with(read(directory.end, 4), end64_signature)) directory.end = latest;
    const Bytes record64 = read(directory.end, end64_size);
    if (!starts_with(record64, end64_signature)) return std::nullopt;
    directory.stated_count = zip_field(record64, 32, 8);
    size = zip_field(record64, 40, 8);
    offset = zip_field(record64, 48, 8);
  }
  if (size > directory.end || offset > directory.end - size) return std::nullopt;
  directory.start = directory.end - size;
  directory.prefix = directory.start - offset;
  return directory;
}

/// Replaces each of `values` that did not fit its 32 bits with the next number of the Zip64 extra field.
void widen_to_zip64(ByteView extra, std::initializer_list<std::uint64_t*> values) {
  std::size_t at = 0;
  while (at < extra.size() && zip_field(extra, at, 2) != 1) at += 4 + zip_field(extra, at + 2, 2);
  at += 4;
  for (std::uint64_t* value : values) {
    if (*value != see_zip64) continue;
    *value = little_endian_at(extra, at, 8).value_or(see_zip64);
    at += 8;
  }
}

/// Some writers use another code page or path separator in one of the two places.
bool same_zip_name(ByteView one, ByteView other) {
  const auto plain = [](std::uint8_t byte) { return byte == '\\' ? int{'/'} : std::min<int>(byte, 0x80); };
  return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                    [&](std::uint8_t a, std::uint8_t b) { return plain(a) == plain(b); });
}

class ZipDirectoryReader {
 public:
  ZipDirectoryReader(const ReadAt& read, const ZipDirectory& directory) : read_(read), directory_(directory) {}

  ZipLayout read(std::uint64_t file_size) {
    layout_.end_record = directory_.end_record;
    layout_.archive_size = directory_.end_record + zip_end_record_size + directory_.comment_size;
    std::uint64_t at = directory_.start;
    while (at < directory_.end && layout_.damage.empty()) {
      const std::uint64_t start = at;
      at += read_entry(at);
      if (layout_.damage.empty()) add_to_slices(start, at);
    }
    if (!layout_.damage.empty()) return layout_;
    // Some writers let the 16-bit count wrap round.
    if (at != directory_.end || (layout_.entry_count - directory_.stated_count) % 0x10000 != 0) {
      layout_.damage = "the Zip directory does not match the end record";
    }
    if (layout_.archive_size > file_size) layout_.damage = "the Zip archive is cut off in its comment";
    add_remark(directory_.end_record + zip_end_record_size, directory_.comment_size);
    if (!can_be_sliced()) layout_.slices.clear();
    add_unlisted_bytes();
    return layout_;
  }

 private:
  void add_remark(std::uint64_t offset, std::uint64_t size) {
    if (size > longest_usual_remark) layout_.remarks.push_back({offset, as_size(size)});
  }

  void add_to_slices(std::uint64_t start, std::uint64_t end) {
    constexpr std::uint64_t most_entries = 256;
    constexpr std::uint64_t most_bytes = std::uint64_t{4} << 20U;
    std::vector<ZipSlice>& slices = layout_.slices;
    if (slices.empty() || slices.back().entry_count == most_entries ||
        listed_.back().first - listed_[as_size(slices.back().entries_before)].first > most_bytes) {
      slices.push_back({.start = start, .entries_before = listed_.size() - 1});
    }
    slices.back().end = end;
    ++slices.back().entry_count;
  }

  bool can_be_sliced() const {
    // libarchive takes entries in the order of their offsets, and only one of those that share an offset.
    const auto out_of_order = [](const auto& one, const auto& next) { return one.first >= next.first; };
    // Such bytes just before an end record would send it to another directory.
    const auto ends_like_zip64 = [this](const ZipSlice& slice) {
      return starts_with(read_(slice.end - locator64_size, 4), locator64_signature);
    };
    return directory_.prefix == 0 && directory_.end < see_zip64 &&
           std::adjacent_find(listed_.begin(), listed_.end(), out_of_order) == listed_.end() &&
           std::none_of(layout_.slices.begin(), layout_.slices.end(), ends_like_zip64);
  }

  void add_unlisted_bytes() {
    constexpr std::uint64_t doubt = 12;  // by so much a descriptor may be shorter than we took it to be
    listed_.emplace_back(directory_.start, directory_.end);
    std::sort(listed_.begin(), listed_.end());
    std::uint64_t reached = 0;
    for (const auto& [start, end] : listed_) {
      if (start > reached) {
        const std::uint64_t earliest = reached - std::min(reached, doubt);
        const Bytes around = read_(earliest, as_size(reached - earliest) + local_signature.size());
        const std::size_t header = as_text(around).find(local_signature);
        const std::uint64_t first = header == std::string_view::npos ? reached : earliest + header;
        layout_.remarks.push_back({first, as_size(start - first), true});
      }
      reached = std::max(reached, end);
    }
  }

  /// Returns how much of the directory the entry at `at` takes.
  std::uint64_t read_entry(std::uint64_t at) {
    const Bytes header = read_(at, directory_header_size);
    if (!starts_with(header, directory_signature)) {
      layout_.damage = "the Zip directory is broken";
      return 0;
    }
    ZipEntry entry{zip_field(header, 10, 2), zip_field(header, 16, 4), zip_field(header, 24, 4)};
    std::uint64_t packed_size = zip_field(header, 20, 4);
    std::uint64_t offset = zip_field(header, 42, 4);
    const std::uint64_t extra_at = directory_header_size + zip_field(header, 28, 2);
    const std::uint64_t extra_size = zip_field(header, 30, 2);
    if (entry.size == see_zip64 || packed_size == see_zip64 || offset == see_zip64) {
      widen_to_zip64(read_(at + extra_at, as_size(extra_size)), {&entry.size, &packed_size, &offset});
    }
    const bool placed = offset < directory_.start - directory_.prefix && packed_size < directory_.start;
    const Bytes local = placed ? read_(directory_.prefix + offset, local_header_size) : Bytes{};
    if (!starts_with(local, local_signature)) {
      layout_.damage = "an entry of the Zip archive is not where its directory says";
      return 0;
    }
    const std::uint64_t data =
        directory_.prefix + offset + local_header_size + zip_field(local, 26, 2) + zip_field(local, 28, 2);
    const Bytes name = read_(at + directory_header_size, as_size(zip_field(header, 28, 2)));
    layout_.names_agree =
        layout_.names_agree &&
        same_zip_name(name, read_(directory_.prefix + offset + local_header_size, as_size(zip_field(local, 26, 2))));
    const std::uint64_t local_method = zip_field(local, 8, 2);
    if (((zip_field(header, 8, 2) | zip_field(local, 6, 2)) & 1U) != 0) {
      layout_.encrypted = true;
    } else {
      layout_.codec_memory = std::max(layout_.codec_memory, memory_asked(local_method, data));
    }
    ++layout_.entry_count;
    add_remark(data - zip_field(local, 28, 2), zip_field(local, 28, 2));
    add_remark(at + extra_at, extra_size);
    add_remark(at + extra_at + extra_size, zip_field(header, 32, 2));
    const std::uint64_t data_end = data + packed_size;
    listed_.emplace_back(directory_.prefix + offset, data_end + (has_descriptor(local) ? longest_descriptor : 0));
    const bool is_folder = entry.size == 0 && (as_text(name).ends_with('/') || as_text(name).ends_with('\\') ||
                                               (zip_field(header, 38, 1) & folder_attribute) != 0);
    if (!is_folder && layout_.file_count++ == 0) {
      entry.headers_agree = local_method == entry.method && repeats_crc(local, data_end, entry.crc);
      layout_.first_file = entry;
    }
    return extra_at + extra_size + zip_field(header, 32, 2);
  }

  bool repeats_crc(ByteView local, std::uint64_t data_end, std::uint64_t crc) const {
    if (!has_descriptor(local)) return zip_field(local, 14, 4) == crc;
    const Bytes descriptor = read_(data_end, 8);
    return zip_field(descriptor, 0, 4) == crc ||
           (starts_with(descriptor, descriptor_signature) && zip_field(descriptor, 4, 4) == crc);
  }

  std::uint64_t memory_asked(std::uint64_t method, std::uint64_t data) {
    if (method == zip_method::lzma) return zip_field(read_(data, 9), 5, 4);
    if (method == zip_method::ppmd) return ((zip_field(read_(data, 2), 0, 2) >> 4U & 0xFFU) + 1) << 20U;
    if (method != zip_method::xz) return 0;
    const XzBlocks blocks = read_xz_blocks(read_, data);
    // Entries that share their data would make this quadratic.
    xz_bytes_ += blocks.walked;
    if (xz_bytes_ > directory_.start) layout_.damage = "the entries of the Zip archive overlap";
    return blocks.dictionary;
  }

  const ReadAt& read_;
  ZipDirectory directory_;
  ZipLayout layout_;
  std::vector<std::pair<std::uint64_t, std::uint64_t>> listed_;  ///< where each entry starts and ends
  std::uint64_t xz_bytes_ = 0;
};

}  // namespace

Bytes ZipSlice::end_record() const {
  Bytes record(end_signature.begin(), end_signature.end());
  const auto put = [&](std::uint64_t value, std::size_t size) {
    for (std::size_t i = 0; i < size; ++i) record.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
  };
  put(0, 4);  // the numbers of the volumes
  put(entry_count, 2);
  put(entry_count, 2);
  put(end - start, 4);
  put(start, 4);
  put(0, 2);  // no comment
  return record;
}

bool begins_zip(ByteView input) { return starts_with(input, local_signature) || starts_with(input, end_signature); }

ZipLayout read_zip_layout(const ReadAt& read, std::uint64_t file_size) {
  const std::uint64_t tail_size = std::min<std::uint64_t>(file_size, zip_end_record_size + 0xFFFF);
  const Bytes tail = read(file_size - tail_size, as_size(tail_size));
  std::string_view text = as_text(tail);
  for (std::size_t at = 0; (at = text.rfind(end_signature)) != std::string_view::npos; text = text.substr(0, at)) {
    const auto directory = zip_directory(read, file_size - tail_size + at);
    if (directory) return ZipDirectoryReader(read, *directory).read(file_size);
  }
  return {.damage = no_end_record};
}

ZipLayout read_leading_zip_layout(ByteView input) {
  const ReadAt read = read_from(input);
  const std::string_view text = as_text(input);
  for (std::size_t at = 0; (at = text.find(end_signature, at)) != std::string_view::npos; ++at) {
    // The offsets of an archive that is stored within this one, or follows it, count from another start.
    const auto directory = zip_directory(read, at);
    if (directory && directory->prefix == 0) return ZipDirectoryReader(read, *directory).read(input.size());
  }
  return {.damage = no_end_record};
}

}  // namespace sigconform
