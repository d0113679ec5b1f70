#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <gtest/gtest.h>
#include <nettle/base64.h>

#include <clocale>
#include <random>

#include "engine/base/temporary_folder.h"
#include "engine/base/text.h"
#include "engine/input/record_finder.h"
#include "engine/testing/helpers.h"

namespace sigconform::input_testing {

using Lines = std::vector<std::string>;

inline std::string hex(std::string_view digits) { return std::string(as_text(from_hex(digits))); }

/// The record finder looks no further than identifier and version, so seeded noise stands for the rest.
inline std::string full_record(std::size_t size = 100) {
  std::string record = hex("53444900 30323000");
  std::minstd_rand random(static_cast<unsigned>(size));
  while (record.size() < size) record += static_cast<char>(random() >> 8U);
  return record;
}

/// A full record whose lengths agree, with 2 samples of X and T, and this extended data.
inline std::string sound_record(const std::string& extended = "") {
  Bytes record = from_hex("53444900 30323000");
  append_big_endian(record, 51 + extended.size(), 4);
  append(record, from_hex("0001 00"));
  append_big_endian(record, 36 + extended.size(), 4);
  append(record, from_hex("07E8 0102 030405 0006 01 0000 0000 00 8100 00 00 000002 80000000 80010001"));
  append_big_endian(record, extended.size(), 2);
  return std::string(as_text(record)) + extended;
}

inline std::string compact_block() { return hex("5F2E 04 80818283"); }
inline std::string parameters_2014() { return hex("B1 09 86 07 C080 00 00 84 B480"); }
inline std::string parameters_2007() { return hex("B1 0C 81 07 C080 00 00 84 B480 82 01 FF"); }

inline std::string tlv(std::string_view tag, const std::string& content) {
  Bytes bytes = from_hex(tag);
  if (content.size() >= 0x80) bytes.push_back(0x83);
  append_big_endian(bytes, content.size(), content.size() >= 0x80 ? 3 : 1);
  return std::string(as_text(bytes)) + content;
}

inline std::string base64(const std::string& bytes) {
  std::string text(BASE64_ENCODE_RAW_LENGTH(bytes.size()), '\0');
  base64_encode_raw(text.data(), bytes.size(), as_bytes(bytes).data());
  return text;
}

struct PackedMember {
  std::string name;
  std::string content;       ///< or a link's target
  unsigned type = AE_IFREG;  ///< 0 for a hard link
};

/// `format` and `filter` are libarchive's names.
inline std::string pack(const char* format, const std::vector<PackedMember>& members, const char* filter = nullptr,
                        const char* options = "") {
  static auto* const utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  auto* const before = uselocale(utf8);
  std::string packed;
  archive* const writer = archive_write_new();
  EXPECT_EQ(archive_write_set_format_by_name(writer, format), ARCHIVE_OK);
  EXPECT_EQ(filter == nullptr ? ARCHIVE_OK : archive_write_add_filter_by_name(writer, filter), ARCHIVE_OK);
  EXPECT_EQ(archive_write_set_options(writer, options), ARCHIVE_OK);
  archive_write_set_passphrase(writer, "secret");
  archive_write_set_bytes_per_block(writer, 0);
  const auto take = [](archive* /*writer*/, void* context, const void* data, std::size_t size) {
    static_cast<std::string*>(context)->append(static_cast<const char*>(data), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(writer, &packed, nullptr, take, nullptr);
  for (const PackedMember& member : members) {
    archive_entry* const entry = archive_entry_new();
    archive_entry_set_pathname(entry, member.name.c_str());
    archive_entry_set_mode(entry, (member.type == 0 ? AE_IFREG : member.type) | 0644U);
    archive_entry_set_size(entry, member.type == AE_IFREG ? static_cast<la_int64_t>(member.content.size()) : 0);
    if (member.type == 0) archive_entry_set_hardlink(entry, member.content.c_str());
    if (member.type == AE_IFLNK) archive_entry_set_symlink(entry, member.content.c_str());
    EXPECT_EQ(archive_write_header(writer, entry), ARCHIVE_OK);
    if (member.type == AE_IFREG) archive_write_data(writer, member.content.data(), member.content.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  uselocale(before);
  return packed;
}

inline std::string squeeze(const char* filter, const std::string& content) {
  return pack("raw", {{"x", content}}, filter);
}

/// A FoundRecord that outlives its visit.
struct Kept {
  std::string line;  ///< "member=full", "member=no record" or "member=untestable"
  std::string cause;
  std::string bytes;
  std::optional<std::string> parameters;
  bool forced = false;
  bool end_in_doubt = false;
  Wrapping wrapping;
};

struct Finds {
  std::vector<Kept> all;
  Ledger ledger;
  SkipCounts skipped;

  RecordFinder::Visitor keeper(const std::string& path = "") {
    return [this, path](const FoundRecord& found) {
      std::string what(format_info(found.format).name);
      if (found.state == FoundRecord::State::no_record) what = "no record";
      if (found.state == FoundRecord::State::untestable) what = "untestable";
      const RecordBytes& content = found.content;
      all.push_back({path + found.member + "=" + what, found.cause, std::string(as_text(content.bytes)), std::nullopt,
                     content.parameters_forced, content.end_in_doubt, found.wrapping});
      if (content.parameters) all.back().parameters = as_text(*content.parameters);
    };
  }

  Lines lines() const {
    Lines lines;
    for (const Kept& kept : all) lines.push_back(kept.line);
    return lines;
  }

  bool all_are_records() const {
    return std::all_of(all.begin(), all.end(), [](const Kept& kept) { return kept.cause.empty(); });
  }

  /// Whether the last find has this line, and a cause that holds `words`.
  testing::AssertionResult ends_with(const std::string& line, const std::string& words) const {
    if (all.empty()) return testing::AssertionFailure() << "nothing was found";
    if (all.back().line == line && all.back().cause.find(words) != std::string::npos)
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << all.back().line << ": " << all.back().cause;
  }
};

inline Finds find_in(const std::string& bytes, const InputOptions& options = {}) {
  Finds finds;
  RecordFinder finder(options);
  finder.find_in_memory(as_bytes(bytes), finds.keeper());
  finds.ledger = finder.ledger();
  finds.skipped = finds.ledger.counts();
  return finds;
}

/// Lines name each file by what follows the scratch folder.
inline Finds find_on_disk(const TemporaryFolder& scratch, Lines names = {""}, const InputOptions& options = {}) {
  for (std::string& name : names) name = scratch.path(name);
  const InputList list = list_input_files(names, options.selection);
  Finds finds{{}, list.ledger};
  RecordFinder finder(options);
  for (const InputFile& file : list.files) {
    finder.find_in_file(file, finds.keeper(file.path().substr(scratch.root().size() + 1)));
  }
  finds.ledger += finder.ledger();
  finds.skipped = finds.ledger.counts();
  return finds;
}

}  // namespace sigconform::input_testing
