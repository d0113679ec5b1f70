#include "tools/dev/fuzz/wrapped_seeds.h"

#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/inputs.h"

namespace sigconform {
namespace {

using namespace input_testing;

std::string small_record(Format format) {
  return std::string(as_text(write_record(synthetic_record(format, {.samples = 8})).joined()));
}

std::string compact_card() {
  return tlv("7F60", tlv("A1", hex("87 02 0101 88 02 000F") + parameters_2014()) + compact_block());
}

std::vector<Bytes> as_seeds(const std::vector<std::string>& forms) {
  std::vector<Bytes> seeds;
  seeds.reserve(forms.size());
  for (const std::string& form : forms) seeds.emplace_back(form.begin(), form.end());
  return seeds;
}

}  // namespace

std::vector<Bytes> wrapped_seeds() {
  const std::string full = small_record(Format::full);
  const std::string card = compact_card();
  const std::vector<PackedMember> members{
      {"a/full", full}, {"b.bin", compact_block()}, {"b.params", parameters_2014()}, {".hidden", "x"}};
  std::string wide = "\xFF\xFE";
  for (const char c : hex_pairs(as_bytes(card))) wide += {c, '\0'};

  std::vector<std::string> forms{
      full,
      "header" + full + "tail",
      card,
      "-----BEGIN RECORD-----\n" + base64(full) + "\n-----END RECORD-----\n",
      "data:application/octet-stream;base64," + base64(card),
      "const unsigned char r[] = {0x5F, 0x2E, 0x02, 0x80, 0x81};",
      wide,
      pack("zip", {{"inner.zip", pack("zip", members)}}, nullptr, "compression=store"),
      pack("7zip", members, nullptr, "compression=store"),
      pack("pax", {{"full", full}, {"soft", "full", AE_IFLNK}, {"hard", "full", 0}}, "gzip")};
  for (const char* format : {"zip", "7zip", "ustar"}) forms.push_back(pack(format, members));
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) forms.push_back(squeeze(filter, full));

  forms.emplace_back(as_text(compress(Container::zlib, as_bytes(full))));
  forms.push_back("\1\2" + full + "between" + small_record(Format::full_2007) + "and after it");
  forms.push_back(hex("3080 0609 2A864886F70D010703 A080"));
  return as_seeds(forms);
}

std::vector<Bytes> cbeff_seeds() {
  const std::string full = small_record(Format::full);
  const std::string finger = tlv("7F60", tlv("A1", hex("810108 87020101 88020005")) + tlv("5F2E", hex("102030")));
  const std::string group = tlv("7F61", hex("020103") + compact_card() + finger + tlv("7F60", tlv("5F2E", full)));
  return as_seeds({group, tlv("75", group + hex("5301AA")) + hex("0000"),
                   tlv("7F60", hex("00") + tlv("7F2E", tlv("81", full) + hex("8201AA")) + hex("FF 830101")),
                   tlv("5F2E", small_record(Format::full_2007)) + compact_card()});
}

std::vector<Bytes> json_seeds() {
  const std::string full = small_record(Format::full);
  return as_seeds(
      {R"({"a/b": [1, 2.5e3, null, true, {"s": ")" + base64(full) + R"("}], "n": "Ren\u00e9\n"})",
       R"([")" + hex_digits(as_bytes(compact_card())) + R"(", "data:;base64,)" + base64(squeeze("gzip", full)) + "\"]",
       R"({"bir": "<BIR><BDB>)" + base64(full) + R"(</BDB></BIR>", "bir": "{\"a\": \")" + base64(full) + R"(\"}"})"});
}

std::vector<Bytes> xml_seeds() {
  const std::string full = base64(small_record(Format::full));
  return as_seeds(
      {"<?xml version='1.0'?><c:BIR xmlns:c='c'><c:BDBInfo><c:FormatOwner>257</c:FormatOwner></c:BDBInfo><c:BDB>" +
           full + "</c:BDB><BIR><BDB><![CDATA[" + base64(compact_card()) + "]]></BDB></BIR></c:BIR>",
       "<BIR><BDBInfo><Format><Organization>ISO</Organization><Type>7</Type></Format><Type>Finger</Type>"
       "<Encryption>false</Encryption></BDBInfo><BDB>AQID</BDB></BIR>",
       "<!DOCTYPE f [<!ENTITY e '<s>" + full + "</s>'><!ENTITY o SYSTEM 'o'><!ATTLIST s d CDATA 'x'>]><f><s a='" +
           full + "'/>&e;<!-- c --><?p i?></f>"});
}

}  // namespace sigconform
