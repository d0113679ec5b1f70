#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

TEST(ParametersFile, ASiblingInAnyFormAndLetterCaseIsUsedAndNotCounted) {
  const std::string object = parameters_2007();
  for (const PackedMember& file : {PackedMember{"a.b.params", object},
                                   {"a.b.PARAMS", hex_pairs(as_bytes(object)) + "\r\n"},
                                   {"a.b.pArAms", base64(object)}}) {
    const TemporaryFolder scratch;
    scratch.write("a.b.bin", base64(compact_block()));
    scratch.write(file.name, file.content);
    for (const Finds& finds : {find_on_disk(scratch), find_on_disk(scratch, {file.name, "a.b.bin"})}) {
      ASSERT_EQ(finds.lines(), Lines{"a.b.bin=compact-2007"}) << file.name;
      EXPECT_EQ(finds.all[0].parameters, object);
      EXPECT_EQ(finds.skipped.parameters, 1U);
    }
  }
}

TEST(ParametersFile, SourcesCountInTheirOrder) {
  const TemporaryFolder scratch;
  scratch.write("a.params", parameters_2007());
  scratch.write("a", parameters_2014() + compact_block());
  EXPECT_EQ(find_on_disk(scratch).all.at(0).bytes, parameters_2014() + compact_block());
  const Finds forced = find_on_disk(scratch, {"a"}, {.parameters = from_hex("B1 03 82 01 FF")});
  EXPECT_EQ(forced.lines(), Lines{"a=compact-2007"});
  EXPECT_TRUE(forced.all[0].forced);
  scratch.write("a", tlv("7F60", tlv("A1", parameters_2014()) + compact_block()));
  EXPECT_EQ(find_on_disk(scratch).all.at(0).parameters, parameters_2014());
  scratch.write("a", compact_block());
  scratch.write("a.params", "not even hex");
  EXPECT_TRUE(
      find_on_disk(scratch, {"a"}).ends_with("a=no record", ".params file cannot be used: broken hex at line 1"));
}

TEST(ParametersFile, ItsNameIsNotEnough) {
  const std::string whole = parameters_2014() + compact_block();
  for (const auto& [block, named, judged] : {std::tuple{full_record(), parameters_2014(), 2U},
                                             {full_record(), full_record(), 2U},
                                             {compact_block(), whole, 2U},
                                             {whole, parameters_2007(), 2U},
                                             {whole, parameters_2014(), 1U}}) {
    const TemporaryFolder scratch;
    scratch.write("a.bin", block);
    scratch.write("a.params", named);
    EXPECT_EQ(find_on_disk(scratch).all.size(), judged);
    EXPECT_EQ(find_in(pack("zip", {{"a.bin", block}, {"a.params", named}})).all.size(), judged);
  }
  const std::string twice =
      pack("pax", {{"a.params", full_record()}, {"a.params", parameters_2014()}, {"a", compact_block()}});
  EXPECT_EQ(find_in(twice).lines().at(0), "!a.params=full");
}

TEST(ParametersFile, OneWithoutABlockIsNoRecord) {
  const TemporaryFolder scratch;
  scratch.write("a.params", parameters_2014());
  EXPECT_TRUE(find_on_disk(scratch).ends_with("a.params=no record", "without its data block"));
  EXPECT_TRUE(find_in(pack("zip", {{"x/a.bin", compact_block()}, {"a.params", parameters_2014()}}))
                  .ends_with("!a.params=no record", "without its data block"));
}

TEST(ParametersFile, InArchivesOrderDoesNotMatter) {
  const std::vector<PackedMember> members{{"a.bin", compact_block()}, {"b.Params", base64(parameters_2014())},
                                          {"b.bin", compact_block()}, {"a.params", parameters_2007()},
                                          {"c.bin", compact_block()}, {"c.params", "a.params", AE_IFLNK}};
  for (const std::string& packed : {pack("zip", members), pack("7zip", members), pack("pax", members, "gzip")}) {
    const Finds finds = find_in(packed);
    ASSERT_EQ(finds.lines(), (Lines{"!a.bin=compact-2007", "!b.bin=compact", "!c.bin=compact-2007"}));
    EXPECT_EQ(finds.all[1].parameters, parameters_2014());
    EXPECT_EQ(finds.skipped.parameters, 3U);
  }
}

TEST(ParametersFile, ANamedOneIsReadOrStopsTheRun) {
  const TemporaryFolder scratch;
  const auto read = [&](const std::string& content) { return read_parameters_file(scratch.write("p", content), {}); };
  for (const std::string& form : {hex("B100"), std::string("B1 00\n"), std::string("sQA=")}) {
    EXPECT_EQ(read(form), from_hex("B100"));
  }
  EXPECT_EQ(read(hex("B2 01 41")), from_hex("B2 01 41"));
  EXPECT_NE(error_of([&] { read("B1 0G"); }).find("line 1, column 5"), std::string::npos);
  EXPECT_TRUE(error_of([&] { read(""); }).ends_with("empty"));
  EXPECT_TRUE(error_of([&] { read_parameters_file(scratch.path("q"), {}); }).ends_with("No such file or directory"));
}

}  // namespace
}  // namespace sigconform::input_testing
