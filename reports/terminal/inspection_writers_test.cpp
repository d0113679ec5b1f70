#include "reports/csv/csv_writer.h"
#include "reports/json/json_writer.h"
#include "reports/terminal/terminal_writer.h"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "reports/testing/inspection_example.h"

namespace sigconform {
namespace {

std::string inspection_text_of(const Inspection& inspection, bool colour = false) {
  std::ostringstream out;
  write_inspection_text(inspection, colour, out);
  return out.str();
}

TEST(InspectionText, PutsAFindingUnderItsField) {
  const std::string text = inspection_text_of(example_inspection());
  EXPECT_THAT(text, testing::ContainsRegex(
                        "0x0001 +00 +month +0\n +\\^ error T-11 .R13, level 1.\n +month is 0\n +hint: use 255\n"));
  EXPECT_THAT(text, testing::ContainsRegex("\n +extended data +unreadable\n"));
  EXPECT_THAT(text, testing::HasSubstr("warning W-wrapped"));
  EXPECT_THAT(text, testing::HasSubstr("not tested: the record is cut off"));
}

TEST(InspectionText, CountsWhatItLeavesOut) {
  Inspection inspection = example_inspection();
  inspection.total = 30;
  for (const char* count : {"7 more findings", "8 more samples", "29 not listed"}) {
    EXPECT_THAT(inspection_text_of(inspection), testing::HasSubstr(count));
  }
}

TEST(InspectionText, SendsNoEscapeOfTheRecordsToATerminal) {
  EXPECT_EQ(inspection_text_of(example_inspection()).find_first_of("\x1b\xff"), std::string::npos);
  const std::string coloured = inspection_text_of(example_inspection(), true);
  EXPECT_THAT(coloured, testing::HasSubstr("\x1b[1;31merror"));
  EXPECT_EQ(coloured.find("\x1b[2J"), std::string::npos);
}

TEST(InspectionJson, HoldsTheTreeAndPointsToFindings) {
  std::ostringstream out;
  write_inspection_json(example_inspection(), out);
  const nlohmann::json record = nlohmann::json::parse(out.str())["records"][0];
  EXPECT_EQ(record["path"], "pad/<b>\x1b[2J\\xFF.sdi");
  EXPECT_EQ(record["findings"][1]["channel"], "Y");
  const nlohmann::json& fields = record["parts"][0]["children"];
  EXPECT_EQ(fields[1], nlohmann::json::parse(R"({"name": "month", "kind": "field", "offset": 1, "length": 1,
      "bytes": "00", "stored": 0, "meaning": "0", "findings": [0]})"));
  EXPECT_EQ(fields[2]["children"][1]["count"], 8);
  EXPECT_EQ(fields[4], nlohmann::json::parse(R"({"name": "extended data", "kind": "unreadable"})"));
}

TEST(InspectionCsv, KeepsRepresentationsApart) {
  std::ostringstream out;
  CsvWriter writer(out);
  writer.start_table(1, 1, {"X (mm)", "F (raw)"});
  writer.add_row(std::array{-0.1 - 0.2, 65535.0});
  writer.start_table(1, 2, {"S"});
  writer.add_row(std::array{1.0});
  EXPECT_EQ(out.str(), "X (mm),F (raw)\n-0.3,65535\n\n# record 1 representation 2\nS\n1\n");
}

}  // namespace
}  // namespace sigconform
