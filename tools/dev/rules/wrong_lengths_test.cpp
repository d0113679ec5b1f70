// One length or count is made wrong in a good record, and that field's rules alone must fail (D5).

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <random>

#include "engine/base/text.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/checker.h"

namespace sigconform {
namespace {

constexpr std::uint64_t records_of_each_format = 40;

/// The rules that say that a field is true, of which one must fail, and those that bound it, which may.
struct LengthRules {
  RuleIds truth;
  RuleIds bounds;
};

const std::map<std::string, LengthRules>& length_rules() {
  static const std::map<std::string, LengthRules> rules{
      {"header.record_length", {{"T-4", "T-318", "P11-record-length"}, {"T-3", "T-317"}}},
      {"header.representation_count",
       {{"T-6", "T-320", "P11-representations"}, {"T-5", "T-319", "P11-some-representation"}}},
      {"representation.length", {{"T-9", "T-323", "P11-representation-length"}, {"T-8", "T-322"}}},
      {"representation.quality_count", {{"T-20", "T-334", "P11-quality-blocks"}}},
      {"representation.sample_count", {{"T-265", "T-579", "E07-samples", "P11-events"}, {"P11-some-event"}}},
      {"representation.compressed_length", {{"T-582"}, {"T-581"}}},
      {"representation.extended_length", {{"T-285", "T-587", "E07-extended-length", "P11-extended-length"}}},
      {"block.length", {{"T-289", "E07-block-length"}}},
      {"block.body.length", {{"T-292", "E07-body-length"}}},
      {"block.extended.length", {{"T-313", "E07-extension-length"}}},
      {"parameters.length", {{"C-parameters-length"}}},
      {"parameters.limits.length", {{"C-parameters-length"}}},
      {"parameters.descriptions.length", {{"C-parameters-length"}}}};
  return rules;
}

SignatureRecord seeded_record(Format format, std::mt19937_64& random) {
  constexpr std::array containers{Container::bzip2, Container::unix_compress, Container::gzip, Container::raw_deflate,
                                  Container::zlib,  Container::ppmd_7z,       Container::xz,   Container::lzma_alone,
                                  Container::zip,   Container::lzma_7z};
  SyntheticOptions options{.seed = random() % 1000,
                           .samples = 2 + random() % 40,
                           .channels = {channel::X, channel::Y, random() % 2 == 0 ? channel::T : channel::DT},
                           .constant_dt = random() % 2 == 0,
                           .ranges = random() % 2 == 0,
                           .statistics = random() % 2 == 0,
                           .representations = 1 + random() % 3};
  for (const std::size_t id : {channel::Z, channel::F, channel::S, channel::R}) {
    if (random() % 2 == 0) options.channels.push_back(id);
  }
  SignatureRecord record = synthetic_record(format, options);
  if (random() % 2 == 0) record.greatest_samples = 50 + random() % 500;
  for (Signature& signature : record.representations) {
    signature.container = containers.at(random() % containers.size());
    for (std::uint64_t left = random() % 4; left > 0; --left) {
      signature.quality.push_back({static_cast<std::uint8_t>(random() % 101), 257, static_cast<std::uint16_t>(left)});
    }
    if (random() % 3 == 0) continue;
    signature.extended = Bytes(1 + random() % 200);
    for (std::uint8_t& byte : *signature.extended) byte = static_cast<std::uint8_t>(random());
  }
  return record;
}

/// Near misses, the extremes and any value at all. A DER length keeps its form, which is another rule's matter.
std::set<std::uint64_t> wrong_values(const FieldPlace& place, std::uint64_t right, std::mt19937_64& random) {
  std::uint64_t least = 0;
  std::uint64_t greatest = (std::uint64_t{1} << 8 * place.size) - 1;
  if (place.name.starts_with("block.") || place.name.starts_with("parameters.")) {
    least = std::array<std::uint64_t, 3>{0, 0x8180, 0x820100}.at(place.size - 1);
    greatest = std::array<std::uint64_t, 3>{0x7F, 0x81FF, 0x82FFFF}.at(place.size - 1);
  }
  std::set<std::uint64_t> values{right - 1,
                                 right + 1,
                                 right - 2 - random() % 30,
                                 right + 2 + random() % 30,
                                 least,
                                 greatest,
                                 least + random() % (greatest - least)};
  std::erase_if(values, [&](std::uint64_t value) { return value == right || value < least || value > greatest; });
  return values;
}

/// Where a full or compressed representation ends, if its channel descriptions start at `at`.
std::size_t end_by_content(ByteView bytes, Format format, std::size_t at) {
  const auto next = [&](std::size_t size) {
    at += size;
    return big_endian_at(bytes, at - size, size).value_or(0);
  };
  const std::uint64_t inclusion = next(2);
  std::size_t sample_size = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if ((inclusion & inclusion_bit(id)) == 0) continue;
    const std::uint64_t bits = next(1);
    at += 2 * static_cast<std::size_t>(std::popcount(bits & 0xF8U));
    if ((bits & preamble::constant) == 0) sample_size += value_width(format, id);
  }
  std::size_t body = next(3) * sample_size;
  if (format == Format::compressed) body = next(5) & 0xFFFFFFFFU;
  at += body;
  const std::size_t extended = next(2);
  return at + extended;
}

/// Whether the bytes, with the wrong value in them, can as well be read in another way.
bool allows_two_readings(Format format, const WrittenBytes& written, const FieldPlace& place, std::uint64_t wrong) {
  const std::uint64_t right = written.get(place.name, place.representation);
  // 81 xx before 128 bytes is also the length 129 in one byte.
  if (place.name.starts_with("block.")) return right == 0x8180;
  if (place.name != "representation.quality_count" || format == Format::processed) return false;
  // What is read from the wrong place can fill the representation by chance.
  const auto end_with = [&](std::uint64_t blocks) {
    return end_by_content(written.bytes, format, place.offset + 1 + 5 * blocks);
  };
  return end_with(wrong) == end_with(right);
}

bool blames_alone(const RuleIds& errors, const LengthRules& rules) {
  const auto is_truth = [&](const std::string& id) { return rules.truth.contains(id); };
  const auto is_own = [&](const std::string& id) { return is_truth(id) || rules.bounds.contains(id); };
  return std::any_of(errors.begin(), errors.end(), is_truth) && std::all_of(errors.begin(), errors.end(), is_own);
}

class WrongLengths : public testing::TestWithParam<Format> {
 protected:
  /// `part` is one of `written`'s two.
  void spoil_each_length(WrittenRecord& written, WrittenBytes& part, std::mt19937_64& random) {
    for (const FieldPlace& place : part.places) {
      if (!length_rules().contains(place.name)) continue;
      const std::uint64_t right = part.get(place.name, place.representation);
      for (const std::uint64_t wrong : wrong_values(place, right, random)) {
        part.set(place.name, right, place.representation);
        if (allows_two_readings(GetParam(), part, place, wrong)) continue;
        part.set(place.name, wrong, place.representation);
        const RecordResult result = checker_.check(written.joined());
        EXPECT_TRUE(blames_alone(ids_of(result), length_rules().at(place.name)))
            << place.name << " of representation " << place.representation << " is " << wrong << ", not " << right
            << "\n"
            << findings_text(result) << hex_digits(written.joined());
      }
      part.set(place.name, right, place.representation);
    }
  }

  TestChecker checker_{shipped_book(), {.diagnoses = false}};
};

TEST_P(WrongLengths, FailTheirOwnRulesAlone) {
  for (std::uint64_t seed = 0; seed < records_of_each_format; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    std::mt19937_64 random(seed);
    WrittenRecord written = write_record(seeded_record(GetParam(), random));
    ASSERT_EQ(checker_.check(written.joined()).verdict, Verdict::pass);
    spoil_each_length(written, written.record, random);
    spoil_each_length(written, written.parameters, random);
  }
}

INSTANTIATE_TEST_SUITE_P(Formats, WrongLengths,
                         testing::Values(Format::full, Format::compact, Format::compressed, Format::full_2007,
                                         Format::compact_2007, Format::processed),
                         [](const auto& test) {
                           std::string name(format_info(test.param).name);
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace sigconform
