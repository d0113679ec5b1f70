#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "engine/encode/conversion.h"
#include "engine/testing/level3_trial.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

constexpr std::size_t written_rows = 300;

/// Two strokes at 100 samples/s, with 20 samples in the air before them, 20 between them and 30 after them.
PenData writing_in_air(double hand = 1) {
  PenData data;
  for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) data.columns[id].emplace();
  for (std::size_t i = 0; i < written_rows; ++i) {
    const double time = static_cast<double>(i) / 100;
    const bool touches = i >= 20 && i < 270 && (i < 140 || i >= 160);
    data.columns[channel::X]->values.push_back(35 * time + 4 * std::sin(17 * hand * time));
    data.columns[channel::Y]->values.push_back(9 * std::sin(23 * time + hand));
    data.columns[channel::T]->values.push_back(time);
    data.columns[channel::F]->values.push_back(touches ? 2 + std::sin(5 * time) : 0);
    data.lines.push_back(i + 1);
  }
  data.columns[channel::S] = PenColumn{state_of(contact_from_plain(data.values(channel::F), {}))};
  return data;
}

template <typename Keeps>
PenData rows_where(PenData data, Keeps keeps) {
  const auto thin = [&](auto& values) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (keeps(i)) values[kept++] = values[i];
    }
    values.resize(kept);
  };
  for (std::optional<PenColumn>& column : data.columns) {
    if (column) thin(column->values);
  }
  thin(data.lines);
  return data;
}

Signature stored_from(const PenData& data, const EncodeSettings& settings = {}) {
  return convert_pen_data(data, settings).record.representations.front();
}

std::string notes_of(const Level3Trial& trial) {
  std::string text;
  for (const Measurement& each : trial.details().measurements) text += each.name + "\n";
  return text;
}

bool channels_disagree(const Signature& signature) {
  const auto says_so = [](const Finding& finding) { return finding.words->id == "W-channels-disagree"; };
  return std::ranges::any_of(Level3Trial(Format::full, signature, Evidence{}).details().findings, says_so);
}

TEST(HonestDifferences, AirAtTheEndsAndEveryNthSampleMayBeLeftOut) {
  const PenData source = writing_in_air();
  for (const Format format : {Format::full, Format::compact, Format::full_2007}) {
    for (const std::size_t stride : {1U, 2U, 3U, 5U}) {
      const PenData kept =
          rows_where(source, [&](std::size_t i) { return i >= 12 && i < 280 && i % stride == stride / 2; });
      const Level3Trial trial(format, stored_from(kept, {.format = format}), source);
      EXPECT_EQ(trial.words(), "") << format_info(format).name << stride;
      EXPECT_THAT(notes_of(trial), HasSubstr("before its first stroke"));
      EXPECT_EQ(notes_of(trial).find("one sample in every") != std::string::npos, stride > 1);
    }
  }
}

TEST(HonestDifferences, NoOtherSampleMayBeMissing) {
  const PenData source = writing_in_air();
  for (const auto& [first, end] : {std::pair{0U, 21U}, {269U, 300U}, {140U, 160U}, {80U, 81U}, {150U, 151U}}) {
    const PenData kept = rows_where(source, [&, from = first, to = end](std::size_t i) { return i < from || i >= to; });
    EXPECT_THAT(Level3Trial(Format::full, stored_from(kept), source).words(), HasSubstr("samples were lost")) << first;
  }
}

TEST(HonestDifferences, AForceDoesNotShowALiftThatHasNoSamples) {
  PenData source = rows_where(writing_in_air(), [](std::size_t i) { return i < 140 || i >= 160; });
  const Signature signature = stored_from(source);
  source.columns[channel::S].reset();
  const Level3Trial trial(Format::full, signature, source);
  EXPECT_EQ(trial.words(), "");
  EXPECT_THAT(notes_of(trial), HasSubstr("S was compared with its F"));
}

/// Dots on the first sample and on sample 150, beside the two strokes. Without F, only the contact shows them.
PenData dotted_without_force(bool has_dots) {
  PenData data = writing_in_air();
  std::vector<double> touches = std::exchange(data.columns[channel::F], std::nullopt)->values;
  touches[0] = touches[150] = has_dots ? 1 : 0;
  data.contact = contact_from_plain(touches, {});
  data.tells_contact = true;
  data.columns[channel::S] = PenColumn{state_of(data.contact)};
  return data;
}

TEST(HonestDifferences, In2007SIs1WhereverPlainContactFollowsAir) {
  const PenData source = dotted_without_force(true);
  const Signature right = stored_from(source, {.format = Format::full_2007});
  EXPECT_EQ(Level3Trial(Format::full_2007, right, source).words(), "");
  for (const std::size_t sample : {20U, 150U}) {
    Signature wrong = right;
    wrong.channels[channel::S]->values[sample] = 0;
    EXPECT_THAT(Level3Trial(Format::full_2007, wrong, source).words(), HasSubstr("C-source-values")) << sample;
  }
}

TEST(HonestDifferences, Part11KeepsEachDotOfPlainContact) {
  const PenData source = dotted_without_force(true);
  const Signature right = stored_from(source, {.format = Format::processed});
  const auto lands = [](const DynamicEvent& event) { return (event.type & event_type::pen_down) != 0; };
  EXPECT_EQ(std::ranges::count_if(right.events, lands), 4);
  EXPECT_EQ(Level3Trial(Format::processed, right, source).words(), "");
  const Signature wrong = stored_from(dotted_without_force(false), {.format = Format::processed});
  EXPECT_THAT(Level3Trial(Format::processed, wrong, source).words(), HasSubstr("that the record lacks"));
}

TEST(HonestDifferences, EveryNthSampleNeedsItsTrueTime) {
  const PenData source = writing_in_air();
  PenData kept = rows_where(source, [](std::size_t i) { return i % 2 == 0; });
  EXPECT_EQ(Level3Trial(Format::full, stored_from(kept, {.uniform = true}), source).words(), "");
  for (double& time : kept.columns[channel::T]->values) time /= 2;
  EXPECT_THAT(Level3Trial(Format::full, stored_from(kept), source).words(), HasSubstr("factor of 0.5"));
  EXPECT_EQ(Level3Trial(Format::full, stored_from(kept, {.uniform = true}), source).verdict(), Verdict::fail);
}

TEST(HonestDifferences, AScaleMayBeTheNearestThatItsFieldHolds) {
  // A pad of 4000 lines an inch, whose counts are stored as they are.
  constexpr double true_scale = 4000 / 25.4;
  PenData source = writing_in_air();
  PenData counts = source;
  for (double& x : counts.columns[channel::X]->values) x = std::round(1.8 * x * true_scale);
  counts.columns[channel::X]->raw = true;
  source.columns[channel::X] = {counts.columns[channel::X]->values, false, 1 / true_scale};
  for (double& x : source.columns[channel::X]->values) x /= true_scale;
  for (const Format format : {Format::full, Format::processed}) {
    Signature signature = stored_from(counts, {.format = format});
    signature.channels[channel::X]->scale = scale_field(true_scale);
    const Level3Trial nearest(format, signature, source);
    EXPECT_EQ(nearest.words(), "");
    EXPECT_THAT(notes_of(nearest), HasSubstr("the scale of X is the nearest"));
    ++*signature.channels[channel::X]->scale;
    EXPECT_EQ(Level3Trial(format, signature, source).verdict(), Verdict::fail);
  }
}

TEST(HonestDifferences, AClockMayJitterButNotDrift) {
  const Signature signature = stored_from(writing_in_air(), {.uniform = true});
  const auto against = [&](auto lateness) {
    PenData source = writing_in_air();
    for (std::size_t i = 0; i < written_rows; ++i)
      source.columns[channel::T]->values[i] += lateness(static_cast<double>(i));
    return Level3Trial(Format::full, signature, source);
  };
  std::mt19937 random(1);
  const auto jitter = [&](double /*i*/) { return static_cast<double>(random() % 9) / 1000; };
  for (int trial = 0; trial < 10; ++trial) EXPECT_EQ(against(jitter).words(), "");
  EXPECT_THAT(notes_of(against(jitter)), HasSubstr("clock jitters"));
  EXPECT_EQ(against([](double i) { return std::floor(i / 1.5625) * 0.015625 - i / 100; }).words(), "");
  EXPECT_EQ(against([&](double i) { return jitter(i) + i / 5000; }).verdict(), Verdict::fail);
  EXPECT_EQ(against([&](double i) { return jitter(i) / 4 + (i > 100 ? 0.01 : 0); }).verdict(), Verdict::fail);
  EXPECT_EQ(against([](double i) { return 0.02 * std::sin(i / 20); }).verdict(), Verdict::fail);
}

TEST(HonestDifferences, OneSourceMayHoldTheRepresentationsInTurn) {
  for (const Format format : {Format::full, Format::processed}) {
    for (const double pause : {0.0, 5.0}) {
      PenData source = writing_in_air(1);
      const PenData second = writing_in_air(2);
      for (std::size_t id = 0; id < channel_count; ++id) {
        for (const double value : second.values(id))
          source.columns[id]->values.push_back(value + (id == channel::T ? pause : 0));
      }
      source.lines.resize(2 * written_rows);
      const auto stored = [&](double hand) {
        const auto keeps = [&](std::size_t i) { return i >= 10 || format == Format::processed; };
        return stored_from(rows_where(writing_in_air(hand), keeps), {.format = format});
      };
      const Evidence evidence{.source = std::make_shared<PenData>(source)};
      const Level3Trial in_turn({format, {stored(1), stored(2)}}, evidence);
      EXPECT_EQ(in_turn.words(), "");
      EXPECT_THAT(notes_of(in_turn), HasSubstr("its samples 301 to 600"));
      EXPECT_EQ(Level3Trial({format, {stored(2), stored(1)}}, evidence).verdict(), Verdict::fail);
      EXPECT_EQ(Level3Trial(format, stored(1), evidence).verdict(), Verdict::fail);
    }
  }
}

TEST(HonestDifferences, TheSampleAfterAStrokeIsTheSameInAllRepresentations) {
  const Signature clear = stored_from(writing_in_air());
  Signature set = clear;
  set.channels[channel::S]->values[140] = set.channels[channel::S]->values[270] = 1;
  const Evidence evidence{.source = std::make_shared<PenData>(writing_in_air())};
  const Level3Trial alike({Format::full, {set, set}}, evidence);
  EXPECT_EQ(alike.words(), "");
  EXPECT_THAT(notes_of(alike), HasSubstr("S is 1 on the first sample after each stroke"));
  EXPECT_THAT(Level3Trial({Format::full, {clear, set}}, evidence).words(), HasSubstr("in an earlier representation"));
}

TEST(HonestDifferences, ADotTouchesIn2007) {
  const PenData source =
      parse_pen_data("pen", as_bytes("X,Y,T,buttons\n0,0,0,1\n1,0,.01,0\n2,1,.02,0\n3,1,.03,1\n4,2,.04,0\n"), {});
  const Signature signature = stored_from(source, {.format = Format::full_2007});
  EXPECT_THAT(signature.channels[channel::S]->values, testing::ElementsAre(1, 0, 0, 1, 0));
  EXPECT_EQ(Level3Trial(Format::full_2007, signature, source).words(), "");
}

TEST(WeakEvidence, SaysHowMuchIsNeeded) {
  PenData source = writing_in_air();
  source.columns[channel::R].emplace();
  for (std::size_t i = 0; i < written_rows; ++i)
    source.columns[channel::R]->values.push_back(static_cast<double>(i % 17));
  EXPECT_THAT(notes_of({Format::full, stored_from(source), source}),
              HasSubstr("R must vary by at least 32 deg in the source; it varies by 16"));
}

TEST(WeakEvidence, NoTurningPointAtAllIsNoPass) {
  PenData source = writing_in_air();
  for (const std::size_t id : {channel::X, channel::Y}) {
    for (std::size_t i = 0; i < written_rows; ++i)
      source.columns[id]->values[i] = 0.4 * static_cast<double>(i) + 3 * std::sin(static_cast<double>(i + id) / 5);
  }
  for (std::uint8_t window = 3; window < 40; window += 4) {
    EncodeSettings settings{.format = Format::processed, .window = window};
    settings.scales[channel::X] = settings.scales[channel::Y] = 2;
    Signature signature = stored_from(source, settings);
    const auto turns = std::erase_if(signature.events, [](const DynamicEvent& event) { return (event.type & 3) == 0; });
    if (turns == 0 || window > 15) continue;
    EXPECT_NE(Level3Trial(Format::processed, signature, source).verdict(), Verdict::pass) << int{window};
  }
}

TEST(Hints, AskForAnotherUnitOnlyWhereTheSourceLeavesItOpen) {
  for (const bool is_open : {false, true}) {
    PenData source = writing_in_air();
    const Signature signature = stored_from(source);
    for (double& y : source.columns[channel::Y]->values) y = -y;
    source.columns[channel::Y]->unit_is_open = is_open;
    const Level3Trial trial(Format::full, signature, source);
    EXPECT_EQ(trial.details().findings.back().words->hint.find("--units") != std::string::npos, is_open);
  }
}

TEST(ChannelRelations, PlainDifferencesPassOnAnUnevenClock) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 10; ++trial) {
    PenData data = writing_in_air();
    std::vector<double>& times = data.columns[channel::T]->values;
    for (std::size_t i = 0; i < written_rows; ++i) {
      times[i] = i == 70 ? times[i - 1] : times[i] + static_cast<double>(random() % 500) / 100000;
      data.columns[channel::X]->values[i] = 0.3 * static_cast<double>(i) + std::sin(static_cast<double>(i) / 20);
    }
    for (const auto& [id, other] : {std::pair{channel::VX, channel::X}, {channel::AX, channel::VX}}) {
      std::vector<double>& rates = data.columns[id].emplace().values = {0};
      for (std::size_t i = 1; i < written_rows; ++i)
        rates.push_back((data.values(other)[i] - data.values(other)[i - 1]) / std::max(times[i] - times[i - 1], 0.001));
    }
    EncodeSettings settings;
    settings.scales[channel::T] = 1000;
    EXPECT_FALSE(channels_disagree(stored_from(data, settings))) << trial;
  }
}

TEST(ChannelRelations, AllowForSmoothingAndNoiseButNotForASignOrAFactor) {
  std::mt19937 random(1);
  for (const std::size_t half : {1U, 2U, 4U}) {
    for (const double factor : {1.0, -1.0, 2.0, 0.5}) {
      PenData data = writing_in_air();
      for (double& y : data.columns[channel::Y]->values) y += static_cast<double>(random() % 100) / 1000;
      const auto change_of = [&](std::size_t id) {
        std::vector<double> change(written_rows);
        for (std::size_t i = half; i + half < written_rows; ++i) {
          change[i] = (data.values(id)[i + half] - data.values(id)[i - half]) * 50 / static_cast<double>(half);
        }
        return PenColumn{change};
      };
      data.columns[channel::VY] = change_of(channel::Y);
      data.columns[channel::AY] = change_of(channel::VY);
      for (const std::size_t id : {channel::VY, channel::AY}) {
        PenData changed = data;
        for (double& value : changed.columns[id]->values) value *= factor;
        EXPECT_EQ(channels_disagree(stored_from(changed)), factor != 1) << id << ", " << half << ", " << factor;
      }
    }
  }
}

}  // namespace
}  // namespace sigconform
