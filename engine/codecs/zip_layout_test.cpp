#include "engine/codecs/zip_layout.h"

#include <gtest/gtest.h>

#include "engine/testing/helpers.h"
#include "engine/testing/sample_archives.h"

namespace sigconform {
namespace {

TEST(ZipLayout, FindsAnArchiveAfterOtherData) {
  for (const std::string_view hex : {sample_archive::ppmd_in_zip, sample_archive::zip64}) {
    Bytes file(100);
    append(file, from_hex(hex));
    const ZipLayout layout = read_zip_layout(read_from(file), file.size());
    EXPECT_EQ(layout.damage, "");
    EXPECT_EQ(layout.archive_size, file.size());
    EXPECT_EQ(layout.first_file.size, 360U);
    EXPECT_EQ(layout.remarks.at(layout.remarks.size() - 1).size, 100U);
    EXPECT_EQ(layout.codec_memory > 0, hex == sample_archive::ppmd_in_zip);
    EXPECT_NE(read_zip_layout(read_from(ByteView(file).first(file.size() - 1)), file.size() - 1).damage, "");
  }
}

}  // namespace
}  // namespace sigconform
