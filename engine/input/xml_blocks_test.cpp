#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

std::string bdb() { return "<BDB>" + base64(full_record()) + "</BDB>"; }

TEST(XmlBlocks, BlocksAreFoundUnderAnyPrefixAndDepth) {
  EXPECT_EQ(find_in("<?xml version='1.0'?>\n<BIR>" + bdb() + "</BIR>").lines(), Lines{"=full"});
  const std::string text = base64(full_record());
  const Finds finds = find_in("<a:BIR xmlns:a='u'><a:BIR><a:BDB>" + text.substr(0, 9) + "&#13;\n<!-- c --><![CDATA[" +
                              text.substr(9) + "]]></a:BDB></a:BIR>\n<BDB/><BDB>U0*J</BDB>" + bdb() + "</a:BIR>");
  ASSERT_EQ(finds.lines(), (Lines{"#1=full", "#2=no record", "#3=no record", "#4=full"}));
  EXPECT_EQ(finds.all[0].bytes, full_record());
  EXPECT_EQ(finds.all[1].cause, "the BDB element at line 3 holds no data");
}

TEST(XmlBlocks, TheInformationBesideABlockIsHeeded) {
  const auto with = [](const std::string& info) {
    return find_in("<BIR><BDBInfo>" + info + "</BDBInfo>" + bdb() + "</BIR>");
  };
  EXPECT_EQ(with("<Format><Organization>257</Organization><Type>30</Type></Format>").all.at(0).wrapping.cbeff_type,
            30U);
  EXPECT_FALSE(with("<FormatOwner>0101</FormatOwner><FormatType>14</FormatType>").all.at(0).wrapping.cbeff_owner);
  EXPECT_TRUE(with("<Encryption>\n true\n</Encryption>").ends_with("=untestable", "encrypted"));
}

TEST(XmlBlocks, TheOlderFormOfCbeffIsHeeded) {
  const auto with = [](const std::string& info) {
    return find_in("<bir><bdb-info " + info + "/><bdb>" + base64(full_record()) + "</bdb></bir>");
  };
  EXPECT_EQ(with("format-owner='257' format-type='15'").all.at(0).wrapping.cbeff_type, 15U);
  EXPECT_TRUE(with("encryption='true'").ends_with("=untestable", "encrypted"));
}

TEST(XmlBlocks, ABlockOfAnotherBiometricTypeIsSkipped) {
  const std::string finger = "<BIR><BDBInfo><Type>Finger</Type></BDBInfo><BDB>AQIDBAUG</BDB></BIR>";
  const Finds finds = find_in("<BIR>" + finger + "<BIR>" + bdb() + "</BIR></BIR>");
  EXPECT_EQ(finds.lines(), Lines{"#2=full"});
  EXPECT_EQ(finds.skipped.bytes.in_other_biometric_blocks, 6U);
  EXPECT_TRUE(find_in(finger).ends_with("=no record", "another biometric type"));
  EXPECT_EQ(
      find_in("<BIR><BDBInfo><Type>Finger</Type></BDBInfo>" + bdb() + "</BIR>").all.at(0).wrapping.names_signature,
      false);
}

TEST(XmlBlocks, NoEntityHidesABlock) {
  const auto with = [](const std::string& declarations, const std::string& content = "&e;") {
    return find_in("<!DOCTYPE BIR " + declarations + "><BIR>" + bdb() + content + "</BIR>");
  };
  EXPECT_EQ(with("[<!ENTITY e '" + bdb() + "'>]").lines(), (Lines{"#1=full", "#2=full"}));
  EXPECT_TRUE(with("[<!ENTITY e SYSTEM 'other.xml'>]").ends_with("=untestable", "not fetched"));
  EXPECT_TRUE(with("SYSTEM 'other.dtd'").ends_with("=untestable", "not fetched"));
  EXPECT_TRUE(with("[]").ends_with("=no record", "undefined entity"));

  std::string chain = "[<!ENTITY e0 'sign'>";
  for (int i = 1; i <= 200; ++i) {
    const std::string before = "&e" + std::to_string(i - 1) + ";";
    chain += "<!ENTITY e" + std::to_string(i) + " '" + before + before + "'>";
    if (i == 40) {
      EXPECT_TRUE(with(chain + "]", "&e40;").ends_with("=untestable", "3 times as long"));
    }
  }
  EXPECT_TRUE(with(chain + "]").ends_with("=untestable", "limit of 100 entities"));
}

TEST(XmlBlocks, OtherDocumentsSayWhatIsWrong) {
  EXPECT_TRUE(
      find_in("<BIR>\n" + bdb() + "\n</BIT>").ends_with("=no record", "XML at line 3, column 3: mismatched tag"));
  EXPECT_TRUE(find_in("<svg/>").ends_with("=no record", "no record in base64 or hex; its root is <svg>"));
  EXPECT_TRUE(find_in("<s:SignatureSignTimeSeries/>").ends_with("=untestable", "not covered"));
  std::string deep;
  for (const char* tag : {"<a>", "</a>"}) {
    for (int level = 0; level < 50'000; ++level) deep += tag;
  }
  EXPECT_TRUE(find_in(deep).ends_with("=untestable", "limit of 256"));
  EXPECT_TRUE(find_in("<" + std::string(2'000'001, '=')).ends_with("=untestable", "elements and attributes"));
}

TEST(XmlBlocks, WhatIsNotWellFormedFailsAndTheBlocksBeforeItAreJudged) {
  for (const std::string& rest :
       Lines{"<a b='>" + bdb() + "<c d='/></BIR>", "</BIR><BIR/>", "</BIR>" + base64(full_record()),
             "<a b='1' b='2'/></BIR>", "a & b</BIR>", "<!-- -- --></BIR>", "<BDB>AAAA&#0;</BDB></BIR>",
             "<BDB>&#4294967328;</BDB></BIR>", "<BDB>U0RJ"}) {
    const Finds finds = find_in("<BIR>" + bdb() + rest);
    EXPECT_EQ(finds.lines(), (Lines{"=full", "=no record"})) << rest;
    EXPECT_TRUE(finds.ends_with("=no record", "malformed XML at line 1"));
  }
  EXPECT_TRUE(find_in("<!-- c -->").ends_with("=no record", "no element"));
  EXPECT_EQ(
      find_in("\n<?xml version='1.0' encoding='UTF-16'?><BIR a='&lt;\">'>" + bdb() + "</BIR><!-- &#0; -->").lines(),
      Lines{"=full"});
}

TEST(XmlBlocks, LongTextThatIsNotReadIsCounted) {
  const std::string words(50, '?');
  const Finds finds = find_in("<BIR xmlns='" + words + "' a='" + words + "'><!--" + words + "--><Note>" + words +
                              "</Note><Date>2026-01-02</Date>" + bdb() + "</BIR>");
  EXPECT_EQ(finds.skipped.bytes.in_known_wrappers, 150U);
}

TEST(XmlBlocks, ADocumentInAnOldCodePageIsRead) {
  EXPECT_EQ(
      find_in("<?xml version='1.0' encoding='windows-1252'?><BIR><Name>Ren\xE9 \x80</Name>" + bdb() + "</BIR>").lines(),
      Lines{"=full"});
}

TEST(XmlBlocks, ARecordInAnyElementOrAttributeIsNamedByItsPath) {
  const std::string record = full_record();
  const Finds finds =
      find_in("<f:Form xmlns:f='u'><Sig data='" + base64(record) + "'/><Sig>\n" + hex_pairs(as_bytes(record)) +
              "\n</Sig>" + bdb() + "<Inner><![CDATA[<BIR>" + bdb() + "</BIR>]]></Inner></f:Form>");
  EXPECT_EQ(finds.lines(), (Lines{"#/Form/Sig[1]/@data=full", "#/Form/Sig[2]=full", "=full", "#/Form/Inner=full"}));
  for (const Kept& kept : finds.all) EXPECT_EQ(kept.bytes, record);
  EXPECT_EQ(find_in("<BDB>" + hex_digits(as_bytes(record)) + "</BDB>").all.at(0).bytes, record);
}

TEST(XmlBlocks, AnOwnerMayBeGivenByName) {
  const auto stated = [](const std::string& owner, const std::string& type) {
    const Wrapping wrapping = find_in("<BIR><BDBInfo><Format><Organization>" + owner + "</Organization><Type>" + type +
                                      "</Type></Format></BDBInfo>" + bdb() + "</BIR>")
                                  .all.at(0)
                                  .wrapping;
    return std::pair(wrapping.cbeff_owner.value_or(0), wrapping.cbeff_type.value_or(0));
  };
  using Numbers = std::pair<std::uint64_t, std::uint64_t>;
  for (const char* owner : {"ISO", "ISO/IEC JTC 1 SC 37", "0x0101"}) EXPECT_EQ(stated(owner, "0x0E"), Numbers(257, 14));
  EXPECT_EQ(stated("Some registry", "7"), Numbers(0, 0));
}

}  // namespace
}  // namespace sigconform::input_testing
