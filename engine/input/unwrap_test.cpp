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
           {hex("4653 0102 15171110 00"), "Wacom's format FSS"},
           {base64(hex("4653 0102 15171110") + std::string(40, '\1')), "Wacom's format FSS"},
           {R"({"s": ")" + base64(hex("4653 0102 15171110") + std::string(40, '\1')) + "\"}", "Wacom's format FSS"},
           {hex("0B000000 01000000 07"), "SignData"},
           {hex_digits(as_bytes("3\r\n1\r\n100 200\r\n101 202\r\n")), "SigString"},
           {".VERSION 1.0\r\n.COORD X Y\r\n.PEN_DOWN\r\n1 2\r\n3 4\r\n", "UNIPEN"},
           {"\x93NUMPY\1", "numpy.savetxt"},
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

TEST(Unwrap, OnlyWhatCannotBeARecordInAnyEncodingIsAnotherFile) {
  const auto is_other_file = [](const std::string& bytes) {
    bool other = false;
    RecordFinder({}).find_in_memory(as_bytes(bytes), [&](const FoundRecord& found) { other = found.is_other_file; });
    return other;
  };
  for (const char* text : {"Signed in May. See https://example.org/products/signature-pad/manual.html\n",
                           "supplier: Example\nformats: [full]\n", "x,y,t\n10,20,30\n11,21,31\n", "%PDF-1.7"}) {
    EXPECT_TRUE(is_other_file(text)) << text;
  }
  std::string ascii85;
  const std::string record = full_record(300);
  for (const std::uint8_t byte : as_bytes(record)) ascii85 += static_cast<char>('#' + byte % 83);
  for (const std::string& bytes :
       Lines{"a" + ascii85, base64("%PDF-1.7 and so on"), "version https://git-lfs.github.com",
             "Here is the record that you asked for, with many thanks and kind regards from all of us in the office, "
             "and with the hope that it is what you need for your work of the next weeks: " +
                 base64(sound_record())}) {
    EXPECT_FALSE(is_other_file(bytes)) << bytes;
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

TEST(Unwrap, AZlibStreamIsOpenedButNoHeaderThatMerelyBeginsLikeOne) {
  for (const std::size_t size : {60U, 100'000U}) {
    const std::string packed(as_text(compress(Container::zlib, as_bytes(full_record(size)))));
    EXPECT_TRUE(find_in(packed).all.at(0).bytes == full_record(size));
    EXPECT_EQ(find_in(packed + "more").lines(), Lines{"=no record"});
    EXPECT_EQ(find_in(packed.substr(0, packed.size() - 1)).lines(), Lines{"=no record"});
  }
  EXPECT_EQ(find_in(hex("7801 0000 0000") + sound_record()).lines(), Lines{"=full"});
}

TEST(Unwrap, WhatCannotBeOpenedIsNamedAndUntestable) {
  const std::string message = hex("3080 0609 2A864886F70D010703 A080 3080 020100");
  for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
           {message, "encrypted CMS"},
           {"-----BEGIN CMS-----\n" + base64(message) + "\n-----END CMS-----\n", "encrypted CMS"},
           {"Rar!\x1A\x07\x01" + sound_record(), "RAR archive"},
           {"Salted__12345678", "OpenSSL"},
           {"wgssAES_" + hex("0102"), "Wacom"},
           {"eyJhbGciOiJkaXIifQ..aXY.Y2lwaGVy.dGFn", "JWE"},
           {"\1" + sound_record() + hex("504B0506 0200 0200 0100 0100 00000000 00000000 0000"), "one volume"}}) {
    EXPECT_TRUE(find_in(bytes).ends_with("=untestable", cause));
  }
}

TEST(Unwrap, AVolumeOfASplitArchiveIsKnownByItsName) {
  const std::vector<PackedMember> members{{"a", sound_record()}, {"b", sound_record(full_record(900))}};
  for (const char* format : {"7zip", "zip"}) {
    const std::string packed = pack(format, members, nullptr, "compression=store");
    const TemporaryFolder folder;
    folder.write("a.zip.001", packed.substr(0, 500));
    folder.write("a.zip.002", packed.substr(500));
    const Finds finds = find_on_disk(folder);
    for (const Kept& kept : finds.all)
      EXPECT_TRUE(kept.line.ends_with("!a=full") || kept.line.ends_with("untestable")) << kept.line;
    EXPECT_TRUE(finds.ends_with("a.zip.002=untestable", "one volume"));
    folder.write("cut.001", packed.substr(0, 500));
    EXPECT_TRUE(find_on_disk(folder, {"cut.001"}).ends_with("cut.001=no record", "cut off"));
  }
}

TEST(Unwrap, APathThatAReportPrintsNamesOnePart) {
  const std::string card = tlv("7F61", tlv("7F60", tlv("5F2E", full_record())) + tlv("7F60", compact_block()));
  const TemporaryFolder folder;
  folder.write("a#b.zip", pack("zip", {{"pad/1", card},
                                       {"pad/10", "words"},
                                       {"c.bin", compact_block()},
                                       {"c.params", parameters_2007()},
                                       {"j", "[\"" + base64(full_record()) + "\"]"}}));
  const Lines all = find_on_disk(folder).lines();
  ASSERT_EQ(all.size(), 5U);
  for (const std::string& line : all)
    EXPECT_EQ(find_on_disk(folder, {line.substr(0, line.find('='))}).lines(), Lines{line});
  EXPECT_EQ(find_on_disk(folder, {"a#b.zip!pad/1"}).all.size(), 2U);
  EXPECT_EQ(find_on_disk(folder, {"a#b.zip!pad"}).all.size(), 3U);
  for (const char* path : {"a#b.zip!pa", "a#b.zip!pad/1#3", "a#b.zip#1", "a#b.zip!c.bin#1"}) {
    EXPECT_NE(error_of([&] { find_on_disk(folder, {path}); }).find("there is no"), std::string::npos) << path;
  }
}

}  // namespace
}  // namespace sigconform::input_testing
