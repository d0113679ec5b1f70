#include "engine/codecs/decoding.h"
#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

Lines in_every_container(const std::vector<PackedMember>& members) {
  return {pack("zip", members),
          pack("zip", members, nullptr, "compression=store"),
          pack("7zip", members),
          pack("pax", members, "gzip"),
          pack("gnutar", members, "bzip2"),
          pack("ustar", members, "xz", "compression-level=0"),
          pack("v7tar", members, "zstd")};
}

std::vector<PackedMember> two_records() { return {{"a", full_record(40)}, {"b", full_record(41)}}; }

TEST(ArchiveWalk, MembersAreNamedAndChosen) {
  const std::vector<PackedMember> members{{"./d/", "", AE_IFDIR}, {"./d/подпись", full_record()},
                                          {"d/.x", "x"},          {"__MACOSX/d/y", "y"},
                                          {"old/z", "z"},         {"readme", "Some words"}};
  Lines archives = in_every_container(members);
  archives.push_back(pack("v7tar", members));
  archives.push_back(pack("zip", members, nullptr, "zip64"));
  for (const std::string& packed : archives) {
    const Finds finds = find_in(packed, {.selection = {{}, {"old"}}});
    ASSERT_EQ(finds.lines(), (Lines{"!d/подпись=full", "!readme=no record"})) << finds.all.back().cause;
    EXPECT_EQ(finds.all[0].bytes, full_record());
    EXPECT_EQ(finds.skipped.hidden, 2U);
    EXPECT_EQ(finds.skipped.excluded, 1U);
    EXPECT_EQ(finds.skipped.bytes.in_skipped_members, 3U);
    EXPECT_EQ(finds.skipped.bytes.total(), 3U);
  }
}

TEST(ArchiveWalk, ASingleCompressedFileIsItsContent) {
  const std::string record = full_record(150'000);
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) {
    const std::string packed = squeeze(filter, record.substr(0, 50)) + squeeze(filter, record.substr(50));
    EXPECT_TRUE(find_in(packed).all.at(0).bytes == record) << filter;
    EXPECT_TRUE(find_in(packed + "some more bytes at the end").ends_with("=no record", "damaged")) << filter;
    EXPECT_EQ(find_in(squeeze(filter, "")).lines(), Lines{"=no record"}) << filter;
  }
}

TEST(ArchiveWalk, AnArchiveWithoutFilesFailsUnlessTheyAreExcluded) {
  for (const auto& members : {std::vector<PackedMember>{}, {{".hidden", "x"}}}) {
    for (const std::string& packed : in_every_container(members))
      EXPECT_EQ(find_in(packed).lines(), Lines{"=no record"});
  }
  EXPECT_EQ(find_in(pack("zip", two_records()), {.selection = {{}, {"*"}}}).lines(), Lines{});
}

TEST(ArchiveWalk, NoArchivePassesOnceItIsCutOff) {
  for (const std::string& packed : in_every_container(two_records())) {
    for (std::size_t size = 0; size < packed.size(); ++size) {
      EXPECT_FALSE(find_in(packed.substr(0, size)).all_are_records())
          << hex_pairs(as_bytes(packed).first(4)) << " at " << size;
    }
  }
  const std::string tar = pack("ustar", two_records());
  for (std::size_t size = 0; size < 2048 + 512; size += 16) {
    EXPECT_FALSE(find_in(tar.substr(0, size)).all_are_records()) << size;
  }
  EXPECT_TRUE(find_in(tar.substr(0, 1024)).ends_with("=no record", "cut off after a"));
}

TEST(ArchiveWalk, NoChangedByteLosesOrAltersARecordInSilence) {
  Lines archives = in_every_container(two_records());
  archives.pop_back();  // libarchive writes zstd without a checksum
  for (const std::string& packed : archives) {
    for (std::size_t at = 0; at < packed.size(); ++at) {
      std::string changed = packed;
      changed[at] = static_cast<char>(changed[at] ^ 0x10);
      const Finds finds = find_in(changed);
      if (!finds.all_are_records()) continue;
      EXPECT_TRUE(finds.all.size() == 2 && finds.all[0].bytes == full_record(40) &&
                  finds.all[1].bytes == full_record(41))
          << hex_pairs(as_bytes(packed).first(4)) << " at " << at;
    }
  }
}

TEST(ArchiveWalk, AZstdChecksumIsChecked) {
  const std::string packed = hex("28B52FFD04586100005344490030323000616263649D2B0BC9");
  EXPECT_EQ(find_in(packed).lines(), Lines{"=full"});
  for (const std::size_t at : {std::size_t{0}, packed.find("abcd"), packed.size() - 1}) {
    EXPECT_EQ(find_in(std::string(packed).replace(at, 1, "?")).lines(), Lines{"=no record"}) << at;
  }
}

TEST(ArchiveWalk, WhatCanBeReadOfADamagedArchiveIsTested) {
  const Lines both_and_damage{"!a=full", "!b=full", "=no record"};
  const std::string zip = pack("zip", two_records());
  EXPECT_EQ(find_in(zip.substr(0, zip.find("PK\1\2"))).lines(), both_and_damage);
  std::string gzip = pack("pax", two_records(), "gzip");
  gzip[gzip.size() - 6] ^= 1;
  EXPECT_EQ(find_in(gzip).lines(), both_and_damage);
  EXPECT_TRUE(find_in(gzip).ends_with("=no record", "incorrect data check"));

  std::string stored = pack("zip", two_records(), nullptr, "compression=store");
  stored[stored.find("SDI") + 20] ^= 1;
  EXPECT_EQ(find_in(stored).lines(), (Lines{"!a=no record", "!b=full"}));
  std::string tar = pack("ustar", {{"a", full_record()}, {"lost", full_record()}, {"b", full_record()}});
  EXPECT_EQ(find_in(tar.replace(1024, 512, 512, '\0')).lines(), both_and_damage);
}

TEST(ArchiveWalk, ACutOffZipIsNotTakenForTheZipWithinIt) {
  const std::string inner = pack("zip", two_records());
  const std::string outer = pack("zip", {{"x", "words"}, {"in", inner}}, nullptr, "compression=store");
  const Finds finds = find_in(outer.substr(0, outer.find(inner) + inner.size()));
  EXPECT_EQ(finds.all.at(0).line, "!x=no record");
  EXPECT_TRUE(finds.ends_with("=no record", "cut off"));
}

TEST(ArchiveWalk, EncryptedMembersAreUntestable) {
  for (const char* options : {"encryption=zipcrypt", "encryption=aes256"}) {
    const Finds finds = find_in(pack("zip", two_records(), nullptr, options));
    EXPECT_EQ(finds.all.size(), 2U);
    EXPECT_TRUE(finds.ends_with("!b=untestable", "encrypted"));
  }
}

TEST(ArchiveWalk, LinksAreTestedUnderTheirOwnNames) {
  const Finds finds = find_in(pack("pax", {{"d/early", "../hard", AE_IFLNK},
                                           {"d/a", full_record()},
                                           {"hard", "d/a", 0},
                                           {"folder", "d", AE_IFLNK},
                                           {"loop", "loop", AE_IFLNK},
                                           {"out", "../elsewhere", AE_IFLNK},
                                           {"pipe", "", AE_IFIFO}}));
  EXPECT_EQ(finds.lines(), (Lines{"!d/a=full", "!pipe=untestable", "!d/early=full", "!hard=full", "!out=untestable",
                                  "!loop=untestable"}));
  EXPECT_EQ(finds.skipped.revisited, 1U);
}

TEST(ArchiveWalk, BombsAreUntestable) {
  const InputOptions options{.limits = {.max_size = 100'000}};
  const std::string zeros(1'000'000, '\0');
  EXPECT_TRUE(find_in(squeeze("gzip", zeros), options).ends_with("=untestable", "--max-size"));
  const std::vector<PackedMember> large{{"bomb", zeros}, {"b", full_record()}};
  EXPECT_EQ(find_in(pack("zip", large), options).lines(), (Lines{"!bomb=untestable", "!b=full"}));
  EXPECT_TRUE(find_in(pack("pax", large, "gzip"), options).ends_with("=untestable", "whatever follows bomb"));

  const Finds many = find_in(pack("ustar", std::vector<PackedMember>(2000, {"a", full_record()}), "zstd"), options);
  EXPECT_LT(many.all.size(), 1500U);
  EXPECT_TRUE(many.ends_with("=untestable", "it unpacks to more than the limit of 4 MiB"));
}

TEST(ArchiveWalk, ACodecsMemoryIsBounded) {
  EXPECT_TRUE(
      find_in(hex("28B52FFD 00 A8 090000 41")).ends_with("=untestable", "limit of 128 MiB, which no option raises"));
  EXPECT_TRUE(find_in(hex("28B52FFD 00 88 090000 41")).ends_with("=no record", "decoded from zstd, it is text"));
  for (const std::string& packed : {pack("7zip", two_records()), pack("pax", two_records(), "xz")}) {
    EXPECT_TRUE(
        find_in(packed, {.limits = {.max_codec_memory = 1U << 20U}}).ends_with("=untestable", "limit of 1 MiB"));
  }
}

std::string little(std::uint64_t value, std::size_t size) {
  std::string bytes;
  for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
  return bytes;
}

std::string crc_field(const std::string& bytes) { return little(crc32_of(as_bytes(bytes)), 4); }

std::string seven_zip_of(const std::string& streams, const std::string& header) {
  const std::string start = little(streams.size(), 8) + little(header.size(), 8) + crc_field(header);
  return hex("377ABCAF271C 0004") + crc_field(start) + start + streams + header;
}

std::string names_a_and_b() { return hex("05 02 11 09 00 61000000 62000000 00 00"); }

TEST(ArchiveWalk, A7zChecksumIsCheckedWhereverItIsStated) {
  const std::string a = full_record(40);
  const std::string b = full_record(41);
  const std::string two_packed = hex("01 04 06 00 02 09 28 29");
  const std::string two_folders = hex("00 07 0B 02 00 010100 010100 0C 28 29");
  for (const std::string& streams :
       {two_packed + two_folders + hex("0A 01") + crc_field(a) + crc_field(b) + hex("00 08 00"),
        two_packed + two_folders + hex("0A 00 40") + crc_field(b) + hex("00 08 00"),
        two_packed + two_folders + hex("0A 00 40") + crc_field(b) + hex("00 08 0A 01") + crc_field(a) + hex("00"),
        two_packed + hex("0A 00 40") + crc_field(b) + two_folders + hex("00 08 00"),
        hex("01 04 06 00 01 09 51 00 07 0B 01 00 010100 0C 51 0A 01") + crc_field(a + b) +
            hex("00 08 0D 02 09 28 00")}) {
    const std::string header = streams + hex("00") + names_a_and_b();
    EXPECT_EQ(find_in(seven_zip_of(a + b, header)).lines(), (Lines{"!a=full", "!b=full"}));
    const std::string changed = seven_zip_of(a + std::string(b).replace(20, 1, "?"), header);
    EXPECT_FALSE(find_in(changed).all_are_records());
    EXPECT_FALSE(find_in(changed, {.selection = {{}, {"a"}}}).all_are_records());
  }
}

TEST(ArchiveWalk, A7zWithoutSubstreamsIsNotCalledDamaged) {
  const std::string header =
      hex("01 04 06 00 02 09 28 29 00 07 0B 02 00 010100 010100 0C 28 29 00 00") + names_a_and_b();
  EXPECT_TRUE(find_in(seven_zip_of(full_record(81), header)).ends_with("=untestable", "substreams"));
}

TEST(ArchiveWalk, ACommentHidesNoRecord) {
  const auto with_comment = [](const std::string& comment) {
    const std::string zip = pack("zip", {{"a", full_record()}});
    return find_in(zip.substr(0, zip.size() - 2) + little(comment.size(), 2) + comment);
  };
  EXPECT_EQ(with_comment(base64(full_record())).all.at(1).bytes, full_record());
  EXPECT_EQ(with_comment(std::string(70, '?')).skipped.bytes.in_known_wrappers, 70U);
}

TEST(ArchiveWalk, BytesInNoMemberAreCounted) {
  const std::string header = hex("01 04 06 00 02 09 28 29 00 07 0B 02 00 010100 010100 0C 28 29 00 08 00 00");
  const auto with_gap = [&](const std::string& gap) {
    return find_in(seven_zip_of(full_record(40) + full_record(41) + gap, header + names_a_and_b()));
  };
  EXPECT_EQ(with_gap(std::string(77, '?')).skipped.bytes.in_known_wrappers, 77U);
  EXPECT_EQ(with_gap(full_record(77)).lines(), (Lines{"!a=full", "!b=full", "#@113=full"}));
  std::string names = names_a_and_b();
  names.insert(names.size() - 2, hex("16 64") + full_record(100));  // a comment
  EXPECT_EQ(find_in(seven_zip_of(full_record(40) + full_record(41), header + names)).all.at(2).bytes, full_record(100));

  // The second member is taken out of the directory, but stays in the file.
  const auto with_unlisted = [](const std::string& content, const char* options) {
    const std::string zip = pack("zip", {{"a", full_record()}, {"b", content}}, nullptr, options);
    const std::size_t first = zip.find("PK\1\2");
    const std::size_t second = zip.rfind("PK\1\2");
    return find_in(zip.substr(0, second) + hex("504B0506 00000000 0100 0100") + little(second - first, 4) +
                   little(first, 4) + hex("0000"));
  };
  const Finds finds = with_unlisted(std::string(300, '?'), "compression=store");
  EXPECT_EQ(finds.lines(), Lines{"!a=full"});
  EXPECT_GT(finds.skipped.bytes.in_known_wrappers, 300U);
  for (const char* options : {"compression=store", "compression=deflate"}) {
    EXPECT_EQ(with_unlisted(full_record(300), options).all.at(1).bytes, full_record(300)) << options;
  }
}

TEST(ArchiveWalk, AGzipHeaderHidesNoRecord) {
  const auto with_field = [](const std::string& content, char flag, const std::string& field) {
    const std::string plain(as_text(compress(Container::gzip, as_bytes(content))));
    return plain.substr(0, 3) + flag + plain.substr(4, 6) + field + plain.substr(10);
  };
  const std::string text = base64(full_record()) + hex("00");
  for (const std::string& content : {full_record(), pack("ustar", {{"a", full_record()}})}) {
    for (const std::string& packed :
         {with_field(content, 4, little(100, 2) + full_record()), with_field(content, 8, text),
          with_field(content, 16, text),
          with_field(content.substr(0, 50), 0, "") + with_field(content.substr(50), 16, text)}) {
      EXPECT_EQ(find_in(packed).lines().at(1), "#header-1=full");
    }
    const Finds finds = find_in(with_field(content, 16, std::string(70, '?') + hex("00")));
    EXPECT_EQ(finds.all.size(), 1U);
    EXPECT_EQ(finds.skipped.bytes.in_known_wrappers, 70U);
  }
}

TEST(ArchiveWalk, AnExtendedTarHeaderHidesNoRecord) {
  const auto with_comment = [](const std::string& comment) {
    // A long name makes an extended header, and gives way to a comment of the same length.
    const std::string name(comment.size() + 3, 'n');
    std::string tar = pack("pax", {{"a", full_record(70'000)}, {name, full_record()}, {name + "2", full_record()}});
    return tar.replace(tar.find("path=" + name), name.size() + 5, "comment=" + comment);
  };
  const std::string tar = with_comment(base64(full_record(120)));
  for (const std::string& packed : {tar, squeeze("gzip", tar)}) {
    const Finds finds = find_in(packed);
    EXPECT_EQ(finds.all.size(), 4U);
    EXPECT_EQ(std::ranges::count(finds.lines(), "#header-1=full"), 1);
  }
  EXPECT_EQ(find_in(with_comment(std::string(150, '?'))).skipped.bytes.total(), 150U);
}

TEST(PayloadArchive, FoldersDoNotCountAsItsFiles) {
  const PackedMember folder{"d/", "", AE_IFDIR};
  const PackedMember file{"d/a", full_record()};
  for (const auto& [format, algorithm] : {std::pair{"zip", 8U}, {"7zip", 6U}}) {
    const auto state = [&, format = format, algorithm = algorithm](const std::vector<PackedMember>& members) {
      Bytes output;
      const Decompression result = decompress(algorithm, as_bytes(pack(format, members)), 1000, {}, output);
      return result.state == Decompression::State::whole && as_text(output) == file.content ? "whole" : result.cause;
    };
    EXPECT_EQ(state({folder, file, {"e/", "", AE_IFDIR}}), "whole");
    EXPECT_EQ(state({folder}), "the archive holds 0 files, not one");
    EXPECT_EQ(state({folder, file, {"empty", ""}}), "the archive holds 2 files, not one");
  }
}

TEST(ArchiveWalk, EveryMemberUnderACoderThatIsLackingIsUntestable) {
  for (const char* coder : {"03 040109", "23 030101 05 6200100000"}) {  // Deflate64, and LZMA with lc = 8
    const std::string header = hex("01 04 06 00 01 09 28 00 07 0B 01 00 01") + hex(coder) +
                               hex("0C 51 00 08 0D 02 09 28 00 00") + names_a_and_b();
    EXPECT_EQ(find_in(seven_zip_of(full_record(40), header)).lines(), (Lines{"!a=untestable", "!b=untestable"}));
  }
}

TEST(ArchiveWalk, AFilterThatLibarchiveLacksShowsNoDamage) {
  const std::string header =
      hex("01 04 06 00 01 09 28 00 07 0B 01 00 02 0100 010A 0100 0C 28 28 00 08 0A 01 01020304 00 00") +
      hex("05 01 11 05 00 61000000 00 00");
  for (const Kept& kept : find_in(seven_zip_of(full_record(40), header)).all) {
    EXPECT_TRUE(kept.line.ends_with("=untestable") && kept.cause.find("0xa") != std::string::npos)
        << kept.line << kept.cause;
  }
}

TEST(ArchiveWalk, AnEncrypted7zMemberLeavesThePlainOnesTestable) {
  const std::string header =
      hex("01 04 06 00 03 09 28 10 29 00 07 0B 03 00 010100 010406F10701 010100 0C 28 10 29 00 08 00 00") +
      hex("05 03 11 0D 00 61000000 62000000 63000000 00 00");
  const Finds finds = find_in(seven_zip_of(full_record(40) + std::string(16, '?') + full_record(41), header));
  ASSERT_EQ(finds.lines(), (Lines{"!a=full", "!b=untestable", "!c=full"}));
  EXPECT_EQ(finds.all[2].bytes, full_record(41));
}

TEST(ArchiveWalk, AZipsNamesMayBeInTheOldCodePageAndItsFoldersUnmarked) {
  std::string zip =
      pack("zip", {{"M?", ""}, {"M?/a", full_record()}, {"e?+", ""}, {"f?*", ""}}, nullptr, "compression=store");
  for (const auto& [name, old_name] : {std::pair{"M?", "M\x81"}, {"e?+", "e\x82/"}, {"f?*", "f\x82\\"}}) {
    const std::size_t size = std::string_view(name).size();
    for (std::size_t at = 0; (at = zip.find(name, at)) != std::string::npos;) zip.replace(at, size, old_name);
  }
  EXPECT_EQ(find_in(zip).lines(), Lines{"!Mü/a=full"});
}

TEST(ArchiveWalk, TheNumberOfListedEntriesIsBounded) {
  const std::size_t count = 2'000'008;
  const std::string header = hex("01 05 FF") + little(count, 8) + hex("0E FF") + little(count / 8, 8) +
                             std::string(count / 8, '\xFF') + hex("00 00");
  EXPECT_TRUE(find_in(seven_zip_of("", header)).ends_with("=untestable", "limit of 2000000 entries"));
}

TEST(ArchiveWalk, OnlyZerosMayFollowAnArchive) {
  for (const char* format : {"zip", "7zip"}) {
    const std::string packed = pack(format, two_records());
    EXPECT_EQ(find_in(packed + std::string(1000, '\0')).lines(), (Lines{"!a=full", "!b=full"}));
    EXPECT_EQ(find_in(packed + packed.substr(0, 90)).lines(), (Lines{"!a=full", "!b=full", "=no record"}));
  }
}

TEST(ArchiveWalk, DamageToAHeaderHidesNoMember) {
  const std::string zip = pack("zip", two_records());
  EXPECT_TRUE(find_in(std::string(zip).replace(30, 1, "/")).ends_with("=no record", "name is not the one"));
  const std::size_t file_type = zip.rfind("PK\1\2") + 41;
  EXPECT_TRUE(find_in(std::string(zip).replace(file_type, 1, "\x41")).ends_with("!b=no record", "marked as a folder"));
  std::string pax = pack("pax", {{std::string(200, 'n'), full_record()}});
  EXPECT_FALSE(find_in(pax.replace(512, 1, "x")).all_are_records());
}

TEST(ArchiveWalk, ADamagedMemberIsNotTakenToHoldNoMatch) {
  std::string zip = pack("zip", {{"in", pack("zip", two_records())}}, nullptr, "compression=store");
  zip[zip.find("PK\3\4", 1) + 40] ^= 1;
  EXPECT_TRUE(find_in(zip, {.selection = {{"a"}, {}}}).ends_with("!in=no record", "damaged"));
}

TEST(ArchiveWalk, AnXzChecksumOfAnUnknownKindIsUntestable) {
  std::string xz = squeeze("xz", full_record());
  const std::string flags = hex("00 05");  // as long as the CRC-64 that it replaces
  xz.replace(6, 6, flags + crc_field(flags)).replace(xz.size() - 4, 2, flags);
  xz.replace(xz.size() - 12, 4, crc_field(xz.substr(xz.size() - 8, 6)));
  EXPECT_TRUE(find_in(xz).ends_with("=untestable", "unknown kind of checksum"));
}

TEST(ArchiveWalk, ThePaddingOfATarMemberHidesNoRecord) {
  for (const std::size_t size : {100U, 300'132U}) {
    std::string tar = pack("ustar", {{"a", full_record(size)}, {"b", full_record()}});
    tar.replace(512 + size, 90, full_record(90));
    EXPECT_EQ(find_in(tar).all.size(), 3U);
    EXPECT_EQ(find_in(squeeze("gzip", tar)).all.size(), 3U);
    EXPECT_EQ(find_in(tar, {.selection = {.exclude = {"a"}}}).all.size(), 2U);
  }
}

TEST(ArchiveWalk, ASkippableFrameOfZstdHidesNoRecord) {
  const auto frame = [](const std::string& content) { return hex("5E2A4D18") + little(content.size(), 4) + content; };
  for (const std::string& content :
       {full_record(300'000), full_record() + std::string(300'000, 'x'), pack("ustar", {{"a", full_record()}})}) {
    const std::string packed = squeeze("zstd", content);
    EXPECT_EQ(find_in(frame("") + packed).all.size(), 1U);
    EXPECT_EQ(find_in(packed + frame(std::string(70, '?'))).skipped.bytes.in_known_wrappers, 70U);
    for (const std::string& file : {frame(full_record()) + packed, packed + frame("") + frame(full_record())})
      EXPECT_EQ(find_in(file).lines().at(1), "#header-1=full");
  }
}

}  // namespace
}  // namespace sigconform::input_testing
