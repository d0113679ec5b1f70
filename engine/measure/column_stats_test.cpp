#include "engine/measure/column_stats.h"

#include <gtest/gtest.h>

#include <random>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

/// Columns of the given widths, interleaved over all of `bytes`.
Channels interleaved(const Bytes& bytes, const std::vector<std::uint8_t>& widths) {
  std::uint32_t stride = 0;
  for (const std::uint8_t width : widths) stride += width;
  Channels channels;
  std::uint32_t offset = 0;
  for (std::size_t id = 0; id < widths.size() && !bytes.empty(); offset += widths[id++]) {
    channels[id].values = {bytes.data() + offset, static_cast<std::uint32_t>(bytes.size() / stride), stride, offset,
                           widths[id]};
  }
  return channels;
}

TEST(ColumnStats, GivesTheFiguresOfAKnownColumn) {
  const Bytes bytes = from_hex("0002 0004 0009 0004 0005 0005 0007 0004");
  const ColumnStats stats = measure_column(interleaved(bytes, {2})[0].values);
  EXPECT_EQ(stats, (ColumnStats{8, 2, 9, 5, 40, 232}));
  EXPECT_EQ(stats.mean(), 5);
  EXPECT_EQ(stats.deviation(), 2);
}

TEST(ColumnStats, SummedDifferencesDoNotWrap) {
  const Bytes bytes = from_hex("FFFF 8001 0000 0000 0000");
  const ColumnStats stats = measure_column({.data = bytes.data(), .count = 5, .width = 2, .differences = true});
  EXPECT_EQ(stats.greatest, 65536);
  EXPECT_EQ(stats.least, -32768);
  EXPECT_EQ(stats.greatest_fall, 32768);
}

TEST(ColumnStats, TheVectorPathAgreesWithThePortableOne) {
  std::mt19937 random(7);
  for (int round = 0; round < 600; ++round) {
    std::vector<std::uint8_t> widths(1 + random() % channel_count);
    std::size_t stride = 0;
    for (std::uint8_t& width : widths) stride += width = static_cast<std::uint8_t>(1 + random() % 2);
    Bytes bytes(stride * (random() % 90));
    const bool extremes = round % 3 == 0;
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(extremes ? random() % 2 * 0xFF : random());
    const Channels channels = interleaved(bytes, widths);
    ChannelStats stats;
    measure_channels(channels, stats);
    for (std::size_t id = 0; id < channel_count; ++id) {
      ASSERT_EQ(stats[id], measure_column(channels[id].values)) << "round " << round << ", column " << id;
    }
  }
}

TEST(ColumnStats, ASingleFallIsSeenWhereverItLies) {
  constexpr std::size_t count = 70;
  for (std::size_t place = 1; place < count; ++place) {
    Bytes bytes;
    for (std::size_t i = 0; i < count; ++i) append_big_endian(bytes, i < place ? 100 + i : 96 + i, 2);
    ChannelStats stats;
    measure_channels(interleaved(bytes, {2}), stats);
    EXPECT_EQ(stats[0].greatest_fall, 3) << place;
  }
}

TEST(ColumnStats, SumsAreExactAtTheGreatestNumberOfSamples) {
  constexpr std::int64_t count = 0xFFFFFF;
  Bytes bytes(4 * count, 0);
  for (std::size_t i = 0; i < bytes.size(); i += 4) bytes[i] = bytes[i + 1] = 0xFF;
  const Channels channels = interleaved(bytes, {2, 2});
  ChannelStats stats;
  measure_channels(channels, stats);
  EXPECT_EQ(stats[0], (ColumnStats{count, 65535, 65535, 0, Int128{count} * 65535, Int128{count} * 65535 * 65535}));
  EXPECT_EQ(stats[1], (ColumnStats{count, 0, 0, 0, 0, 0}));
  EXPECT_EQ(stats[0], measure_column(channels[0].values));
  EXPECT_EQ(stats[0].deviation(), 0);
}

}  // namespace
}  // namespace sigconform
