#include <gtest/gtest.h>

#include "engine/run/run.h"
#include "engine/testing/signatures.h"

namespace sigconform {
namespace {

/// Checks what it is given with the default suite, and expects a pass from each when it ends.
class DefaultSuite : public testing::Test {
 protected:
  void SetUp() override { run_.begin_set({}); }

  void TearDown() override {
    const RunResult result = run_.finish();
    EXPECT_EQ(result.verdict, Verdict::pass);
    for (const RecordResult& record : result.records) {
      for (const Finding& finding : record.more().findings) {
        EXPECT_FALSE(finding.severity == Severity::error || warnings_count)
            << record.path() << ": " << finding.words->id << ": " << finding.words->message;
      }
    }
  }

  void check(const std::string& origin, std::uint64_t seed, Format format, const WrittenRecord& written) {
    run_.check_bytes(origin + " " + std::to_string(seed) + " as " + std::string(format_info(format).name),
                     written.joined());
  }

  bool warnings_count = false;

 private:
  sigconform::Run run_{RunOptions{.jobs = 1}};
};

TEST_F(DefaultSuite, PassesSyntheticRecordsWithoutAWarning) {
  warnings_count = true;
  for (const FormatInfo& info : all_formats) {
    for (const std::size_t samples : {2U, 9U, 200U, 7000U}) {
      check("samples", samples, info.format, write_record(synthetic_record(info.format, {samples, samples})));
    }
  }
}

TEST_F(DefaultSuite, PassesWhatIsMadeFromPenData) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    for (const FormatInfo& to : all_formats) {
      const EncodeSettings settings{.format = to.format,
                                    .container = writable_containers[seed % writable_containers.size()],
                                    .statistics = seed % 3 == 0};
      check("pen data", seed, to.format, convert_pen_data(varied_pen_data(seed), settings).written);
    }
  }
}

TEST_F(DefaultSuite, PassesWhatIsMadeFromRecords) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    for (const FormatInfo& from : all_formats) {
      const SignatureRecord record = reload(write_record(varied_record(from.format, seed)).joined());
      for (const FormatInfo& to : all_formats) {
        if (from.format == Format::processed && to.format != Format::processed) continue;
        const EncodeSettings settings{.format = to.format, .representation = record.representations.size()};
        check(std::string(from.name), seed, to.format, convert_record("a", record, settings).written);
      }
    }
  }
}

}  // namespace
}  // namespace sigconform
