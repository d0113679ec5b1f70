#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

std::string template_around(const std::string& block, const std::string& parameters = "") {
  return tlv("7F60", tlv("A1", hex("87 02 0101 88 02 000E") + parameters) + block);
}

TEST(Cbeff, AWholeRecordLosesItsWrapping) {
  const Finds finds = find_in(template_around(tlv("5F2E", full_record(200)) + hex("53 01 00")));
  ASSERT_EQ(finds.lines(), Lines{"=full"});
  EXPECT_EQ(finds.all[0].bytes, full_record(200));
  EXPECT_EQ(finds.all[0].wrapping.cbeff_owner, 257U);
  EXPECT_EQ(finds.all[0].wrapping.cbeff_type, 14U);
  EXPECT_EQ(find_in(tlv("5F2E", full_record())).all.at(0).bytes, full_record());
  EXPECT_TRUE(find_in(template_around(tlv("5F2E", hex("464D5200 20323000")))).ends_with("=no record", "FMR"));
}

TEST(Cbeff, EachTemplateOfAGroupHasItsOwnParameters) {
  const Finds finds = find_in(tlv(
      "7F61", hex("020102") + template_around(compact_block(), parameters_2007()) + template_around(compact_block())));
  ASSERT_EQ(finds.lines(), (Lines{"#1=compact-2007", "#2=compact"}));
  EXPECT_EQ(finds.all[0].bytes, compact_block());
  EXPECT_EQ(finds.all[0].parameters, parameters_2007());
  EXPECT_FALSE(finds.all[1].parameters);
}

TEST(Cbeff, ACompactBlockWithAWrongLengthGoesWholeToTheRules) {
  for (const char* block : {"5F2E 09 80818283", "5F2E 02 8081 8283"}) {
    const Finds finds = find_in(template_around(hex(block)));
    ASSERT_EQ(finds.lines(), Lines{"=compact"});
    EXPECT_EQ(finds.all[0].bytes, hex(block));
  }
}

TEST(Cbeff, NoFaultOfTheWrappingIsSilent) {
  const std::string good = template_around(compact_block());
  for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
           {good + "x", "at byte 20: the last object is followed by 1 more byte"},
           {hex("7F60 08") + compact_block(), "at byte 2: the object 7F60 declares 8 bytes but holds 7"},
           {hex("7F60 06") + compact_block(), "declares 6 bytes but holds 7"},
           {hex("7F60 80") + compact_block(), "no definite length"},
           {template_around(""), "no data block"},
           {hex("7F61 00"), "no data block"},
           {tlv("7F61", hex("020102") + good), "announces 2 templates but holds 1"},
           {tlv("7F61", good + compact_block()), "not a template"},
           {tlv("7F60", hex("A1 02 87 00") + compact_block()), "a number takes 0 bytes"},
           {hex("5F2E 10") + full_record(), "the object 5F2E declares 16 bytes but holds 100"}}) {
    EXPECT_TRUE(find_in(bytes).ends_with("=no record", cause)) << cause;
  }
  const std::string group = tlv("7F61", good + template_around(tlv("5F2E", full_record())));
  for (std::size_t size = 0; size < group.size(); ++size) {
    EXPECT_FALSE(find_in(group.substr(0, size)).all_are_records()) << size;
  }
}

TEST(Cbeff, NestingIsBounded) {
  std::string bytes = compact_block();
  for (int layer = 0; layer < 1000; ++layer) bytes = tlv("7F60", bytes);
  EXPECT_TRUE(find_in(bytes).ends_with("=untestable", "limit of 8"));
}

TEST(Cbeff, ABlockOfAnotherBiometricTypeIsSkippedAndCounted) {
  const std::string signature = template_around(tlv("5F2E", full_record()));
  const std::string minutiae = tlv("5F2E", hex("102030 405060"));
  for (const char* header : {"87020101 88020005", "810108 87020031 88020001", "810108 B107 8102103C 820105"}) {
    const std::string finger = tlv("7F60", tlv("A1", hex(header)) + minutiae);
    const Finds finds = find_in(tlv("7F61", finger + signature));
    EXPECT_EQ(finds.lines(), Lines{"#2=full"}) << header;
    EXPECT_EQ(finds.skipped.other_biometric_blocks, 1U);
    EXPECT_EQ(finds.skipped.bytes.in_other_biometric_blocks, 6U);
    EXPECT_TRUE(find_in(finger).ends_with("=no record", "only 1 data block of another biometric type"));
  }
}

TEST(Cbeff, ASignatureIsJudgedWhateverItIsDeclaredAs) {
  const std::string finger = hex("810108 87020101 88020007");
  for (const std::string& record : {full_record(), "sdi" + sound_record().substr(3)}) {
    EXPECT_EQ(find_in(tlv("7F60", tlv("A1", finger) + tlv("5F2E", record))).lines(), Lines{"=full"});
  }
  EXPECT_EQ(find_in(tlv("7F60", tlv("A1", finger + parameters_2014()) + compact_block())).lines(), Lines{"=compact"});
  EXPECT_EQ(find_in(tlv("7F60", tlv("A1", hex("810180 87020101 88020007")) + compact_block())).lines(),
            Lines{"=compact"});
}

TEST(Cbeff, ObjectsThatAreNotReadAreCounted) {
  const std::string payload(100, '\1');
  EXPECT_EQ(find_in(template_around(compact_block() + tlv("53", payload))).skipped.bytes.in_known_wrappers, 100U);
  EXPECT_EQ(find_in(template_around(compact_block(), tlv("90", payload))).skipped.bytes.in_known_wrappers, 100U);
  EXPECT_EQ(find_in(tlv("7F60", compact_block() + tlv("53", full_record()))).lines(), (Lines{"=compact", "#@12=full"}));
  EXPECT_EQ(find_in(tlv("5F2E", "SDI020" + sound_record().substr(8))).lines(), Lines{"=full"});
  EXPECT_EQ(find_in(template_around(compact_block(), hex("80020101"))).skipped.bytes.total(), 0U);
  EXPECT_TRUE(find_in(template_around(compact_block(), parameters_2007() + parameters_2014()))
                  .ends_with("=no record", "second parameters object"));
}

TEST(Cbeff, TakesTheShapesThatCardsAndRegistriesWrite) {
  const std::string record = sound_record();
  const std::string block = tlv("5F2E", record);
  const std::string header = tlv("A1", hex("87020101 00 8802000E FF"));
  const std::string plain = tlv("7F60", header + block);
  const std::string group = tlv("7F61", hex("020101 00") + plain + hex("FF"));
  for (const std::string& bytes :
       {tlv("7F60", hex("00") + header + hex("FFFF") + block + hex("0000")),
        tlv("7F60", header + block + hex("830101 00 5F4000")), plain + hex("FFFFFF"), group,
        tlv("75", group + hex("5301AA")), tlv("67", plain) + hex("00"), tlv("7F60", header + tlv("7F2E", record)),
        tlv("7F60", header + tlv("7F2E", tlv("81", record) + hex("8201AA")))}) {
    const Finds finds = find_in(bytes);
    ASSERT_EQ(finds.lines(), Lines{"=full"}) << hex_pairs(as_bytes(bytes)) << finds.all.back().cause;
    EXPECT_EQ(finds.all[0].bytes, record);
    EXPECT_EQ(finds.all[0].wrapping.cbeff_type, 14U);
  }
  EXPECT_EQ(find_in(tlv("7F2E", tlv("81", record))).all.at(0).bytes, record);
  EXPECT_EQ(find_in(block + hex("0000")).all.at(0).bytes, record);
  EXPECT_EQ(find_in(plain + hex("00") + plain).lines(), (Lines{"#1=full", "#2=full"}));
  EXPECT_EQ(find_in(tlv("7F60", compact_block() + hex("00 830101"))).all.at(0).bytes, compact_block());
}

TEST(Cbeff, AFaultOfTheWrapperIsNotBlamedOnItsRecord) {
  const std::string record = sound_record();
  const auto expect_wrapper_alone_fails = [&](const std::string& bytes) {
    const Finds finds = find_in(bytes);
    ASSERT_EQ(finds.lines(), (Lines{"=full", "=no record"})) << hex_pairs(as_bytes(bytes));
    EXPECT_EQ(finds.all[0].bytes, record) << hex_pairs(as_bytes(bytes));
  };
  for (const std::string& after : {std::string(), hex("530401020304")}) {
    for (std::size_t length = 0; length < 0x80; ++length) {
      // These also read as the true length of a block that holds more than the record, which is the record's fault.
      if (length == record.size() || (!after.empty() && (length == record.size() + 2 || length == record.size() + 6)))
        continue;
      expect_wrapper_alone_fails(tlv("7F60", hex("5F2E") + static_cast<char>(length) + record + after));
    }
  }
  expect_wrapper_alone_fails(tlv("7F60", tlv("5F2E", record) + hex("5305 01")));
  expect_wrapper_alone_fails(tlv("5F2E", record) + "junk");
  const std::string too_long = std::string(record).replace(11, 1, 1, static_cast<char>(record.size() + 3));
  EXPECT_EQ(find_in(tlv("7F60", tlv("5F2E", too_long) + hex("5301AA"))).all.at(0).bytes, too_long);
  EXPECT_EQ(find_in(tlv("7F60", tlv("5F2E", record + "more"))).all.at(0).bytes, record + "more");
}

}  // namespace
}  // namespace sigconform::input_testing
