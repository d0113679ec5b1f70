#include "engine/probes/command_template.h"

#include <gmock/gmock.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

using testing::ElementsAre;

TEST(CommandTemplate, QuotesKeepWordsTogether) {
  EXPECT_THAT(
      CommandTemplate(R"('my reader'  a\ b "c \"d\"" '' --in={record} {x})", {"record"}).filled({{"record", "r"}}),
      ElementsAre("my reader", "a b", "c \"d\"", "", "--in=r", "{x}"));
}

TEST(CommandTemplate, AFileNameStaysOneArgumentWhateverItHolds) {
  const std::string name = "a b; $(c) '{record}";
  EXPECT_THAT(
      CommandTemplate("run {source} {record}", {"source", "record"}).filled({{"source", name}, {"record", "r"}}),
      ElementsAre("run", name, "r"));
}

TEST(CommandTemplate, NamesEachMistake) {
  const auto error = [](const char* command) { return error_of([&] { CommandTemplate(command, {"record"}); }); };
  EXPECT_THAT(error("reader"), testing::HasSubstr("needs {record}"));
  EXPECT_THAT(error("{record}"), testing::HasSubstr("needs {record}"));
  EXPECT_THAT(error(""), testing::HasSubstr("needs {record}"));
  EXPECT_THAT(error("reader < {record}"), testing::HasSubstr("runs without a shell"));
  EXPECT_THAT(error("reader '{record}"), testing::HasSubstr("a quote is not closed"));
}

}  // namespace
}  // namespace sigconform
