#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

std::string in_quotes(const std::string& text) { return '"' + text + '"'; }

TEST(JsonBlocks, ARecordInAnyStringIsNamedByItsPath) {
  const std::string record = full_record();
  std::string escaped;
  for (const char c : base64(record)) escaped += c == '/' ? "\\/" : std::string(1, c);
  const Finds finds = find_in(R"({"a/b": [1, {"s": )" + in_quotes(escaped.insert(8, "\\r\\n")) + "}, " +
                              in_quotes(hex_digits(as_bytes(record))) + R"(], "s": "data:;base64,)" + base64(record) +
                              R"(", "s": )" + in_quotes(base64(squeeze("gzip", record))) + "}");
  EXPECT_EQ(finds.lines(), (Lines{"#/a~1b/1/s=full", "#/a~1b/2=full", "#/s=full", "#/s(2)=full"}));
  for (const Kept& kept : finds.all) EXPECT_EQ(kept.bytes, record);
  EXPECT_EQ(find_in(in_quotes(base64(record))).lines(), Lines{"#/=full"});
}

TEST(JsonBlocks, WhateverHoldsARecordIsOpened) {
  const std::string record = sound_record();
  for (const std::string& bytes :
       {tlv("7F60", tlv("5F2E", record)), "\1\2" + record, base64(record), "<BDB>" + base64(record) + "</BDB>",
        "sdi" + sound_record(std::string(40, 'x')).substr(3)}) {
    EXPECT_EQ(find_in("[" + in_quotes(base64(bytes)) + "]").lines(), Lines{"#/0=full"}) << hex_pairs(as_bytes(bytes));
  }
  EXPECT_EQ(find_in("[" + in_quotes(base64(parameters_2007() + compact_block())) + "]").lines(),
            Lines{"#/0=compact-2007"});
  EXPECT_EQ(find_in("[" + in_quotes(base64(hex("5F2E 70") + std::string(100, '\x80'))) + "]").lines(),
            Lines{"#/0=compact"});
  EXPECT_TRUE(
      find_in("[" + in_quotes(base64(record).replace(30, 1, "*")) + "]").ends_with("#/0=no record", "broken base64"));
}

TEST(JsonBlocks, WhatElseADocumentCarriesIsCountedAndFailsNothing) {
  const std::string picture = "\x89PNG" + std::string(96, '\1');
  const std::string page = "<p>Signed at the counter,<br>in front of a witness";
  const std::string album = base64(pack("zip", {{"p", picture}}));
  const Finds finds =
      find_in(R"({"a": )" + in_quotes(base64(picture)) + R"(, "b": )" + in_quotes(album) + R"(, "c": )" +
              in_quotes(page) + R"(, "d": "Ren\u00e9", "e": )" + in_quotes(base64(full_record())) + "}");
  EXPECT_EQ(finds.lines(), Lines{"#/e=full"});
  EXPECT_EQ(finds.skipped.bytes.in_known_wrappers, base64(picture).size() + album.size() + page.size());
  EXPECT_EQ(finds.ledger.not_examined().at(0).path, "#/b");
  EXPECT_TRUE(find_in("[" + in_quotes(page) + "]").ends_with("=no record", "none of its strings"));
}

TEST(JsonBlocks, AValueUnderTheKeyOfARecordIsOne) {
  const auto beside_a_record = [](const std::string& key, const std::string& value) {
    return find_in("[{" + in_quotes(key) + ":" + in_quotes(value) + "},{" + in_quotes(key) + ":[" +
                   in_quotes(base64(full_record())) + "]}]")
        .lines();
  };
  const std::string noise = base64(full_record().substr(8));
  for (const std::string& value : Lines{noise, "", "the capture failed"}) {
    EXPECT_EQ(beside_a_record("data", value), (Lines{"#/0/data=no record", "#/1/data/0=full"})) << value;
  }
  EXPECT_EQ(beside_a_record("value", noise).size(), 2U);
  for (const std::string& field :
       Lines{"Mary Smith, of London", "2026-01-02T10:11:12Z", "123e4567-e89b-12d3-a456-426614174000",
             "DE89370400440532013000", base64("\x89PNG" + full_record().substr(8))}) {
    EXPECT_EQ(beside_a_record("value", field).size(), 1U) << field;
  }
}

TEST(JsonBlocks, ACompactRecordWithAWrongTagIsNoAttachment) {
  for (const std::string& bytes :
       {parameters_2014() + hex("5F2F 02 8080"), tlv("5F2F", std::string(30, '\x80') + hex("01"))}) {
    EXPECT_EQ(find_in(R"({"a": ")" + base64(full_record()) + R"(", "b": ")" + base64(bytes) + "\"}").all.size(), 2U);
  }
}

TEST(JsonBlocks, ARecordInBrokenOrLabelledTextIsNoAttachment) {
  const std::string record = sound_record(std::string(30, 'x'));
  const std::string unterminated = base64("SDI020" + record.substr(8));
  for (const std::string& value :
       Lines{"base64:" + unterminated, "<html><p>" + unterminated, "hex:" + hex_digits(as_bytes(record)),
             base64("HEAD" + squeeze("gzip", record)), "e30." + base64(R"({"s":")" + base64(record) + "\"}") + ".",
             base64(record).substr(1), hex_digits(as_bytes(record)).substr(1), base64(record).replace(5, 1, "*"),
             "<~;aa1W0JY<^!!!&C!!*'#!!0_;l4#40)DqRj!<<*#!!'iCJ>r~>", "KNCESABQGIYAAAAAAHFQAAIAAAAADPAH5IBQ4CI2",
             "SDI%00020%00%00%00%01%CB%00%01%00%00%00%01", "83, 68, 73, 0, 48, 50, 48, 0, 0, 0, 1, 203, 0, 1, 0, 0"}) {
    EXPECT_EQ(find_in(R"({"a": ")" + base64(record) + R"(", "b": ")" + value + "\"}").lines(),
              (Lines{"#/a=full", "#/b=no record"}))
        << value;
  }
}

TEST(JsonBlocks, AListOfBytesIsOpened) {
  std::string list;
  for (const char c : full_record()) list += (list.empty() ? "[" : ",") + std::to_string(static_cast<signed char>(c));
  EXPECT_EQ(find_in(R"({"data": )" + list + "]}").all.at(0).bytes, full_record());
  EXPECT_TRUE(find_in(list + ",300]").ends_with("=no record", "none of its strings"));
}

TEST(JsonBlocks, AnObjectThatCountsBytesIsOpened) {
  std::string object;
  std::size_t index = 0;
  for (const char c : full_record())
    object += "," + in_quotes(std::to_string(index++)) + ":" + std::to_string(c & 0xFF);
  EXPECT_EQ(find_in(R"({"data": {)" + object.substr(1) + "}}").lines(), Lines{"#/data=full"});
}

TEST(JsonBlocks, WhatSaysThatItIsEncryptedIsUntestable) {
  const std::string noise = in_quotes(base64(full_record().substr(8)));
  const std::string record = R"("record": )" + in_quotes(base64(full_record())) + "}";
  EXPECT_EQ(find_in(R"({"encrypted": true, "data": )" + noise + "}").lines(), Lines{"=untestable"});
  EXPECT_EQ(find_in(R"({"encrypted": false, "data": )" + noise + "}").lines(), Lines{"=no record"});
  EXPECT_EQ(find_in(R"({"cipherText": )" + noise + "," + record).lines(),
            (Lines{"#/cipherText=untestable", "#/record=full"}));
  EXPECT_EQ(find_in(R"({"encryptedDigest": )" + noise + "," + record).lines(), Lines{"#/record=full"});
}

TEST(JsonBlocks, NoHashIsTakenForARecord) {
  std::mt19937 random(5);
  std::string document = R"({"digests": [)";
  for (const char* start : {"5F2E", "7F2E", "7F60", "7F61", "789C", "B1", "534449", ""}) {
    for (int i = 0; i < 40; ++i) {
      std::string token = hex(start);
      while (token.size() < 32) token += static_cast<char>(random() % 255 + 1);
      if (token[2] != 29) document += in_quotes(i % 2 == 0 ? base64(token) : hex_digits(as_bytes(token))) + ",";
    }
  }
  EXPECT_EQ(find_in(document + R"(""], "record": )" + in_quotes(base64(full_record())) + "}").all.size(), 1U);
}

TEST(JsonBlocks, AFaultFailsAndTheRecordsBeforeItAreJudged) {
  const std::string start = "[" + in_quotes(base64(full_record()));
  for (const auto& [rest, cause] : {std::pair{",\n x]", "line 2, column 2: 'x' cannot stand here"},
                                    {", ", "it is cut off"},
                                    {", \"\x95\\\"]", "the text is not UTF-8"},
                                    {"] []", "more follows the end"}}) {
    const Finds finds = find_in(start + rest);
    EXPECT_EQ(finds.all.at(0).line, "#/0=full");
    EXPECT_TRUE(finds.ends_with("=no record", cause));
  }
}

TEST(JsonBlocks, DepthAndNamesAreBounded) {
  EXPECT_TRUE(find_in(std::string(100'000, '[')).ends_with("=untestable", "limit of 256"));
  std::string document = in_quotes(base64(full_record()));
  for (int level = 0; level < 200; ++level) document = "{" + in_quotes(std::string(300, 'k')) + ":" + document + "}";
  EXPECT_LT(find_in(document).lines().at(0).size(), 600U);
}

}  // namespace
}  // namespace sigconform::input_testing
