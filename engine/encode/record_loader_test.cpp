#include "engine/encode/signature.h"

#include <gmock/gmock.h>

#include "engine/testing/helpers.h"
#include "engine/testing/signatures.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

TEST(RecordLoader, ReadsBackWhatWasWrittenInEveryFormatAndContainer) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      SignatureRecord record = varied_record(info.format, seed);
      const SignatureRecord loaded = reload(write_record(record).joined());
      for (Signature& signature : record.representations) {
        if (info.format != Format::processed) break;
        for (std::size_t id = 0; id < channel_count; ++id) {
          const bool has_field = id == channel::X || id == channel::Y || id == channel::T || id == channel::F;
          const StoredChannel scale_alone{signature.channels[id].value_or(StoredChannel{}).scale};
          signature.channels[id] = has_field ? std::optional(scale_alone) : std::nullopt;
        }
      }
      EXPECT_TRUE(loaded == record) << info.name << ", seed " << seed;
    }
  }
}

TEST(RecordLoader, RefusesEveryPrefix) {
  for (const FormatInfo& info : all_formats) {
    const Bytes bytes = write_record(synthetic_record(info.format, {.samples = 8})).joined();
    for (std::size_t size = 0; size < bytes.size(); ++size) {
      const RecordBytes prefix{ByteView(bytes).first(size)};
      EXPECT_THAT(error_of([&] { load_record("a.bin", prefix, info.format); }), HasSubstr("a.bin: cannot take"))
          << info.name << ", " << size << " bytes";
    }
  }
}

TEST(RecordLoader, NamesTheFieldThatIsWrong) {
  for (const std::string field : {"header.record_length", "header.representation_count", "header.certification",
                                  "representation.length", "representation.sample_count"}) {
    for (const Format format : {Format::full, Format::compressed}) {
      WrittenBytes written = write_record(synthetic_record(format)).record;
      written.set(field, field == "header.certification" ? 1 : written.get(field) - 1);
      EXPECT_THAT(error_of([&] { reload(written.bytes); }), HasSubstr(field + " at offset"));
    }
  }
}

TEST(RecordLoader, RefusesWhatItCannotRead) {
  SignatureRecord record = synthetic_record(Format::compressed);
  record.representations[0].algorithm = 2;
  EXPECT_THAT(error_of([&] { reload(write_record(record).joined()); }), HasSubstr("bzip2"));
  EXPECT_THAT(error_of([&] { reload(write_record(synthetic_record(Format::compact)).record.bytes); }),
              HasSubstr("--params"));
}

}  // namespace
}  // namespace sigconform
