#include "engine/measure/agreement.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

using testing::ElementsAre;

TEST(Agreement, AFreeOriginIsTheBestOneAndOutliersStandOut) {
  const Agreement free = Agreement::between({105, 106, 113, 108}, {5, 6, 7, 8}, true);
  EXPECT_EQ(free.worst, 3);
  EXPECT_EQ(free.origin, 103);
  EXPECT_THAT(free.errors, ElementsAre(0, 0, 6, 0));
  EXPECT_EQ(Agreement::between({105, 106, 113, 108}, {5, 6, 7, 8}, false).worst, 106);
}

TEST(Agreement, FitsOnlyAPositiveFactorThatIsNeeded) {
  EXPECT_DOUBLE_EQ(fitting_factor({0, 30, 60}, {0, 10, 20}, false), 3);
  EXPECT_EQ(fitting_factor({0, 100, 201}, {0, 100.5, 200}, false), 1);
  EXPECT_EQ(fitting_factor({60, 30, 0}, {0, 10, 20}, true), 1);
}

TEST(SourceColumn, GivesEitherKindOfTimeFromTheOther) {
  PenData by_clock{.lines = {1, 2, 3}};
  by_clock.columns[channel::T] = {{100, 101, 103}};
  EXPECT_THAT(source_column(by_clock, channel::T).value().values, ElementsAre(0, 1, 3));
  EXPECT_THAT(source_column(by_clock, channel::DT).value().values, ElementsAre(0, 1, 2));
  PenData by_steps{.lines = {1, 2, 3}};
  by_steps.columns[channel::DT] = {{9, 1, 2}};
  EXPECT_THAT(source_column(by_steps, channel::T).value().values, ElementsAre(0, 1, 3));
  EXPECT_FALSE(source_column(by_steps, channel::X));
}

}  // namespace
}  // namespace sigconform
