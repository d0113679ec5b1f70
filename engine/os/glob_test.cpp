#include "engine/os/glob.h"

#include <fnmatch.h>
#include <gtest/gtest.h>

#include <random>

namespace sigconform {
namespace {

TEST(Glob, AgreesWithTheSystemOnRandomPatterns) {
  const std::vector<std::string> pieces{"a",    "b",    "/",    ".",   "*",    "*",     "?",           "[a-c]",
                                        "[!a]", "[^b]", "[]a]", "\\*", "[a-]", "[\\]]", "[[:digit:]b]"};
  const std::string letters = "aaabb/.*]-1c";
  std::mt19937 random(1);
  int matches = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    std::string glob;
    std::string text;
    for (auto left = random() % 5; left > 0; --left) glob += pieces[random() % pieces.size()];
    for (auto left = random() % 6; left > 0; --left) text += letters[random() % letters.size()];
    const bool expected = fnmatch(glob.c_str(), text.c_str(), 0) == 0;
    ASSERT_EQ(matches_glob(glob, text), expected) << glob << " on " << text;
    matches += expected ? 1 : 0;
  }
  EXPECT_GT(matches, 1000);
}

TEST(Glob, ABracketThatIsNeverClosedIsACharacter) {
  EXPECT_TRUE(matches_glob("a[b*", "a[bc"));
  EXPECT_FALSE(matches_glob("a[b", "ab"));
}

TEST(Glob, ALetterOfSeveralBytesIsOneCharacter) {
  EXPECT_TRUE(matches_glob("?[а-я]*?", "üжx😀"));
  EXPECT_FALSE(matches_glob("??", "ü"));
  EXPECT_FALSE(matches_glob("[ä]", "ü"));
}

}  // namespace
}  // namespace sigconform
