// Packing never improves a verdict (D21).

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <functional>
#include <random>

#include "engine/testing/checker.h"
#include "engine/testing/inputs.h"
#include "engine/testing/runs.h"

namespace sigconform::input_testing {
namespace {

class Packer {
 public:
  explicit Packer(unsigned seed) : random_(seed) {}

  std::string story;  ///< what was done, for the message of a test that fails

  std::string damaged(Format format) {
    std::string record(as_text(good_record(format, below(5) + 1)));
    const bool has_header = !has_parameters(format);
    const std::size_t kind = below(has_header ? 8 : 3);
    story = fmt::format("{}, damage {}", format_info(format).name, kind);
    // Once a compact record has lost its tags, nothing tells it from any other bytes.
    const std::size_t first = has_header ? 0 : record.size() / 2;
    const char noise = static_cast<char>(below(255) + 1);
    switch (kind) {
      case 0: {
        char& byte = record[first + below(40)];
        byte = static_cast<char>(byte ^ noise);
        break;
      }
      case 1: record.resize(record.size() - 1 - below(record.size() / 2)); break;
      case 2: record.insert(first + below(40), 1, noise); break;
      case 3: record.erase(7, 1).erase(3, 1); break;
      case 4: record.erase(below(8), 1); break;
      case 5: record.replace(0, 3, lower_case(record.substr(0, 3))); break;
      case 6: std::reverse(record.begin(), record.begin() + 4); break;
      default: record.erase(0, format == Format::full_2007 ? 1 : below(15) + 1);
    }
    return record;
  }

  std::string any_name() {
    return one_of<std::string>({"b.bin", "a.params", "a.PARAMS", ".b", ".old/b", "__MACOSX/._a.bin", "Thumbs.db",
                                "a.bin:Zone.Identifier", "$RECYCLE.BIN/b", ".git/b", "README.txt", "b.png",
                                "b.zip.001"});
  }

  /// One more layer. Where it has room, a good record stands beside the content.
  std::string packed(const std::string& content) {
    std::string text = base64(content);
    const std::string good = base64(good_);
    const std::size_t kind = below(15);
    story += fmt::format(", wrapper {}", kind);
    switch (kind) {
      case 0: return text;
      case 1: return hex_pairs(as_bytes(content));
      case 2: return squeeze(one_of({"gzip", "bzip2"}), content);
      case 3:
      case 4: return pack(one_of({"zip", "pax"}), {{"a.bin", good_}, {any_name(), content}});
      case 5: return fmt::format(R"({{"a": "{}", "{}": "{}"}})", good, one_of({"a", "b", "image", "digest"}), text);
      case 6: return fmt::format(R"({{"a": "{}", "b": [{}]}})", good, fmt::join(as_bytes(content), ","));
      case 7: return fmt::format("<r><a>{0}</a><{1}>{2}</{1}></r>", good, one_of({"a", "b", "BDB", "bdb"}), text);
      case 8: return fmt::format("<r b='{}'>{}</r>", text, good);
      case 9: return fmt::format("<r><!-- {} -->{}</r>", text, good);
      case 10:
        return fmt::format("<r><BDB>{}</BDB><BIR><BDBInfo><Type>Finger</Type></BDBInfo><BDB>{}</BDB></BIR></r>", good,
                           text);
      case 11: return tlv("7F61", tlv("7F60", tlv("5F2E", good_)) + tlv("7F60", tlv("5F2E", content)));
      case 12: return tlv("7F60", tlv("5F2E", good_) + tlv("53", content));
      case 13: return hex("01020304") + good_ + content;
      default: return tlv("30", tlv("04", good_) + tlv("04", content));
    }
  }

  std::size_t below(std::size_t end) { return random_() % end; }

  template <typename Item>
  Item one_of(std::initializer_list<Item> items) {
    return items.begin()[below(items.size())];
  }

  const std::string& good() const { return good_; }

 private:
  std::mt19937 random_;
  std::string good_{as_text(good_record())};
};

TEST(Packing, NoWrapperNameOrNeighbourMakesAFailingRecordPass) {
  TestChecker checker(shipped_book(), {.diagnoses = false});
  RecordChecker on_disk(shipped_book(), {.diagnoses = false});
  std::size_t tried = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    Packer packer(seed);
    std::string bytes = packer.damaged(all_formats[packer.below(all_formats.size())].format);
    if (checker.worst_verdict(as_bytes(bytes)) != Verdict::fail) continue;
    ++tried;
    for (std::size_t layers = packer.below(4); layers != 0; --layers) bytes = packer.packed(bytes);
    const TemporaryFolder folder;
    const std::string name = packer.any_name();
    folder.write("a.bin", packer.good());
    folder.write(name, bytes);
    const InputList list = list_input_files({folder.root()}, {});
    Verdict worst = Verdict::pass;
    for (const InputFile& file : list.files) {
      RecordFinder({}).find_in_file(
          file, [&](const FoundRecord& found) { worst = std::max(worst, on_disk.check(found).verdict); });
    }
    EXPECT_NE(worst, Verdict::pass) << "seed " << seed << ": " << packer.story << ", named " << name;
  }
  EXPECT_GT(tried, 1000U);
}

}  // namespace
}  // namespace sigconform::input_testing
