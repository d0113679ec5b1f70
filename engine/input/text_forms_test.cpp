#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

std::string folded(std::string text, std::size_t width, const std::string& line_end = "\n") {
  for (std::size_t at = width; at < text.size(); at += width + line_end.size()) text.insert(at, line_end);
  return text;
}

std::string each_byte(const std::string& bytes, const std::string& before, const std::string& after) {
  std::string text;
  for (const char& byte : bytes) text.append(before).append(hex_digits(as_bytes({&byte, 1}))).append(after);
  return text;
}

std::string as_utf16(const std::string& text) {
  std::string wide;
  for (const char c : text) wide.append({c, '\0'});
  return wide;
}

TEST(TextForms, EverySpellingGivesTheSameBytes) {
  for (const std::size_t size : {300U, 301U, 302U, 9000U}) {
    const std::string record = full_record(size);
    const std::string plain = base64(record);
    std::string url_safe = plain.substr(0, plain.find('='));
    std::replace(url_safe.begin(), url_safe.end(), '+', '-');
    std::replace(url_safe.begin(), url_safe.end(), '/', '_');
    const std::string digits = hex_digits(as_bytes(record));
    for (const std::string& text :
         {plain, url_safe, folded(plain, 76, "\r\n  "), "\xEF\xBB\xBF" + plain, as_utf16(plain),
          "\xFF\xFE" + as_utf16(digits), "-----BEGIN RECORD-----\n" + folded(plain, 64) + "\n-----END RECORD-----\n",
          "data:application/octet-stream;base64," + plain, digits, "0x" + upper_case(digits), folded(digits, 75),
          folded(each_byte(record, "", " "), 48), each_byte(record, "", ":"), each_byte(record, "0x", ", "),
          each_byte(record, "\\x", ""),
          "unsigned char a[] = {\n" + each_byte(record, "0x", ",") + "};\nint size = 3;\n", base64(digits)}) {
      const Finds finds = find_in(text);
      ASSERT_EQ(finds.lines(), Lines{"=full"}) << text.substr(0, 60) << finds.all.at(0).cause;
      EXPECT_TRUE(finds.all[0].bytes == record) << text.substr(0, 60);
    }
  }
}

TEST(TextForms, ShortBlocksAreKnownToo) {
  for (const char* text :
       {"Xy4BAA==", "5F2E0100", "5F\u00A02E\u00A001 00", "{0x5f, 0x2e, 0x1, 0x0}", "5f 2e\n01 00\n"}) {
    EXPECT_EQ(find_in(text).all.at(0).bytes, hex("5F2E0100")) << text;
  }
}

TEST(TextForms, BrokenTextNamesThePlaceAndTheCause) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"U0RJADAy\nMA*A", "base64 at line 2, column 3: '*' is not a base64 character"},
           {"U0RJADAyM", "column 9: it ends in the middle of a byte"},
           {"U0RJAA==U0RJ", "column 9: data follows the padding"},
           {"U0RJ=", "column 5: '=' is out of place"},
           {"U0RJ+AA_", "column 8: the plain and the URL-safe alphabet are mixed"},
           {"-----BEGIN X-----\nU0RJ\n", "no END line"},
           {"-----BEGIN X-----\nU0RJ\n-----END X-----\n-----BEGIN X-----", "line 4, column 1: text follows"},
           {"53 44 49 00\n30 3G 30 00", "hex at line 2, column 5: 'G' is not a hex digit"},
           {"53 44 4 00 30 3", "column 7: the number of digits is odd"},
           {"534449003\n", "column 9: the number of digits is odd"},
           {"0x53 0x 0x44 0x49", "column 6: a prefix has no digits"},
           {"{0x53, 0x44", "never closed"},
           {"{0x53}\n{0x44}", "line 2, column 1: a second list"}}) {
    EXPECT_TRUE(find_in(text).ends_with("=no record", cause)) << text;
  }
}

}  // namespace
}  // namespace sigconform::input_testing
