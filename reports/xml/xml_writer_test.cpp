#include <gtest/gtest.h>

#include <pugixml.hpp>

#include "engine/result/report_format.h"
#include "reports/testing/runs.h"
#include "reports/xml/xml_writer.h"

namespace sigconform::test_runs {
namespace {

class XmlReport : public testing::Test {
 protected:
  void load(const RunResult& run) {
    std::ostringstream out;
    write_xml(run, out);
    EXPECT_LT(out.str().find(report_mark), 100U);
    ASSERT_TRUE(document_.load_string(out.str().c_str()));
  }
  std::string at(const char* query) const { return pugi::xpath_query(query).evaluate_string(document_); }

 private:
  pugi::xml_document document_;
};

TEST_F(XmlReport, HoldsWhatAnAuditNeeds) {
  load(rich_run());
  EXPECT_EQ(at("/report/summary/@verdict"), "fail");
  EXPECT_EQ(at("/report/summary/@annex-a"), "pass");
  EXPECT_EQ(at("/report/summary/format/@level-2"), "inconclusive");
  EXPECT_EQ(at("/report/suite/table[@origin='sigconform']/@sha256"), std::string(64, 'b'));
  EXPECT_EQ(at("/report/suite/change/@reason"), "agreed with the <customer>");
  EXPECT_EQ(at("/report/suite/decision/@name"), "D2");
  EXPECT_EQ(at("//record[1]/@sha256").substr(60), "abab");
  EXPECT_EQ(at("//record[1]/container/@name"), "zlib");
  EXPECT_EQ(at("//record[2]/finding[1]/@offset"), "21");
  EXPECT_EQ(at("//record[2]/omitted/@count"), "40");
  EXPECT_EQ(at("//record[2]/measurement/@allowed"), "19 to 21");
  EXPECT_EQ(at("//record[3]/@path"), awkward_name_shown);
  EXPECT_EQ(at("//record[3]/not-tested"), "C-mean");
  EXPECT_EQ(at("/report/level[@number=2]/assertion[@reconstructed]/@id"), "T-4");
  EXPECT_EQ(at("/report/level[@number=3]/assertion/@reason"), "needs --stimulus lines");
  EXPECT_EQ(at("/report/requirements[@origin='standard']/requirement/@supported-range"), "2000 to 2099");
  EXPECT_EQ(at("/report/baseline/unconfirmed/@path"), "pad/gone.sdi");
}

TEST_F(XmlReport, GivesEachPlainRecordItsOwnPathAndHash) {
  RunResult run = empty_run();
  add_record(run, "a long name to begin with").hashed = true;
  add_record(run, "b").hashed = true;
  run.records.back().sha256.fill(0x11);
  add_record(run, "unread");
  load(run);
  EXPECT_EQ(at("//record[1]/@sha256"), std::string(64, '0'));
  EXPECT_EQ(at("//record[@path='b']/@sha256"), std::string(64, '1'));
  EXPECT_EQ(at("count(//record[@path='unread'][not(@sha256)])"), "1");
}

}  // namespace
}  // namespace sigconform::test_runs
