#include <gtest/gtest.h>
#include <sigconform/sigconform.h>

#include <sstream>

namespace {

TEST(Examination, EvidenceThatIsEmptyThrows) {
  const sigconform::Checker checker;
  EXPECT_THROW(checker.examine({.record = {}, .source = std::string_view()}), std::runtime_error);
  EXPECT_THROW(checker.examine({.record = {}, .statement = ""}), std::runtime_error);
}

TEST(Examination, SaysWhatWasChangedInReadingTheSource) {
  std::ostringstream text;
  text << sigconform::Checker().examine({.record = {}, .source = "x,t (ms)\n0,65535\n9,0\n"});
  EXPECT_NE(text.str().find("the clock runs over"), std::string::npos) << text.str();
}

}  // namespace
