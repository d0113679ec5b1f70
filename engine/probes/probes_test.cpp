#include <gmock/gmock.h>

#include <set>

#include "engine/probes/probe.h"
#include "engine/probes/probe_session.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

/// A probe that does not conform is left out in silence, so this list is what shows that none is lost.
std::vector<std::string> names_expected_of(Format format) {
  std::vector<std::string> names{"usual",       "ends-of-X",   "ends-of-Y",         "ends-of-T",
                                 "ends-of-F",   "scales-8",    "least-scale",       "greatest-scale",
                                 "samples-128", "samples-256", "extended-data-128", "extended-data-32768",
                                 "fields-4"};
  const auto add = [&](bool applies, std::vector<std::string> more) {
    if (applies) names.insert(names.end(), more.begin(), more.end());
  };
  add(!holds_events(format),
      {"intervals", "constant-rate", "constant-force", "all-channels", "no-scale", "attributes-6"});
  for (std::size_t id = 0; id < channel_count; ++id) {
    add(!holds_events(format) && id != channel::S, {"ends-of-" + std::string(all_channels[id].name)});
  }
  add(!has_parameters(format), {"samples-32768", "samples-65536", "extended-data-65535"});
  add(has_parameters(format),
      {"block-of-126-bytes", "block-of-128-bytes", "block-of-32768-bytes", "block-of-65534-bytes"});
  add(has_parameters(format), {"long-total-of-T", "long-total-of-DT"});
  add(has_general_header(format), {"three-representations", "representations-32768", "quality-blocks-255", "fields-9"});
  add(holds_differences(format), {"bzip2", "lzw", "gzip", "deflate", "ppmd", "lzma", "zip"});
  for (std::string& name : names) name = std::string(format_info(format).name) + "/" + name;
  return names;
}

TEST(Probes, EachFormatHasItsEdgesAndItsCuts) {
  Conformity conformity;
  for (const FormatInfo& info : all_formats) {
    const ProbeScope scope(info.format, nullptr);
    std::set<std::string> names;
    for (const ProgramProbe& probe : value_probes(info.format, scope, conformity)) {
      EXPECT_TRUE(names.insert(probe.name).second) << probe.name;
    }
    for (const std::string& name : names_expected_of(info.format)) EXPECT_TRUE(names.contains(name)) << name;
    const std::vector<ProgramProbe> unsafe = unsafe_probes(info.format, scope, conformity);
    EXPECT_GT(unsafe.size(), 25U) << info.name;
    for (const ProgramProbe& probe : unsafe) EXPECT_TRUE(names.insert(probe.name).second) << probe.name;
  }
}

TEST(Probes, KeepToTheChannelsAndAlgorithmsOfTheScope) {
  ProbeScope scope(Format::compressed, nullptr);
  scope.channels = inclusion_bit(channel::F) | inclusion_bit(channel::T);
  scope.algorithms = {Algorithm::deflate};
  Conformity conformity;
  std::string subjects;
  for (const ProgramProbe& probe : value_probes(Format::compressed, scope, conformity)) {
    subjects += probe.subject + ",";
    if (probe.input.size() > 10'000) continue;
    const Signature first = model_of(probe.input).value().representations.front();
    EXPECT_EQ(algorithm_of(first.container), Algorithm::deflate) << probe.name;
    EXPECT_FALSE(first.channels[channel::X] || first.channels[channel::S]) << probe.name;
  }
  // No list has these two ends. They are found by asking the rules.
  EXPECT_THAT(subjects, HasSubstr("capture.month is 12,"));
  EXPECT_THAT(subjects, HasSubstr("capture.millisecond is 999,"));
}

TEST(Probes, ANumberThatIsNotFiniteOrAShortColumnIsNeverRight) {
  SignatureRecord record{Format::full, {Signature()}};
  record.representations[0].channels[channel::X] = {.scale = scale_field(2), .values = {32768, 32770, 32760}};
  record.representations[0].channels[channel::T] = {.scale = scale_field(100), .values = {0, 1, 2}};
  SampleTable table = expected_samples(record);
  EXPECT_THAT(table[channel::X], testing::ElementsAre(0, 1, -4));
  EXPECT_EQ(compare_read_samples(record, table).worst.value().steps, 0);
  for (const double wild : {std::nan(""), HUGE_VAL, 1e308}) {
    table[channel::X][1] = wild;
    EXPECT_EQ(compare_read_samples(record, table).problem, "X is no finite number in row 2");
  }
  table[channel::X] = {0, 1};
  EXPECT_THAT(compare_read_samples(record, table).problem, HasSubstr("X has 2 values"));
}

TEST(Probes, AQuoteHasTheFirstLinesAndTheLast) {
  EXPECT_EQ(quote_of(" \n"), "");
  EXPECT_EQ(quote_of("a\r\n\n  b\nc\nd\n"), "; it said: a | b | c | d");
  EXPECT_EQ(quote_of("a\nb\nc\nd\ne\nf\x1B"), "; it said: a | b | c | ... | f\\x1B");
}

}  // namespace
}  // namespace sigconform
