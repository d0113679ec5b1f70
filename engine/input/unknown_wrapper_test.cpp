#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

std::string filler(std::size_t size) { return std::string(size, '\1'); }

/// 3 samples of 6 bytes, 36 bytes in all.
std::string record_2007() { return hex("53444900 20313000 C100 000000 00 00 000003") + std::string(18, '\x80'); }

TEST(UnknownWrapper, EveryRecordIsFoundAndEveryOtherByteIsCounted) {
  const std::string record = sound_record(sound_record());
  for (const std::size_t size : {1U, 17U, 70'000U}) {
    const Finds finds = find_in(filler(size) + record + record + filler(9) + record + filler(5));
    ASSERT_EQ(finds.lines(), (Lines{"#1=full", "#2=full", "#3=full"}));
    for (const Kept& kept : finds.all) EXPECT_EQ(kept.bytes, record);
    EXPECT_EQ(finds.all[1].wrapping.unknown_header_size, size + record.size());
    EXPECT_EQ(finds.all[1].wrapping.unexamined_bytes, size + 14);
    EXPECT_EQ(finds.skipped.bytes.in_unknown_wrappers, size + 14);
  }
}

TEST(UnknownWrapper, ARecordWithADamagedStartIsFoundBehindAGoodOne) {
  const std::string good = filler(3) + sound_record();
  EXPECT_EQ(find_in(good + "xyz" + sound_record().substr(3)).lines(), (Lines{"#1=full", "#2=full"}));
  EXPECT_EQ(find_in(good + sound_record().replace(4, 3, "xyz")).lines(), (Lines{"#1=full", "#2=full"}));
  EXPECT_EQ(find_in(good + "s" + record_2007().substr(1)).lines(), (Lines{"#1=full", "#2=full-2007"}));
  EXPECT_EQ(find_in(good + sound_record().replace(4, 3, "030")).lines(), (Lines{"#1=full", "#2=untestable"}));
}

TEST(UnknownWrapper, AQuotedIdentifierOrAnotherPartsRecordIsOnlyCounted) {
  for (const std::string& other : {hex("53444900") + filler(40), "FIR" + sound_record().substr(3)}) {
    const Finds finds = find_in(filler(3) + other + sound_record());
    EXPECT_EQ(finds.lines(), Lines{"=full"});
    EXPECT_EQ(finds.skipped.bytes.total(), 3 + other.size());
  }
}

TEST(UnknownWrapper, TheEndOfA2007RecordIsInDoubtIfASampleCouldFollow) {
  const auto in_doubt = [](const std::string& header, const std::string& rest) {
    return find_in(header + record_2007() + rest).all.at(0).end_in_doubt;
  };
  EXPECT_FALSE(in_doubt(filler(20), filler(5)));
  EXPECT_TRUE(in_doubt(filler(20), filler(6)));
  EXPECT_FALSE(in_doubt(filler(20), record_2007()));
  EXPECT_TRUE(in_doubt(filler(20), filler(6) + record_2007()));
  for (const char* size : {"00000024", "24000000 0102", "0024"})
    EXPECT_FALSE(in_doubt(filler(9) + hex(size), filler(60)));
  EXPECT_TRUE(in_doubt(filler(9) + hex("0000002A"), filler(6)));
}

TEST(UnknownWrapper, ADerLengthGivesTheSizeOfARecord) {
  for (const std::string& content : {record_2007(), record_2007() + filler(6), sound_record() + filler(200)}) {
    const Finds finds = find_in(tlv("30", tlv("02", "\1") + tlv("A0", tlv("04", content)) + tlv("04", filler(32))));
    EXPECT_EQ(finds.all.at(0).bytes, content);
    EXPECT_FALSE(finds.all[0].end_in_doubt);
  }
}

TEST(UnknownWrapper, AMemberOfADamagedArchiveIsNotTaken) {
  const std::string zip = pack("zip", {{"a", sound_record()}}, nullptr, "compression=store");
  EXPECT_EQ(find_in("X" + pack("v7tar", {{"a", sound_record()}}).substr(1)).lines(), Lines{"=no record"});
  EXPECT_EQ(find_in("X" + zip.substr(1)).lines(), Lines{"=no record"});
  EXPECT_TRUE(find_in(pack("newc", {{"a", sound_record()}})).ends_with("=untestable", "cpio"));
}

TEST(UnknownWrapper, TheSearchIsBounded) {
  std::string bytes = filler(20);
  for (int i = 0; i < 100'010; ++i) bytes += hex("53434400");
  EXPECT_TRUE(find_in(bytes).ends_with("=untestable", "limit of 100000"));
}

}  // namespace
}  // namespace sigconform::input_testing
