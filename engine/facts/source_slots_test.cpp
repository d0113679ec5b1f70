#include <gmock/gmock.h>

#include "engine/encode/drawings.h"
#include "engine/encode/test_signatures.h"
#include "engine/testing/level3_trial.h"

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

  PenData source = drawn_pen_data({.movement = Movement::circle});
  Signature signature = signature_from(source, {.statistics = false});
};

TEST_F(SourceRules, WhatIsEncodedPassesAndFailsOnceMirroredOrRescaled) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const PenData data = seed % 2 == 0 ? varied_pen_data(seed) : drawn_pen_data(varied_drawing(Movement::circle, seed));
    for (const FormatInfo& info : all_formats) {
      SCOPED_TRACE(std::string(info.name) + ", seed " + std::to_string(seed));
      const Signature encoded = signature_from(data, {.format = info.format, .statistics = seed % 3 == 0});
      EXPECT_EQ(Level3Trial(info.format, encoded, data).words(), "");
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
  source = drawn_pen_data({.movement = Movement::circle, .calibrated = false});
  signature = signature_from(source);
  EXPECT_EQ(trial().words(), "");
  EXPECT_EQ(Level3Trial(Format::compact, signature_from(source, {.format = Format::compact}), source).words(), "");
  source = times_factor(source, channel::X, 2);
  EXPECT_EQ(trial().verdict(), Verdict::inconclusive);
  EXPECT_THAT(trial().words(), HasSubstr("only up to a factor"));
  source = times_factor(source, channel::X, -1);
  EXPECT_THAT(trial().words(), HasSubstr("X is mirrored"));
}

TEST_F(SourceRules, TimeAloneIsNoPass) {
  for (const std::size_t id : {channel::X, channel::Y, channel::F, channel::S}) source.columns[id].reset();
  EXPECT_EQ(trial().verdict(), Verdict::inconclusive);
}

TEST_F(SourceRules, TAndDTStandInForEachOther) {
  source = drawn_pen_data({.movement = Movement::circle, .channels = {channel::X, channel::Y, channel::DT}});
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

}  // namespace
}  // namespace sigconform
