#include "engine/campaign/campaign_plan.h"

#include <gmock/gmock.h>

#include "engine/base/temporary_folder.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

class CampaignPlanTest : public testing::Test {
 protected:
  CampaignPlan plan_with(const std::string& sets) {
    folder.write("pad/a.bin", "");
    folder.write("pen.txt", "1 2\n3 4\n");
    return read_campaign_plan(folder.write("plan.yaml", "laboratory: L\nsets:\n" + sets), {});
  }

  TemporaryFolder folder;
};

TEST_F(CampaignPlanTest, PathsStartAtThePlan) {
  const CampaignPlan plan = plan_with(
      "- {records: pad, stimulus: Circle}\n"
      "- {name: b, records: ['pad\\a.bin'], source: pen.txt, columns: [Y, X], units: X=cm}");
  ASSERT_EQ(plan.sets.size(), 2U);
  EXPECT_EQ(plan.sets[0].name, "set 1");
  EXPECT_EQ(plan.sets[0].stimulus, evidence::circle);
  EXPECT_THAT(plan.sets[1].paths, testing::ElementsAre(folder.path("pad/a.bin")));
  EXPECT_THAT(plan.sets[1].source->columns[channel::X]->values, testing::ElementsAre(20, 40));
}

TEST_F(CampaignPlanTest, EachMistakeHasItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"- {records: gone}", "there is no file or folder"},
      {"- {name: a}", "'records' is missing"},
      {"- {records: pad, stimulus: line}", "unknown stimulus 'line'; did you mean 'lines'?"},
      {"- {records: pad, units: X=mm}", "'columns', 'units' and 'rate' describe a 'source'"},
      {"- {records: pad, source: pen.txt}", folder.path("pen.txt")},
      {"- {records: pad, reader: 'cat {record}'}", "a plan cannot name a command to run"},
      {"  [{name: a, records: pad}, {name: a, records: pad}]", "two sets are named 'a'"},
      {"  []", "the plan has no set of records"}};
  for (const auto& mistake : mistakes) {
    EXPECT_THAT(error_of([&] { plan_with(mistake.first); }), testing::HasSubstr("plan.yaml:3: " + mistake.second));
  }
}

}  // namespace
}  // namespace sigconform
