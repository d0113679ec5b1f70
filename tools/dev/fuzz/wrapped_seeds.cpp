#include "tools/dev/fuzz/wrapped_seeds.h"

#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/inputs.h"

namespace sigconform {

std::vector<Bytes> wrapped_seeds() {
  using namespace input_testing;
  const std::string full(as_text(write_record(synthetic_record(Format::full, {.samples = 8})).joined()));
  const std::string card = tlv("7F60", tlv("A1", hex("87 02 0101 88 02 000F") + parameters_2014()) + compact_block());
  const std::vector<PackedMember> members{
      {"a/full", full}, {"b.bin", compact_block()}, {"b.params", parameters_2014()}, {".hidden", "x"}};
  std::string wide = "\xFF\xFE";
  for (const char c : hex_pairs(as_bytes(card))) wide += {c, '\0'};

  std::vector<std::string> forms{
      full,
      "header" + full + "tail",
      card,
      tlv("7F61", hex("02 01 02") + card + tlv("7F60", tlv("5F2E", full))),
      "-----BEGIN RECORD-----\n" + base64(full) + "\n-----END RECORD-----\n",
      "data:application/octet-stream;base64," + base64(card),
      "const unsigned char r[] = {0x5F, 0x2E, 0x02, 0x80, 0x81};",
      wide,
      "<?xml version='1.0'?><c:BIR xmlns:c='c'><c:BDBInfo><c:FormatOwner>257</c:FormatOwner></c:BDBInfo><c:BDB>" +
          base64(full) + "</c:BDB><BIR><BDB><![CDATA[" + base64(card) + "]]></BDB></BIR></c:BIR>",
      pack("zip", {{"inner.zip", pack("zip", members)}}, nullptr, "compression=store"),
      pack("7zip", members, nullptr, "compression=store"),
      pack("pax", {{"full", full}, {"soft", "full", AE_IFLNK}, {"hard", "full", 0}}, "gzip")};
  for (const char* format : {"zip", "7zip", "ustar"}) forms.push_back(pack(format, members));
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) forms.push_back(squeeze(filter, full));

  std::vector<Bytes> seeds;
  seeds.reserve(forms.size());
  for (const std::string& form : forms) seeds.emplace_back(form.begin(), form.end());
  return seeds;
}

}  // namespace sigconform
