#include "reports/html/pages.h"

#include <gmock/gmock.h>

#include <sstream>

#include "reports/testing/inspection_example.h"
#include "reports/testing/page_reader.h"

namespace sigconform {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::string page_of(const Inspection& inspection) {
  std::ostringstream out;
  write_inspection_html(inspection, out);
  return out.str();
}

TEST(InspectionPage, LinksBytesToTheirFields) {
  const PageReader page(page_of(example_inspection()));
  const auto bytes_of = [&](const std::string& name) {
    return page.texts("//pre//a[substring(@href, 2) = //li[div/b='" + name + "']/@id]");
  };
  EXPECT_THAT(bytes_of("day"), ElementsAre("09"));
  EXPECT_THAT(bytes_of("sample 1"), ElementsAre("80 01", "80 02"));
  EXPECT_THAT(bytes_of("bytes of no field"), ElementsAre("3C 69"));
  EXPECT_THAT(page.texts("//pre//mark"), ElementsAre("00", "80 02"));
  EXPECT_THAT(page.texts("//pre/span[@class='left-out']"), ElementsAre("16 bytes not shown"));
}

TEST(InspectionPage, KeepsIdsApartAcrossRecords) {
  Inspection inspection = example_inspection();
  inspection.records.push_back(inspection.records[0]);
  inspection.total = 2;
  const PageReader page(page_of(inspection));
  EXPECT_THAT(page.broken_links(), IsEmpty());
  EXPECT_THAT(page.texts("//*[@id = preceding::*/@id]"), IsEmpty());
}

TEST(InspectionPage, MarksAFindingInTheSignatureAndOnItsChannelAlone) {
  const PageReader page(page_of(example_inspection()));
  EXPECT_EQ(page.texts("//figure[@class='signature']//circle[@class='fault error']").size(), 1U);
  EXPECT_THAT(page.texts("//figure[.//path[@class='fault error']]/figcaption"), ElementsAre("Y (mm)"));
}

TEST(InspectionPage, ShowsEveryFindingAndKeepsTextAsText) {
  const PageReader page(page_of(example_inspection()));
  EXPECT_THAT(page.texts("//ol/li"), ElementsAre(testing::HasSubstr("month is 0"), testing::HasSubstr("Y is high"),
                                                 testing::HasSubstr("behind a header")));
  EXPECT_EQ(page.text("//h1"), "pad/<b>\\x1B[2J\\xFF.sdi");
  EXPECT_THAT(page.texts("//i"), IsEmpty());
}

}  // namespace
}  // namespace sigconform
