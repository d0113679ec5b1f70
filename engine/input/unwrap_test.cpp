#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

TEST(Unwrap, ABareRecordIsNotCopied) {
  const std::string record = full_record();
  const std::uint8_t* seen = nullptr;
  RecordFinder({}).find_in_memory(as_bytes(record),
                                  [&](const FoundRecord& found) { seen = found.content.bytes.data(); });
  EXPECT_EQ(seen, as_bytes(record).data());
}

TEST(Unwrap, WhatIsNoRecordSaysWhatItIs) {
  for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "it is empty"},
           {"\x89PNG\r\n" + full_record(), "a PNG image"},
           {hex("FFD8FFE0"), "a JPEG image"},
           {"%PDF-1.7", "a PDF"},
           {hex("464D5200 20323000"), "FMR"},
           {hex("53444900 7778797A 00"), "identifier SDI, but the unknown version 77 78 79 7A"},
           {hex("53434400 30"), "cut off after 5 bytes"},
           {"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"},
           {"These records were made in May 2020.\n", "it is text"},
           {"hello", "it is text"},
           {"_.each(records, check);\n", "it is text"},
           {"x,y,t\n10,20,30\n11,21,31\n", "sigconform encode"},
           {"2\n1000 200 0 1\n1001 201 10 1\n", "sigconform encode"},
           {"00000000: 5344 4900 3032 3000  SDI.020.\n", "hex dump"},
           {"<!DOCTYPE html><p>Not found", "web page"},
           {std::string(20'000, '\0'), "zero bytes"},
           {hex("01020304"), "starts with 01 02 03 04"},
           {base64("%PDF-1.7 and so on"), "decoded from base64, it looks like a PDF"}}) {
    EXPECT_TRUE(find_in(bytes).ends_with("=no record", cause)) << cause;
  }
}

TEST(Unwrap, ALaterEditionIsUntestable) {
  EXPECT_TRUE(find_in(hex("53444900 30333000 0000")).ends_with("=untestable", "not covered"));
}

TEST(Unwrap, ABlockOfPrintableSamplesIsStillABlock) {
  EXPECT_EQ(find_in("_. " + std::string(0x20, 'A')).lines(), Lines{"=compact"});
}

TEST(Unwrap, ARecordWithADamagedStartHidesNoOtherRecord) {
  const std::string outer = sound_record(sound_record());
  for (const std::string& start :
       {hex("73646900"), hex("53444900 7778797A"), hex("01020304 05060708"), hex("01020304 05060708 090A0B0C")}) {
    const std::string bytes = start + outer.substr(start.size());
    for (const std::string& wrapped : {bytes, base64(bytes)}) {
      const Finds finds = find_in(wrapped);
      ASSERT_EQ(finds.lines(), Lines{"=full"}) << hex_pairs(as_bytes(start));
      EXPECT_EQ(finds.all[0].bytes, bytes);
    }
  }
  EXPECT_EQ(find_in(tlv("7F60", tlv("5F2E", "sdi" + outer.substr(3)))).lines(), Lines{"=full"});
  EXPECT_EQ(find_in(hex("73706400 30313000") + std::string(30, '\1')).lines(), Lines{"=processed"});
  EXPECT_TRUE(find_in("FIR" + outer.substr(3)).ends_with("=no record", "finger image"));
  EXPECT_TRUE(find_in("SDI files are in this folder.").ends_with("=no record", "it is text"));
}

TEST(Unwrap, WhatSurroundsAListOrIsOverriddenCountsAsNotExamined) {
  const std::string remark = "/* " + std::string(100, 'x') + " */";
  EXPECT_GT(find_in("{0x5F, 0x2E, 0x00}" + remark).skipped.bytes.in_known_wrappers, remark.size());
  EXPECT_EQ(find_in("char r[] = {0x5F, 0x2E, 0x00};").skipped.bytes.total(), 0U);
  const InputOptions options{.parameters = from_hex("B1 00")};
  EXPECT_EQ(find_in(parameters_2014() + compact_block(), options).skipped.bytes.total(), parameters_2014().size());
}

TEST(Unwrap, AForcedFormatTakesWhatNoWrapperClaims) {
  const InputOptions options{.format = Format::processed};
  for (const std::string& bytes : {full_record(), hex("0102"), std::string("plain words"), hex("53444900 30333000")}) {
    EXPECT_EQ(find_in(bytes, options).lines(), Lines{"=processed"});
    EXPECT_EQ(find_in(tlv("7F60", tlv("5F2E", bytes)), options).all.at(0).bytes, bytes);
  }
  EXPECT_EQ(find_in(pack("zip", {{"a", base64(full_record())}}), options).all.at(0).bytes, full_record());
  EXPECT_EQ(find_in("", options).lines(), Lines{"=no record"});
  EXPECT_EQ(find_in("U0RJ*", options).lines(), Lines{"=no record"});
}

TEST(Unwrap, LayersNestUpToTheLimit) {
  std::string bytes = full_record();
  for (int layer = 1; layer <= 8; ++layer) bytes = layer % 2 == 0 ? base64(bytes) : pack("zip", {{"a", bytes}});
  EXPECT_EQ(find_in(bytes).lines(), Lines{"!a!a!a!a=full"});
  EXPECT_TRUE(find_in(squeeze("gzip", bytes)).ends_with("!a!a!a=untestable", "deeper than the limit of 8"));
}

}  // namespace
}  // namespace sigconform::input_testing
