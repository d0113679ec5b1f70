#include <gmock/gmock.h>

#include <numeric>

#include "engine/encode/simulated_movements.h"
#include "engine/testing/level3_trial.h"
#include "engine/testing/signatures.h"
#include "engine/testing/sweep.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

Signature signature_from(const PenData& source, const EncodeSettings& settings = {}) {
  return convert_pen_data(source, settings).record.representations.front();
}

PenData times_factor(PenData source, std::size_t id, double factor) {
  for (double& value : source.columns[id]->values) value *= factor;
  return source;
}

class SourceRules : public testing::Test {
 protected:
  std::vector<std::int32_t>& values(std::size_t id) { return signature.channels[id]->values; }
  Level3Trial trial() const { return {Format::full, signature, source}; }

  PenData source = simulated_pen_data({.movement = Movement::circle});
  Signature signature = signature_from(source, {.statistics = false});
};

TEST_F(SourceRules, WhatIsEncodedPassesAndFailsOnceMirroredOrRescaled) {
  for (std::uint64_t seed = first_case(); seed < 60; seed += one_in) {
    const PenData data =
        seed % 2 == 0 ? varied_pen_data(seed) : simulated_pen_data(varied_movement(Movement::circle, seed));
    for (const FormatInfo& info : all_formats) {
      SCOPED_TRACE(std::string(info.name) + ", seed " + std::to_string(seed));
      const Signature encoded = signature_from(data, {.format = info.format, .statistics = seed % 3 == 0});
      // One byte is too coarse for a great force that hardly varies.
      const std::string words = Level3Trial(info.format, encoded, data).words();
      const bool coarse_force =
          has_byte_values(info.format) && words.starts_with("untested: F is stored in steps too coarse");
      EXPECT_TRUE(words.empty() || coarse_force) << words;
      if (seed % 6 != 1) continue;
      EXPECT_THAT(Level3Trial(info.format, encoded, times_factor(data, channel::Y, -1)).words(),
                  HasSubstr("Y is mirrored"));
      EXPECT_THAT(Level3Trial(info.format, encoded, times_factor(data, channel::X, 1.1)).words(),
                  HasSubstr("scaled by a factor of 0.9"));
    }
  }
}

TEST_F(SourceRules, OneStepIsAllowedAndTwoAreFoundAtTheirSample) {
  values(channel::F)[70] += 1;
  EXPECT_EQ(trial().words(), "");
  values(channel::F)[70] += 1;
  const Level3Trial failed = trial();
  ASSERT_EQ(failed.details().findings.size(), 1U);
  EXPECT_EQ(failed.details().findings[0].place.text(), "representation 1, channel F, sample 71");
}

TEST_F(SourceRules, TheTipStateMustBeExact) {
  values(channel::S)[70] ^= 1;
  EXPECT_EQ(trial().verdict(), Verdict::fail);
}

TEST_F(SourceRules, OnlyXAndYHaveAFreeOrigin) {
  for (std::int32_t& value : values(channel::X)) value += 500;
  EXPECT_EQ(trial().words(), "");
  for (std::int32_t& value : values(channel::F)) value += 5;
  EXPECT_THAT(trial().words(), HasSubstr("offset by a constant"));
}

TEST_F(SourceRules, NamesMiscodedValues) {
  for (std::int32_t& value : values(channel::X)) value ^= 0x8000;
  for (std::int32_t& value : values(channel::Y)) value = (value & 0xFF) << 8 | value >> 8;
  EXPECT_THAT(trial().words(), HasSubstr("shifted by 32768"));
  EXPECT_THAT(trial().words(), HasSubstr("bytes of each value are swapped"));
}

TEST_F(SourceRules, FindsValuesUnderAChannelThatTheSourceLacks) {
  std::swap(signature.channels[channel::Z], signature.channels[channel::F]);
  EXPECT_THAT(trial().words(), HasSubstr("Z holds the source's values of F"));
}

TEST_F(SourceRules, UnlikeUnitsAreUntestedUnlessPlainlyWrong) {
  signature.channels[channel::Y]->scale.reset();
  EXPECT_EQ(trial().verdict(), Verdict::inconclusive);
  EXPECT_THAT(trial().words(), HasSubstr("Y has no scale"));
  source = times_factor(source, channel::Y, -1);
  EXPECT_THAT(trial().words(), HasSubstr("Y is mirrored"));
}

TEST_F(SourceRules, RawValuesPassOnlyAsTheyAre) {
  source = simulated_pen_data({.movement = Movement::circle, .calibrated = false});
  signature = signature_from(source);
  EXPECT_EQ(trial().words(), "");
  EXPECT_EQ(Level3Trial(Format::compact, signature_from(source, {.format = Format::compact}), source).words(), "");
  source = times_factor(source, channel::X, 2);
  EXPECT_EQ(trial().verdict(), Verdict::inconclusive);
  EXPECT_THAT(trial().words(), HasSubstr("only up to a factor"));
  source = times_factor(source, channel::X, -1);
  EXPECT_THAT(trial().words(), HasSubstr("X is mirrored"));
}

TEST_F(SourceRules, RawFractionsPassInEachFormatOnceMultiplied) {
  source = times_factor(source, channel::F, 0.1);
  source.columns[channel::F]->raw = true;
  source.columns[channel::F]->unit = 1;
  for (const FormatInfo& info : all_formats) {
    EXPECT_EQ(Level3Trial(info.format, signature_from(source, {.format = info.format}), source).words(), "")
        << info.name;
  }
}

TEST_F(SourceRules, TimeAloneIsNoPass) {
  for (const std::size_t id : {channel::X, channel::Y, channel::F, channel::S}) source.columns[id].reset();
  EXPECT_EQ(trial().verdict(), Verdict::inconclusive);
}

TEST_F(SourceRules, TAndDTStandInForEachOther) {
  source = simulated_pen_data({.movement = Movement::circle, .channels = {channel::X, channel::Y, channel::DT}});
  EXPECT_EQ(trial().words(), "");
  source = times_factor(source, channel::DT, 1000);
  EXPECT_THAT(trial().words(), HasSubstr("scaled by a factor of 0.001"));
}

TEST_F(SourceRules, AConstantStepHidesNoGap) {
  signature = signature_from(source, {.uniform = true});
  EXPECT_EQ(trial().words(), "");
  source.columns[channel::T]->values.back() += 0.01;
  EXPECT_THAT(trial().words(), HasSubstr("not constant"));
  source.columns[channel::T].reset();
  EXPECT_THAT(trial().words(), HasSubstr("untested: DT is constant"));
}

std::string figures_of(const Level3Trial& trial) {
  std::string text;
  for (const Measurement& each : trial.details().measurements) {
    text += each.name + "|" + each.value + "|" + each.unit + "|" + each.allowed + "\n";
  }
  return text;
}

TEST_F(SourceRules, ZerosInTheCoarsestStepsPassInNoFormat) {
  for (const FormatInfo& info : all_formats) {
    for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) {
      EncodeSettings settings{.format = info.format};
      settings.scales[id] = 0.0001 / format_unit(info.format, id);
      const Level3Trial coarse(info.format, signature_from(source, settings), source);
      EXPECT_NE(coarse.verdict(), Verdict::pass) << info.name << ", " << all_channels[id].name;
    }
  }
}

TEST_F(SourceRules, ARawChannelOfFractionsIsTooCoarseOnceRounded) {
  PenColumn& force = *source.columns[channel::F];
  force.raw = true;
  for (double& value : force.values) value = std::min(value, 0.9);
  signature.channels[channel::F]->scale.reset();
  std::fill(values(channel::F).begin(), values(channel::F).end(), 0);
  EXPECT_THAT(trial().words(), HasSubstr("untested: F is stored in steps too coarse"));
}

TEST_F(SourceRules, ACompactTFromTheStartBreaksItsRequirement) {
  signature = signature_from(source, {.format = Format::compact});
  std::vector<std::int32_t>& times = values(channel::T);
  std::partial_sum(times.begin(), times.end(), times.begin(), [](int sum, int step) { return (sum + step) % 256; });
  const Level3Trial failed(Format::compact, signature, source);
  const auto cited = [](const Finding& finding) { return finding.words->requirements; };
  EXPECT_THAT(failed.details().findings, testing::Contains(testing::ResultOf(cited, testing::Contains("R77"))));
}

TEST_F(SourceRules, FiguresNameWhatWasComparedAndWhatWasNot) {
  EncodeSettings settings;
  settings.scales[channel::X] = 50;
  signature = signature_from(source, settings);
  signature.channels[channel::S].reset();
  source.columns[channel::F].reset();
  source.unread_columns = "'Kraft'";
  const std::string figures = figures_of(trial());
  EXPECT_THAT(figures, testing::ContainsRegex("X: greatest distance from the source.0[.0-9]*.mm.up to 0.02 mm"));
  EXPECT_THAT(figures, HasSubstr("F was not compared: the source has no column for it"));
  EXPECT_THAT(figures, HasSubstr("the record does not hold them: S"));
  EXPECT_THAT(figures, HasSubstr("were not read: 'Kraft'"));
}

TEST(SourceFigures, AreThoseOfTheFindingAndOfTheSourceItself) {
  const PenData source = parse_pen_data("pen", as_bytes("X,Y,T\n0,0,0\n10,5,0.01\n20,0,0.02\n50,9,0.03\n"), {});
  EncodeSettings settings{.statistics = true};
  settings.scales[channel::X] = 10;
  Signature signature = signature_from(source, settings);
  for (std::int32_t& value : signature.channels[channel::X]->values) value += 1000;
  signature.channels[channel::X]->values[2] += 8;
  const Level3Trial trial(Format::full, signature, source);
  EXPECT_THAT(trial.words(), HasSubstr("lies 8 stored step"));
  EXPECT_THAT(figures_of(trial), HasSubstr("X: greatest distance from the source|0.8|mm"));
  EXPECT_THAT(trial.words(), HasSubstr("but the source's is 20; from the record's origin, that is 120"));
}

}  // namespace
}  // namespace sigconform
