#include "engine/codecs/libarchive_io.h"

#include <archive.h>
#include <archive_entry.h>

#include <cerrno>
#include <memory>
#include <new>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

using ArchiveHandle = std::unique_ptr<archive, int (*)(archive*)>;

std::string libarchive_message(archive* handle) {
  const char* message = archive_error_string(handle);
  return message == nullptr ? "no cause is known" : printable(trim(message));
}

Decompression libarchive_failure(archive* reader) {
  // Some of libarchive's decoders report a failed allocation as an unknown error; malloc's own errno tells.
  if (errno == ENOMEM || archive_errno(reader) == ENOMEM) return no_memory_to_decode();
  const std::string message = libarchive_message(reader);
  if (message.starts_with("Unsupported ZIP compression method") || is_lzma_refusal(message)) {
    return undecodable_stream("libarchive cannot read the entry: " + message);
  }
  return damaged_stream("the data is broken: " + message);
}

void enable_reading(ArchiveKind kind, archive* reader) {
  if (kind == ArchiveKind::seven_zip) {
    archive_read_support_format_7zip(reader);
  } else if (kind == ArchiveKind::zip) {
    archive_read_support_format_zip_seekable(reader);
  } else {
    archive_read_support_filter_compress(reader);
    archive_read_support_format_raw(reader);
  }
}

std::optional<Decompression> read_entry_data(archive* reader, BoundedOutput& output) {
  for (;;) {
    const void* block = nullptr;
    std::size_t size = 0;
    la_int64_t offset = 0;
    const int status = archive_read_data_block(reader, &block, &size, &offset);
    if (status == ARCHIVE_EOF) return std::nullopt;
    // Here a warning is a wrong checksum or size.
    if (status != ARCHIVE_OK) return libarchive_failure(reader);
    if (!output.add({static_cast<const std::uint8_t*>(block), size})) return output.too_large();
  }
}

int enable_writing(ArchiveKind kind, archive* writer) {
  if (kind == ArchiveKind::seven_zip) return archive_write_set_format_7zip(writer);
  if (kind == ArchiveKind::zip) return archive_write_set_format_zip(writer);
  return std::min(archive_write_add_filter_compress(writer), archive_write_set_format_raw(writer));
}

la_ssize_t collect_written(archive* writer, void* output, const void* data, std::size_t size) {
  try {
    append(*static_cast<Bytes*>(output), {static_cast<const std::uint8_t*>(data), size});
    return static_cast<la_ssize_t>(size);
  } catch (const std::bad_alloc&) {
    archive_set_error(writer, ENOMEM, "there is not enough memory");
    return -1;
  }
}

}  // namespace

bool is_lzma_refusal(std::string_view message) {
  return message.find("Invalid options") != std::string_view::npos || message.starts_with("lzma stream initialization");
}

Decompression not_one_file(std::uint64_t count) {
  return damaged_stream("the archive holds " + count_of(count, "file") + ", not one");
}

Decompression read_with_libarchive(ArchiveKind kind, ByteView input, BoundedOutput& output) {
  const ArchiveHandle handle(archive_read_new(), archive_read_free);
  archive* reader = handle.get();
  if (reader == nullptr) return no_memory_to_decode();
  errno = 0;
  enable_reading(kind, reader);
  if (archive_read_open_memory(reader, input.data(), input.size()) != ARCHIVE_OK) return libarchive_failure(reader);
  // The raw reader passes unknown input through, and unwraps as often as it can. The count includes the source.
  if (kind == ArchiveKind::unix_compress && archive_filter_count(reader) != 2) {
    return undecodable_stream("libarchive does not read this kind of .Z data");
  }
  std::uint64_t files = 0;
  for (;;) {
    // A warning here is about the entry's name or attributes, which mean nothing to a record.
    archive_entry* entry = nullptr;
    const int opened = archive_read_next_header(reader, &entry);
    if (opened == ARCHIVE_EOF) return files == 1 ? whole_stream(std::nullopt) : not_one_file(files);
    if (opened != ARCHIVE_OK && opened != ARCHIVE_WARN) return libarchive_failure(reader);
    if (archive_entry_filetype(entry) == AE_IFDIR) {
      if (archive_entry_size(entry) != 0) return damaged_stream("an entry is marked as a folder, but holds data");
    } else if (++files == 1) {
      if (std::optional<Decompression> failure = read_entry_data(reader, output)) return *failure;
    }
  }
}

Bytes write_with_libarchive(ArchiveKind kind, const char* options, ByteView input) {
  Bytes output;
  const ArchiveHandle handle(archive_write_new(), archive_write_free);
  const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(), archive_entry_free);
  archive* writer = handle.get();
  if (writer == nullptr || entry == nullptr) throw std::bad_alloc();
  const auto require = [&](bool succeeded) {
    if (!succeeded) throw RunError("cannot compress the data: " + libarchive_message(writer));
  };
  require(enable_writing(kind, writer) == ARCHIVE_OK);
  require(archive_write_set_options(writer, options) == ARCHIVE_OK);
  require(archive_write_set_bytes_per_block(writer, 0) == ARCHIVE_OK);
  require(archive_write_open(writer, &output, nullptr, collect_written, nullptr) == ARCHIVE_OK);
  archive_entry_set_pathname(entry.get(), "data");
  archive_entry_set_mode(entry.get(), AE_IFREG | 0644U);
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(input.size()));
  require(archive_write_header(writer, entry.get()) == ARCHIVE_OK);
  while (!input.empty()) {
    const la_ssize_t written = archive_write_data(writer, input.data(), std::min<std::size_t>(input.size(), 1U << 20U));
    require(written > 0);
    input = input.subspan(static_cast<std::size_t>(written));
  }
  require(archive_write_close(writer) == ARCHIVE_OK);
  return output;
}

}  // namespace sigconform
