#include "reports/html/markup.h"

#include <gmock/gmock.h>

#include <sstream>

#include "engine/base/text.h"

namespace sigconform {
namespace {

TEST(Markup, ClosesEveryElementThatIsNotVoid) {
  const Page page("report", "", "test");
  page.body().add("p").add("input").set("value", "\"<\n");
  page.body().add("td");
  std::ostringstream out;
  page.write(out);
  EXPECT_THAT(out.str(), testing::HasSubstr("<body><p><input value=\"&quot;&lt;\\x0A\"/></p><td></td>\n"));
  EXPECT_THAT(out.str(), testing::HasSubstr("default-src 'none'"));
}

TEST(Markup, ShortensBetweenCharactersAndCountsTheRest) {
  EXPECT_EQ(shortened("short", 12), "short");
  EXPECT_EQ(shortened("abcdefghijklmnopqrstuvwxyz", 12), "abcd[… 16 bytes …]uvwxyz");
  std::string euros;
  for (int i = 0; i < 20; ++i) euros += "€";
  for (std::size_t limit = 6; limit < 30; ++limit)
    EXPECT_EQ(valid_utf8(shortened(euros, limit)), shortened(euros, limit));
}

}  // namespace
}  // namespace sigconform
