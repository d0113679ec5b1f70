#include "engine/measure/strokes.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

using testing::ElementsAre;

/// Six samples of one byte a value, whose X counts from 0.
class FindStrokes : public testing::Test {
 protected:
  using Samples = std::array<std::uint8_t, 6>;

  FindStrokes() {
    give(channel::X, positions_);
    give(channel::Y, positions_);
  }

  void give(std::size_t id, const Samples& values) {
    representation.channels[id].values = {values.data(), 6, 1, 0, 1, false, Presence::read};
  }

  std::vector<std::vector<double>> strokes(Format format) const {
    std::vector<std::vector<double>> found;
    for (const Stroke& stroke : find_strokes(format, representation).strokes) found.push_back(stroke.x);
    return found;
  }

  Representation representation;
  static constexpr Samples contact{0, 1, 1, 0, 0, 1};

 private:
  static constexpr Samples positions_{128, 129, 130, 131, 132, 133};
};

TEST_F(FindStrokes, TheLandingSampleBelongsToAStrokeIn2014Alone) {
  give(channel::S, contact);
  EXPECT_THAT(strokes(Format::compact), ElementsAre(ElementsAre(0, 1, 2), ElementsAre(4, 5)));
  EXPECT_THAT(strokes(Format::compact_2007), ElementsAre(ElementsAre(1, 2), ElementsAre(5)));
}

TEST_F(FindStrokes, ForceCountsOnlyWhereThereIsNoState) {
  give(channel::F, contact);
  EXPECT_THAT(strokes(Format::compact), ElementsAre(ElementsAre(1, 2), ElementsAre(5)));
  static constexpr Samples in_the_air{};
  give(channel::S, in_the_air);
  EXPECT_TRUE(strokes(Format::compact).empty());
}

TEST_F(FindStrokes, ADetrendedPositionCannotBeMeasured) {
  representation.channels[channel::X].preamble = {preamble::detrended, 0, 1, Presence::read};
  const Strokes found = find_strokes(Format::compact, representation);
  EXPECT_FALSE(found.readable);
  EXPECT_THAT(found.obstacle, testing::HasSubstr("trend"));
}

TEST_F(FindStrokes, TheSampleAfterAStrokeIsNoPartOfItWhereTheForceShowsTheLift) {
  const Samples state{0, 0, 1, 1, 1, 0};
  const Samples force{0, 5, 5, 5, 0, 0};
  give(channel::S, state);
  EXPECT_THAT(strokes(Format::compact), ElementsAre(testing::SizeIs(4)));
  give(channel::F, force);
  EXPECT_THAT(strokes(Format::compact), ElementsAre(testing::SizeIs(3)));
}

}  // namespace
}  // namespace sigconform
