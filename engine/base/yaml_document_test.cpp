#include "engine/base/yaml_document.h"

#include <gmock/gmock.h>

#include "engine/base/yaml_mistakes.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

std::string yaml_error(const std::string& text) {
  return error_of([&] { const YamlDocument document("t.yaml", as_bytes(text)); });
}

TEST(YamlDocument, ReadsValuesWithTheirLines) {
  const YamlDocument document("t.yaml", as_bytes("a: 0x10\nb:\n  - &x {c: Yes}\n  - *x\nd:\n"));
  const YamlNode root = document.root();
  EXPECT_EQ(root.require("a").whole_number(0, 16), 16);
  ASSERT_EQ(root.items_of("b").size(), 2U);
  EXPECT_TRUE(root.items_of("b")[1].require("c").flag());
  EXPECT_EQ(root.items_of("b")[0].line(), 3U);
  EXPECT_FALSE(root.find("d"));
  EXPECT_EQ(error_of([&] { root.require("a").whole_number(0, 15); }),
            "t.yaml:1: '0x10' is not a whole number from 0 to 15");
  EXPECT_EQ(error_of([&] { root.allow_keys({"a", "b", "dd"}); }), "t.yaml:5: unknown key 'd'; did you mean 'a'?");
}

TEST(YamlDocument, NamesTheLineOfEachMistake) {
  EXPECT_EQ(yaml_error("a: 1\na: 2\n"), "t.yaml:2: the key 'a' is repeated");
  EXPECT_EQ(yaml_error("a: 1\n---\nb: 2\n"), "t.yaml:3: a second YAML document starts here");
  EXPECT_EQ(yaml_error("a: 1\nb: caf\xE9\n"), "t.yaml:2: this line is in a legacy code page; save the file as UTF-8");
  EXPECT_EQ(yaml_error("# nothing\n"), "t.yaml:1: the file is empty");
  EXPECT_EQ(yaml_error("a: &x [*x]\n"), "t.yaml:1: this alias refers to a node that contains it");
  EXPECT_THAT(yaml_error("a: [1,\nb: }\n"), HasSubstr("t.yaml:2: bad YAML"));
  EXPECT_THAT(yaml_error(","), HasSubstr("t.yaml:1: "));
}

TEST(YamlDocument, NamesWhatPastingDid) {
  EXPECT_THAT(yaml_error("```yaml\na: 1\n```\n"), HasSubstr("t.yaml:1: bad YAML: remove the ``` lines"));
  EXPECT_THAT(yaml_error("a:\n\t- 1\n"), HasSubstr("t.yaml:2: bad YAML: indent with spaces"));
  EXPECT_THAT(yaml_error("a:\xC2\xA0x\nb: 1\n"), HasSubstr("t.yaml:1: bad YAML: replace the no-break space"));
}

TEST(YamlDocument, StopsAtTheLimitOfNesting) {
  EXPECT_EQ(yaml_error(std::string(32, '[') + std::string(32, ']')), "");
  EXPECT_THAT(yaml_error(std::string(33, '[') + std::string(33, ']')), HasSubstr("limit of 32 levels"));
}

TEST(YamlDocument, StopsAtTheLimitOfAliasExpansion) {
  std::string text = "a0: &a0 [x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 20; ++i) {
    text += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [";
    for (int copy = 0; copy < 8; ++copy) text += "*a" + std::to_string(i - 1) + ", ";
    text += "]\n";
  }
  EXPECT_THAT(yaml_error(text), HasSubstr("with its aliases expanded, the file is past the limit"));
}

TEST(YamlDocument, RefusesANewerVersion) {
  const YamlDocument document("t.yaml", as_bytes("version: 2"));
  EXPECT_THAT(error_of([&] { document.root().check_version("plan", 1); }), HasSubstr("use a newer sigconform"));
  EXPECT_EQ(error_of([&] { document.root().check_version("plan", 2); }), "");
}

TEST(YamlDocument, AnOpenQuoteDoesNotSwallowTheRest) {
  for (const char* text : {"a: 1\nb: \"x\nc: 2\n", "a: 1\nb: 'x\nc: 2\n  ", "a: 1\nb: 'x"}) {
    EXPECT_EQ(yaml_error(text), "t.yaml:2: bad YAML: a quote that opens here or below is never closed");
  }
  EXPECT_EQ(YamlDocument("t.yaml", as_bytes("a: |\n  x\n")).text(), "ax\n");
}

TEST(YamlDocument, EscapesGiveUtf8) {
  EXPECT_EQ(YamlDocument("t.yaml", as_bytes(R"(a: "\_\N\xE9")")).text(), "a\xC2\xA0\xC2\x85\xC3\xA9");
}

TEST(YamlDocument, RefusesATagWhereverItStands) {
  for (const char* value : {"! x", "!x", "!x y", "! 'x'", "!", "! [x]", "! {x: y}", "&n ! x", "&n # c\n  ! x", "[! x]",
                            "{! x: y}", "!!binary eA==", "!<x> y", "! >\n  x", "!\n  - x"}) {
    EXPECT_THAT(yaml_error(std::string("a: caf\xC3\xA9\r\nb: ") + value + "\n"),
                HasSubstr("t.yaml:2: YAML reads a '!' before a value as a tag"))
        << value;
  }
  for (const char* value : {"'! x'", "\"!\"", "x != y", "&n '!'", ">\n  ! x", "!!str 1.10", "!!seq [x]"}) {
    EXPECT_EQ(yaml_error(std::string("a: caf\xC3\xA9\r\nb: ") + value + "\n"), "") << value;
  }
}

TEST(YamlDocument, DropsNoOtherTextInSilence) {
  EXPECT_THAT(yaml_error("a: 1\n\x04\nb: 2\n"), HasSubstr("t.yaml:2: this line holds the control character"));
  EXPECT_THAT(yaml_error(R"(a: "x\0y")"), HasSubstr("put it in single quotes"));
  for (const char* text : {"a: && x", "a: 'x' == y", "a: [x] y", "a: ['x' y]", "a: {b: 'x' y}", "{a: 1} b",
                           "  a: 1\nb: 2", "a: 1\n...\nb: 2", "a: > 5", "a:\n  - x\n b: 1", "a: {b: 1}}\nc: 2"}) {
    EXPECT_NE(yaml_error(text), "") << text;
  }
}

TEST(YamlDocument, NamesAWindowsPathInDoubleQuotes) {
  for (const char* path :
       {R"("C:\Users\pad")", R"("data\pad")", R"("data\xyz")", R"("C:\records\")", R"(["a\", "b"])"}) {
    for (const char* rest : {"", "c: \"x\"\nd: 2\n"}) {
      EXPECT_THAT(yaml_error(std::string("a: 1\nb: ") + path + "\n" + rest),
                  testing::AllOf(testing::StartsWith("t.yaml:2: "), HasSubstr("write a Windows path with '/'")))
          << path;
    }
  }
  const YamlDocument document("t.yaml", as_bytes(R"(a: "data\new")"));
  EXPECT_THAT(error_of([&] { document.root().require("a").fail_as_path("not there"); }), HasSubstr("a Windows path"));
}

TEST(YamlDocument, NamesAMissingSpaceAfterAColon) {
  const auto error_in = [](const std::string& text) {
    return error_of([&] { YamlDocument("t.yaml", as_bytes(text)).root().require("m").allow_keys({"key", "z"}); });
  };
  for (const char* text :
       {"a: 1\nkey:value\n\n\nm: 2\n", "m:\n  key:value\n  z: 1\n", "m:\n  key:value\n", "a: 1\nm: {key:value}",
        "a: 1\nkey:value", "m:\n  - key:value\n    z: 1\n", "m:\n  key:[1, 2]\n  z: 1"}) {
    EXPECT_EQ(error_in(text), "t.yaml:2: a space is missing after the colon of 'key:'") << text;
  }
  EXPECT_EQ(error_in("a: >\n  key:value\nb: [C:\\x, 12:30]\nm: {z: http://x}"), "");
  EXPECT_THAT(error_in("a: >\n  key:value\nb: [\n"), HasSubstr("bad YAML"));
}

TEST(YamlDocument, SaysWhereACommentCutsANameShort) {
  for (const char* after : {" #42", "  #2 in the hall", " # 42", " #B-7", ": #42"}) {
    EXPECT_THAT(note_on_cut_text("Order", after), HasSubstr("is read as a comment")) << after;
  }
  for (const char* after : {"", " # ours", "    # 2 of them", ": #ours", "\n#2"})
    EXPECT_EQ(note_on_cut_text("Order", after), "") << after;
  EXPECT_THAT(yaml_error("a: 1\nb: {name: Hall #2}\nc: 1\n"), HasSubstr("t.yaml:2: ' #' starts a comment"));
}

TEST(YamlDocument, SuggestsNoTruthValue) {
  for (const std::string word : {"ja", "on", "oui", "si"}) {
    EXPECT_EQ(error_of([&] { YamlDocument("t.yaml", as_bytes(word)).root().flag(); }),
              "t.yaml:1: '" + word + "' is not a truth value; write true or false");
  }
}

}  // namespace
}  // namespace sigconform
