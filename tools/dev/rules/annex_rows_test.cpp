// Most rows of Annex A accept every value, so passing says nothing about which field they read. Here each row is
// narrowed to accept nothing, and must then report the bytes that the writer put in the field of its place in the
// table.

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/checker.h"

namespace sigconform {
namespace {

constexpr std::uint64_t records_for_each_row = 24;

/// A field by the writer's name for it.
struct PrintedField {
  enum class Kind : std::uint8_t { number, der_length, run, stream, movement };
  std::string place;
  Kind kind = Kind::number;
  unsigned shift = 0;
  unsigned bits = 0;  ///< 0: all of it

  bool operator==(const PrintedField&) const = default;
};

/// The fields of one printed table, in the order of its rows.
class PrintedTable {
 public:
  explicit PrintedTable(Format format) {
    if (format == Format::compact) {
      add_object("block");
      add_object("block.body");
      add_values();
      add_movements();
      add_object("block.extended");
    } else {
      add_headers();
      add_descriptions();
      add("representation.", {"sample_count", "sample_count"});
      if (format == Format::full) {
        add_values();
      } else {
        add("representation.", {"algorithm", "compressed_length", "compressed_length"});
        rows.push_back({"representation.compressed_data", PrintedField::Kind::stream});
      }
      add_movements();
      add("representation.", {"extended_length", "extended_length"});
    }
    rows.push_back({"representation.extended_data", PrintedField::Kind::run});
  }

  std::vector<PrintedField> rows;

 private:
  void add(const std::string& prefix, std::initializer_list<const char*> names) {
    for (const char* name : names) rows.push_back({prefix + name});
  }

  void add_bits(const std::string& place, unsigned shift, unsigned bits) {
    rows.push_back({place, PrintedField::Kind::number, shift, bits});
  }

  void add_headers() {
    add("header.", {"identifier", "version", "record_length", "record_length", "representation_count",
                    "representation_count", "certification"});
    add("representation.", {"length", "length"});
    add("representation.capture.", {"year", "month", "day", "hour", "minute", "second", "millisecond"});
    add("representation.", {"technology", "device_vendor", "device_type", "quality_count"});
    add("representation.quality.", {"score", "vendor", "algorithm"});
  }

  void add_descriptions() {
    for (unsigned bit = 16; bit-- > 0;) add_bits("representation.inclusion", bit, 1);
    for (const ChannelInfo& info : all_channels) {
      const std::string prefix = std::string(info.name) + ".";
      for (unsigned bit = 8; bit-- > 0;) add_bits(prefix + "preamble", bit, 1);
      add_bits(prefix + "scale", 11, 5);
      add_bits(prefix + "scale", 0, 11);
      add(prefix, {"minimum", "maximum", "mean", "deviation"});
    }
  }

  void add_values() {
    for (const ChannelInfo& info : all_channels) add(std::string(info.name), {".values"});
  }

  void add_movements() { rows.insert(rows.end(), 2, {"", PrintedField::Kind::movement}); }

  void add_object(const std::string& name) {
    add(name, {".tag", ".length"});
    rows.push_back({name + ".length", PrintedField::Kind::der_length});
  }
};

/// Any values that Annex A allows. Half of the records have every channel, and the others lack some.
WrittenRecord scrambled_record(Format format, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto below = [&](std::uint64_t bound) { return static_cast<std::int32_t>(random() % bound); };
  const auto byte = [&](std::uint64_t bound) { return static_cast<std::uint8_t>(below(bound)); };
  const auto word = [&](std::uint64_t bound = 0x10000) { return static_cast<std::uint16_t>(below(bound)); };
  const std::uint64_t values = has_byte_values(format) ? 0x100 : 0x7FFF;
  const auto attribute = [&] { return below(3) != 0 ? std::optional(below(values)) : std::nullopt; };
  Signature signature{.capture = {static_cast<std::uint16_t>(2000 + seed), static_cast<std::uint8_t>(1 + byte(12)),
                                  static_cast<std::uint8_t>(1 + byte(28)), byte(24), byte(60), byte(60), word(1000)},
                      .technology = byte(3),
                      .device_vendor = word(),
                      .device_type = word(),
                      .container = Container::gzip};
  if (seed % 4 != 0) signature.quality.push_back({byte(101), word(), word()});
  if (seed % 5 != 0) signature.extended = Bytes(1 + byte(200), 0xEE);
  const std::size_t samples = 2 + byte(20);
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (seed % 2 != 0 && below(2) == 0) continue;
    StoredChannel stored{attribute(), attribute(), attribute(), attribute(), attribute(), below(4) == 0, below(2) == 0};
    if (stored.scale) stored.scale = word();
    while (stored.values.size() < samples) stored.values.push_back(below(id == channel::S ? 2 : values));
    signature.channels[id] = stored;
  }
  return write_record({format, {signature}});
}

/// The byte in which a field starts, and what it holds; nothing if the record has none.
using Reading = std::optional<std::pair<std::size_t, std::uint64_t>>;

Reading written_reading(const WrittenBytes& written, const PrintedField& field) {
  const FieldPlace* place = written.find(field.place);
  if (place == nullptr) return std::nullopt;
  if (field.kind == PrintedField::Kind::run) return {{place->offset, place->size}};
  std::uint64_t value = written.get(field.place) >> field.shift;
  if (field.bits != 0) value %= std::uint64_t{1} << field.bits;
  if (field.kind == PrintedField::Kind::der_length && place->size > 1)
    value %= std::uint64_t{1} << 8 * (place->size - 1);
  const std::size_t bytes_before = field.bits != 0 ? place->size - 1 - (field.shift + field.bits - 1) / 8 : 0;
  return {{place->offset + bytes_before, value}};
}

Reading reported_reading(const RecordResult& result) {
  if (result.more().findings.empty()) return std::nullopt;
  const Finding& finding = result.more().findings.front();
  return {{finding.offset, std::stoull(finding.words->actual, nullptr, 0)}};
}

/// A copy of the table's file. If it is narrowed, no operand admits a value that a field can hold.
Rulebook book_from_copy(Format format, bool narrowed) {
  const std::string name = "annex-a-" + std::string(format_info(format).name) + ".yaml";
  std::string table(as_text(read_file("assertions/" + name, Limits{}.max_size)));
  const std::string key = "operand: \"";
  for (std::size_t at = table.find(key); narrowed && at != std::string::npos; at = table.find(key, at)) {
    at += key.size();
    table.replace(at, table.find('"', at) - at, "0xFFFFFFFFFF");
  }
  const TemporaryFolder folder;
  folder.write(name, table);
  return load_rulebook(folder.write("suite.yaml", "version: 1\ntables: [" + name + "]\n"), record_vocabulary());
}

struct TableUnderTest {
  Format format;
  std::size_t first_row;
  std::size_t rows_of_levels_1_and_2;
};

class AnnexRows : public testing::TestWithParam<TableUnderTest> {
 protected:
  void SetUp() override {
    for (std::uint64_t seed = 0; seed < records_for_each_row; ++seed)
      records_.push_back(scrambled_record(format_, seed));
  }

  std::vector<Reading> written_readings(const PrintedField& field) const {
    std::vector<Reading> readings;
    for (const WrittenRecord& record : records_) readings.push_back(written_reading(record.record, field));
    return readings;
  }

  /// With this row alone narrowed.
  void expect_reads(const std::string& id, const PrintedField& field) {
    const auto is_row = [&](const Rule& rule) { return rule.id == id; };
    const auto rule = std::find_if(book_.rules.begin(), book_.rules.end(), is_row);
    ASSERT_NE(rule, book_.rules.end());
    Rule& narrow = narrowed_.rules.at(static_cast<std::size_t>(rule - book_.rules.begin()));
    std::swap(*rule, narrow);
    std::vector<Reading> reported;
    TestChecker checker(book_, {.diagnoses = false});
    for (const WrittenRecord& record : records_) {
      const RecordResult result = checker.check(record.joined());
      reported.push_back(reported_reading(result));
      EXPECT_EQ(ids_of(result), reported.back() ? RuleIds{id} : RuleIds{});
    }
    std::swap(*rule, narrow);
    EXPECT_EQ(reported, written_readings(field));
  }

  /// The row for the compressed data has no operand, so the data is changed instead.
  void expect_decompresses(const std::string& id, const PrintedField& field) {
    TestChecker checker(book_, {.diagnoses = false});
    for (WrittenRecord record : records_) {
      const FieldPlace place = *record.record.find(field.place);
      record.record.bytes.at(place.offset + place.size - 5) ^= 1U;  // in gzip's checksum
      const RecordResult result = checker.check(record.joined());
      ASSERT_EQ(ids_of(result), RuleIds{id});
      EXPECT_EQ(result.more().findings.front().offset, place.offset);
    }
  }

  Format format_ = GetParam().format;
  PrintedTable table_{format_};
  Rulebook book_ = book_from_copy(format_, false);
  Rulebook narrowed_ = book_from_copy(format_, true);
  std::vector<WrittenRecord> records_;
};

TEST_P(AnnexRows, EachReadsTheFieldOfItsPlaceInThePrintedTable) {
  std::size_t shown = 0;
  for (std::size_t i = 0; i < table_.rows.size(); ++i) {
    const PrintedField& field = table_.rows[i];
    const std::string id = "T-" + std::to_string(GetParam().first_row + i);
    SCOPED_TRACE(id + " should read " + field.place);
    if (field.kind == PrintedField::Kind::movement) continue;
    if (field.kind == PrintedField::Kind::stream) {
      expect_decompresses(id, field);
    } else {
      expect_reads(id, field);
    }
    ++shown;
  }
  EXPECT_EQ(shown, GetParam().rows_of_levels_1_and_2);
}

// Else the test above could not tell a row that reads its neighbour's field.
TEST_P(AnnexRows, TheRecordsTellEveryFieldFromEveryOther) {
  std::map<std::vector<Reading>, PrintedField> seen{{std::vector<Reading>(records_.size()), {"no field"}}};
  for (const PrintedField& field : table_.rows) {
    if (field.kind == PrintedField::Kind::movement || field.kind == PrintedField::Kind::stream) continue;
    const PrintedField& first = seen.emplace(written_readings(field), field).first->second;
    EXPECT_TRUE(first == field) << field.place << " reads like " << first.place;
  }
}

// 284 + 26 + 272 = 582.
INSTANTIATE_TEST_SUITE_P(Tables, AnnexRows,
                         testing::Values(TableUnderTest{Format::full, 1, 284}, TableUnderTest{Format::compact, 287, 26},
                                         TableUnderTest{Format::compressed, 315, 272}),
                         [](const auto& test) { return std::string(format_info(test.param.format).name); });

}  // namespace
}  // namespace sigconform
