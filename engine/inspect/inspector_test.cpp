#include "engine/inspect/inspector.h"

#include <gmock/gmock.h>

#include <random>

#include "engine/base/text.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

using Kind = FieldNode::Kind;
using testing::HasSubstr;

RecordResult result_with(std::vector<Finding> findings) {
  RecordResult result{.verdict = findings.empty() ? Verdict::pass : Verdict::fail};
  result.details = std::make_unique<RecordDetails>(RecordDetails{std::move(findings)});
  return result;
}

InspectedRecord inspected(ByteView bytes, Format format, std::vector<Finding> findings = {},
                          const InspectOptions& options = {.for_page = true}) {
  Inspector inspector("a.bin", "default", options);
  inspector.add({.format = format, .content = {bytes}}, result_with(std::move(findings)));
  return inspector.inspection().records.at(0);
}

void flatten(const FieldNode& node, std::vector<FieldNode>& nodes) {
  nodes.push_back(node);
  for (const FieldNode& child : node.children) flatten(child, nodes);
}

std::vector<FieldNode> nodes_of(const InspectedRecord& record) {
  std::vector<FieldNode> nodes;
  for (const InspectedPart& part : record.parts) flatten(part.root, nodes);
  return nodes;
}

FieldNode named(const InspectedRecord& record, std::string_view name) {
  for (const FieldNode& node : nodes_of(record)) {
    if (node.name == name) return node;
  }
  return {.meaning = "no such node"};
}

/// Whether the nodes without children follow each other from `at` to the node's end.
bool tiles(const FieldNode& node, std::size_t& at) {
  if (node.size == 0) return true;
  if (node.offset != at) return false;
  if (node.children.empty()) at = node.end();
  for (const FieldNode& child : node.children) {
    if (!tiles(child, at)) return false;
  }
  return at == node.end();
}

bool covers_each_byte_once(const InspectedRecord& record, std::size_t size) {
  for (const InspectedPart& part : record.parts) {
    std::size_t at = 0;
    if (!tiles(part.root, at)) return false;
    size -= at;
  }
  return size == 0;
}

Bytes small_record(Format format) {
  SignatureRecord record = synthetic_record(format, {.samples = 16, .strokes = 1, .representations = 2});
  record.greatest_samples = 300;
  for (Signature& signature : record.representations) {
    signature.extended = Bytes{'n', 'o', 't', 'e'};
    signature.quality = {{80, 1, 2}};
    signature.container = Container::gzip;
  }
  return write_record(record).joined();
}

class InspectorOfFormat : public testing::TestWithParam<Format> {};

TEST_P(InspectorOfFormat, GivesEachByteOfAGoodRecordToOneField) {
  const Bytes bytes = small_record(GetParam());
  const InspectedRecord record = inspected(bytes, GetParam());
  EXPECT_TRUE(covers_each_byte_once(record, bytes.size()));
  for (const FieldNode& node : nodes_of(record))
    EXPECT_TRUE(node.kind != Kind::stray && node.kind != Kind::unreadable) << node.name;
  EXPECT_EQ(named(record, "extended data").meaning, "4 bytes: \"note\"");
  Bytes dumped;
  for (const InspectedPart& part : record.parts) {
    for (const DumpRow& row : part.dump) append(dumped, row.bytes);
  }
  EXPECT_EQ(dumped, bytes);
  EXPECT_FALSE(record.traces.at(0).strokes.empty());
}

TEST_P(InspectorOfFormat, CoversEveryPrefixAndDamagedCopy) {
  const Bytes bytes = small_record(GetParam());
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    const Bytes prefix(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(size));
    ASSERT_TRUE(covers_each_byte_once(inspected(prefix, GetParam()), size)) << size;
  }
  std::mt19937 random(1);
  for (std::size_t round = 0; round < 300; ++round) {
    Bytes damaged = bytes;
    damaged[random() % std::min<std::size_t>(bytes.size(), 110)] = static_cast<std::uint8_t>(random());
    if (round % 2 == 0) damaged[random() % bytes.size()] ^= 0x81U;
    ASSERT_TRUE(covers_each_byte_once(inspected(damaged, GetParam()), bytes.size())) << hex_pairs(damaged);
  }
}

INSTANTIATE_TEST_SUITE_P(All, InspectorOfFormat,
                         testing::Values(Format::full, Format::compact, Format::compressed, Format::full_2007,
                                         Format::compact_2007, Format::processed));

SignatureRecord three_samples(Format format) {
  const std::int32_t zero = has_byte_values(format) ? 128 : 32768;
  Signature signature{.capture = {2007, 6, 15}, .technology = 1};
  signature.channels[channel::X] = {.scale = scale_field(4 * format_info(format).length_unit),
                                    .minimum = zero - 8,
                                    .deviation = 6,
                                    .values = {zero + 4, zero - 6, zero}};
  signature.channels[channel::T] = {.scale = scale_field(100), .values = {0, 2, 3}};
  signature.channels[channel::F] = {.values = {7, 8, 9}};
  return {format, {signature}};
}

TEST(Inspector, GivesMeaningsInRealUnits) {
  for (const Format format : {Format::full, Format::compressed, Format::full_2007, Format::compact}) {
    const InspectedRecord record = inspected(write_record(three_samples(format)).joined(), format);
    EXPECT_EQ(named(record, "scale").meaning, "4 steps per mm");
    EXPECT_EQ(named(record, "minimum").meaning, "-2 mm");
    EXPECT_EQ(named(record, "deviation").meaning, "1.5 mm");
    EXPECT_EQ(named(record, "channel F").meaning, "uncalibrated");
    EXPECT_EQ(named(record, "sample 2").meaning,
              t_is_interval(format) ? "X -1.5 mm, T +0.02 s, F 8" : "X -1.5 mm, T 0.02 s, F 8");
  }
  EXPECT_EQ(named(inspected(write_record(three_samples(Format::full)).joined(), Format::full), "capture time").meaning,
            "2007-06-15 ?\?:?\?:?\?.?\?? UTC");
}

TEST(Inspector, ReadsEventsAndFeatures) {
  SignatureRecord model = three_samples(Format::processed);
  model.representations[0].channels[channel::T]->scale = scale_field(1);
  model.representations[0].events = {
      {32772, 32770, 5, 250, event_type::pen_down | event_type::turn_y | event_type::rising_y}};
  model.representations[0].features = {.total_time = 1500, .mean_x = 32760, .correlation = 750};
  const InspectedRecord record = inspected(write_record(model).joined(), Format::processed);
  EXPECT_EQ(named(record, "event 1").meaning, "X 1 mm, Y 2, F 5, T 0.25 s; pen-down, Y turns (kind 2)");
  EXPECT_EQ(named(record, "total time").meaning, "1.5 s");
  EXPECT_EQ(named(record, "mean of X").meaning, "-2 mm");
  EXPECT_EQ(named(record, "correlation").meaning, "r = -0.25");
}

TEST(Inspector, MarksWhatIsCutOffAndWhatIsLeftOver) {
  Bytes bytes = write_record(three_samples(Format::full)).joined();
  const InspectedRecord cut = inspected(ByteView(bytes).first(bytes.size() - 5), Format::full);
  EXPECT_THAT(named(cut, "samples").meaning, HasSubstr("2 samples of 6 bytes can be read"));
  EXPECT_EQ(named(cut, "sample 3").meaning, "only 3 of its 6 bytes");
  EXPECT_EQ(named(cut, "extended data length").kind, Kind::unreadable);
  EXPECT_EQ(named(inspected(ByteView(bytes).first(10), Format::full), "record length").meaning,
            "only 2 of its 4 bytes");
  append(bytes, as_bytes("tail"));
  EXPECT_EQ(named(inspected(bytes, Format::full), "bytes of no field").meaning, "4 bytes: \"tail\"");
}

TEST(Inspector, PlacesFindingsAtTheirFieldsAndSamples) {
  for (const Format format : {Format::full, Format::compressed}) {
    const InspectedRecord record = inspected(write_record(synthetic_record(format)).joined(), format,
                                             {{.offset = 21, .length = 1},
                                              {.place = {1, 0, 77, 0, ChannelName("X")}},
                                              {.place = {1}},
                                              {},
                                              {.offset = 9999999, .length = 2}});
    EXPECT_THAT(named(record, "month").findings, testing::ElementsAre(0));
    EXPECT_THAT(named(record, "sample 77").findings, testing::ElementsAre(1));
    EXPECT_THAT(named(record, "representation 1").findings, testing::ElementsAre(2));
    EXPECT_THAT(record.unplaced, testing::ElementsAre(3, 4));
    EXPECT_EQ(named(record, "71 more samples").stored, 71);
    EXPECT_DOUBLE_EQ(record.traces.at(0).marks.at(0).time, record.traces[0].channels[0].points[76].x);
  }
}

TEST(Inspector, TellsTheParametersOffsetsFromTheBlocks) {
  const InspectedRecord record =
      inspected(small_record(Format::compact), Format::compact, {{.in_parameters = true, .length = 1}, {.length = 2}});
  EXPECT_THAT(record.parts.at(0).root.children.at(0).findings, testing::ElementsAre(0));
  EXPECT_THAT(record.parts.at(1).root.children.at(0).findings, testing::ElementsAre(1));
}

TEST(Inspector, StaysBoundedOnALongRecordAndKeepsItsSpike) {
  SignatureRecord model = three_samples(Format::full);
  auto& channels = model.representations[0].channels;
  channels[channel::Y] = channels[channel::X];
  channels[channel::F]->values.resize(200'000);
  for (std::size_t i = 0; i < 200'000; ++i)
    channels[channel::F]->values[i] = i == 123'457 ? 999 : static_cast<int>(i % 2);
  const InspectedRecord record = inspected(write_record(model).joined(), Format::full);
  EXPECT_LT(nodes_of(record).size(), 100U);
  EXPECT_LT(record.parts[0].dump.size(), 100U);
  const Trace& trace = record.traces.at(0);
  EXPECT_LT(trace.strokes.size(), 7000U);
  EXPECT_LT(trace.channels.back().points.size(), 1100U);
  EXPECT_THAT(trace.channels.back().points, testing::Contains(testing::Field(&Point::y, 999)));
}

TEST(Inspector, CountsTheRepresentationsAndRecordsThatItLeavesOut) {
  SignatureRecord model = three_samples(Format::full);
  model.representations.resize(500, Signature(model.representations[0]));
  const Bytes bytes = write_record(model).joined();
  const InspectedRecord record = inspected(bytes, Format::full, {{.place = {400}}});
  EXPECT_EQ(named(record, "representation 400").findings.size(), 1U);
  EXPECT_EQ(named(record, "379 more representations").kind, Kind::left_out);
  EXPECT_EQ(record.traces.size() + record.traces_left_out, 21U);
  EXPECT_TRUE(covers_each_byte_once(record, bytes.size()));
  EXPECT_EQ(inspected(bytes, Format::full, {}, {.representation = 77}).parts[0].root.children.at(2).name,
            "representation 77");

  Inspector inspector("a.zip", "default", {});
  const Bytes one = small_record(Format::full_2007);
  for (int i = 0; i < 50; ++i) inspector.add({.format = Format::full_2007, .content = {one}}, {});
  inspector.add({FoundRecord::State::no_record, "!last", {}, {as_bytes("%PDF")}}, result_with({{}}));
  EXPECT_EQ(inspector.inspection().verdict, Verdict::fail);
  EXPECT_EQ(inspector.inspection().records_left_out(), 30U);
  EXPECT_EQ(inspector.inspection().records.back().path, "a.zip!last");
}

struct KeptSamples : SampleSink {
  std::vector<std::string> headings;
  std::vector<std::vector<double>> rows;

  void start_table(std::uint64_t /*record*/, std::uint32_t /*representation*/,
                   const std::vector<std::string>& names) override {
    headings = names;
  }
  void add_row(std::span<const double> values) override { rows.emplace_back(values.begin(), values.end()); }
};

TEST(SampleExport, GivesRealUnitsWithConstantChannelsAndTimeFromTheStart) {
  for (const Format format : {Format::full, Format::compressed, Format::compact, Format::compact_2007}) {
    SignatureRecord model = three_samples(format);
    model.representations[0].channels[channel::DT] = {.scale = scale_field(50), .constant = true};
    model.representations[0].channels[channel::S] = {.values = {0, 1, 1}};
    const Bytes bytes = write_record(model).joined();
    KeptSamples kept;
    export_record_samples({.format = format, .content = {bytes}}, 1, {}, kept);
    EXPECT_THAT(kept.headings, testing::ElementsAre("X (mm)", "T (s)", "DT (s)", "F (raw)",
                                                    !s_marks_landing(format) ? "S (plain)" : "S"));
    ASSERT_EQ(kept.rows.size(), 3U);
    EXPECT_THAT(kept.rows[1], testing::ElementsAre(-1.5, 0.02, 0.02, 8, 1));
    EXPECT_EQ(kept.rows[2][1], t_is_interval(format) ? 0.05 : 0.03);
  }
}

TEST(SignatureTrace, StartsAStrokeWhereThePenLands) {
  for (const Format format : {Format::full, Format::full_2007}) {
    Signature signature;
    signature.channels[channel::X] =
        signature.channels[channel::Y] = {.values = {32768, 32769, 32770, 32771, 32772, 32773}};
    signature.channels[channel::S] = {.values = {0, 1, 1, 0, 0, 1}};
    const Trace trace = inspected(write_record({format, {signature}}).joined(), format).traces.at(0);
    ASSERT_EQ(trace.strokes.size(), 2U);
    EXPECT_EQ(trace.strokes[1].front().y, !s_marks_landing(format) ? 5 : 4);
    EXPECT_EQ(trace.time_unit, "samples");
  }
}

}  // namespace
}  // namespace sigconform
