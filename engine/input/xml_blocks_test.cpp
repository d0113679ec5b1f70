#include "engine/input/test_support.h"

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

TEST(XmlBlocks, EntitiesAreNotExpanded) {
  const std::string document = "<!DOCTYPE BDB [<!ENTITY e '" + base64(full_record()) + "'>]><BDB>&e;</BDB>";
  EXPECT_TRUE(find_in(document).ends_with("=no record", "entities are not expanded"));
}

TEST(XmlBlocks, OtherDocumentsSayWhatIsWrong) {
  EXPECT_TRUE(
      find_in("<BIR>\n" + bdb() + "\n</BIT>").ends_with("=no record", "malformed XML at line 3: start-end tags"));
  EXPECT_TRUE(find_in("<svg/>").ends_with("=no record", "without a BDB element; its root is <svg>"));
  EXPECT_TRUE(find_in("<s:SignatureSignTimeSeries/>").ends_with("=untestable", "not covered"));
  std::string deep;
  for (const char* tag : {"<a>", "</a>"}) {
    for (int level = 0; level < 50'000; ++level) deep += tag;
  }
  EXPECT_TRUE(find_in(deep).ends_with("=untestable", "limit of 256"));
  EXPECT_TRUE(find_in(std::string(2'000'001, '<')).ends_with("=untestable", "tags and attributes"));
}

TEST(XmlBlocks, AnOpenQuoteHidesNoBlock) {
  EXPECT_TRUE(
      find_in("<BIR>" + bdb() + "<a b='>" + bdb() + "<c d='/></BIR>").ends_with("=no record", "a quote may be"));
  EXPECT_TRUE(find_in("<BIR a='&lt;\">' b=\"'\">" + bdb() + "</BIR>").ends_with("=full", ""));
}

TEST(XmlBlocks, NoTextIsDroppedInSilence) {
  for (const std::string& tail : {base64(full_record()), std::string("x")}) {
    const Finds finds = find_in(bdb() + tail);
    EXPECT_EQ(finds.all.at(0).line, "=full");
    EXPECT_TRUE(finds.ends_with("=no record", "text outside its root"));
  }
  EXPECT_EQ(find_in(bdb() + "\n<!-- &#0; -->\n").lines(), Lines{"=full"});
  EXPECT_TRUE(find_in("<!-- c -->").ends_with("=no record", "no element"));
  for (const char* reference : {"&#0;AAAA", "&#x00;AAAA", "&#4294967328;"}) {
    EXPECT_EQ(find_in("<BDB>" + base64(full_record()) + reference + "</BDB>").lines(), Lines{"=no record"});
  }
}

}  // namespace
}  // namespace sigconform::input_testing
