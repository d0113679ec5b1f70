#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/testing/sweep.h"
#include "tools/dev/fuzz/targets.h"

namespace sigconform {
namespace {

constexpr std::size_t changed_seeds_per_target = 250;

void replay(const FuzzTarget& target, const Bytes& input) {
  EXPECT_NO_THROW(target.run(input)) << target.name << ": " << hex_digits(input);
}

TEST(Replay, SeedsWithAFewBytesChanged) {
  for (const FuzzTarget& target : fuzz_targets()) {
    const std::vector<Bytes> seeds = target.seeds();
    ASSERT_FALSE(seeds.empty()) << target.name;
    std::mt19937 random(1);
    for (std::size_t round = 0; round < changed_seeds_per_target; ++round) {
      Bytes input = seeds[random() % seeds.size()];
      for (std::size_t change = 0; change < round % 4 && !input.empty(); ++change) {
        input[random() % input.size()] = static_cast<std::uint8_t>(random());
      }
      if (round % one_in == first_case()) replay(target, input);
    }
  }
}

/// Each file is named TARGET.what-it-found.
TEST(Replay, EarlierFinds) {
  const std::vector<FuzzTarget> targets = fuzz_targets();
  for (const auto& find : std::filesystem::directory_iterator("tools/dev/fuzz/finds")) {
    const auto target = std::find_if(targets.begin(), targets.end(),
                                     [&](const FuzzTarget& each) { return each.name == find.path().stem(); });
    ASSERT_NE(target, targets.end()) << find.path();
    replay(*target, read_file(find.path(), find.file_size()));
  }
}

}  // namespace
}  // namespace sigconform
