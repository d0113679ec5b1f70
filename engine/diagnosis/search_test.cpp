#include "engine/diagnosis/search.h"

#include <gmock/gmock.h>

#include "engine/base/text.h"
#include "engine/run/diagnoser.h"
#include "engine/testing/checker.h"
#include "engine/testing/mistakes.h"
#include "engine/testing/sweep.h"

namespace sigconform {
namespace {

struct Answer {
  Diagnosis diagnosis;
  std::set<std::string> ids;
  Bytes repaired;

  bool is_certain() const { return !ids.empty() && diagnosis.is_certain(); }
};

Answer diagnose(ByteView bytes) {
  static RecordChecker checker(shipped_book(), {});
  Answer answer;
  const InputOptions options;
  RecordFinder(options).find_in_memory(bytes, [&](const FoundRecord& found) {
    answer = {checker.check(found).more().diagnosis};
    for (const Cause& cause : answer.diagnosis.causes) answer.ids.insert(cause.words->id);
    if (checker.meant(1) == nullptr) return;
    answer.repaired = checker.meant(1)->explanation.parameters;
    append(answer.repaired, checker.meant(1)->explanation.record);
  });
  return answer;
}

/// Whether the set comes first. If any diagnosis is certain, its repair must be right.
bool is_diagnosed(Format format, MistakeSet set, const MistakenRecord& record) {
  const Answer answer = diagnose(record.written);
  SCOPED_TRACE(std::string(format_info(format).name) + ": " + testing::PrintToString(ids_of(set)) + " taken as " +
               testing::PrintToString(answer.ids));
  EXPECT_TRUE(!answer.is_certain() || answer.repaired == record.meant);
  for (const Cause& cause : answer.diagnosis.causes) EXPECT_NE(cause.found, cause.meant) << cause.field;
  return answer.ids == ids_of(set) && answer.repaired == record.meant;
}

void expect_diagnosed(Format format, int size, std::size_t tries, double least_share) {
  std::mt19937_64 random(static_cast<std::uint64_t>(size));
  double diagnosed = 0;
  for (std::size_t made = 0; made < tries;) {
    const MistakeSet set = random_mistakes(format, size, random);
    const std::optional<MistakenRecord> record = mistaken_record(format, set, random() % 100000);
    if (!record) continue;
    if (made++ % one_in == first_case()) diagnosed += is_diagnosed(format, set, *record) ? 1 : 0;
  }
  if (one_in != 1) return;  // a few tries show no rate
  EXPECT_GE(diagnosed / static_cast<double>(tries), least_share) << format_info(format).name << ", " << size;
}

SignatureRecord plain_record(Format format = Format::full) { return synthetic_record(format, {.samples = 40}); }

TEST(MistakeSearch, NamesAndRepairsEverySingleMistake) {
  for (const FormatInfo& info : all_formats) {
    for_each_mistake(mistakes_possible_in(info.format), [&](mistake::Kind kind) {
      const MistakeSet set =
          set_of(kind) | (can_go_together(set_of(kind)) ? 0 : set_of(mistake::extended_flag_in_lowest_bit));
      for (std::uint64_t seed = first_case() % 3; seed < 3; seed += one_in) {
        EXPECT_TRUE(is_diagnosed(info.format, set, mistaken_record(info.format, set, seed).value()))
            << info.name << " " << mistake_ids[kind] << ", seed " << seed;
      }
    });
  }
}

TEST(MistakeSearch, NamesNearlyAllPairsAndTriplesAndIsNeverCertainOfAWrongRepair) {
  for (const FormatInfo& info : all_formats) {
    expect_diagnosed(info.format, 2, 100, 0.95);
    expect_diagnosed(info.format, 3, 100, 0.90);
  }
}

TEST(MistakeSearch, NamesThirteenMistakesAtOnce) { expect_diagnosed(Format::full, 13, 20, 0.5); }

TEST(MistakeSearch, NamesNothingForAWholeRecordAndIsNotCertainOfOneThatIsCutShort) {
  for (const FormatInfo& info : all_formats) {
    const Bytes whole = write_record(record_for_mistakes(info.format, 0, 1)).joined();
    EXPECT_THAT(diagnose(whole).ids, testing::IsEmpty()) << info.name;
    for (std::size_t size = first_case(); size < whole.size(); size += one_in)
      EXPECT_FALSE(diagnose(ByteView(whole).first(size)).is_certain()) << info.name << " cut to " << size;
  }
}

TEST(MistakeSearch, IsNeverCertainOfAWrongRepairForADamagedByte) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = first_case(); seed < 120; seed += one_in) {
      std::mt19937_64 random(seed);
      const Bytes whole = write_record(record_for_mistakes(info.format, 0, seed)).joined();
      Bytes damaged = whole;
      // Half of the damage goes to the headers, where it can do the most.
      const auto at = damaged.begin() + static_cast<std::ptrdiff_t>(random() % (seed % 2 == 0 ? whole.size() : 80));
      if (seed % 3 == 0) *at = static_cast<std::uint8_t>(*at + 1 + random() % 255);
      if (seed % 3 == 1) damaged.erase(at);
      if (seed % 3 == 2) damaged.insert(at, static_cast<std::uint8_t>(random()));
      const Answer answer = diagnose(damaged);
      EXPECT_TRUE(!answer.is_certain() || answer.repaired == whole)
          << info.name << ", seed " << seed << ": " << testing::PrintToString(answer.ids);
    }
  }
}

TEST(MistakeSearch, DoesNotRecodeAllScalesForOneThatIsDamaged) {
  const WrittenBytes whole = write_record(plain_record()).record;
  for (const char* const name : {"X.scale", "T.scale", "F.scale"}) {
    for (std::size_t high_byte = 5 * first_case(); high_byte < 256; high_byte += 5 * one_in) {
      Bytes damaged = whole.bytes;
      damaged[whole.find(name)->offset] = static_cast<std::uint8_t>(high_byte);
      EXPECT_FALSE(diagnose(damaged).is_certain()) << name << " " << high_byte;
    }
  }
}

TEST(MistakeSearch, IsNotCertainWhereAnotherFaultRemains) {
  SignatureRecord record = plain_record();
  record.representations[0].technology = 0x63;
  const Answer answer = diagnose(MistakenEncoder(set_of(mistake::count_2_bytes)).encode(record));
  EXPECT_EQ(answer.ids, ids_of(set_of(mistake::count_2_bytes)));
  EXPECT_EQ(answer.repaired, write_record(record).joined());
  ASSERT_FALSE(answer.is_certain());
  EXPECT_FALSE(answer.diagnosis.alternatives.front().conforms);
}

TEST(MistakeSearch, GivesBothWhereTwoFit) {
  // With a range of half of all values, a missing offset and swapped ends cannot be told apart.
  SignatureRecord record = synthetic_record(Format::full, {.channels = {channel::X, channel::Y, channel::T}});
  record.representations[0].channels[channel::T]->minimum = record.representations[0].channels[channel::T]->maximum =
      std::nullopt;
  for (const std::size_t id : {channel::X, channel::Y}) {
    record.representations[0].channels[id]->minimum = 32768 - 15000;
    record.representations[0].channels[id]->maximum = 32768 + 15000;
  }
  std::set<std::string> ids;
  const Answer answer = diagnose(MistakenEncoder(set_of(mistake::swapped_range)).encode(record));
  for (const Alternative& each : answer.diagnosis.alternatives) ids.insert(each.causes.front().words->id);
  EXPECT_EQ(ids, ids_of(set_of(mistake::swapped_range, mistake::range_without_offset)));
}

TEST(MistakeSearch, LeavesAPenWithoutAPositionAlone) {
  for (const Format format : {Format::full, Format::compact}) {
    for (const std::vector<std::size_t>& channels : std::vector<std::vector<std::size_t>>{
             {channel::AX, channel::AY, channel::T, channel::A, channel::E, channel::R},
             {channel::T, channel::A, channel::E, channel::R},
             {channel::AX, channel::AY, channel::DT, channel::F}}) {
      const SignatureRecord record = synthetic_record(format, {.channels = channels});
      EXPECT_THAT(diagnose(write_record(record).joined()).ids, testing::IsEmpty());
      EXPECT_EQ(diagnose(MistakenEncoder(set_of(mistake::line_break)).encode(record)).ids,
                ids_of(set_of(mistake::line_break)));
    }
  }
}

TEST(MistakeSearch, ShowsTheFirstBytesWhereTheyLieInTheFile) {
  const MistakeSet set = set_of(mistake::no_terminators, mistake::no_quality_count, mistake::integer_scale,
                                mistake::utf8_text, mistake::wide_tip_state);
  const Bytes written = MistakenEncoder(set).encode(plain_record());
  std::vector<std::string> shown;
  const Answer answer = diagnose(written);
  for (const Cause& cause : answer.diagnosis.causes) {
    shown.push_back(cause.field + ": " + hex_pairs(cause.found) + " > " + hex_pairs(cause.meant));
    if (cause.field.starts_with("samples")) continue;  // those are shown as they were before they became text
    EXPECT_EQ(hex_pairs(ByteView(written).subspan(cause.offset, cause.found.size())), hex_pairs(cause.found));
  }
  EXPECT_THAT(shown, testing::IsSupersetOf({"identifier and version: 53 44 49 30 32 30 > 53 44 49 00 30 32 30 00",
                                            "number of quality blocks:  > 00", "scale of X: 00 28 > AA 00"}));
}

TEST(MistakeSearch, ShowsAWrongLengthThatOtherMistakesMakeRightByChance) {
  // Four values of S in 2 bytes add as much as the length leaves out.
  const SignatureRecord record = synthetic_record(Format::full, {.samples = 4});
  const MistakeSet set = set_of(mistake::length_without_itself, mistake::wide_tip_state);
  EXPECT_TRUE(is_diagnosed(Format::full, set, {MistakenEncoder(set).encode(record), write_record(record).joined()}));
}

TEST(MistakeSearch, SaysWhenAMeantScaleDoesNotFit) {
  SignatureRecord record = plain_record(Format::full_2007);
  for (const std::size_t id : {channel::X, channel::Y})
    record.representations[0].channels[id]->scale = scale_field(100);
  const std::vector<Explanation> found = search_edits({write_record(record).joined()}, {}).found;
  ASSERT_FALSE(found.empty());
  EXPECT_EQ(found[0].causes.front().words->id, "M-scale-per-millimetre");
  EXPECT_TRUE(found[0].scale_too_large);
}

TEST(MistakeSearch, StopsWhenItsWorkIsSpent) {
  const Bytes written = MistakenEncoder(set_of(mistake::no_certification_flag)).encode(plain_record());
  EXPECT_TRUE(search_edits({written}, {}).is_complete);
  const Explanations hurried = search_edits({written}, {}, 100 - work_per_byte * std::ssize(written));
  EXPECT_FALSE(hurried.is_complete);
  EXPECT_LT(hurried.work, 1000);
}

TEST(MistakeCatalogue, HasWordsForEachMistakeInEachFormatThatItCanBeMadeIn) {
  EXPECT_LE(mistake_catalogue().size(), 64);
  for (std::size_t kind = 0; kind < mistake_ids.size(); ++kind) {
    const auto words = std::ranges::find(mistake_catalogue(), mistake_ids[kind], &MistakeWords::id);
    ASSERT_NE(words, mistake_catalogue().end()) << mistake_ids[kind];
    for (const FormatInfo& info : all_formats) {
      EXPECT_EQ(!words->clause_in(info.name).empty(), has_mistake(mistakes_possible_in(info.format), kind))
          << words->id << " in " << info.name;
    }
  }
}

}  // namespace
}  // namespace sigconform
