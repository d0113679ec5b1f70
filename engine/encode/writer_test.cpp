#include "engine/encode/writer.h"

#include <gmock/gmock.h>

#include "engine/encode/synthetic.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

SignatureRecord two_samples(Format format) {
  const std::int32_t zero = has_byte_values(format) ? 128 : 32768;
  Signature signature;
  signature.channels[channel::X] = StoredChannel{.scale = 0xA9D3, .values = {zero + 44, zero + 41}};
  signature.channels[channel::DT] = StoredChannel{.scale = scale_field(100), .constant = true};
  signature.channels[channel::S] = StoredChannel{.minimum = 0, .maximum = 1, .values = {0, 1}};
  return {format, {signature}};
}

TEST(Writer, LaysOutTheFullFormat) {
  SignatureRecord record = two_samples(Format::full);
  Signature& signature = record.representations[0];
  signature.capture = {2007, 6, 15};
  signature.technology = 1;
  signature.device_vendor = 2;
  signature.device_type = 3;
  signature.quality = {{90, 4, 5}};
  signature.extended = Bytes{0xEE};
  EXPECT_EQ(write_record(record).joined(),
            from_hex("53444900 30323000 00000040 0001 00  00000031 07D7060F FFFFFFFFFF 01 0002 0003 01 5A00040005"
                     "80A0 80A9D3 84B480 60 0000 0001 000002  802C00 802901  0001 EE"));
}

TEST(Writer, LaysOutTheFullFormatOf2007) {
  SignatureRecord record = two_samples(Format::full_2007);
  const std::string start = "53444900 20313000 80A0 80A9D3 84B480 60 0000 0001 00";
  EXPECT_EQ(write_record(record).joined(), from_hex(start + "00 000002 802C00 802901"));
  record.representations[0].extended = Bytes{};
  EXPECT_EQ(write_record(record).joined(), from_hex(start + "80 000002 802C00 802901 0000"));
}

TEST(Writer, LaysOutTheCompactFormats) {
  SignatureRecord record = two_samples(Format::compact);
  record.least_samples = 2;
  record.greatest_samples = 500;
  EXPECT_EQ(write_record(record).parameters.bytes, from_hex("B112 8103 0201F4 860B 80A0 80A9D3 84B480 600001"));
  EXPECT_EQ(write_record(record).record.bytes, from_hex("5F2E04 AC00 A901"));
  record.format = Format::compact_2007;
  record.representations[0].extended = Bytes(300, 7);
  const WrittenRecord written = write_record(record);
  EXPECT_EQ(written.parameters.bytes, from_hex("B111 810B 80A0 80A9D3 84B480 600001 8202 01F4"));
  EXPECT_TRUE(starts_with(written.record.bytes, as_text(from_hex("7F2E 820136 8104 AC00A901 82 82012C 07"))));
}

TEST(Writer, LaysOutProcessedData) {
  SignatureRecord record = two_samples(Format::processed);
  record.representations[0].events = {{1, 2, 3, 4, 0xFF}};
  record.representations[0].features = {1, 2, 3, 4, 5, 6, 7, 8};
  record.representations[0].window = 4;
  EXPECT_EQ(write_record(record).joined(),
            from_hex("53504400 30313000 0000004A 0001 00  0000003B FFFFFFFFFFFFFFFFFF 00 0000 0000 00"
                     "A9D3 0000 0000 0000 00000001 04  0001 0002 0003 0004 FF"
                     "0001 0002 0003 0004 0005 0006 0007 0008  0000"));
}

TEST(Writer, CompressesDifferencesOrTakesWhatItIsGiven) {
  SignatureRecord record = two_samples(Format::compressed);
  EXPECT_EQ(difference_channels(record.representations[0]), from_hex("802C 7FFD  00 8001"));
  record.representations[0].algorithm = 7;
  record.representations[0].compressed_data = Bytes{1, 2};
  EXPECT_TRUE(as_text(write_record(record).joined()).ends_with(as_text(from_hex("000002 07 00000002 0102 0000"))));
}

TEST(Writer, SaysWhereEachFieldIs) {
  SignatureRecord record = synthetic_record(Format::full, {.samples = 9, .representations = 2});
  record.representations[1].quality = {{1, 2, 3}, {4, 5, 6}};
  WrittenBytes written = write_record(record).record;
  EXPECT_EQ(written.find("representation.capture.month")->offset, 21U);
  EXPECT_EQ(written.find("representation.length", 2)->offset, 15 + written.get("representation.length", 1));
  EXPECT_EQ(written.get("representation.quality.vendor", 2, 1), 5U);
  EXPECT_EQ(written.find("representation.quality.vendor", 1), nullptr);
  written.set("F.values", 777, 2, 8);
  record.representations[1].channels[channel::F]->values[8] = 777;
  EXPECT_EQ(written.bytes, write_record(record).record.bytes);
  EXPECT_THAT(error_of([&] { written.set("F.values", 0, 2, 9); }), testing::HasSubstr("no number 'F.values'"));
}

TEST(Writer, LeavesNoByteOutsideAField) {
  for (const FormatInfo& info : all_formats) {
    const WrittenRecord written = write_record(synthetic_record(info.format));
    for (const WrittenBytes* part : {&written.record, &written.parameters}) {
      std::vector<int> covered(part->bytes.size());
      for (const FieldPlace& place : part->places) {
        if (place.name == "representation.samples") continue;
        for (std::size_t i = 0; i < place.count * place.size; ++i) {
          ++covered.at(place.offset + i / place.size * place.stride + i % place.size);
        }
      }
      EXPECT_THAT(covered, testing::Each(1)) << info.name;
    }
  }
}

TEST(ScaleField, IsTheInverseOfItsValue) {
  for (std::uint32_t field = 0; field <= 0xFFFF; ++field) ASSERT_EQ(scale_field(scale_value(field)), field);
  EXPECT_EQ(scale_field(1.99999), scale_field(2));
  EXPECT_FALSE(scale_field(65530));
  EXPECT_FALSE(scale_field(1e-5));
  EXPECT_FALSE(scale_field(0));
}

}  // namespace
}  // namespace sigconform
