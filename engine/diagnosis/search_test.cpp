#include "engine/diagnosis/search.h"

#include <gmock/gmock.h>

#include "engine/base/text.h"
#include "engine/diagnosis/mistake_catalogue.h"
#include "engine/testing/mistakes.h"

namespace sigconform {
namespace {

std::vector<Explanation> explain(ByteView bytes) {
  static MistakeSearch search;
  return search.explain({bytes}, {});
}

std::vector<Explanation> guess(ByteView bytes) {
  static MistakeSearch search;
  return search.guess({bytes}, {});
}

/// Those that all guesses share beyond doubt, which are the ones that a report shows.
MistakeSet guessed_mistakes(ByteView bytes) {
  const std::vector<Explanation> found = guess(bytes);
  MistakeSet shared = found.empty() ? 0 : ~MistakeSet{0};
  for (const Explanation& each : found) shared &= each.beyond_doubt();
  return shared;
}

Bytes joined(const Explanation& explanation) {
  Bytes bytes = explanation.parameters;
  append(bytes, explanation.record);
  return bytes;
}

/// True if the search is certain, in which case it must be right in every respect.
bool is_diagnosed(Format format, MistakeSet set, const MistakenRecord& record) {
  SCOPED_TRACE(std::string(format_info(format).name) + ": " + names_of(set));
  const std::vector<Explanation> found = explain(record.written);
  if (found.empty()) return false;
  EXPECT_THAT(found, testing::Contains(testing::Field(&Explanation::mistakes, set))) << names_of(found[0].mistakes);
  if (found.size() > 1 || found[0].doubtful != 0) return false;
  EXPECT_EQ(found[0].format, format);
  EXPECT_EQ(joined(found[0]), record.meant);
  MistakeSet shown = 0;
  for (const Symptom& symptom : found[0].symptoms) {
    shown |= set_of(symptom.kind);
    EXPECT_NE(symptom.found, symptom.meant) << symptom.field;
  }
  EXPECT_EQ(shown, set);
  return true;
}

double share_diagnosed(Format format, int size, int tries) {
  std::mt19937_64 random(static_cast<std::uint64_t>(size));
  double made = 0;
  double diagnosed = 0;
  while (made < tries) {
    const MistakeSet set = random_mistakes(format, size, random);
    const std::optional<MistakenRecord> record = mistaken_record(format, set, random() % 100000);
    if (!record) continue;
    ++made;
    diagnosed += is_diagnosed(format, set, *record) ? 1 : 0;
  }
  return diagnosed / made;
}

SignatureRecord plain_record(Format format = Format::full) { return synthetic_record(format, {.samples = 40}); }

TEST(MistakeSearch, TheTestEncoderWithoutMistakesWritesWhatTheWriterDoes) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
      const SignatureRecord record = record_for_mistakes(info.format, 0, seed);
      EXPECT_EQ(MistakenEncoder(0).encode(record), write_record(record).joined()) << info.name;
    }
  }
}

TEST(MistakeSearch, NamesAndRepairsEverySingleMistake) {
  for (const FormatInfo& info : all_formats) {
    for_each_mistake(mistakes_possible_in(info.format), [&](mistake::Kind kind) {
      const MistakeSet set =
          set_of(kind) | (can_go_together(set_of(kind)) ? 0 : set_of(mistake::extended_flag_in_lowest_bit));
      for (std::uint64_t seed = 0; seed < 3; ++seed) {
        EXPECT_TRUE(is_diagnosed(info.format, set, mistaken_record(info.format, set, seed).value()))
            << info.name << " " << mistake_readings[kind] << ", seed " << seed;
      }
    });
  }
}

TEST(MistakeSearch, NamesNearlyAllPairsAndTriplesAndNeverAWrongSet) {
  for (const FormatInfo& info : all_formats) {
    EXPECT_GE(share_diagnosed(info.format, 2, 100), 0.95) << info.name;
    EXPECT_GE(share_diagnosed(info.format, 3, 100), 0.90) << info.name;
  }
}

TEST(MistakeSearch, NamesThirteenMistakesAtOnce) { EXPECT_GE(share_diagnosed(Format::full, 13, 20), 0.90); }

TEST(MistakeSearch, NamesNothingForARecordThatIsWholeOrCutShort) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      const Bytes whole = write_record(record_for_mistakes(info.format, 0, seed)).joined();
      for (std::size_t size = 0; size <= whole.size(); ++size) {
        EXPECT_THAT(explain(ByteView(whole).first(size)), testing::IsEmpty()) << info.name << " cut to " << size;
        if (seed != 0) continue;
        EXPECT_EQ(guess(ByteView(whole).first(size)).size(), 0) << info.name << " cut to " << size;
      }
    }
  }
}

TEST(MistakeSearch, ALong2007RecordThatIsCutShortHasNoCountOfTwoBytes) {
  const SyntheticOptions options{.samples = 0x0A05,
                                 .channels = {channel::X, channel::Y, channel::DT},
                                 .constant_dt = true,
                                 .ranges = false,
                                 .statistics = false};
  const Bytes whole = write_record(synthetic_record(Format::full_2007, options)).joined();
  for (std::size_t size = 0; size < 100; ++size)
    EXPECT_THAT(explain(ByteView(whole).first(size)), testing::IsEmpty()) << size;
}

TEST(MistakeSearch, NamesNothingForAChangedByteUnlessThatIsTheMistake) {
  std::mt19937_64 random(1);
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      const Bytes whole = write_record(record_for_mistakes(info.format, 0, seed)).joined();
      for (int change = 0; change < 40; ++change) {
        Bytes changed = whole;
        // Half of the changes go to the headers, where they can do the most.
        const std::size_t at = random() % (change % 2 == 0 ? whole.size() : 80);
        changed[at] = static_cast<std::uint8_t>(changed[at] + 1 + random() % 255);
        const std::vector<Explanation> explained = explain(changed);
        if (explained.empty()) {
          EXPECT_EQ(names_of(guessed_mistakes(changed)), "") << info.name << ", seed " << seed << ", byte " << at;
        }
        for (const Explanation& found : explained) {
          // A month from 13 to 31 is what that mistake makes of another date.
          EXPECT_TRUE(joined(found) == whole || found.mistakes == set_of(mistake::day_before_month))
              << info.name << ", seed " << seed << ", byte " << at << ": " << names_of(found.mistakes);
        }
      }
    }
  }
}

TEST(MistakeSearch, OnlyGuessesWhereAnotherFaultRemains) {
  SignatureRecord record = plain_record();
  record.representations[0].channels[channel::F]->maximum = 1;
  const Bytes written = MistakenEncoder(set_of(mistake::count_2_bytes)).encode(record);
  EXPECT_THAT(explain(written), testing::IsEmpty());
  const std::vector<Explanation> guessed = guess(written);
  ASSERT_EQ(guessed.size(), 1);
  EXPECT_EQ(guessed[0].mistakes, set_of(mistake::count_2_bytes));
  EXPECT_EQ(guessed[0].record, write_record(record).joined());
}

TEST(MistakeSearch, GuessesNearlyAllPairsBesideAnotherFault) {
  std::mt19937_64 random(1);
  for (const Format format : {Format::full, Format::compressed, Format::processed}) {
    constexpr int tries = 60;
    int right = 0;
    for (int i = 0; i < tries; ++i) {
      const MistakeSet set = random_mistakes(format, 2, random);
      SignatureRecord record = record_for_mistakes(format, set, random() % 100000);
      const std::vector<Explanation> without = explain(MistakenEncoder(set).encode(record));
      for (Signature& signature : record.representations) signature.technology = 3;
      const MistakeSet guessed = guessed_mistakes(MistakenEncoder(set).encode(record));
      EXPECT_EQ(guessed & ~set, 0) << names_of(set) << "taken as " << names_of(guessed);
      right += without.empty() || guessed == without[0].mistakes ? 1 : 0;
    }
    EXPECT_GE(right, 0.9 * tries) << format_info(format).name;
  }
}

TEST(MistakeSearch, GivesBothSetsWhereTwoFit) {
  // With a range of half of all values, a missing offset and swapped ends cannot be told apart.
  SignatureRecord record = synthetic_record(Format::full, {.channels = {channel::X, channel::Y, channel::T}});
  for (const std::size_t id : {channel::X, channel::Y}) {
    record.representations[0].channels[id]->minimum = 32768 - 15000;
    record.representations[0].channels[id]->maximum = 32768 + 15000;
  }
  EXPECT_THAT(
      explain(MistakenEncoder(set_of(mistake::swapped_range)).encode(record)),
      testing::UnorderedElementsAre(testing::Field(&Explanation::mistakes, set_of(mistake::swapped_range)),
                                    testing::Field(&Explanation::mistakes, set_of(mistake::range_without_offset))));
}

TEST(MistakeSearch, DoubtsWhatOnlyOneChannelShows) {
  SignatureRecord record = synthetic_record(Format::full, {.channels = {channel::X, channel::Y, channel::T}});
  record.representations[0].channels[channel::Y]->minimum = record.representations[0].channels[channel::Y]->maximum =
      std::nullopt;
  EXPECT_THAT(explain(MistakenEncoder(set_of(mistake::swapped_range)).encode(record)), testing::IsEmpty());
  const std::vector<Explanation> found =
      explain(MistakenEncoder(set_of(mistake::swapped_range, mistake::zero_date)).encode(record));
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].doubtful, set_of(mistake::swapped_range));
}

TEST(MistakeSearch, LeavesAPenWithoutAPositionAlone) {
  for (const Format format : {Format::full, Format::compact}) {
    for (const std::vector<std::size_t>& channels : std::vector<std::vector<std::size_t>>{
             {channel::AX, channel::AY, channel::T, channel::A, channel::E, channel::R},
             {channel::T, channel::A, channel::E, channel::R},
             {channel::AX, channel::AY, channel::DT, channel::F}}) {
      const SignatureRecord record = synthetic_record(format, {.channels = channels});
      EXPECT_THAT(explain(write_record(record).joined()), testing::IsEmpty());
      EXPECT_THAT(explain(MistakenEncoder(set_of(mistake::line_break)).encode(record)),
                  testing::ElementsAre(testing::Field(&Explanation::mistakes, set_of(mistake::line_break))));
    }
  }
}

TEST(MistakeSearch, ShowsTheFirstBytesWhereTheyLieInTheFile) {
  const MistakeSet set = set_of(mistake::no_terminators, mistake::no_quality_count, mistake::integer_scale,
                                mistake::utf8_text, mistake::wide_tip_state);
  const Bytes written = MistakenEncoder(set).encode(plain_record());
  const std::vector<Explanation> found = explain(written);
  ASSERT_EQ(found.size(), 1);
  std::vector<std::string> shown;
  for (const Symptom& symptom : found[0].symptoms) {
    shown.push_back(symptom.field + ": " + hex_pairs(symptom.found) + " > " + hex_pairs(symptom.meant));
    EXPECT_EQ(hex_pairs(ByteView(written).subspan(symptom.offset, symptom.found.size())), hex_pairs(symptom.found));
  }
  EXPECT_THAT(shown, testing::IsSupersetOf({"identifier and version: 53 44 49 30 32 30 > 53 44 49 00 30 32 30 00",
                                            "number of quality blocks:  > 00", "scale of X: 00 28 > AA 00",
                                            "value 1 of S: 00 00 > 00"}));
}

TEST(MistakeSearch, ShowsAWrongLengthThatOtherMistakesMakeRightByChance) {
  // Four values of S in 2 bytes add as much as the length leaves out.
  const SignatureRecord record = synthetic_record(Format::full, {.samples = 4});
  const MistakeSet set = set_of(mistake::length_without_itself, mistake::wide_tip_state);
  EXPECT_TRUE(is_diagnosed(Format::full, set, {MistakenEncoder(set).encode(record), write_record(record).joined()}));
}

TEST(MistakeSearch, DoesNotTakeObjectsWithReversedLengthsForSamples) {
  const MistakeSet set = set_of(mistake::little_endian, mistake::wrong_block_tag);
  SignatureRecord record = synthetic_record(Format::compact, {.samples = 100});
  // With one of these sizes, the content is as long as some whole samples.
  for (std::size_t size = 1; size <= 8; ++size) {
    record.representations[0].extended = Bytes(size, 0x5A);
    EXPECT_TRUE(
        is_diagnosed(Format::compact, set, {MistakenEncoder(set).encode(record), write_record(record).joined()}));
  }
}

TEST(MistakeSearch, DoubtsATextTransferThatOnlyTheLastBytesShow) {
  SignatureRecord record = synthetic_record(Format::full, {.samples = 1});
  record.representations[0].extended = Bytes{'\n'};
  const MistakeSet set = set_of(mistake::added_returns, mistake::no_terminators);
  const std::vector<Explanation> found = explain(MistakenEncoder(set).encode(record));
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].doubtful, set_of(mistake::added_returns));
}

TEST(MistakeSearch, SaysWhenAMeantScaleDoesNotFit) {
  SignatureRecord record = plain_record(Format::full_2007);
  for (const std::size_t id : {channel::X, channel::Y})
    record.representations[0].channels[id]->scale = scale_field(100);
  const std::vector<Explanation> found = explain(write_record(record).joined());
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].mistakes, set_of(mistake::scale_per_millimetre));
  EXPECT_TRUE(found[0].scale_too_large);
}

TEST(MistakeSearch, StopsAtItsBounds) {
  SignatureRecord record = plain_record(Format::compressed);
  record.representations[0].container = Container::raw_deflate;
  const MistakeSet set = set_of(mistake::differences_without_offset);
  record.representations.resize(10, record.representations[0]);
  EXPECT_EQ(explain(MistakenEncoder(set).encode(record)).size(), 1);
  record.representations.resize(100, record.representations[0]);
  EXPECT_THAT(explain(MistakenEncoder(set).encode(record)), testing::IsEmpty());

  const Bytes small = MistakenEncoder(set).encode(plain_record(Format::compressed));
  EXPECT_THAT(MistakeSearch().explain({small}, {.max_size = 100}), testing::IsEmpty());
}

TEST(MistakeCatalogue, HasWordsForEachMistakeInEachFormatThatItCanBeMadeIn) {
  for (std::size_t kind = 0; kind < mistake_count; ++kind) {
    const MistakeWords& words = mistake_catalogue()[kind];
    EXPECT_THAT(words.id, testing::StartsWith("M-")) << mistake_readings[kind];
    for (const FormatInfo& info : all_formats) {
      EXPECT_EQ(!words.clause_in(info.name).empty(), has_mistake(mistakes_possible_in(info.format), kind))
          << words.id << " in " << info.name;
    }
  }
}

}  // namespace
}  // namespace sigconform
