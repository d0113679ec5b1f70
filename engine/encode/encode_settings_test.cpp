#include "engine/encode/encode_settings.h"

#include <gmock/gmock.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

TEST(EncodeSettings, ReadsEachOption) {
  const EncodeSettings settings = parse_request({.algorithm = "PPMd",
                                                 .scale = "x=40",
                                                 .range = "Y=-1.5..2,F=none",
                                                 .rate = "auto",
                                                 .capture_time = "2024-03-14T09:26:53.589Z",
                                                 .technology = "optical",
                                                 .device = "0x101:7",
                                                 .quality = {"80", "255:1:2"}});
  EXPECT_EQ(settings.format, Format::compressed);
  EXPECT_EQ(settings.container, Container::ppmd_7z);
  EXPECT_EQ(settings.scales[channel::X], 40);
  EXPECT_EQ(settings.ranges[channel::Y].value().least, -1.5);
  EXPECT_FALSE(settings.ranges[channel::F].value().least);
  EXPECT_TRUE(settings.uniform && !settings.rate);
  EXPECT_EQ(settings.capture, (StoredTime{2024, 3, 14, 9, 26, 53, 589}));
  EXPECT_EQ(settings.technology, 8);
  EXPECT_EQ(settings.device.value().first, 257);
  EXPECT_EQ(settings.quality, (std::vector<StoredQuality>{{80, 0, 0}, {255, 1, 2}}));
  EXPECT_EQ(parse_request({.capture_time = "2024-03"}).capture, (StoredTime{2024, 3}));
}

TEST(EncodeSettings, NamesTheOptionThatIsWrong) {
  const std::vector<std::pair<EncodeWords, std::string>> cases = {
      {{.to = "tiny"}, "--to: 'tiny' is not one of full, compact"},
      {{.to = "full", .algorithm = "zip"}, "--algorithm is for"},
      {{.scale = "X=0"}, "--scale: '0'"},
      {{.range = "X=2..1"}, "--range: '2..1'"},
      {{.rate = "fast"}, "--rate: 'fast'"},
      {{.sample_limits = "1..2"}, "--sample-limits is for"},
      {{.capture_time = "2024-03-1"}, "--capture-time"},
      {{.capture_time = "2024-03-14T09:26+01:00"}, "--capture-time"},
      {{.device = "65536:1"}, "--device: '65536'"},
      {{.quality = {"1:2"}}, "--quality: '1:2'"},
  };
  for (const auto& wrong : cases)
    EXPECT_THAT(error_of([&] { parse_request(wrong.first); }), testing::HasSubstr(wrong.second));
}

}  // namespace
}  // namespace sigconform
