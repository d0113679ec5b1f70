#include "engine/encode/conversion.h"

#include <gmock/gmock.h>

#include <numeric>

#include "engine/testing/helpers.h"
#include "engine/testing/signatures.h"

namespace sigconform {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Conversion from_text(std::string_view text, const EncodeWords& request = {}) {
  return convert_pen_data(parse_pen_data("pen.csv", as_bytes(text), {}), parse_request(request));
}

/// Compares in common units, and with no help from the code under test.
void expect_within_one_step(const Signature& signature, Format format, std::size_t id, std::vector<double> real) {
  const StoredChannel& stored = signature.channels[id].value();
  std::vector<double> steps(stored.values.begin(), stored.values.end());
  if (id == channel::T && t_is_interval(format)) std::partial_sum(steps.begin(), steps.end(), steps.begin());
  const double resolution = scale_value(stored.scale.value()) / format_unit(format, id);
  const bool free_origin = id == channel::X || id == channel::Y || id == channel::T;
  const double zero = free_origin ? steps[0] - real[0] * resolution : static_cast<double>(value_bias(format, id));
  ASSERT_EQ(steps.size(), real.size());
  for (std::size_t i = 0; i < real.size(); ++i) {
    ASSERT_NEAR(steps[i] - zero, real[i] * resolution, 1) << all_channels[id].name << " " << i;
  }
}

TEST(Conversion, KeepsPenDataWithinOneStepInEveryFormat) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const PenData data = varied_pen_data(seed);
    for (const FormatInfo& info : all_formats) {
      SCOPED_TRACE(std::string(info.name) + ", seed " + std::to_string(seed));
      const Conversion conversion = convert_pen_data(data, {.format = info.format, .container = Container::gzip});
      const Signature loaded = reload(conversion.written.joined()).representations.at(0);
      const bool processed = info.format == Format::processed;
      const Signature& signature = processed ? conversion.record.representations[0] : loaded;
      EXPECT_EQ(loaded.events, conversion.record.representations[0].events);
      for (std::size_t id = 0; id < channel_count; ++id) {
        if (!data.columns[id] || (processed && !signature.channels[id])) continue;
        expect_within_one_step(signature, info.format, id, data.columns[id]->values);
      }
    }
  }
}

TEST(Conversion, GivesTheSameBytesBackFromCompressed) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Bytes full = write_record(varied_record(Format::full, seed)).joined();
    const Conversion there =
        convert_record("a", reload(full), {Format::compressed, writable_containers[seed % writable_containers.size()]});
    const Conversion back = convert_record("b", reload(there.written.joined()), {});
    EXPECT_EQ(back.written.joined(), full) << seed;
    EXPECT_TRUE(there.notes.empty() && back.notes.empty());
  }
}

TEST(Conversion, ChangesUnitsAndTipStateBetweenEditions) {
  const SignatureRecord original = synthetic_record(Format::full);
  const Conversion old_edition = convert_record("a", original, {Format::full_2007});
  EXPECT_TRUE(old_edition.record.representations[0].channels == synthetic_signature(Format::full_2007).channels);
  EXPECT_THAT(old_edition.notes, ElementsAre(HasSubstr("no field for: capture time, device technology")));
  EXPECT_TRUE(convert_record("b", old_edition.record, {}).record.representations[0].channels ==
              original.representations[0].channels);
}

TEST(Conversion, SumsTheTimeStepsOfACompactRecord) {
  const Conversion conversion = convert_record("a", synthetic_record(Format::compact, {.samples = 4}), {});
  EXPECT_THAT(conversion.record.representations[0].channels[channel::T]->values, ElementsAre(0, 10, 20, 30));
}

TEST(Conversion, DerivesEventsFromAConstantTimeStep) {
  const SignatureRecord record = synthetic_record(
      Format::full, {.channels = {channel::X, channel::Y, channel::DT, channel::F, channel::A}, .constant_dt = true});
  const Conversion conversion = convert_record("a", record, {Format::processed});
  EXPECT_EQ(conversion.record.representations[0].events, synthetic_signature(Format::processed).events);
  EXPECT_THAT(conversion.notes, Contains(HasSubstr("no field for: A, device ranges")));
  EXPECT_THAT(error_of([&] { convert_record("b", conversion.record, {}); }), HasSubstr("holds events and no samples"));
}

TEST(Conversion, WritesAConstantTimeStepOnlyWhereItIsTrue) {
  const Signature signature = from_text("X,T\n1,5\n2,5.01\n3,5.02\n", {.rate = "auto"}).record.representations[0];
  EXPECT_EQ(signature.channels[channel::DT], (StoredChannel{.scale = scale_field(100), .constant = true}));
  EXPECT_FALSE(signature.channels[channel::T]);
  EXPECT_THAT(error_of([] { from_text("X,T\n1,0\n2,0.01\n3,0.03\n", {.rate = "100"}); }),
              HasSubstr("pen.csv:4: this sample comes 0.02 s after"));
}

TEST(Conversion, AsksWhichRepresentationToTake) {
  const SignatureRecord record = synthetic_record(Format::full, {.representations = 2});
  EXPECT_THAT(error_of([&] { convert_record("a", record, {Format::compact}); }), HasSubstr("--representation"));
  EXPECT_THAT(error_of([&] { convert_record("a", record, {.representation = 3}); }), HasSubstr("no representation 3"));
  EXPECT_TRUE(convert_record("a", record, {.representation = 2}).record.representations.at(0) ==
              record.representations[1]);
}

TEST(Conversion, MendsWhatItCanAndSaysSo) {
  const SignatureRecord good = synthetic_record(Format::full);
  SignatureRecord record = good;
  *record.representations[0].channels[channel::X]->mean += 2;
  *record.representations[0].channels[channel::F]->deviation += 2;
  record.representations[0].channels[channel::Y]->reserved = true;
  const Conversion conversion = convert_record("a", record, {});
  EXPECT_TRUE(conversion.record == good);
  EXPECT_THAT(conversion.notes, ElementsAre(HasSubstr("reserved bit of Y"), HasSubstr("of X"), HasSubstr("of F")));
}

TEST(Conversion, KeepsStatisticsOfTheWholeRecord) {
  SignatureRecord record = synthetic_record(Format::full, {.samples = 2, .representations = 2});
  record.representations[0].channels[channel::F] = StoredChannel{.mean = 20, .deviation = 10, .values = {10, 10}};
  record.representations[1].channels[channel::F] = StoredChannel{.mean = 20, .deviation = 10, .values = {30, 30}};
  EXPECT_TRUE(convert_record("a", record, {}).record == record);
  EXPECT_EQ(convert_record("a", record, {.representation = 2}).record.representations[0].channels[channel::F]->mean,
            30);
}

TEST(Conversion, RefusesARecordThatItCannotMakeConform) {
  const std::vector<std::pair<void (*)(Signature&), std::string>> faults = {
      {[](Signature& s) {
         s.capture = {2023, 2, 29};
       },
       "no such capture time as 2023-02-29"},
      {[](Signature& s) { s.technology = 3; }, "no device technology 3"},
      {[](Signature& s) { s.device_type = 1; }, "needs a vendor"},
      {[](Signature& s) { s.quality = {{101}}; }, "quality score 101"},
      {[](Signature& s) { s.channels[channel::S]->values[4] = 128; }, "sample 5: S is stored as 128"},
      {[](Signature& s) { s.channels[channel::T]->values[4] = 0; }, "sample 5: T falls"},
      {[](Signature& s) { s.channels[channel::T].reset(); }, "neither T nor DT"},
      {[](Signature& s) { s.channels[channel::F]->values[4] = 2000; }, "sample 5: F is 10, outside its range"},
      {[](Signature& s) { s.channels[channel::F]->minimum = 2000; }, "range of F is reversed"},
      {[](Signature& s) { s.channels[channel::T]->values.back() = 60000; }, "sample 200: T changes by 58020 steps"},
  };
  for (const auto& fault : faults) {
    SignatureRecord record = synthetic_record(Format::full);
    fault.first(record.representations[0]);
    EXPECT_THAT(error_of([&] { convert_record("a", record, {Format::compressed}); }), HasSubstr(fault.second));
  }
}

TEST(Conversion, RefusesPenDataThatTheFormatCannotHold) {
  EXPECT_THAT(error_of([] { from_text("T,DT\n0,0\n"); }), HasSubstr("a channel other than T and DT"));
  EXPECT_THAT(error_of([] { from_text("X,T\n0,0\n", {"full-2007"}); }), HasSubstr("needs X and Y"));
  EXPECT_THAT(error_of([] { from_text("X,Y,T,S\n0,0,0,0\n", {"processed"}); }), HasSubstr("never touches"));
  EXPECT_THAT(error_of([] { from_text("X,T\n0,0\n", {.scale = "Y=4"}); }), HasSubstr("no channel Y"));
  EXPECT_THAT(error_of([] { from_text("S,T\n0,0\n"); }), HasSubstr("too few samples"));
  const SignatureRecord long_record = synthetic_record(Format::full, {.samples = 13108});
  EXPECT_THAT(error_of([&] { convert_record("a", long_record, {Format::compact}); }), HasSubstr("65540 bytes"));
}

TEST(Conversion, DoubtsUnitsThatWereNotGiven) {
  EXPECT_THAT(from_text("X,T\n0,0\n4000,10\n").notes,
              ElementsAre(HasSubstr("X spans 4000 mm"), HasSubstr("T spans 10 s")));
}

}  // namespace
}  // namespace sigconform
